package org.momip.core.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.momip.core.Expression;
import org.momip.core.internal.number.Real;

/** AMPL's {@code <<breakpoints; slopes>> x}. As a sum of hinges it is seen to be convex if it is. */
public record PiecewiseLinear(List<Real> breakpoints, List<Real> slopes) {
    /** Why these are no such function; empty if they are one. */
    public Optional<String> fault() {
        if (slopes.size() != breakpoints.size() + 1) {
            return Optional.of("has " + breakpoints.size() + " breakpoints and " + slopes.size()
                    + " slopes, but needs one slope more than breakpoints");
        }
        for (int index = 0; index < breakpoints.size(); index++) {
            if (index > 0
                    && breakpoints.get(index).doubleValue()
                            < breakpoints.get(index - 1).doubleValue()) {
                return Optional.of("has falling breakpoints");
            }
            if (!bend(index).isFinite() || !breakpoints.get(index).isFinite()) {
                return Optional.of("has a breakpoint or a slope that is infinite or overflows");
            }
        }
        return Optional.empty();
    }

    private Real bend(int breakpoint) {
        return slopes.get(breakpoint + 1).minus(slopes.get(breakpoint));
    }

    /** The function of an expression, with the value 0 at 0. */
    public Expression of(Expression argument) {
        List<Expression> terms = new ArrayList<>();
        Real slopeAtZero = slopes.get(0);
        for (int index = 0; index < breakpoints.size(); index++) {
            Real breakpoint = breakpoints.get(index);
            boolean negative = breakpoint.doubleValue() < 0;
            slopeAtZero = negative ? slopes.get(index + 1) : slopeAtZero;
            Expression beyond = negative
                    ? Expression.exactly(breakpoint).minus(argument)
                    : argument.plus(Expression.exactly(breakpoint.negate()));
            Expressions.addTerm(terms, bend(index), Expression.max(List.of(beyond, Expression.constant(0))));
        }
        Expressions.addTerm(terms, slopeAtZero, argument);
        return Expression.sum(terms);
    }

    /** The same for a number. */
    public Real of(Real argument) {
        Real value = Real.ZERO;
        Real slopeAtZero = slopes.get(0);
        for (int index = 0; index < breakpoints.size(); index++) {
            boolean negative = breakpoints.get(index).doubleValue() < 0;
            slopeAtZero = negative ? slopes.get(index + 1) : slopeAtZero;
            Real beyond = argument.minus(breakpoints.get(index));
            value = value.plus(bend(index).times((negative ? beyond.negate() : beyond).max(Real.ZERO)));
        }
        return value.plus(slopeAtZero.times(argument));
    }
}
