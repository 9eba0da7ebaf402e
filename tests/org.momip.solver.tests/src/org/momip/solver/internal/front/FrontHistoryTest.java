package org.momip.solver.internal.front;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On a small grid, so that ties are everywhere. */
class FrontHistoryTest {
    private static final int GRID = 9;

    private static Front front(int objectives, List<FeasiblePoint> points) {
        Front front =
                new Front(DoubleStream.generate(() -> 1).limit(objectives).toArray(), ClosingMargin.none(objectives));
        points.forEach(point -> front.offer(point, 0));
        return front;
    }

    private static List<FeasiblePoint> points(Random random, int objectives, int count) {
        List<FeasiblePoint> points = new ArrayList<>();
        while (points.size() < count) {
            double[] values = random.ints(objectives, 0, GRID).asDoubleStream().toArray();
            // Near a plane, few dominate each other.
            if (Math.abs(Arrays.stream(values).sum() - objectives * (GRID / 2)) <= 2) {
                points.add(new FeasiblePoint(values, new double[0]));
            }
        }
        return points;
    }

    private static List<Integer> successors(UpperBound bound) {
        return bound.isCurrent()
                ? List.of(-1)
                : Stream.of(bound.successors()).map(UpperBound::number).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void aCopyKeepsTheSameNumbersAndDescentThroughItsTrials(int objectives) {
        Random random = new Random(objectives);
        for (int seed = 0; seed < 30; seed++) {
            List<FeasiblePoint> given = points(random, objectives, random.nextInt(10));
            FrontHistory original = new FrontHistory(front(objectives, given), seed);
            Collections.shuffle(given, random);
            Front front = front(objectives, given);
            FrontHistory copy = new FrontHistory(front, seed);
            for (FeasiblePoint point : points(random, objectives, 20)) {
                FrontHistory.Trial trial = copy.beginTrial();
                points(random, objectives, random.nextInt(30)).forEach(own -> front.offer(own, 0));
                trial.end();
                for (FeasiblePoint probe : points(random, objectives, 20)) {
                    assertEquals(
                            given.stream().anyMatch(other -> Dominance.atMost(other.objectives(), probe.objectives())),
                            front.covers(probe.objectives()));
                }
                assertTrue(given.containsAll(front.points()));
                assertEquals(original.append(point), copy.append(point));
                given.add(point);
            }
            assertEquals(original.checksum(), copy.checksum());
            assertEquals(original.size(), copy.size());
            for (int number = 0; number < copy.size(); number++) {
                assertArrayEquals(
                        original.bound(number).corner(), copy.bound(number).corner());
                assertEquals(successors(original.bound(number)), successors(copy.bound(number)));
            }
        }
    }

    @Test
    void theChecksumTellsOrdersAndSearchesApart() {
        FeasiblePoint left = new FeasiblePoint(new double[] {0, 1}, new double[0]);
        FeasiblePoint right = new FeasiblePoint(new double[] {1, 0}, new double[0]);
        assertNotEquals(checksum(1, List.of(left, right)), checksum(1, List.of(right, left)));
        assertNotEquals(checksum(1, List.of(left, right)), checksum(2, List.of(left, right)));
    }

    private static long checksum(long seed, List<FeasiblePoint> points) {
        FrontHistory history = new FrontHistory(front(2, List.of()), seed);
        points.forEach(history::append);
        return history.checksum();
    }
}
