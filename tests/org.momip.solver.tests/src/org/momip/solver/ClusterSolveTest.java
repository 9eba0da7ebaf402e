package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Expression;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.core.backend.Backend;
import org.momip.solver.internal.cluster.SteppingCluster;
import org.momip.solver.internal.cluster.SteppingCluster.Trouble;

/** The division into jobs, without an engine. */
class ClusterSolveTest {
    private static final String FALSE_POINT_NOTICE =
            "the worker w0 is refused, since one of its points fails the check";

    private static final Backend BACKEND = Backends.named("polyhedral").orElseThrow();

    private final List<String> notices = new ArrayList<>();

    private Result solve(Problem problem, Tolerance tolerance, Cluster cluster) {
        return solve(problem, SolveOptions.defaults().withTolerance(tolerance), cluster, Integer.MAX_VALUE);
    }

    /** Cancels after about so many replies. */
    private Result solve(Problem problem, SolveOptions options, Cluster cluster, int rounds) {
        try (cluster) {
            return Solver.solve(problem, BACKEND, options.withThreads(1).withCluster(cluster), new SolveMonitor() {
                private int asked;

                @Override
                public boolean cancelled() {
                    return asked++ > rounds;
                }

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
    @CsvSource({"1, 2, 3, 1", "2, 3, 8, 1", "3, 5, 4, 1", "4, 3, 3, 3"})
    void workersWithFrontsOfTheirOwnLoseNoPoint(int seed, int objectives, int workers, int threads) {
        assertExact(Knapsacks.of(seed, 10, objectives), new SteppingCluster(workers, threads, seed, Trouble.NONE));
        assertNoneRefused();
    }

    @ParameterizedTest
    @EnumSource(names = {"LOSSES", "FORGETTING", "FAILOVER"})
    void aJobThatGoesAstrayIsDoneAgain(Trouble trouble) {
        SteppingCluster cluster = new SteppingCluster(4, 1, 5, trouble);
        assertExact(Knapsacks.of(5, 12, 4), cluster);
        assertTrue(cluster.troubles() > 0);
        if (trouble != Trouble.LOSSES) {
            assertNoneRefused();
        }
    }

    /** The front is a quarter of the unit circle. The search alone leaves points up to half an epsilon behind it. */
    @ParameterizedTest
    @EnumSource(names = {"NONE", "LOST_DESCENTS", "FALSE_DESCENTS"})
    void polishedPointsLieOnTheFrontWhoeverMovesThem(Trouble trouble) {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", -2, 2);
        Expression y = builder.continuous("y", -2, 2);
        builder.minimize("f", x).minimize("g", y).constraint("disc", x.pow(2).plus(y.pow(2)), Relation.AT_MOST, 1);
        SteppingCluster cluster = new SteppingCluster(3, 1, 1, trouble);
        Result result = solve(builder.build(), Tolerance.absolute(0.02), cluster);
        assertEquals(Status.SOLVED, result.status());
        for (Point point : result.enclosure().points()) {
            assertEquals(
                    1, Math.hypot(point.objectives().get(0), point.objectives().get(1)), 5e-4);
        }
        assertEquals(3, cluster.descents());
        assertEquals(trouble == Trouble.FALSE_DESCENTS, notices.contains(FALSE_POINT_NOTICE), notices.toString());
    }

    /** Each stop finds some nodes lent and others waiting, and each piece takes over the nodes of another kind. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void aStoppedSolveHasValidBoundsAndResumesHereOrOnWorkers(int objectives, @TempDir Path folder) {
        Problem problem = Knapsacks.of(objectives, 12, objectives);
        List<double[]> images = Oracle.enumerate(problem);
        Path file = folder.resolve("saved");
        SolveOptions exact = SolveOptions.defaults().withThreads(1).withTolerance(Tolerance.absolute(1));
        Result result = solve(problem, exact.withCheckpoint(file), new SteppingCluster(4, 1, 0, Trouble.NONE), 8);
        assertEquals(Status.CANCELLED, result.status());
        for (int piece = 1; result.status() == Status.CANCELLED; piece++) {
            Oracle.assertValid(problem, result, images, "before piece " + piece);
            result = piece % 3 == 0
                    ? Budget.solve(problem, "polyhedral", exact.withResume(file), 10)
                    : solve(
                            problem,
                            exact.withResume(file),
                            new SteppingCluster(4, 1, piece, Trouble.NONE),
                            12 * piece);
        }
        assertEquals(Status.SOLVED, result.status(), result.message());
        Oracle.assertValid(problem, result, images, "at the end");
        assertTrue(notices.stream().allMatch("solving on 4 workers"::equals), notices.toString());
    }

    @Test
    void aPoleAlongALineComesBackToThisMachineAndKeepsItsBound() {
        Problem.Builder builder = Problem.builder();
        Expression distance = builder.continuous("x", 0, 1).minus(builder.continuous("y", 0, 1));
        builder.minimize("f", Expression.constant(1).dividedBy(distance));
        Result result = solve(builder.build(), Tolerance.absolute(0.1), new SteppingCluster(2, 1, 1, Trouble.NONE));
        assertEquals(Status.STALLED, result.status());
        assertEquals(
                List.of(Vector.of(Double.NEGATIVE_INFINITY)), result.enclosure().optimistic());
        assertNoneRefused();
    }

    private void assertNoneRefused() {
        assertTrue(notices.stream().noneMatch(notice -> notice.contains("refused")), notices.toString());
    }

    @Test
    void randomProblemsKeepTheirMeaningOnTheWay() {
        for (int seed = 0; seed < 12; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.integer(seed) : RandomProblems.listed(seed, 1);
            Result result = solve(
                    problem,
                    seed % 3 == 0 ? Tolerance.DEFAULT : Tolerance.absolute(0.01),
                    new SteppingCluster(3, 1 + seed % 4 / 3, seed, Trouble.NONE));
            Oracle.assertValid(problem, result, Oracle.enumerate(problem), "seed " + seed);
        }
        assertNoneRefused();
    }

    @Test
    void aWorkerWithAFalsePointIsRefused() {
        assertExact(Knapsacks.of(1, 10, 3), new SteppingCluster(2, 1, 1, Trouble.FALSE_POINTS));
        assertTrue(notices.contains(FALSE_POINT_NOTICE), notices.toString());
    }

    @Test
    void aWorkerOfAnotherVersionIsRefusedByNameAndTheSolveGoesOnHere() {
        assertExact(Knapsacks.of(1, 10, 3), new SteppingCluster(0, 1, 1, Trouble.NONE) {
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
