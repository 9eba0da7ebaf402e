package org.momip.core.internal.point;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.momip.core.Expression;
import org.momip.core.internal.number.Real;

/** Evaluates an expression in a single variable rigorously, at each of that variable's values. */
public final class ValueTable {
    /** A wider enclosure, as a share of the value, shows that rounding has left a jump open or that terms cancel. */
    private static final double SHARP = 1e-12;

    private ValueTable() {}

    /** Empty unless it is certainly defined, and known to about the last digit, at all of them. */
    public static Optional<List<Real>> of(Expression expression, List<Real> arguments) {
        ExpressionSteps steps = new ExpressionSteps(List.of(expression));
        List<Real> table = new ArrayList<>();
        for (Real argument : arguments) {
            Real[] values = steps.evaluate(variable -> argument, true);
            Real value = values[steps.root(0)];
            if (!steps.isCertain(values) || value.upper() - value.lower() > SHARP * Math.abs(value.doubleValue())) {
                return Optional.empty();
            }
            table.add(value);
        }
        return Optional.of(table);
    }
}
