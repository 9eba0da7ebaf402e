package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.momip.core.Cover;
import org.momip.core.Expression;
import org.momip.core.Limit;
import org.momip.core.MathFunction;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.core.backend.Backend;

/** Polished points, limits, starts and covers, against closed forms and enumeration. */
class DecisionTest {
    private static final Backend BACKEND = Backends.named("polyhedral").orElseThrow();
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

    /** The front is the quarter of the unit circle around (1, 1) that faces the origin. */
    private static Problem disc(double radius) {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", -1, 3);
        Expression y = builder.continuous("y", -1, 3);
        builder.minimize("f", x)
                .minimize("g", y)
                .define("sum", x.plus(y))
                .define("root", x.minus(0.5).apply(MathFunction.SQRT));
        return builder.constraint("disc", x.minus(1).pow(2).plus(y.minus(1).pow(2)), Relation.AT_MOST, radius * radius)
                .build();
    }

    private static double radius(Point point) {
        return Math.hypot(point.objectives().get(0) - 1, point.objectives().get(1) - 1);
    }

    @Test
    void pointsLieOnTheFrontWithItsEndsAndItsKnee() {
        List<Point> points = Solver.solve(disc(1), BACKEND, OPTIONS).enclosure().points();
        points.forEach(point -> assertEquals(1, radius(point), 2e-4));
        assertEquals(0, points.get(0).objectives().get(0), 1e-5);
        assertEquals(0, points.get(points.size() - 1).objectives().get(1), 1e-5);
        double knee = 1 - Math.sqrt(0.5);
        assertTrue(points.stream().anyMatch(point -> Math.abs(point.objectives().get(0) - knee) < 1e-3));
    }

