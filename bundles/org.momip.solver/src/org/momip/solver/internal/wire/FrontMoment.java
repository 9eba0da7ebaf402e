package org.momip.solver.internal.wire;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.momip.core.Vector;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;

/**
 * A front at one moment. Its bounds follow from its points alone, so two fronts with equal points have equal bounds.
 */
public final class FrontMoment {
    private final List<FeasiblePoint> points;
    private final Map<Vector, UpperBound> byCorner = new HashMap<>();
    private final Set<UpperBound> bounds = new HashSet<>();

    public FrontMoment(Front front) {
        Front.View view = front.view();
        points = view.points();
        bounds.addAll(view.bounds());
        view.bounds().forEach(bound -> byCorner.put(Vector.of(bound.corner()), bound));
    }

    public List<FeasiblePoint> points() {
        return points;
    }

    public boolean isCurrent(UpperBound bound) {
        return bounds.contains(bound);
    }

    /** The one bound with the corner that a front with the same points has written. */
    public List<UpperBound> equalOf(double[] corner) {
        UpperBound bound = byCorner.get(Vector.of(corner));
        if (bound == null) {
            throw new IllegalArgumentException("a node's bound does not follow from the points");
        }
        return List.of(bound);
    }

    /** Whether its points have just these values. */
    public boolean hasValuesOf(List<FeasiblePoint> others) {
        return values(points).equals(values(others));
    }

    /** Its points, but for those with the values of one of these. */
    public List<FeasiblePoint> pointsBeyond(List<FeasiblePoint> others) {
        Set<Vector> known = values(others);
        return points.stream()
                .filter(point -> !known.contains(Vector.of(point.objectives())))
                .toList();
    }

    private static Set<Vector> values(List<FeasiblePoint> points) {
        return points.stream().map(point -> Vector.of(point.objectives())).collect(Collectors.toSet());
    }
}
