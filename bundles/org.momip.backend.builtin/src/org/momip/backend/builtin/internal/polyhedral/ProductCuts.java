package org.momip.backend.builtin.internal.polyhedral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.backend.builtin.internal.cuts.IntervalRow;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.interval.Interval;

/**
 * The reformulation-linearization technique of Sherali and Adams: a constraint times a factor's distance from one of
 * its bounds. It is used where the graph has some of the products that this gives, as in the balances of a blend, and
 * McCormick's inequalities stand in for the others.
 */
final class ProductCuts {
    /** A cut must exclude a point by this share of the columns' ranges. */
    private static final double LEAST_DEPTH = 1e-3;

    private static final int MOST_TERMS = 100;
    private static final int MOST_PAIRS = 2000;
    private static final int MISSING = ProductTable.MISSING;

    /** The graph must have the factor's product with one in this many of a constraint's terms. */
    private static final int TERMS_PER_PRODUCT = 4;

    /** The products are the nodes of the factor times each of the constraint's terms, or {@link #MISSING}. */
    private record Pair(int constraint, int factor, int[] products) {}

    private final Graph graph;
    private final double[] lower;
    private final double[] upper;
    private final List<Pair> pairs = new ArrayList<>();
    private final IntervalRow row;

    /** The arrays hold the nodes' ranges on each box. */
    ProductCuts(Graph graph, double[] lower, double[] upper) {
        this.graph = graph;
        this.lower = lower;
        this.upper = upper;
        row = new IntervalRow(graph.size());
        ProductTable table = new ProductTable(graph);

        for (int constraint = 0;
                constraint < graph.constraintCount() && !table.isEmpty() && pairs.size() < MOST_PAIRS;
                constraint++) {
            int[] terms = graph.node(graph.constraint(constraint)).operands;
            Map<Integer, Integer> counts = new TreeMap<>();
            for (int term = 0; term < terms.length && terms.length <= MOST_TERMS; term++) {
                for (int factor : table.partnersOf(terms[term])) {
                    counts.put(factor, counts.getOrDefault(factor, 0) + 1);
                }
            }
            for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
                if (TERMS_PER_PRODUCT * count.getValue() >= terms.length) {

                    pairs.add(new Pair(
                            constraint,
                            count.getKey(),
                            Arrays.stream(terms)
                                    .map(term -> table.product(count.getKey(), term))
                                    .toArray()));
                }
            }
        }
    }

    /** For each pair of a constraint and a factor, the cut that a point breaks most. */
    List<CuttingPlane> separate(double[] point) {
        List<CuttingPlane> cuts = new ArrayList<>();
        for (Pair pair : pairs) {
            double most = 0;
            int chosen = -1;
            for (int choice = 0; choice < 4 && lower[pair.factor()] < upper[pair.factor()]; choice++) {
                boolean holds = sign(choice) > 0
                        ? graph.boundedAbove(pair.constraint())
                        : graph.boundedBelow(pair.constraint());
                double excess = holds ? excess(pair, sign(choice), direction(choice), point) : 0;
                chosen = excess > most ? choice : chosen;
                most = excess > most ? excess : most;
            }
            CuttingPlane cut = chosen < 0 ? null : cut(pair, sign(chosen), direction(chosen), point);
            if (cut != null && cut.depth(point, lower, upper) > LEAST_DEPTH) {
                cuts.add(cut);
            }
        }
        return cuts;
    }

    private static int sign(int choice) {
        return choice % 2 == 0 ? 1 : -1;
    }

    private static int direction(int choice) {
        return choice < 2 ? 1 : -1;
    }

    /** Roughly by how much a point breaks the {@link #cut}, beyond what is rounding. */
    private double excess(Pair pair, int sign, int direction, double[] point) {
        Node sum = graph.node(graph.constraint(pair.constraint()));
        int factor = pair.factor();
        double end = direction > 0 ? lower[factor] : upper[factor];
        double excess = sign * direction * sum.offset * (point[factor] - end);
        double size = 0;
        for (int term = 0; term < sum.operands.length; term++) {
            int other = sum.operands[term];
            double weight = sign * direction * sum.weight[term];
            double product = pair.products()[term] == MISSING
                    ? estimate(factor, other, weight, isFromLower(factor, other, weight, point), point)
                    : point[pair.products()[term]];
            excess += weight * (product - end * point[other]);
            size = Math.max(size, Math.abs(weight) * (upper[other] - lower[other]));
        }
        return excess - LEAST_DEPTH * size * (upper[factor] - lower[factor]);
    }

    /**
     * Whether the better of McCormick's two planes under {@code weight * factor * other} has the factor's lower end.
     */
    private boolean isFromLower(int factor, int other, double weight, double[] point) {
        return weight * estimate(factor, other, weight, true, point)
                >= weight * estimate(factor, other, weight, false, point);
    }

    private double estimate(int factor, int other, double weight, boolean fromLower, double[] point) {
        double first = fromLower ? lower[factor] : upper[factor];
        double second = fromLower == weight > 0 ? lower[other] : upper[other];
        return first * point[other] + second * (point[factor] - first);
    }

    /** {@code sign * constraint <= 0} times {@code direction * (factor - end) >= 0}. */
    private @Nullable CuttingPlane cut(Pair pair, int sign, int direction, double[] point) {
        Node sum = graph.node(graph.constraint(pair.constraint()));
        int factor = pair.factor();
        double end = direction > 0 ? lower[factor] : upper[factor];
        Interval constant = sum.constant.times(sign * direction);
        row.clear();
        row.add(factor, constant);
        row.addToLimit(constant.times(end).upper());
        for (int term = 0; term < sum.operands.length; term++) {
            int other = sum.operands[term];
            Interval weight = sum.weightRange(term).times(sign * direction);
            if (weight.contains(0) || !Double.isFinite(upper[factor] - lower[factor] + (upper[other] - lower[other]))) {
                return null;
            }
            row.add(other, weight.times(-end));
            if (pair.products()[term] == MISSING) {
                boolean fromLower = isFromLower(factor, other, weight.lower(), point);
                double first = fromLower ? lower[factor] : upper[factor];
                double second = fromLower == weight.lower() > 0 ? lower[other] : upper[other];
                row.add(other, weight.times(first));
                row.add(factor, weight.times(second));
                row.addToLimit(weight.times(first).times(second).upper());
            } else {
                row.add(pair.products()[term], weight);
            }
        }
        return row.toCut(lower, upper);
    }
}
