package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Enclosure;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Backend;

/** However a solve ends, its enclosure is valid and its status says what was proven. */
@Timeout(60)
class StoppingTest {
    private static final Backend POLYHEDRAL = Backends.named("polyhedral").orElseThrow();
    private static final SolveOptions ENDLESS = SolveOptions.defaults().withTolerance(Tolerance.absolute(1e-9));

    private final Problem problem = KnownFronts.P1.problem();

    @ParameterizedTest
    @CsvSource({
        "AUTO, 0",
        "AUTO, 3",
        "AUTO, 40",
        "AUTO, 400",
        "C1, 1",
        "C1, 400",
        "C2, 400",
        "DIRECT, 400",
        "IMAGE, 1",
        "IMAGE, 400"
    })
    void aCancelKeepsTheEnclosure(Method method, int questions) {
        Result result = Budget.solve(problem, "polyhedral", ENDLESS.withMethod(method), questions);
        assertEquals(Status.CANCELLED, result.status());
        KnownFronts.P1.assertEnclosedBy(result);
    }

    @Test
    void aCancelInAnyPassOfARelativeEpsilonKeepsTheEnclosure() {
        for (int questions = 0; questions < 90; questions += 3) {
            KnownFronts.P1.assertEnclosedBy(Budget.solve(problem, "polyhedral", SolveOptions.defaults(), questions));
        }
    }

    @Test
    void noPointYetIsNotInfeasible() {
        Result result =
                Solver.solve(problem, POLYHEDRAL, SolveOptions.defaults().withTimeLimit(Duration.ZERO));
        assertEquals(Status.TIME_LIMIT, result.status());
        assertTrue(result.enclosure().points().isEmpty()
                && result.epsilon().isEmpty()
                && result.gap().isEmpty());
        KnownFronts.P1.assertEnclosedBy(result);
    }

    @ParameterizedTest
    @EnumSource
    void infeasibilityIsProvenBySearch(Method method) {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", -2, 2);
        Expression y = builder.continuous("y", -2, 2);
        // On the unit circle, x y is at most 1/2.
        builder.minimize("f", x).constraint("circle", x.pow(2).plus(y.pow(2)), Relation.EQUAL, 1);
        builder.constraint("product", x.times(y), Relation.AT_LEAST, 0.501);
        Result result = Solver.solve(
                builder.build(), POLYHEDRAL, SolveOptions.defaults().withMethod(method));
        assertEquals(Status.INFEASIBLE, result.status());
        assertTrue(result.enclosure().optimistic().isEmpty());
    }

