package org.momip.solver.internal.polish;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;

/** Points of which none is as good as another, up to the local search's noise. Not for several threads. */
final class PointSet {
    /** That noise, in epsilons. */
    private static final double TIE = 1e-6;

    private final List<FeasiblePoint> points;
    private final List<FeasiblePoint> admitted = new ArrayList<>();
    private final double[] epsilon;

    PointSet(List<FeasiblePoint> points, double[] epsilon) {
        this.points = new ArrayList<>(points);
        this.epsilon = epsilon;
    }

    List<FeasiblePoint> points() {
        return points;
    }

    /** The points that {@link #admit} has taken, also those that were replaced since. */
    List<FeasiblePoint> admitted() {
        return admitted;
    }

    /** Adds a point in place of those that it beats or ties with, unless one of them is as good. */
    void admit(@Nullable FeasiblePoint candidate) {
        if (candidate == null) {
            return;
        }
        for (FeasiblePoint point : points) {
            if (isTiedOrBetter(point, candidate)) {
                return;
            }
        }
        points.removeIf(point -> isTiedOrBetter(candidate, point));
        points.add(candidate);
        admitted.add(candidate);
    }

    boolean isTiedOrBetter(FeasiblePoint point, FeasiblePoint other) {
        return Dominance.shortestEdge(point.objectives(), other.objectives(), epsilon) >= -TIE;
    }
}
