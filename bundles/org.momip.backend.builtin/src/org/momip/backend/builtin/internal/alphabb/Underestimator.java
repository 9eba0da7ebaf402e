package org.momip.backend.builtin.internal.alphabb;

import java.util.Map;
import java.util.TreeMap;
import org.momip.backend.builtin.internal.alphabb.IntervalDerivatives.Cell;
import org.momip.backend.builtin.internal.lp.RelaxedProgram;
import org.momip.backend.builtin.internal.lp.RowBuilder;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/**
 * The convex function {@code sign * node + sum(alpha[i] * (x[i] - lower[i]) * (x[i] - upper[i]))}, which lies under
 * {@code sign * node} on the box. Alpha comes from the scaled Gershgorin theorem: Adjiman, Dallwig, Floudas and
 * Neumaier, "A global optimization method, alphaBB, for general twice-differentiable constrained NLPs" (1998).
 */
final class Underestimator {
    /** A tangent must cut a point off by this share of the function's range. */
    private static final double LEAST_CUT = 1e-8;

    private final int node;
    private final int sign;
    private final int objective;
    private final double[] lower;
    private final double[] upper;
    private final double span;
    private final boolean linear;
    private final Map<Integer, Double> alphas = new TreeMap<>();

    /** The node is smooth on the box that the derivatives were evaluated on, which has these bounds. */
    Underestimator(IntervalDerivatives onBox, int node, int sign, int objective, double[] lower, double[] upper) {
        this.node = node;
        this.sign = sign;
        this.objective = objective;
        this.lower = lower;
        this.upper = upper;
        span = onBox.range(node).upper() - onBox.range(node).lower();
        Map<Integer, Double> deficits = new TreeMap<>();
        for (Map.Entry<Cell, Interval> entry : onBox.hessian(node).entrySet()) {
            int row = entry.getKey().row();
            int column = entry.getKey().column();
            // Any positive scales give a valid alpha, so the widths need no rounding. Fixed variables drop out.
            if (width(row) > 0 && width(column) > 0) {
                double deficit = row == column
                        ? -entry.getValue().times(sign).lower()
                        : Rounding.multiplyUp(
                                entry.getValue().magnitude(), Rounding.divideUp(width(column), width(row)));
                deficits.merge(row, deficit, Rounding::addUp);
            }
        }
        linear = deficits.isEmpty();
        for (Map.Entry<Integer, Double> deficit : deficits.entrySet()) {
            if (deficit.getValue() > 0) {
                alphas.put(deficit.getKey(), Rounding.multiplyUp(0.5, deficit.getValue()));
            }
        }
    }

    /** If so, its first tangent is all there is. */
    boolean isLinear() {
        return linear;
    }

    /** An objective's position, or {@link RelaxedProgram#CONSTRAINT}. */
    int objective() {
        return objective;
    }

    /** Adds each variable's greatest share of the distance to the function, relative to the function's range. */
    void scoreBranching(double[] scores) {
        for (Map.Entry<Integer, Double> alpha : alphas.entrySet()) {
            scores[alpha.getKey()] += alpha.getValue() * width(alpha.getKey()) * width(alpha.getKey()) / span;
        }
    }

    /**
     * Adds the tangent plane at a point of the box, unless the function does not exceed the given value there.
     *
     * @param atPoint evaluated at that point
     */
    boolean addTangent(RelaxedProgram program, IntervalDerivatives atPoint, double[] point, double allowed) {
        if (!atPoint.isSmooth(node)) {
            return false;
        }
        Interval value = atPoint.range(node).times(sign);
        for (Map.Entry<Integer, Double> alpha : alphas.entrySet()) {
            int variable = alpha.getKey();
            value = value.plus(beyond(point, lower, variable)
                    .times(beyond(point, upper, variable))
                    .times(alpha.getValue()));
        }
        if (!(value.lower() > allowed + LEAST_CUT * span) || !value.isFinite()) {
            return false;
        }
        RowBuilder row = program.next();
        row.addConstant(value.lower());
        for (Map.Entry<Integer, Interval> slope : atPoint.gradient(node).entrySet()) {
            addTerm(row, slope.getKey(), slope.getValue().times(sign), point);
        }
        for (Map.Entry<Integer, Double> alpha : alphas.entrySet()) {
            int variable = alpha.getKey();
            addTerm(
                    row,
                    variable,
                    beyond(point, lower, variable)
                            .plus(beyond(point, upper, variable))
                            .times(alpha.getValue()),
                    point);
        }
        return program.addRow(objective);
    }

    private void addTerm(RowBuilder row, int variable, Interval slope, double[] point) {
        if (width(variable) > 0) {
            row.add(variable, slope.lower(), slope.upper());
            row.addConstant(slope.times(-point[variable]).lower());
        }
    }

    private static Interval beyond(double[] point, double[] bounds, int variable) {
        return Interval.of(point[variable]).minus(Interval.of(bounds[variable]));
    }

    private double width(int variable) {
        return Math.min(upper[variable] - lower[variable], Double.MAX_VALUE);
    }
}