    @Test
    void aTimeLimitLeavesTheCallerTheTimeThatItAsksFor() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 0, 1);
        Problem problem = builder.minimize("f", x).maximize("g", x).build();
        Result result =
                Solver.solve(problem, POLYHEDRAL, ENDLESS.withTimeLimit(Duration.ofDays(1)), new SolveMonitor() {
                    @Override
                    public Duration timeNeededAfter(int points) {
                        return Duration.ofHours(points);
                    }
                });
        assertEquals(Status.TIME_LIMIT, result.status());
        assertTrue(result.enclosure().points().size() > 1 && result.width().isPresent());
    }

    @Test
    void aTimeLimitEndsASolveWhoseBackendHangs() {
        CountDownLatch released = new CountDownLatch(1);
        Backend hanging = new Budget(POLYHEDRAL, 20, stopped -> {
            try {
                released.await();
            } catch (InterruptedException interrupt) {
                throw new IllegalStateException(interrupt);
            }
        });
        Result result = Solver.solve(problem, hanging, ENDLESS.withTimeLimit(Duration.ofSeconds(1)));
        released.countDown();
        assertTrue(result.message().contains("'polyhedral' did not stop"), result.message());
        assertEquals(Status.TIME_LIMIT, result.status());
        KnownFronts.P1.assertEnclosedBy(result);
    }

    @Test
    void aBackendThatThrowsIsNamed() {
        Backend throwing = new Budget(POLYHEDRAL, 20, stopped -> {
            throw new IllegalStateException("on purpose");
        });
        Result result = Solver.solve(problem, throwing, ENDLESS);
        assertEquals(Status.FAILED, result.status());
        assertTrue(
                result.message().contains("'polyhedral'") && result.message().contains("on purpose"), result.message());
        KnownFronts.P1.assertEnclosedBy(result);
    }

    @Test
    void aBackendThatAnswersNaNIsNamed() {
        Backend confused = new Budget(POLYHEDRAL, 20, stopped -> {}) {
            @Override
            Answer alter(Answer answer) {
                return spent() ? new Answer(answer.weights(), Double.NaN, answer.minimizer()) : answer;
            }
        };
        Result result = Solver.solve(problem, confused, ENDLESS);
        assertEquals(Status.FAILED, result.status());
        assertTrue(result.message().contains("not a number"), result.message());
        KnownFronts.P1.assertEnclosedBy(result);
    }

    @Test
    void runningOutOfMemoryKeepsTheEnclosure() {
        Backend greedy = new Budget(POLYHEDRAL, 20, stopped -> {
            throw new OutOfMemoryError("on purpose");
        });
        Result result = Solver.solve(problem, greedy, ENDLESS);
        assertEquals(Status.MEMORY_LIMIT, result.status());
        KnownFronts.P1.assertEnclosedBy(result);
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        Result result = Solver.solve(problem, POLYHEDRAL, ENDLESS);
        assertTrue(Thread.interrupted());
        assertEquals(Status.CANCELLED, result.status());
    }

    @Test
    void progressShowsValidEnclosuresAndCanCancel() {
        List<Enclosure> seen = new ArrayList<>();
        Backend slow = new Budget(POLYHEDRAL, 100, stopped -> LockSupport.parkNanos(2_000_000));
        Result result = Solver.solve(problem, slow, ENDLESS, new SolveMonitor() {
            @Override
            public void progress(Progress progress) {
                if (progress.points() > 0 && progress.gap().isPresent()) {
                    seen.add(progress.enclosure());
                }
            }

            @Override
            public boolean cancelled() {
                return !seen.isEmpty();
            }
        });
        assertEquals(Status.CANCELLED, result.status());
        KnownFronts.P1.assertEnclosedBy(
                Result.builder(Status.CANCELLED, result.objectives(), result.variables(), seen.get(0))
                        .build());
    }

    @Test
    void aPoleAlongALineStallsAndSaysWhere() {
        Problem.Builder builder = Problem.builder();
        Expression distance = builder.continuous("x", 0, 1).minus(builder.continuous("y", 0, 1));
        builder.minimize("f", Expression.constant(1).dividedBy(distance));
        Result result = Solver.solve(builder.build(), POLYHEDRAL, SolveOptions.defaults());
        assertEquals(Status.STALLED, result.status());
        assertTrue(result.message().contains("near x = "), result.message());
        assertEquals(
                List.of(Vector.of(Double.NEGATIVE_INFINITY)), result.enclosure().optimistic());
    }

    @Test
    void aWholeValueThatIsUndefinedIsSplitOff() {
        Problem.Builder builder = Problem.builder();
        Expression n = builder.integer("n", 0, 3);
        Expression x = builder.continuous("x", -2, 0);
        builder.minimize("n", n)
                .minimize("x", x)
                .maximize("g", Expression.min(List.of(x.apply(MathFunction.ATAN), n.dividedBy(n))));
        Result result =
                Budget.solve(builder.build(), "polyhedral", ENDLESS.withTolerance(Tolerance.absolute(0.1)), 2_000);
        assertEquals(Status.SOLVED, result.status());
        assertEquals(1, result.enclosure().points().get(0).objectives().get(0));
    }

    @Test
    void anEpsilonBelowRoundingStalls() {
        Problem.Builder builder = Problem.builder();
        builder.minimize("f", builder.continuous("x", 0, 1).plus(1e9 + 0.1));
        Result result = Solver.solve(builder.build(), POLYHEDRAL, ENDLESS);
        assertEquals(Status.STALLED, result.status());
        assertEquals(1e9 + 0.1, result.enclosure().points().get(0).objectives().get(0));
    }

    @Test
    void whatDoesNotFitIsRefusedByName() {
        Problem.Builder builder = Problem.builder();
        builder.continuous("x", 0, 1);
        assertRefused("no objective", builder.build(), POLYHEDRAL, ENDLESS);

        assertRefused("3 values", problem, POLYHEDRAL, ENDLESS.withTolerance(Tolerance.absolute(1, 2, 3)));
        Backend plain = new Budget(POLYHEDRAL, 0, stopped -> {}) {
            @Override
            public Set<MathFunction> functions() {
                return Set.of();
            }
        };
        assertRefused("function exp", problem, plain, ENDLESS);
    }

    private static void assertRefused(String cause, Problem refused, Backend backend, SolveOptions options) {
        String message = assertThrows(SolveRefusedException.class, () -> Solver.solve(refused, backend, options))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-1", "NaN", "1d", "0.1,", "1%,2%", "200%", "1e999"})
    void aBadEpsilonIsRefused(String text) {
        assertThrows(IllegalArgumentException.class, () -> Tolerance.parse(text));
    }
}