    @Test
    void anEndIsBestInTheSecondObjectiveAmongItsTies() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 0, 1);
        Expression n = builder.integer("n", 0, 9);
        builder.minimize("f", x).minimize("g", x.negate().plus(n.minus(6).pow(2).times(1e-3)));
        Point end = Solver.solve(builder.build(), BACKEND, OPTIONS.withTolerance(Tolerance.absolute(0.2)))
                .enclosure()
                .points()
                .get(0);
        assertEquals(Vector.of(0, 6), end.variables());
    }

    @Test
    void definedVariablesHaveTheirValuesAndRestrictNothing() {
        Result result = Solver.solve(disc(1), BACKEND, OPTIONS);
        assertEquals(List.of("sum", "root"), result.defined());
        for (Point point : result.enclosure().points()) {
            assertEquals(
                    point.variables().get(0) + point.variables().get(1),
                    point.defined().get(0),
                    1e-12);
            assertEquals(
                    Math.sqrt(point.variables().get(0) - 0.5), point.defined().get(1), 1e-7);
        }
        assertTrue(Double.isNaN(result.enclosure().points().get(0).defined().get(1)));
    }

    @Test
    void aLimitGivesItsPartOfTheFrontWithAnEpsilonOfItsOwn() {
        Result result = Solver.solve(disc(1).within(Limit.parseAll("f <= 0.2")), BACKEND, OPTIONS);
        List<Point> points = result.enclosure().points();
        assertArrayEquals(
                new double[] {0.2, 0.4},
                points.get(points.size() - 1).objectives().toArray(),
                1e-5);
        assertEquals(0.002, result.epsilon().orElseThrow().get(0), 5e-4);
        assertEquals(List.of(new Limit("f", Double.NEGATIVE_INFINITY, 0.2)), result.limits());
        assertEquals(
                Status.INFEASIBLE,
                Solver.solve(disc(1).within(Limit.parseAll("sum <= 0.5")), BACKEND, OPTIONS)
                        .status());
        assertThrows(IllegalArgumentException.class, () -> disc(1).within(Limit.parseAll("h <= 1")));
    }

    @Test
    void limitsReadBackAsTheyAreWritten() {
        List<Limit> limits = List.of(
                new Limit("x['a;b<=1']", -1, 2.5),
                new Limit("n", 3, 3),
                new Limit("y", 1e-9, Double.POSITIVE_INFINITY));
        assertEquals(limits, Limit.parseAll(Limit.text(limits)));
        for (String wrong : List.of("x", "x<1", "x<=", "2<=x<=1", "x<=1,5", "x<=1e999")) {
            assertThrows(IllegalArgumentException.class, () -> Limit.parse(wrong), wrong);
        }
    }

    @Test
    void aStartKeepsGoodPointsAndNoInfeasibleOne() {
        Result fine = Solver.solve(disc(1), BACKEND, OPTIONS);
        SolveOptions coarse = OPTIONS.withTolerance(Tolerance.absolute(0.3)).withStart(fine);
        assertTrue(Solver.solve(disc(1), BACKEND, coarse).enclosure().points().size()
                >= fine.enclosure().points().size());
        Result smaller = Solver.solve(disc(0.5), BACKEND, coarse);
        assertEquals(Status.SOLVED, smaller.status());
        smaller.enclosure().points().forEach(point -> assertTrue(radius(point) <= 0.5 + 1e-9));
    }

    private static boolean holds(Cover cover, double... design) {
        return cover.boxes().stream().anyMatch(box -> IntStream.range(0, design.length)
                .allMatch(index -> box.lower().get(index) <= design[index] + 1e-12
                        && design[index] - 1e-12 <= box.upper().get(index)));
    }

    @Test
    void aCoverHoldsTheArcInSmallBoxesAlsoWhenItIsStopped() {
        Cover cover =
                Solver.solve(disc(1), BACKEND, OPTIONS.withCover(0.02)).cover().orElseThrow();
        Cover stopped = Solver.solve(disc(1), BACKEND, OPTIONS.withCover(1e-6).withTimeLimit(Duration.ofMillis(400)))
                .cover()
                .orElseThrow();
        assertTrue(cover.complete());
        assertFalse(stopped.complete());
        for (int step = 0; step <= 100; step++) {
            double[] design = {1 - Math.cos(Math.PI * step / 200), 1 - Math.sin(Math.PI * step / 200)};
            assertTrue(holds(cover, design) && holds(stopped, design), "step " + step);
        }
        cover.boxes().forEach(box -> assertTrue(box.upper().get(0) - box.lower().get(0) <= 0.0401));
        assertEquals(1, cover.range(0).upper(), 0.15);
    }

    /** Small coefficients make many designs tie, and each of those is efficient. */
    @Test
    void aCoverHasEveryEfficientIntegerDesignAndNoStrictlyDominatedOne() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            int[][] weights = {
                random.ints(4, -2, 3).toArray(), random.ints(4, -2, 3).toArray()
            };
            Problem.Builder builder = Problem.builder();
            List<Expression> x = IntStream.range(0, 3)
                    .mapToObj(index -> builder.integer("x" + index, 0, 3))
                    .toList();
            for (int[] row : weights) {
                builder.minimize(
                        "f" + (row == weights[0]),
                        x.get(0)
                                .times(row[0])
                                .plus(x.get(1).times(row[1]))
                                .plus(x.get(2).times(row[2]))
                                .plus(x.get(0).times(x.get(1)).times(row[3])));
            }
            builder.constraint("c", Expression.sum(x), Relation.AT_MOST, 6);
            Cover cover = Solver.solve(
                            builder.build(),
                            BACKEND,
                            OPTIONS.withTolerance(Tolerance.absolute(1)).withCover(0.5))
                    .cover()
                    .orElseThrow();
            List<double[]> designs = IntStream.range(0, 64)
                    .mapToObj(code -> new double[] {code & 3, code >> 2 & 3, code >> 4})
                    .filter(design -> design[0] + design[1] + design[2] <= 6)
                    .toList();
            for (double[] design : designs) {
                boolean dominated = false;
                boolean strictly = false;
                for (double[] other : designs) {
                    double first = value(weights[0], other) - value(weights[0], design);
                    double second = value(weights[1], other) - value(weights[1], design);
                    dominated |= first <= 0 && second <= 0 && first + second < 0;
                    strictly |= first < 0 && second < 0;
                }
                assertTrue(dominated || holds(cover, design), "seed " + seed + " lost " + Arrays.toString(design));
                assertFalse(strictly && holds(cover, design), "seed " + seed + " kept " + Arrays.toString(design));
            }
        }
    }

    private static double value(int[] row, double[] x) {
        return row[0] * x[0] + row[1] * x[1] + row[2] * x[2] + row[3] * x[0] * x[1];
    }

    @Test
    void aCoverIsRefusedWithoutFiniteRanges() {
        Problem.Builder builder = Problem.builder();
        builder.minimize("f", builder.continuous("free", 0, Double.POSITIVE_INFINITY));
        assertTrue(assertThrows(
                        SolveRefusedException.class,
                        () -> Solver.solve(builder.build(), BACKEND, OPTIONS.withCover(0.1)))
                .getMessage()
                .contains("free"));
    }
}
