package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Problem;
import org.momip.core.ProblemAnalysis;
import org.momip.core.Range;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Variable;
import org.momip.core.internal.point.PointChecker;
import org.momip.solver.internal.presolve.ListedValues;

class ListedValuesTest {
    private static final SolveOptions OPTIONS =
            SolveOptions.defaults().withThreads(1).withTolerance(Tolerance.absolute(1e-3));

    private final Problem.Builder builder = Problem.builder();

    private Expression oneOf(String name, Double... values) {
        return builder.variable(Variable.oneOf(name, List.of(values)));
    }

    private static List<List<Double>> designs(Result result) {
        return result.enclosure().points().stream()
                .map(point -> Arrays.stream(point.variables().toArray()).boxed().toList())
                .toList();
    }

    @Test
    void valuesAreSortedAndDistinct() {
        assertEquals(
                new Variable("d", 0, 2.5, false, List.of(0.0, 0.8, 2.5)),
                Variable.oneOf("d", List.of(2.5, -0.0, 0.8, 0.0, 2.5)));
        assertTrue(Variable.oneOf("n", List.of(4.0, 1.0)).integer());
        assertThrows(IllegalArgumentException.class, () -> Variable.oneOf("d", List.of()));
        assertThrows(IllegalArgumentException.class, () -> Variable.oneOf("d", List.of(1.0, Double.NaN)));
        assertThrows(IllegalArgumentException.class, () -> new Variable("d", 0, 3, false, List.of(0.5)));
    }

    @Test
    void onlyAListedValueIsFeasible() {
        PointChecker checker = new PointChecker(
                builder.minimize("f", oneOf("d", 0.8, 1.2, 2.5)).build());
        assertArrayEquals(new double[] {1.2}, checker.check(new double[] {1.2}).objectives());
        assertNull(checker.check(new double[] {Math.nextUp(1.2)}));
        assertFalse(checker.isClearlyInfeasible(new double[] {1.2001}, 1e-3));
        assertTrue(checker.isClearlyInfeasible(new double[] {1.3}, 1e-3));
    }

    @Test
    void derivedRangesEndOnTheList() {
        Expression d = oneOf("d", 0.8, 1.2, 2.5, 4.0);
        builder.minimize("f", d)
                .constraint("area", d.pow(2), Relation.AT_LEAST, 1)
                .constraint("room", d, Relation.AT_MOST, 3);
        assertEquals(new Range(1.2, 2.5), ProblemAnalysis.of(builder.build()).range(0));
        builder.constraint("between", d.minus(2).apply(MathFunction.ABS), Relation.AT_MOST, 0.4);
        assertEquals(
                Status.INFEASIBLE,
                Budget.solve(builder.build(), "polyhedral", OPTIONS, 100).status());
    }

    /** In doubles, 0.2 + 0.1 exceeds 0.3, and so does 3 * 0.1. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "c0", "c1", "c2", "direct", "image"})
    void decimalDataRulesOutNoValue(String method) {
        Expression d = oneOf("d", 0.1, 0.2, 0.3);
        Expression e = oneOf("e", 0.1, 3 * 0.1, 0.5);
        builder.maximize("f", d.plus(e))
                .constraint("d", d.plus(0.1), Relation.AT_MOST, 0.3)
                .constraint("e", e, Relation.AT_MOST, 0.3);
        Result result = Budget.solve(
                builder.build(),
                "polyhedral",
                OPTIONS.withMethod(Method.named(method).orElseThrow()),
                1_000);
        assertEquals(List.of(List.of(0.2, 3 * 0.1)), designs(result));
        assertEquals(List.of("d", "e"), result.variables());
    }

    /** The sizes of the beam's width are evenly spaced, and those of its height span three powers of ten. */
    @ParameterizedTest
    @ValueSource(ints = {5, 40, 200})
    void aCatalogueTakesFarFewerQuestionsThanItHasPairs(int sizes) {
        Expression width = oneOf(
                "width",
                IntStream.rangeClosed(1, sizes).mapToObj(size -> 0.1 * size).toArray(Double[]::new));
        Expression height = oneOf(
                "height",
                IntStream.range(0, sizes)
                        .mapToObj(size -> 0.01 * Math.pow(1000, size / (sizes - 1.0)))
                        .toArray(Double[]::new));
        builder.minimize("area", width.times(height))
                .minimize("sag", Expression.constant(1).dividedBy(width.times(height.pow(3))))
                .constraint("stress", width.times(height.pow(2)), Relation.AT_LEAST, 0.05)
                .constraint("buckling", height, Relation.AT_MOST, width.times(5));
        Problem problem = builder.build();
        Result result =
                Budget.solve(problem, "polyhedral", SolveOptions.defaults().withThreads(1), 100 + 5 * sizes);
        assertEquals(Status.SOLVED, result.status());
        Oracle.assertValid(problem, result, Oracle.enumerate(problem), "beam");
    }

    /** The first list is evenly spaced in decimals, the second is not, and the third has nothing to choose. */
    @Test
    void theProblemForExactBackendsAllowsJustTheListedValues() {
        Expression sum =
                Expression.sum(List.of(oneOf("a", -1.1, 0.2, 1.5), oneOf("b", 0.1, 0.2, 0.3, 0.5), oneOf("c", 7.5)));
        Problem problem = builder.minimize("up", sum).maximize("down", sum).build();
        Problem rewritten = ListedValues.withChoices(problem);
        assertEquals(3 + 1 + 4 + 1, rewritten.variables().size());
        assertFalse(ListedValues.occurIn(rewritten));
        Result result = Budget.solve(rewritten, "polyhedral", OPTIONS, 1_000);
        assertEquals(Status.SOLVED, result.status());
        assertArrayEquals(
                Oracle.enumerate(problem).stream()
                        .mapToDouble(image -> image[0])
                        .sorted()
                        .toArray(),
                result.enclosure().points().stream()
                        .mapToDouble(point -> point.objectives().get(0))
                        .toArray(),
                1e-6);
    }
}
