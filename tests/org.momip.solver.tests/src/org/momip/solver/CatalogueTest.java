package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Variable;
import org.momip.core.Vector;
import org.momip.core.backend.Backend;

/** Functions with conditionals of one discrete variable, against enumeration; and start values. */
class CatalogueTest {
    private static final Backend BACKEND = Backends.named("polyhedral").orElseThrow();
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
    private static final List<Double> SIZES = List.of(0.1, 0.25, 2.0, 7.5);

    private static Expression lookup(Expression chooser, List<Double> members, double[] items) {
        Expression value = Expression.constant(items[0]);
        for (int item = 1; item < items.length; item++) {
            value = Expression.ifNotNegative(chooser.minus(members.get(item)), Expression.constant(items[item]), value);
        }
        return value;
    }

    @Test
    void theFrontOfRandomCataloguesIsThatOfEnumeration() {
        Random random = new Random(1);
        for (int round = 0; round < 25; round++) {
            double[][] tables = Stream.generate(
                            () -> random.ints(4, 1, 30).asDoubleStream().toArray())
                    .limit(4)
                    .toArray(double[][]::new);
            Problem.Builder builder = Problem.builder();
            Expression grade = builder.integer("grade", -1, 2);
            Expression size = builder.variable(Variable.oneOf("size", SIZES));
            List<Double> grades = List.of(-1.0, 0.0, 1.0, 2.0);
            builder.minimize(
                    "cost",
                    lookup(grade, grades, tables[0])
                            .plus(lookup(size, SIZES, tables[1]).pow(2)));
            builder.minimize("loss", lookup(grade, grades, tables[2]).dividedBy(lookup(size, SIZES, tables[3])));
            List<double[]> all = IntStream.range(0, 16)
                    .mapToObj(choice -> new double[] {
                        tables[0][choice / 4] + Math.pow(tables[1][choice % 4], 2),
                        tables[2][choice / 4] / tables[3][choice % 4]
                    })
                    .toList();
            Set<Vector> front = all.stream()
                    .filter(own -> all.stream()
                            .noneMatch(other -> other[0] <= own[0] && other[1] <= own[1] && !Arrays.equals(own, other)))
                    .map(Vector::of)
                    .collect(Collectors.toSet());
            Result result = Solver.solve(builder.build(), BACKEND, OPTIONS.withTolerance(Tolerance.absolute(1e-4)));
            assertEquals(Status.SOLVED, result.status());
            assertEquals(
                    front,
                    result.enclosure().points().stream().map(Point::objectives).collect(Collectors.toSet()));
        }
    }

    @Test
    void aFunctionThatIsUndefinedForOneValueOnlyRulesThatOut() {
        Problem.Builder builder = Problem.builder();
        Expression k = builder.integer("k", 0, 3);
        builder.minimize("f", Expression.ifNotNegative(k.minus(2), k, k.apply(MathFunction.LOG)));
        assertEquals(
                Vector.of(1),
                Solver.solve(builder.build(), BACKEND, OPTIONS)
                        .enclosure()
                        .points()
                        .get(0)
                        .variables());
    }

    /** Every x is efficient, so no search would hit on this one, and none can improve it. */
    @Test
    void aStartValueIsTried() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 0, 1);
        builder.minimize("up", x).minimize("down", x.negate()).startValue(x, 0.123456);
        assertTrue(
                Solver.solve(builder.build(), BACKEND, OPTIONS.withTolerance(Tolerance.absolute(0.01)))
                        .enclosure()
                        .points()
                        .stream()
                        .anyMatch(point -> point.variables().get(0) == 0.123456));
    }
}
