package org.momip.solver.internal.front;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontTest {
    private static final int GRID = 5;

    private static Front front(int objectives) {
        double[] epsilon = new double[objectives];
        Arrays.fill(epsilon, 1);
        return new Front(epsilon, ClosingMargin.none(objectives));
    }

    private static FeasiblePoint point(double... objectives) {
        return new FeasiblePoint(objectives, new double[0]);
    }

    private static boolean below(double[] vector, double[] corner) {
        return IntStream.range(0, vector.length).allMatch(index -> vector[index] < corner[index]);
    }

    /** Definition 2.4 of the paper, on a small grid so that ties are everywhere. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void localUpperBoundsMeetTheirDefinition(int objectives) {
        Random random = new Random(objectives);
        for (int trial = 0; trial < 60; trial++) {
            Front front = front(objectives);
            List<double[]> offered = new ArrayList<>();
            for (int count = random.nextInt(40); count > 0; count--) {
                offered.add(random.ints(objectives, 0, GRID).asDoubleStream().toArray());
                front.offer(point(offered.get(offered.size() - 1)), 0);
            }
            List<double[]> corners =
                    front.view().bounds().stream().map(UpperBound::corner).toList();
            for (int probe = 0; probe < 300; probe++) {
                double[] vector = random.ints(objectives, -1, 2 * GRID)
                        .mapToDouble(half -> half / 2.0)
                        .toArray();
                boolean inSearchRegion = offered.stream().noneMatch(other -> Dominance.atMost(other, vector));
                assertEquals(inSearchRegion, corners.stream().anyMatch(corner -> below(vector, corner)));
            }
            for (double[] corner : corners) {
                assertEquals(
                        1,
                        corners.stream()
                                .filter(other -> Dominance.atMost(corner, other))
                                .count());
            }
            Set<String> nondominated = offered.stream()
                    .filter(vector -> offered.stream()
                            .noneMatch(other -> Dominance.atMost(other, vector) && !Arrays.equals(other, vector)))
                    .map(Arrays::toString)
                    .collect(Collectors.toCollection(TreeSet::new));
            assertEquals(
                    List.copyOf(nondominated),
                    front.points().stream()
                            .map(kept -> Arrays.toString(kept.objectives()))
                            .sorted()
                            .toList());
        }
    }

    @Test
    void aSweepInOrderLosesNoBoundWhenTheIndexIsRebuilt() {
        Front front = front(2);
        for (int step = 0; step < 5_000; step++) {
            assertTrue(front.offer(point(step, -step), 0));
        }
        assertEquals(5_001, front.view().bounds().size());
        assertEquals(0.5, front.width(new double[] {100.5, -100.5}, 0));
    }

    @Test
    void aNegligibleGainEntersOnlyInAnothersPlace() {
        Front front = front(2);
        front.offer(point(0, 10), 0.4);
        assertFalse(front.offer(point(-0.1, 11), 0.4));
        assertTrue(front.offer(point(-0.1, 10), 0.4));
        assertTrue(front.offer(point(-0.6, 11), 0.4));
        assertEquals(2, front.points().size());
    }

    @Test
    void unboundedOptimisticBoundsAreKept() {
        double[] first = {Double.NEGATIVE_INFINITY, 3};
        double[] second = {1, Double.NEGATIVE_INFINITY};
        List<double[]> all = List.of(new double[] {Double.NEGATIVE_INFINITY, 4}, first, new double[] {2, 2}, second);
        assertEquals(
                List.of(first, second), Dominance.nondominatedWith(all, List.<double[]>of(new double[] {0, 3}), 2));
    }

    @Test
    void runningOutOfMemoryLeavesNoBoundWithoutItsPoint() {
        List<FeasiblePoint> full = new ArrayList<>() {
            @Override
            public boolean add(FeasiblePoint point) {
                if (size() == 1) {
                    throw new OutOfMemoryError();
                }
                return super.add(point);
            }
        };
        Front front = new Front(new double[] {1, 1}, ClosingMargin.none(2), full);
        assertTrue(front.offer(new FeasiblePoint(new double[] {0, 5}, new double[0]), 0));
        List<UpperBound> before = front.view().bounds();
        assertThrows(
                OutOfMemoryError.class, () -> front.offer(new FeasiblePoint(new double[] {3, 1}, new double[0]), 0));
        assertEquals(before, front.view().bounds());
        assertFalse(front.covers(new double[] {4, 2}));
    }
}
