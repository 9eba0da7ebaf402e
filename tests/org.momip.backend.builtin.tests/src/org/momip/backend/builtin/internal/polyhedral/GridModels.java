package org.momip.backend.builtin.internal.polyhedral;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.internal.graph.Graph;

/** Random models of switched amounts, small enough to enumerate on a grid. */
final class GridModels {
    private static final int UNITS = 3;

    /** The amounts are enumerated in halves, up to this many. All data are exact in doubles. */
    private static final int HALVES = 6;

    /** Each kind of cost calls for another family of cuts. */
    enum Cost {
        /** Gomory and implied-bound cuts. */
        LINEAR,
        /** Perspective cuts, which are rows and show in the bound only. */
        SQUARES,
        LOGARITHMS,
        /** Tangent planes of a norm. */
        NORM,
        /** Products of constraints. */
        PRODUCTS
    }

    private GridModels() {}

    static Problem model(Cost cost, Random random) {
        Problem.Builder builder = Problem.builder();
        List<Expression> all = new ArrayList<>();
        List<Expression> amounts = new ArrayList<>();
        List<Expression> curved = new ArrayList<>();
        for (int unit = 0; unit < UNITS; unit++) {
            Expression on = builder.integer("on", 0, random.nextInt(4) == 0 ? 2 : 1);
            Expression amount = builder.continuous("amount", 0, HALVES / 2);
            builder.constraint("switch", amount, Relation.AT_MOST, on.times(0.5 * random.nextInt(2, 20)));
            all.addAll(List.of(on, amount));
            amounts.add(amount);
            curved.add(
                    cost == Cost.LOGARITHMS
                            ? amount.plus(1).apply(MathFunction.LOG).times(-4)
                            : amount.minus(random.nextInt(2)).pow(2));
        }
        builder.constraint("demand", weighted(amounts, random, 1), Relation.AT_LEAST, 0.5 * random.nextInt(3, 14));
        builder.constraint(
                "mixed",
                weighted(all, random, -4),
                random.nextInt(4) == 0 ? Relation.EQUAL : Relation.AT_MOST,
                0.5 * random.nextInt(12));
        Expression extra =
                switch (cost) {
                    case LINEAR -> Expression.constant(0);
                    case SQUARES, LOGARITHMS -> Expression.sum(curved);
                    case PRODUCTS ->
                        weighted(
                                List.of(
                                        amounts.get(0).times(amounts.get(1)),
                                        amounts.get(0).times(amounts.get(2)),
                                        amounts.get(1).times(amounts.get(2)),
                                        amounts.get(1).pow(2)),
                                random,
                                -5);
                    case NORM -> Expression.sum(curved).apply(MathFunction.SQRT).times(5);
                };
        return builder.minimize("cost", weighted(all, random, 0).plus(extra)).build();
    }

    private static Expression weighted(List<Expression> terms, Random random, int least) {
        return Expression.sum(
                terms.stream().map(term -> term.times(random.nextInt(least, 6))).toList());
    }

    /** The values of all nodes at each feasible point of the grid. */
    static List<double[]> feasiblePoints(Problem problem, Graph graph) {
        List<double[]> feasible = new ArrayList<>();
        for (int code = 0; code < Math.pow(3 * (HALVES + 1), UNITS); code++) {
            double[] values = new double[graph.size()];
            boolean inRange = true;
            for (int unit = 0, rest = code; unit < UNITS; unit++, rest /= 3 * (HALVES + 1)) {
                values[2 * unit] = rest % 3;
                values[2 * unit + 1] = 0.5 * (rest / 3 % (HALVES + 1));
                inRange &= values[2 * unit] <= problem.variables().get(2 * unit).upper();
            }
            for (int node = graph.variableCount(); inRange && node < graph.size(); node++) {
                values[node] = graph.node(node).value(values);
            }
            if (inRange && isFeasible(graph, values)) {
                feasible.add(values);
            }
        }
        return feasible;
    }

    static boolean isFeasible(Graph graph, double[] values) {
        return IntStream.range(0, graph.constraintCount()).allMatch(row -> holds(graph, row, values));
    }

    private static boolean holds(Graph graph, int constraint, double[] values) {
        double value = values[graph.constraint(constraint)];
        return !(graph.boundedAbove(constraint) && value > 0 || graph.boundedBelow(constraint) && value < 0);
    }

    /** Allows only for the rounding of this sum. */
    static void assertKeeps(CuttingPlane cut, List<double[]> points, String name) {
        for (double[] point : points) {
            double[] terms = IntStream.range(0, cut.columns().length)
                    .mapToDouble(term -> cut.entries()[term] * point[cut.columns()[term]])
                    .toArray();
            double rounding = 1e-14 * Arrays.stream(terms).map(Math::abs).sum();
            assertTrue(Arrays.stream(terms).sum() <= cut.limit() + rounding, name);
        }
    }
}
