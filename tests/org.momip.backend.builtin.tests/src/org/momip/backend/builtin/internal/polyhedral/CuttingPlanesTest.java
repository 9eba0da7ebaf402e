package org.momip.backend.builtin.internal.polyhedral;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.backend.builtin.internal.lp.LinearSolvers;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.backend.Answer;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;

/** No cut that the root leaves to its children removes a feasible point of an enumerated model. */
class CuttingPlanesTest {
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
        NORM
    }

    private record Root(double bound, List<CuttingPlane> cuts) {}

    private static Problem model(Cost cost, Random random) {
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
                    case NORM -> Expression.sum(curved).apply(MathFunction.SQRT).times(5);
                };
        return builder.minimize("cost", weighted(all, random, 0).plus(extra)).build();
    }

    private static Expression weighted(List<Expression> terms, Random random, int least) {
        return Expression.sum(
                terms.stream().map(term -> term.times(random.nextInt(least, 6))).toList());
    }

    private static Root solveRoot(Problem problem, Graph graph) {
        Propagator ranges = new Propagator(graph);
        PolyhedralRelaxation relaxation =
                new PolyhedralRelaxation(problem, columns -> LinearSolvers.sparse(() -> false), () -> false);
        if (!ranges.deriveRanges() || !relaxation.load(ranges.box(), new double[] {1e-3}, null)) {
            return new Root(Double.POSITIVE_INFINITY, List.of());
        }
        Answer answer = relaxation.minimize(0);
        return new Root(
                answer.infeasible() ? Double.POSITIVE_INFINITY : answer.bound(),
                relaxation.state() instanceof Inheritance left ? left.cuts() : List.of());
    }

    /** The values of all nodes at each feasible point of the grid. */
    private static List<double[]> feasiblePoints(Problem problem, Graph graph) {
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
            if (inRange && IntStream.range(0, graph.constraintCount()).allMatch(row -> holds(graph, row, values))) {
                feasible.add(values);
            }
        }
        return feasible;
    }

    private static boolean holds(Graph graph, int constraint, double[] values) {
        double value = values[graph.constraint(constraint)];
        return !(graph.boundedAbove(constraint) && value > 0 || graph.boundedBelow(constraint) && value < 0);
    }

    @ParameterizedTest
    @EnumSource
    void noCutRemovesAFeasiblePoint(Cost cost) {
        int checked = 0;
        for (int seed = 0; seed < Integer.getInteger("momip.random.count", 300); seed++) {
            Problem problem = model(cost, new Random(new SplittableRandom(seed).nextLong()));
            Graph graph = GraphBuilder.build(problem);
            List<double[]> points = feasiblePoints(problem, graph);
            Root root = solveRoot(problem, graph);
            for (double[] point : points) {
                assertTrue(root.bound() <= point[graph.objective(0)] + 1e-13, "seed " + seed);
            }
            for (CuttingPlane cut : root.cuts()) {
                for (double[] point : points) {
                    double[] terms = IntStream.range(0, cut.columns().length)
                            .mapToDouble(term -> cut.entries()[term] * point[cut.columns()[term]])
                            .toArray();
                    double rounding =
                            1e-14 * Arrays.stream(terms).map(Math::abs).sum();
                    assertTrue(Arrays.stream(terms).sum() <= cut.limit() + rounding, "seed " + seed);
                }
                checked += points.isEmpty() ? 0 : 1;
            }
        }
        assertTrue(checked > 100, "checked " + checked);
    }
}
