package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Status;

/**
 * Solves random problems and looks for a feasible point outside the bounds. The system properties
 * {@code momip.random.first} and {@code momip.random.count} choose other seeds.
 */
class DifferentialTest {
    private static final int FIRST = Integer.getInteger("momip.random.first", 0);
    private static final int COUNT = Integer.getInteger("momip.random.count", 300);

    private static SolveOptions options(String method, double epsilon) {
        return SolveOptions.defaults()
                .withThreads(1)
                .withMethod(Method.named(method).orElseThrow())
                .withTolerance(Tolerance.absolute(epsilon));
    }

    @ParameterizedTest
    @CsvSource({
        "auto, polyhedral",
        "auto, alphabb",
        "c0, alphabb",
        "c1, polyhedral",
        "c2, polyhedral",
        "direct, polyhedral",
        "image, polyhedral"
    })
    void integerProblemsAgreeWithEnumeration(String method, String backend) {
        assertAgreesWithEnumeration(method, backend, RandomProblems::integer);
    }

    @ParameterizedTest
    @CsvSource({
        "auto, polyhedral",
        "auto, alphabb",
        "c0, alphabb",
        "c2, polyhedral",
        "direct, polyhedral",
        "image, polyhedral"
    })
    void listedValuesAgreeWithEnumeration(String method, String backend) {
        assertAgreesWithEnumeration(method, backend, seed -> RandomProblems.listed(seed, 1));
    }

    private static void assertAgreesWithEnumeration(String method, String backend, IntFunction<Problem> problems) {
        long decided = countSeeds(1, seed -> {
            Problem problem = problems.apply(seed);
            Result result = Budget.solve(problem, backend, options(method, 0.01), 20_000);
            Oracle.assertValid(problem, result, Oracle.enumerate(problem), "seed " + seed);
            assertNotEquals(Status.FAILED, result.status(), "seed " + seed + ": " + result.message());

            return result.status() == Status.SOLVED || result.status() == Status.INFEASIBLE;
        });
        // The rest have values too large for this epsilon, or are defined or not by a rounding error.
        assertTrue(decided >= 0.95 * COUNT, "decided " + decided);
    }

    @ParameterizedTest
    @CsvSource({"auto, polyhedral, 1", "auto, alphabb, 3", "c1, alphabb, 3", "image, polyhedral, 5"})
    void noSampleLiesOutsideTheBounds(String method, String backend, int stride) {
        assertEnclosesSamples(method, backend, stride, RandomProblems::mixed);
    }

    @ParameterizedTest
    @CsvSource({"auto, polyhedral, 1", "c1, alphabb, 3"})
    void noSampleWithListedValuesLiesOutsideTheBounds(String method, String backend, int stride) {
        assertEnclosesSamples(method, backend, stride, seed -> RandomProblems.listed(seed, 0));
    }

    @ParameterizedTest
    @CsvSource({"auto, polyhedral, 1", "auto, alphabb, 3"})
    void noSampleAroundRemovableSingularitiesLiesOutsideTheBounds(String method, String backend, int stride) {
        assertEnclosesSamples(method, backend, stride, RandomProblems::singular);
    }

    @Test
    void noSampleWithBottlenecksLiesOutsideTheBounds() {
        assertEnclosesSamples("auto", "polyhedral", 1, RandomProblems::nested);
    }

    @ParameterizedTest
    @CsvSource({"auto, polyhedral, 2", "auto, alphabb, 10", "c1, polyhedral, 10", "image, polyhedral, 10"})
    void noDesignWithSwitchesOrWithoutBoundsLiesOutsideTheBounds(String method, String backend, int stride) {
        long solved = countSeeds(stride, seed -> {
            Problem problem = SwitchedProblems.of(seed, false);
            Result result = Budget.solve(problem, backend, options(method, 0.25), 500);
            assertNotEquals(Status.FAILED, result.status(), "seed " + seed + ": " + result.message());
            Oracle.assertValid(problem, result, Oracle.enumerate(SwitchedProblems.of(seed, true)), "seed " + seed);

            return result.status() == Status.SOLVED;
        });
        // Many have an objective that falls without end.
        assertTrue(solved >= 0.15 * COUNT / stride, "solved " + solved);
    }

    /** Programs this small would otherwise get the dense simplex, and no cuts from a tableau. */
    @Test
    void theSparseSimplexLosesNoDesignEither() {
        String chosen = System.setProperty("momip.lp", "sparse");
        try {
            assertAgreesWithEnumeration("auto", "polyhedral", RandomProblems::integer);
            noDesignWithSwitchesOrWithoutBoundsLiesOutsideTheBounds("auto", "polyhedral", 4);
        } finally {
            if (chosen == null) {
                System.clearProperty("momip.lp");
            } else {
                System.setProperty("momip.lp", chosen);
            }
        }
    }

    private static void assertEnclosesSamples(
            String method, String backend, int stride, IntFunction<Problem> problems) {
        long solved = countSeeds(stride, seed -> {
            Problem problem = problems.apply(seed);
            Result result = Budget.solve(problem, backend, options(method, 0.05), 500);
            Oracle.assertValid(problem, result, Oracle.sample(problem, seed, 300), "seed " + seed);
            assertNotEquals(Status.FAILED, result.status(), "seed " + seed + ": " + result.message());

            return result.status() == Status.SOLVED;
        });
        // Many random problems are infeasible or have a pole, but a search that solved few would prove little here.
        assertTrue(solved >= 0.3 * COUNT / stride, "solved " + solved);
    }

    /** How many seeds pass. Each solve has one thread, so the seeds share the cores. */
    private static long countSeeds(int stride, IntPredicate test) {
        return IntStream.range(0, (COUNT + stride - 1) / stride)
                .parallel()
                .map(step -> FIRST + step * stride)
                .filter(test)
                .count();
    }
}
