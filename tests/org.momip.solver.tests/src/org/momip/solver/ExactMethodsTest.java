package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;
import org.momip.core.backend.Offer;

/** The methods on a backend that only solves exactly, and what happens when such a backend is wrong. */
@Timeout(120)
class ExactMethodsTest {
    private static final List<Backend> BUILT_IN =
            List.of(Backends.named("polyhedral").orElseThrow());
    private static final SolveOptions OPTIONS = SolveOptions.defaults()
            .withThreads(1)
            .withTolerance(Tolerance.absolute(0.5))
            .withCompanions(BUILT_IN);

    /** Its front is (z, 81 - z^2) for z from 0 to 9. */
    private final Problem problem = concave();

    private static Problem concave() {
        Problem.Builder builder = Problem.builder();
        Expression z = builder.integer("z", 0, 9);
        return builder.minimize("f1", z)
                .minimize("f2", z.pow(2).negate().plus(81))
                .build();
    }

    /** Solves by trying every value of the one variable, and then lets the test spoil the answer. */
    private record Enumerating(BiFunction<Integer, ExactAnswer, ExactAnswer> spoil) implements Backend {
        @Override
        public String id() {
            return "enumerating";
        }

        @Override
        public String description() {
            return "tries every point";
        }

        @Override
        public boolean rigorous() {
            return false;
        }

        @Override
        public Set<Offer> offers() {
            return Set.of(Offer.EXACT);
        }

        @Override
        public ExactSolver exact(Problem problem, BooleanSupplier stopped) {
            AtomicInteger asked = new AtomicInteger();
            return new ExactSolver() {
                private ExactAnswer least(Box box, ToDoubleFunction<double[]> value) {
                    ToDoubleFunction<double[]> atPoint = point -> value.applyAsDouble(
                            Oracle.image(problem, point, 0, 1).orElseThrow());
                    double[] best = IntStream.rangeClosed((int) box.lower()[0], (int) box.upper()[0])
                            .mapToObj(z -> new double[] {z})
                            .min(Comparator.comparingDouble(atPoint))
                            .orElseThrow();
                    return spoil.apply(
                            asked.incrementAndGet(),
                            new ExactAnswer(atPoint.applyAsDouble(best) - 1e-9, List.<double[]>of(best)));
                }

                @Override
                public ExactAnswer minimize(Box box, double[] weights, double gap) {
                    return least(box, image -> weights[0] * image[0] + weights[1] * image[1]);
                }

                @Override
                public ExactAnswer reach(Box box, double[] target, double[] direction, double gap) {
                    return least(
                            box,
                            image -> Math.max(
                                    (image[0] - target[0]) / direction[0], (image[1] - target[1]) / direction[1]));
                }
            };
        }
    }

    private Result solve(Method method, BiFunction<Integer, ExactAnswer, ExactAnswer> spoil) {
        Result result = Solver.solve(problem, new Enumerating(spoil), OPTIONS.withMethod(method));
        Oracle.assertValid(problem, result, Oracle.enumerate(problem), method.id());
        return result;
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "C2", "DIRECT", "IMAGE"})
    void findsEveryUnsupportedPoint(Method method) {
        Result result = solve(method, (count, answer) -> answer);
        assertEquals(Status.SOLVED, result.status());
        assertEquals(10, result.enclosure().points().size());
        assertEquals(
                List.of(method.id(), "enumerating", false, ""),
                List.of(result.method(), result.backend(), result.rigorous(), result.message()));
    }

    @ParameterizedTest
    @EnumSource(names = {"C0", "C1"})
    void aMethodThatNeedsRelaxationsIsRefusedWithAChoiceThatWorks(Method method) {
        String message = assertThrows(SolveRefusedException.class, () -> solve(method, (count, answer) -> answer))
                .getMessage();
        assertTrue(message.contains("needs relaxations") && message.contains("'polyhedral'"), message);
    }

    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "IMAGE"})
    void aBoundAboveItsOwnPointIsNotBelieved(Method method) {
        Result result = solve(
                method,
                (count, answer) -> count % 3 == 0 ? new ExactAnswer(answer.bound() + 5, answer.points()) : answer);
        assertEquals(Status.SOLVED, result.status());
        assertTrue(result.message().contains("rejected"), result.message());
    }

    @Test
    void aBoundThatALaterPointRefutesIsTakenBack() {
        AtomicBoolean lied = new AtomicBoolean();
        Result result = solve(
                Method.IMAGE,
                (count, answer) -> count == 3 && !lied.getAndSet(true)
                        ? new ExactAnswer(answer.bound() + 0.1, List.of())
                        : answer);
        assertEquals(Status.SOLVED, result.status());
        assertEquals(10, result.enclosure().points().size());
        assertTrue(result.message().contains("rejected"), result.message());
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DIRECT"})
    void aFalseInfeasibilityIsRefutedBeforeItIsReported(Method method) {
        Result result = solve(method, (count, answer) -> new ExactAnswer(Double.POSITIVE_INFINITY, List.of()));
        assertEquals(Status.SOLVED, result.status());
        assertEquals(10, result.enclosure().points().size());
        assertTrue(result.message().contains("those of the method auto on 'polyhedral'"), result.message());
    }

    @Test
    void aFalseProofThatNoneOfItsOwnPointsContradictsIsRefuted() {
        Result result = solve(Method.IMAGE, (count, answer) -> count <= 2 ? answer : new ExactAnswer(1, List.of()));
        assertEquals(Status.SOLVED, result.status());
        assertEquals(10, result.enclosure().points().size());
        assertTrue(result.message().contains("contradicted the proof of the backend 'enumerating'"), result.message());
    }

    @Test
    void anInfeasiblePointOrNaNEndsTheSolveByName() {
        for (ExactAnswer wrong : List.of(
                new ExactAnswer(0, List.<double[]>of(new double[] {2.5})),
                new ExactAnswer(0, List.<double[]>of(new double[] {Double.NaN})),
                new ExactAnswer(Double.NaN, List.of()))) {
            Result result = solve(Method.IMAGE, (count, answer) -> count > 4 ? wrong : answer);
            assertEquals(Status.FAILED, result.status());
            assertTrue(result.message().startsWith("the backend 'enumerating' answered"), result.message());
            assertFalse(result.enclosure().points().isEmpty());
        }
    }
}
