package org.momip.exchange.internal.nl;

import java.util.ArrayList;
import java.util.List;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.internal.number.Real;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;

/** Functions that the core lacks, as formulas with the same domain. */
final class NlFunctions {
    private static final Expression ONE = Expression.constant(1);

    private NlFunctions() {}

    static Expression towardsZero(Expression value) {
        return Expression.ifNotNegative(value, value.apply(MathFunction.FLOOR), value.apply(MathFunction.CEIL));
    }

    /** For a negative argument the sum under the logarithm would cancel, so the function's symmetry is used. */
    static Expression asinh(Expression value) {
        Expression size = value.apply(MathFunction.ABS)
                .plus(value.pow(2).plus(1).apply(MathFunction.SQRT))
                .apply(MathFunction.LOG);
        return Expression.ifNotNegative(value, size, size.negate());
    }

    static Expression acosh(Expression value) {
        return value.plus(value.pow(2).minus(1).apply(MathFunction.SQRT)).apply(MathFunction.LOG);
    }

    static Expression atanh(Expression value) {
        return Expression.constant(0.5)
                .times(ONE.plus(value).dividedBy(ONE.minus(value)).apply(MathFunction.LOG));
    }

    /**
     * AMPL's {@code <<breakpoints; slopes>> x}, which is 0 at 0. As a sum of hinges it is seen to be convex if it is.
     *
     * @param operands slopes and breakpoints in turn, then the argument
     */
    static Expression piecewiseLinear(List<Expression> operands, LinePlace place) {
        int last = operands.size() - 1;
        Expression argument = operands.get(last);
        if (NlOperators.isConstant(argument)
                || !operands.subList(0, last).stream().allMatch(NlOperators::isConstant)) {
            throw place.inconsistent("a piecewise-linear term needs constant slopes and breakpoints, and a variable");
        }
        List<Expression> terms = new ArrayList<>();
        double slopeAtZero = operands.get(0).value();
        for (int index = 1; index < last; index += 2) {
            double breakpoint = operands.get(index).value();
            Real bend = Real.of(operands.get(index + 1).number())
                    .minus(Real.of(operands.get(index - 1).number()));
            if (index > 1 && breakpoint < operands.get(index - 2).value() || !bend.isFinite()) {
                throw place.inconsistent("this piecewise-linear term has falling breakpoints, or slopes that overflow");
            }
            if (breakpoint < 0) {
                slopeAtZero = operands.get(index + 1).value();
            }
            Expression beyond = breakpoint < 0 ? operands.get(index).minus(argument) : argument.minus(breakpoint);
            ProblemDraft.addTerm(terms, bend, Expression.max(List.of(beyond, Expression.constant(0))));
        }
        ProblemDraft.addTerm(terms, slopeAtZero, argument);
        return Expression.sum(terms);
    }
}
