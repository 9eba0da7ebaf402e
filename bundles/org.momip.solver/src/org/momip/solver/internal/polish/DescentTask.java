package org.momip.solver.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.momip.solver.internal.front.FeasiblePoint;

/**
 * Some points of a front to move downhill.
 *
 * @param points in lexicographic order. Those from first to before end are moved; the rest only serve as neighbours
 * @param work the operations that it may take
 */
public record DescentTask(
        List<FeasiblePoint> points, int first, int end, double[] epsilon, boolean withSmallChanges, long work) {
    /** Neighbours are sought among this many points on each side. */
    static final int WINDOW = 30;

    static DescentTask of(List<FeasiblePoint> points, double[] epsilon, boolean withSmallChanges, long work) {
        List<FeasiblePoint> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparing(FeasiblePoint::objectives, Arrays::compare));
        return new DescentTask(sorted, 0, sorted.size(), epsilon, withSmallChanges, work);
    }

    /** The points that are to be moved. */
    public List<FeasiblePoint> own() {
        return points.subList(first, end);
    }

    /** At most so many stretches, in order, which share out the points and the work. */
    public List<DescentTask> split(int most) {
        long size = end - first;
        int count = (int) Math.min(most, size);
        List<DescentTask> parts = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            int from = first + (int) (part * size / count);
            int to = first + (int) ((part + 1) * size / count);
            int offset = Math.max(0, from - WINDOW);
            parts.add(new DescentTask(
                    points.subList(offset, Math.min(points.size(), to + WINDOW)),
                    from - offset,
                    to - offset,
                    epsilon,
                    withSmallChanges,
                    work / size * (to - from)));
        }
        return parts;
    }
}
