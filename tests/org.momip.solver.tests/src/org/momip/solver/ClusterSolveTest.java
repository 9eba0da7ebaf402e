package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.solver.internal.cluster.SteppingCluster;

/** The division into jobs, without an engine. */
class ClusterSolveTest {
    private final List<String> notices = new ArrayList<>();

    private Result solve(Problem problem, Tolerance tolerance, Cluster cluster) {
        try (cluster) {
            return Solver.solve(
                    problem,
                    Backends.named("polyhedral").orElseThrow(),
                    SolveOptions.defaults()
                            .withThreads(1)
                            .withTolerance(tolerance)
                            .withCluster(cluster),
                    new SolveMonitor() {
                        @Override
                        public void notice(String text) {
                            notices.add(text);
                        }
                    });
        }
    }

    private void assertExact(Problem problem, Cluster cluster) {
        Result result = solve(problem, Tolerance.absolute(1), cluster);
        assertEquals(Status.SOLVED, result.status(), result.message());
        Oracle.assertValid(problem, result, Oracle.enumerate(problem), notices.toString());
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 3, 0", "2, 3, 8, 0", "3, 5, 4, 0", "5, 4, 4, 0.02"})
    void workersWithFrontsOfTheirOwnLoseNoPoint(int seed, int objectives, int workers, double lossRate) {
        assertExact(Knapsacks.of(seed, 10, objectives), new SteppingCluster(workers, seed, lossRate, false));
    }

    @Test
    void randomProblemsKeepTheirMeaningOnTheWay() {
        for (int seed = 0; seed < 12; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.integer(seed) : RandomProblems.listed(seed, 1);
            Result result = solve(
                    problem,
                    seed % 3 == 0 ? Tolerance.DEFAULT : Tolerance.absolute(0.01),
                    new SteppingCluster(3, seed, 0, false));
            Oracle.assertValid(problem, result, Oracle.enumerate(problem), "seed " + seed);
        }
        assertTrue(notices.stream().noneMatch(notice -> notice.contains("refused")), notices.toString());
    }

    @Test
    void aWorkerWithAFalsePointIsRefused() {
        assertExact(Knapsacks.of(1, 10, 3), new SteppingCluster(2, 1, 0, true));
        assertTrue(
                notices.contains("the worker w0 is refused, since one of its points fails the check"),
                notices.toString());
    }

    @Test
    void aWorkerOfAnotherVersionIsRefusedByNameAndTheSolveGoesOnHere() {
        assertExact(Knapsacks.of(1, 10, 3), new SteppingCluster(0, 1, 0, false) {
            @Override
            public List<Worker> workers() {
                return List.of(new Worker("old", "0.0.1"));
            }
        });
        assertTrue(
                notices.get(0).startsWith("the worker old is refused, since it has the version 0.0.1"),
                notices.toString());
        assertTrue(notices.get(1).contains("solving on this machine"), notices.toString());
    }
}
