package org.momip.exchange.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.internal.graph.PiecewiseLinear;
import org.momip.core.internal.number.Real;
import org.momip.exchange.internal.text.LinePlace;

/** Functions that the core lacks, as formulas with the same domain. */
final class DerivedFunctions {
    private static final Expression ONE = Expression.constant(1);

    private DerivedFunctions() {}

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
     * A {@link PiecewiseLinear} term.
     *
     * @param operands slopes and breakpoints in turn, then the argument
     */
    static Expression piecewiseLinear(List<Expression> operands, LinePlace place) {
        int last = operands.size() - 1;
        Expression argument = operands.get(last);
        if (Operations.isConstant(argument)
                || !operands.subList(0, last).stream().allMatch(Operations::isConstant)) {
            throw place.inconsistent("a piecewise-linear term needs constant slopes and breakpoints, and a variable");
        }
        List<Real> slopes = new ArrayList<>();
        List<Real> breakpoints = new ArrayList<>();
        for (int index = 0; index < last; index++) {
            (index % 2 == 0 ? slopes : breakpoints)
                    .add(Real.of(operands.get(index).number()));
        }
        PiecewiseLinear function = new PiecewiseLinear(breakpoints, slopes);
        Optional<String> fault = function.fault();
        if (fault.isPresent()) {
            throw place.inconsistent("this piecewise-linear term " + fault.get());
        }
        return function.of(argument);
    }
}
