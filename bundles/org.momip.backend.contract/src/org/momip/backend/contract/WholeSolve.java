package org.momip.backend.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Optional;
import org.momip.core.Enclosure;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.core.backend.Backend;
import org.momip.solver.SolveOptions;
import org.momip.solver.Solver;
import org.momip.solver.Tolerance;

/** Solves {@link SuiteModels#arches()}, and compares the enclosure with the closed form of its front. */
final class WholeSolve {
    private static final double EPSILON = 0.1;
    private static final double FEASIBILITY = 1e-6;
    private static final int STEPS = 64;

    private WholeSolve() {}

    static void check(Backend backend, SuiteModel arches, Duration patience) {
        Result result = Solver.solve(
                arches.problem(),
                backend,
                SolveOptions.defaults()
                        .withTolerance(Tolerance.absolute(EPSILON))
                        .withThreads(2)
                        .withTimeLimit(patience));
        assertEquals(Status.SOLVED, result.status(), result.message());
        Enclosure enclosure = result.enclosure();
        for (Point point : enclosure.points()) {
            Optional<double[]> values = ReferenceEvaluator.objectives(
                    arches.problem(), point.variables().toArray(), FEASIBILITY);
            assertTrue(values.isPresent(), () -> point + " is not feasible");
        }
        double tolerance = ClaimChecker.toleranceOf(backend);
        for (int step = 0; step <= 3 * STEPS; step++) {
            double f = (double) step / STEPS;
            double z = Math.min(2, Math.floor(f));
            double g = z - (z + 1 - f) * (z + 1 - f);
            String place = " the point (" + f + ", " + g + ") of the front";
            assertTrue(
                    enclosure.optimistic().stream().anyMatch(bound -> covers(bound, f, g, tolerance)),
                    "no optimistic bound covers" + place);
            assertTrue(
                    enclosure.points().stream()
                            .anyMatch(point -> covers(point.objectives(), f, g, EPSILON + tolerance)),
                    "no point is within epsilon of" + place);
        }
    }

    private static boolean covers(Vector values, double f, double g, double slack) {
        return values.get(0) <= f + slack && values.get(1) >= g - slack;
    }
}
