package org.momip.backend.builtin.internal.polyhedral;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.core.internal.curve.Power;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/**
 * The roots of sums of squares, which are convex though a root is not. By the Cauchy-Schwarz inequality, such a root is
 * at least the product of its vector with any vector of length at most 1, which gives its tangent planes.
 */
final class NormCuts {
    /** A plane must cut a point off by this share of the norm there. */
    private static final double LEAST_CUT = 1e-6;

    /** Keeps a direction shorter than 1 in spite of rounding. That it is so is checked. */
    private static final double SHORTER = 1 - 1e-12;

    private final Graph graph;
    private final BitSet roots = new BitSet();

    NormCuts(Graph graph) {
        this.graph = graph;
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            if (exponent(graph.node(position)) == 0.5) {
                Node sum = graph.node(graph.node(position).operands[0]);
                boolean squares = sum.kind == Node.Kind.LINEAR && sum.constant.lower() >= 0;
                for (int term = 0; squares && term < sum.operands.length; term++) {
                    squares = sum.weight[term] >= 0 && exponent(graph.node(sum.operands[term])) == 2;
                }
                roots.set(position, squares);
            }
        }
    }

    /** The fixed exponent of a node that is a power, and else 0. */
    static double exponent(Node node) {
        return node.kind == Node.Kind.CURVE
                        && node.curve() instanceof Power power
                        && power.exponents().isPoint()
                ? power.exponent()
                : 0;
    }

    boolean contains(int node) {
        return roots.get(node);
    }

    /** By how much a norm at a point's values of the squared nodes exceeds its own column. */
    double error(int root, double[] point) {
        return length(graph.node(graph.node(root).operands[0]), point) - point[root];
    }

    private double length(Node sum, double[] point) {
        double squares = sum.constant.lower();
        for (int term = 0; term < sum.operands.length; term++) {
            double value = point[base(sum, term)];
            squares += Math.max(sum.weightLower[term], 0) * value * value;
        }
        return Math.sqrt(squares);
    }

    private int base(Node sum, int term) {
        return graph.node(sum.operands[term]).operands[0];
    }

    /** The planes that cut off a point, for the norms that must be kept from being too small. */
    List<CuttingPlane> separate(double[] point, double[] upper, NeededSides sides) {
        List<CuttingPlane> planes = new ArrayList<>();
        for (int root = roots.nextSetBit(0); root >= 0; root = roots.nextSetBit(root + 1)) {
            CuttingPlane plane = sides.needs(root, 1) && error(root, point) > LEAST_CUT * point[root]
                    ? plane(root, point, upper)
                    : null;
            if (plane != null) {
                planes.add(plane);
            }
        }
        return planes;
    }

    private @Nullable CuttingPlane plane(int root, double[] point, double[] upper) {
        Node sum = graph.node(graph.node(root).operands[0]);
        double scale = SHORTER / length(sum, point);
        int[] columns = new int[sum.operands.length + 1];
        double[] entries = new double[columns.length];
        double constant = sum.constant.lower() * scale;
        double squaredLength =
                constant == 0 ? 0 : Rounding.divideUp(Rounding.multiplyUp(constant, constant), sum.constant.lower());
        double residue = 0;
        for (int term = 0; term < sum.operands.length; term++) {
            double weight = sum.weightLower[term];
            columns[term] = base(sum, term);
            if (weight > 0) {
                entries[term] = weight * point[columns[term]] * scale;
                squaredLength = Rounding.addUp(
                        squaredLength, Rounding.divideUp(Rounding.multiplyUp(entries[term], entries[term]), weight));
            } else {
                residue = Rounding.addUp(residue, Rounding.multiplyUp(-weight, upper[sum.operands[term]]));
            }
        }
        columns[sum.operands.length] = root;
        entries[sum.operands.length] = -1;
        // Weights that rounding may have made negative lower the root by at most the root of their share.
        double limit = Rounding.addUp(Interval.of(residue).sqrt().upper(), -constant);
        return Double.isFinite(scale) && squaredLength <= 1 && Double.isFinite(limit)
                ? new CuttingPlane(columns, entries, limit)
                : null;
    }
}
