package org.momip.backend.builtin.internal.polyhedral;

import java.util.Arrays;
import org.momip.backend.builtin.internal.lp.OuterApproximation;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;

/** How far each nonlinear node's column is from its function at the last minimizer, and what would close that gap. */
final class RelaxationGaps {
    /** An error below this share of a column's range, or a distance from a whole number below it, is none. */
    private static final double NEGLIGIBLE = 1e-6;

    /** What an error of a column's whole range is worth, in epsilons, where the duals put no price on it. */
    private static final double UNPRICED = 0.01;

    /** The share of its branching score that a relaxation gap keeps if more tangents would close it too. */
    private static final double CONVEX_SHARE = 0.05;

    /** What it is worth, in epsilons, to split off a whole value at which the model is undefined. */
    private static final double UNDEFINED = 1e6;

    private final Graph graph;
    private final double[] lower;
    private final double[] upper;
    private final OuterApproximation approximation;
    private final NeededSides sides;
    private final NodeRows rows;
    private final CurveRows curves;
    private final NormCuts norms;
    private final BranchingHints hints;

    private final double[] prices;

    /** The arrays hold the nodes' ranges on each box. */
    RelaxationGaps(
            Graph graph,
            double[] lower,
            double[] upper,
            OuterApproximation approximation,
            NeededSides sides,
            NodeRows rows,
            CurveRows curves,
            NormCuts norms) {
        this.graph = graph;
        this.lower = lower;
        this.upper = upper;
        this.approximation = approximation;
        this.sides = sides;
        this.rows = rows;
        this.curves = curves;
        this.norms = norms;
        hints = new BranchingHints(graph, lower, upper);
        prices = new double[graph.size()];
    }

    /** Whether an integer is fractional, or a node has a gap that only branching closes. */
    boolean needBranching() {
        double[] point = approximation.point();
        for (int position = 0; position < point.length; position++) {
            boolean open = position < graph.variableCount()
                    ? graph.node(position).integral
                            && Math.abs(point[position] - Math.rint(point[position])) > NEGLIGIBLE
                    : hasNonconvexError(position);
            if (open) {
                return true;
            }
        }
        return false;
    }

    boolean hasNonconvexError() {
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            if (hasNonconvexError(position)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a node has a relaxation gap at the last point that only branching closes. */
    private boolean hasNonconvexError(int position) {
        if (!graph.node(position).isNonlinear()) {
            return false;
        }
        double error = error(position);
        return isSignificant(position, error) && !closesByTangents(position, error);
    }

    /**
     * Whether the box will be split anyway: by the dual values, closing every gap that tangents can close would not
     * raise the level enough to exclude the target.
     */
    boolean areTangentsFutile() {
        if (!hasNonconvexError()) {
            return false;
        }
        double shortfall = approximation.assessShortfall();
        Arrays.fill(prices, 0);
        approximation.addPrices(rows.owners(), prices);
        double gain = 0;
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            double error = prices[position] != 0 && graph.node(position).isNonlinear() ? error(position) : 0;
            gain += error != 0 && closesByTangents(position, error) ? Math.abs(error * prices[position]) : 0;
        }
        return gain < shortfall;
    }

    void scoreBranching(double[] scores) {
        Arrays.fill(prices, 0);
        approximation.addPrices(rows.owners(), prices);
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            double error = graph.node(position).isNonlinear() ? error(position) : 0;
            if (isUndefinedAtWholeValue(position)) {
                hints.addGap(position, UNDEFINED);
            } else if (isSignificant(position, error)) {
                double worth =
                        Math.abs(error) * (Math.abs(prices[position]) + UNPRICED / (upper[position] - lower[position]));
                hints.addGap(position, closesByTangents(position, error) ? CONVEX_SHARE * worth : worth);
            }
        }
        hints.passDown(lower, upper, scores);
    }

    private boolean isUndefinedAtWholeValue(int position) {
        Node node = graph.node(position);
        return node.isNonlinear()
                && graph.node(node.operands[0]).integral
                && !Double.isFinite(node.value(approximation.point()));
    }

    /** By how much a node's function exceeds its column at the last point. */
    private double error(int position) {
        if (norms.contains(position) && sides.needs(position, 1) && !sides.needs(position, -1)) {
            return norms.error(position, approximation.point());
        }
        double error = graph.node(position).value(approximation.point())
                - approximation.point()[position];
        return Double.isFinite(error) ? error : 0;
    }

    private boolean isSignificant(int position, double error) {
        return Math.abs(error) > NEGLIGIBLE * (upper[position] - lower[position])
                && !approximation.program().isFixed(position)
                && sides.needs(position, error > 0 ? 1 : -1);
    }

    private boolean closesByTangents(int position, double error) {
        return error > 0 && norms.contains(position)
                || curves.touches(
                        position, error > 0 ? 1 : -1, approximation.point()[graph.node(position).operands[0]]);
    }
}
