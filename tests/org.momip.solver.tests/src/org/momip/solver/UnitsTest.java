package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Variable;
import org.momip.core.Vector;

/** Scaling any variable, constraint or objective by 1e-9 to 1e9 leaves the front as its closed form says. */
class UnitsTest {
    private static final int SEEDS = Integer.getInteger("momip.random.count", 300) / 25;
    private static final int SAMPLES = 2_000;

    /** A model in its natural units, and its front along a parameter from 0 to 1. */
    private record Case(Consumer<Scaled> model, DoubleFunction<double[]> front) {}

    /** A builder that gives each part a unit of its own. */
    private static final class Scaled {
        private final Problem.Builder builder = Problem.builder();
        private final List<Double> units = new ArrayList<>();
        private final Random random;

        Scaled(Random random) {
            this.random = random;
        }

        private BigDecimal unit() {
            return BigDecimal.ONE.scaleByPowerOfTen(
                    random.nextInt(3) == 0 ? 18 * random.nextInt(2) - 9 : random.nextInt(-9, 10));
        }

        private static double times(double value, BigDecimal unit) {
            return Double.parseDouble(BigDecimal.valueOf(value).multiply(unit).toString());
        }

        Expression continuous(double lower, double upper) {
            BigDecimal unit = unit();
            return builder.continuous("x", times(lower, unit), times(upper, unit))
                    .dividedBy(Expression.exactly(unit));
        }

        Expression oneOf(double... values) {
            BigDecimal unit = unit();
            List<Double> scaled =
                    Arrays.stream(values).mapToObj(value -> times(value, unit)).toList();
            return builder.variable(Variable.oneOf("x", scaled)).dividedBy(Expression.exactly(unit));
        }

        void require(Expression left, Relation relation, double right) {
            BigDecimal unit = unit();
            builder.constraint("c", left.times(Expression.exactly(unit)), relation, times(right, unit));
        }

        void minimize(Expression... objectives) {
            for (Expression objective : objectives) {
                units.add(times(1, unit()));
                builder.minimize("f", objective.times(units.get(units.size() - 1)));
            }
        }
    }

    private static Case named(String name) {
        return switch (name) {
            case "arc", "circle" ->
                new Case(
                        model -> {
                            Expression x = model.continuous(0, 1);
                            Expression y = model.continuous(0, 1);
                            model.require(
                                    x.pow(2).plus(y.pow(2)),
                                    name.equals("arc") ? Relation.AT_LEAST : Relation.EQUAL,
                                    1);
                            model.minimize(x, y);
                        },
                        t -> new double[] {Math.cos(t * Math.PI / 2), Math.sin(t * Math.PI / 2)});
            case "ellipse" ->
                new Case(
                        model -> {
                            Expression x = model.continuous(-1e9, 1e9);
                            Expression y = model.continuous(-1e9, 1e9);
                            model.require(x.pow(2).plus(x.times(y)).plus(y.pow(2)), Relation.AT_MOST, 3);
                            model.minimize(x, y);
                        },
                        t -> new double[] {
                            t * 3 - 2, (2 - t * 3 - Math.sqrt(Math.max(0, 12 - 3 * Math.pow(t * 3 - 2, 2)))) / 2
                        });
            case "beam" ->
                new Case(
                        model -> {
                            Expression width = model.oneOf(0.01, 0.02, 0.03, 0.04);
                            Expression height = model.oneOf(0.02, 0.03, 0.04, 0.05, 0.06, 0.08);
                            model.require(
                                    width.times(height.pow(3)).dividedBy(Expression.constant(12)),
                                    Relation.AT_LEAST,
                                    2e-7);
                            model.minimize(width.times(height), height);
                        },
                        t -> new double[][] {{0.0008, 0.08}, {0.001, 0.05}, {0.0016, 0.04}}[(int) (2.9 * t)]);
            case "entropy" ->
                new Case(
                        model -> {
                            Expression x = model.continuous(0, 1);
                            model.minimize(x.times(x.apply(MathFunction.LOG)), x);
                        },
                        t -> new double[] {t == 0 ? 0 : t / Math.E * (Math.log(t) - 1), t / Math.E});
            default ->
                new Case(
                        model -> {
                            Expression x = model.continuous(0.1, 10);
                            Expression y = model.continuous(0.1, 10);
                            Expression n = model.builder.integer("n", 1, 3);
                            model.require(x.times(y).times(n), Relation.AT_LEAST, 8);
                            model.minimize(x.plus(y).plus(n));
                        },
                        t -> new double[] {6});
        };
    }

    @ParameterizedTest
    @CsvSource({
        "arc, auto, polyhedral", "circle, auto, polyhedral", "ellipse, auto, polyhedral", "beam, auto, polyhedral",
        "entropy, auto, polyhedral", "single, auto, polyhedral", "arc, auto, alphabb", "beam, c1, alphabb",
        "single, auto, alphabb", "circle, image, polyhedral"
    })
    void theFrontIsTheSameInAnyUnits(String name, String method, String backend) {
        Case known = named(name);
        List<double[]> front = IntStream.rangeClosed(0, SAMPLES)
                .mapToObj(step -> known.front().apply((double) step / SAMPLES))
                .toList();
        double[] sensible = new double[front.get(0).length];
        for (int objective = 0; objective < sensible.length; objective++) {
            int index = objective;
            DoubleSummaryStatistics values =
                    front.stream().mapToDouble(point -> point[index]).summaryStatistics();
            sensible[objective] =
                    sensible.length == 1 ? 1e-4 * values.getMax() : 0.01 * (values.getMax() - values.getMin());
        }
        for (int seed = 0; seed < SEEDS; seed++) {
            Scaled model = new Scaled(new Random(new SplittableRandom(seed).nextLong()));
            known.model().accept(model);
            SolveOptions options = SolveOptions.defaults()
                    .withThreads(1)
                    .withMethod(Method.named(method).orElseThrow());
            Result result = Budget.solve(model.builder.build(), backend, options, 50_000);
            String label = "seed " + seed + ": " + result.message();
            assertEquals(Status.SOLVED, result.status(), label);
            Function<Vector, double[]> natural = vector -> IntStream.range(0, vector.size())
                    .mapToDouble(index -> vector.get(index) / model.units.get(index))
                    .toArray();
            List<double[]> points = result.enclosure().points().stream()
                    .map(Point::objectives)
                    .map(natural)
                    .toList();
            List<double[]> bounds =
                    result.enclosure().optimistic().stream().map(natural).toList();
            assertTrue(shortfall(bounds, front, sensible) < 1e-6, label + "a true point is outside the bounds");
            assertTrue(shortfall(front, points, sensible) < 0.2, label + "a point beats the front");
            assertTrue(shortfall(points, front, sensible) < 1.3, label + "the points miss the front");
        }
    }

    /** How many epsilons the first vectors must move down to cover all the others. */
    private static double shortfall(List<double[]> covering, List<double[]> covered, double[] epsilon) {
        double worst = Double.NEGATIVE_INFINITY;
        for (double[] target : covered) {
            double least = Double.POSITIVE_INFINITY;
            for (double[] vector : covering) {
                least = Math.min(least, Oracle.shortfall(vector, target, epsilon));
            }
            worst = Math.max(worst, least);
        }
        return worst;
    }
}
