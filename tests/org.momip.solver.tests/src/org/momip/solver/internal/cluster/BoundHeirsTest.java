package org.momip.solver.internal.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.momip.core.backend.Box;
import org.momip.solver.internal.front.ClosingMargin;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/** Two workers share out the bounds of one box, find points of their own, and exclude nothing. */
class BoundHeirsTest {
    private static Front front(int objectives, List<FeasiblePoint> points) {
        Front front =
                new Front(DoubleStream.generate(() -> 1).limit(objectives).toArray(), ClosingMargin.none(objectives));
        points.forEach(point -> front.offer(point, 0));
        return front;
    }

    /** Whole numbers near a plane, so that few dominate each other and many tie. */
    private static List<FeasiblePoint> points(Random random, int objectives, int count) {
        return Stream.generate(() -> {
                    double[] values =
                            random.ints(objectives, 0, 12).asDoubleStream().toArray();
                    values[0] =
                            random.nextInt(8) - Arrays.stream(values).skip(1).sum() + 0.0;
                    return new FeasiblePoint(values, new double[0]);
                })
                .limit(count)
                .toList();
    }

    @Test
    void eachOfTheCallersBoundsKeepsANodeThatAnswersForIt() {
        int searchedAgain = 0;
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int objectives = 2 + seed % 4;
            List<FeasiblePoint> known = points(random, objectives, 8);
            Front caller = front(objectives, known);
            FrontHistory history = new FrontHistory(caller, seed);
            int shared = history.size();
            double[] ideal =
                    DoubleStream.generate(() -> -1000).limit(objectives).toArray();
            SearchNode box = new SearchNode(
                    new Box(ideal, ideal, ideal, ideal), new UpperBound[0], new ObjectiveCut[0], null, 0, 1);
            List<UpperBound> listed = new ArrayList<>();
            for (List<UpperBound> share : caller.view().bounds().stream()
                    .collect(Collectors.partitioningBy(bound -> random.nextBoolean()))
                    .values()) {
                Front worker = front(objectives, known);
                FrontHistory copy = new FrontHistory(worker, seed);
                SearchNode given = box.answeringFor(
                        share.stream().map(bound -> copy.bound(bound.number())).toList());
                FrontHistory.Trial trial = copy.beginTrial();
                points(random, objectives, 6).forEach(point -> worker.offer(point, 0));
                List<JobReport.Replaced> replaced = BoundHeirs.describe(List.of(given), trial);
                trial.points().forEach(history::append);
                BoundHeirs heirs = new BoundHeirs(history, replaced);
                for (UpperBound bound : given.updated(UpperBound::isCurrent).bounds()) {
                    int number = bound.number();
                    for (int heir : number < shared ? new int[] {number} : heirs.numbersOf(number - shared)) {
                        listed.add(history.bound(heir));
                    }
                }
                List<SearchNode> again = heirs.unanswered(position -> box.answeringFor(share));
                again.forEach(node -> listed.addAll(List.of(node.bounds())));
                searchedAgain += again.size();
            }
            assertEquals(Set.copyOf(caller.view().bounds()), Set.copyOf(current(listed)), "seed " + seed);
        }
        assertTrue(searchedAgain > 0, "no region was left to the other worker");
    }

    private static List<UpperBound> current(List<UpperBound> bounds) {
        List<UpperBound> current = new ArrayList<>();
        bounds.forEach(bound -> bound.collectCurrent(UpperBound::isCurrent, current));
        return current;
    }
}
