package org.momip.core.internal.point;

import java.util.stream.IntStream;
import org.momip.core.DefinedVariable;
import org.momip.core.Problem;
import org.momip.core.Vector;
import org.momip.core.internal.number.Real;

/** Evaluates a problem's defined variables at points. Immutable. */
public final class DefinedValues {
    private final ExpressionSteps steps;
    private final int count;

    public DefinedValues(Problem problem) {
        steps = new ExpressionSteps(
                problem.defined().stream().map(DefinedVariable::expression).toList());
        count = problem.defined().size();
    }

    /** One that is undefined there is NaN. */
    public Vector at(Vector variables) {
        // Fractions are slow, and matter only where rounding could take a value across a jump.
        Real[] values = steps.hasJump()
                ? steps.evaluate(index -> Real.ofPrinted(variables.get(index)), true)
                : steps.evaluate(index -> Real.aroundPrinted(variables.get(index)), false);
        return Vector.of(IntStream.range(0, count)
                .mapToDouble(position -> values[steps.root(position)].doubleValue())
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray());
    }
}
