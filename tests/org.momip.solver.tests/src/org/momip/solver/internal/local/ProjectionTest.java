package org.momip.solver.internal.local;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionTest {
    /** The projection z of y is the feasible point with (y - z) . (w - z) <= 0 for every feasible w. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.6})
    void findsTheNearestFeasiblePoint(double shareOfZeros) {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int size = random.nextInt(1, 7);
            List<double[]> feasible = Stream.generate(
                            () -> random.doubles(size, -1, 1).toArray())
                    .limit(random.nextInt(1, 6))
                    .toList();
            NormalizedRows rows = new NormalizedRows();
            for (int row = random.nextInt(10); row > 0; row--) {
                // Sparse rows often have one variable, and become bounds.
                double[] normal = random.doubles(size, -1, 1)
                        .map(entry -> random.nextDouble() < shareOfZeros ? 0 : entry)
                        .toArray();
                IntStream.range(0, size)
                        .filter(column -> normal[column] != 0)
                        .forEach(column -> rows.put(column, normal[column]));
                rows.finish(feasible.stream()
                                .mapToDouble(point -> dot(normal, point))
                                .max()
                                .orElseThrow()
                        + 1e-9);
            }
            double[] lower = new double[size];
            double[] upper = new double[size];
            Arrays.fill(lower, -1);
            Arrays.fill(upper, 1);
            double[] start = random.doubles(size, -4, 4).toArray();
            double[] nearest = start.clone();
            assertTrue(new Projection(rows, size, () -> false).project(nearest, lower, upper), "trial " + trial);
            assertTrue(Arrays.stream(nearest).allMatch(value -> Math.abs(value) <= 1 + 1e-9));
            assertTrue(
                    IntStream.range(0, rows.count()).allMatch(row -> rows.dot(row, nearest) <= rows.limit(row) + 1e-9));
            for (double[] other : feasible) {
                assertTrue(
                        dot(start, other) - dot(start, nearest) - dot(nearest, other) + dot(nearest, nearest) <= 1e-7);
            }
        }
    }

    private static double dot(double[] left, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(index -> left[index] * right[index])
                .sum();
    }
}
