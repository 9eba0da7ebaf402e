package org.momip.backend.builtin.internal.polyhedral;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.backend.builtin.internal.lp.LinearSolvers;
import org.momip.core.Problem;
import org.momip.core.backend.Answer;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;

/** No cut that the root leaves to its children removes a feasible point of an enumerated model. */
class CuttingPlanesTest {
    private record Root(double bound, List<CuttingPlane> cuts) {}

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
                relaxation.state() instanceof InheritedState left ? left.cuts() : List.of());
    }

    @ParameterizedTest
    @EnumSource
    void noCutRemovesAFeasiblePoint(GridModels.Cost cost) {
        int checked = 0;
        for (int seed = 0; seed < Integer.getInteger("momip.random.count", 300); seed++) {
            Problem problem = GridModels.model(cost, new Random(new SplittableRandom(seed).nextLong()));
            Graph graph = GraphBuilder.build(problem);
            List<double[]> points = GridModels.feasiblePoints(problem, graph);
            Root root = solveRoot(problem, graph);
            for (double[] point : points) {
                assertTrue(root.bound() <= point[graph.objective(0)] + 1e-13, "seed " + seed);
            }
            for (CuttingPlane cut : root.cuts()) {
                GridModels.assertKeeps(cut, points, "seed " + seed);
                checked += points.isEmpty() ? 0 : 1;
            }
        }
        assertTrue(checked > 100, "checked " + checked);
    }
}
