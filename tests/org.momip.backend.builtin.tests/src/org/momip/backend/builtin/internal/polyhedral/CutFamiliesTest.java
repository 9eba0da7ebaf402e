package org.momip.backend.builtin.internal.polyhedral;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.momip.backend.builtin.internal.cuts.CutSelection;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.backend.builtin.internal.lp.RelaxedProgram;
import org.momip.backend.builtin.internal.lp.WarmStart;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;

/** Asks each family that works on the graph for cuts at random points. None removes a point of an enumerated model. */
class CutFamiliesTest {
    private static final int MODELS = 150;
    private static final int BINARIES = 7;

    /** Gives the cuts at a point, on the ranges of a program. */
    private interface Family {
        List<CuttingPlane> separate(Graph graph, RelaxedProgram program, double[] point);
    }

    private static Implications probe(Graph graph, RelaxedProgram program) {
        return new Implications(graph, new NodeRows(graph, program), () -> false);
    }

    @ParameterizedTest
    @EnumSource
    void impliedBounds(GridModels.Cost cost) {
        assertKeepsAll(
                random -> GridModels.model(cost, random),
                GridModels::feasiblePoints,
                (graph, program, point) -> probe(graph, program).separate(point, program.lower(), program.upper()));
    }

    @Test
    void productsOfConstraints() {
        assertKeepsAll(
                random -> GridModels.model(GridModels.Cost.PRODUCTS, random),
                GridModels::feasiblePoints,
                (graph, program, point) -> new ProductCuts(graph, program.lower(), program.upper()).separate(point));
    }

    @Test
    void cliques() {
        assertKeepsAll(CutFamiliesTest::packing, (problem, graph) -> assignments(graph), (graph, program, point) -> {
            CutSelection selection = new CutSelection(program, point);
            probe(graph, program).cliques().separate(point, selection);
            return selection.chosen();
        });
    }

    /** Knapsacks of three binaries or their complements, of which the heavy ones exclude each other. */
    private static Problem packing(Random random) {
        Problem.Builder builder = Problem.builder();
        List<Expression> items = Stream.generate(() -> builder.integer("x", 0, 1))
                .limit(BINARIES)
                .toList();
        for (int row = 0; row < 5; row++) {
            List<Expression> load = random.ints(0, BINARIES)
                    .distinct()
                    .limit(3)
                    .mapToObj(items::get)
                    .map(item -> (random.nextInt(4) == 0 ? item.negate().plus(1) : item).times(random.nextInt(3, 9)))
                    .toList();
            builder.constraint("capacity", Expression.sum(load), Relation.AT_MOST, 10);
        }
        return builder.maximize("count", Expression.sum(items)).build();
    }

    private static List<double[]> assignments(Graph graph) {
        List<double[]> feasible = new ArrayList<>();
        for (int code = 0; code < 1 << BINARIES; code++) {
            double[] values = new double[graph.size()];
            for (int node = 0; node < values.length; node++) {
                values[node] =
                        node < BINARIES ? code >> node & 1 : graph.node(node).value(values);
            }
            if (GridModels.isFeasible(graph, values)) {
                feasible.add(values);
            }
        }
        return feasible;
    }

    private static void assertKeepsAll(
            Function<Random, Problem> models, BiFunction<Problem, Graph, List<double[]>> enumeration, Family family) {
        int checked = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Problem problem = models.apply(random);
            Graph graph = GraphBuilder.build(problem);
            List<double[]> feasible = enumeration.apply(problem, graph);
            Propagator ranges = new Propagator(graph);
            if (feasible.isEmpty()) {
                continue;
            }
            assertTrue(ranges.deriveRanges(), "seed " + seed);
            RelaxedProgram program = new RelaxedProgram(graph.size(), new BitSet());
            program.clear(ranges.lower(), ranges.upper(), new double[] {1}, new double[] {1}, WarmStart.NONE);
            for (int trial = 0; trial < 5; trial++) {
                double[] point = new double[graph.size()];
                Arrays.setAll(
                        point,
                        node -> ranges.lower()[node]
                                + random.nextDouble() * (ranges.upper()[node] - ranges.lower()[node]));
                for (CuttingPlane cut : family.separate(graph, program, point)) {
                    GridModels.assertKeeps(cut, feasible, "seed " + seed);
                    checked++;
                }
            }
        }
        assertTrue(checked > MODELS, "checked " + checked);
    }
}
