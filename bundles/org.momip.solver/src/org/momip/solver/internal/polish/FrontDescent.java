package org.momip.solver.internal.polish;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;

/**
 * Moves each point of a front downhill: all from their own designs, then all from their neighbours' integers, and then
 * from small changes of their own. Any number of threads share that work. A point gives way only to one that is as
 * good.
 */
final class FrontDescent {
    private final DescentTask task;

    private final FeasiblePoint[] points;
    private final int rounds;
    private final AtomicInteger nextTurn = new AtomicInteger();
    private final AtomicLong workLeft;

    FrontDescent(DescentTask task) {
        this.task = task;
        points = task.points().toArray(new FeasiblePoint[0]);
        rounds = task.withSmallChanges() ? 3 : 2;
        workLeft = new AtomicLong(task.work());
    }

    /** Takes part until the points or the work are used up. */
    void work(PointDescent descent, BooleanSupplier stopped) {
        int size = task.own().size();
        for (int turn = nextTurn.getAndIncrement(); turn < rounds * size; turn = nextTurn.getAndIncrement()) {
            int position = task.first() + turn % size;
            for (double[] start : starts(descent, turn / size, position)) {
                if (workLeft.get() < 0 || stopped.getAsBoolean()) {
                    return;
                }
                long before = descent.work();
                FeasiblePoint better = descent.below(point(position), start);
                workLeft.addAndGet(before - descent.work());
                if (better != null) {
                    replace(position, better);
                }
            }
        }
    }

    private Iterable<double[]> starts(PointDescent descent, int round, int position) {
        FeasiblePoint point = point(position);
        if (round == 2) {
            return descent.smallChanges(point.variables())::iterator;
        }
        if (!descent.canMove() || round == 1 && !descent.hasDiscreteVariables()) {
            return List.of();
        }
        return round == 0 ? List.<double[]>of(point.variables()) : descent.otherChoices(point, neighbours(position));
    }

    private synchronized FeasiblePoint point(int position) {
        return points[position];
    }

    private synchronized List<FeasiblePoint> neighbours(int position) {
        return Arrays.asList(Arrays.copyOfRange(
                points,
                Math.max(0, position - DescentTask.WINDOW),
                Math.min(points.length, position + DescentTask.WINDOW)));
    }

    /** Another thread may have moved the point meanwhile. */
    private synchronized void replace(int position, FeasiblePoint better) {
        if (Dominance.atMost(better.objectives(), points[position].objectives())) {
            points[position] = better;
        }
    }

    synchronized List<FeasiblePoint> points() {
        return List.of(points).subList(task.first(), task.end());
    }
}
