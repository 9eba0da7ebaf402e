package org.momip.solver.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.momip.core.Enclosure;
import org.momip.core.Objective;
import org.momip.core.Point;
import org.momip.core.Vector;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.Search;

/** The points and bounds of a search at one moment, with every objective minimized. */
record EnclosureSnapshot(List<FeasiblePoint> points, List<double[]> optimistic, List<double[]> pessimistic) {
    static EnclosureSnapshot of(Search search) {
        // In this order, every node that is missing from the ideals was closed, or is covered, by points that the view
        // has.
        List<double[]> ideals = search.ideals();
        Front front = search.front();
        ideals.removeIf(front::covers);
        Front.View view = front.view();
        List<double[]> optimistic = new ArrayList<>();
        for (FeasiblePoint point : view.points()) {
            optimistic.add(front.margin().optimistic(point.objectives()));
        }
        List<double[]> pessimistic = new ArrayList<>();
        for (UpperBound bound : view.bounds()) {
            pessimistic.add(bound.corner());
        }
        if (!ideals.isEmpty()) {
            // There are often far more points than open nodes, so the points are only looked up, and never sorted in.

            optimistic = Dominance.nondominatedWith(ideals, optimistic, front.epsilon().length);
        }
        return new EnclosureSnapshot(view.points(), optimistic, pessimistic);
    }

    /** The same optimistic bounds, which rest on no point, with the points of another front. */
    EnclosureSnapshot withPointsOf(Front other) {
        Front.View view = other.view();
        return new EnclosureSnapshot(
                view.points(),
                optimistic,
                view.bounds().stream().map(UpperBound::corner).toList());
    }

    /** Other optimistic bounds, which hold just as well. */
    EnclosureSnapshot withOptimistic(List<double[]> bounds) {
        return new EnclosureSnapshot(points, bounds, pessimistic);
    }

    /** The gap, in the epsilon of a front that has these points. */
    double gap(Front front) {
        double gap = 0;
        for (double[] bound : optimistic) {
            gap = front.width(bound, gap);
        }
        return gap;
    }

    /** Sorted, and with the user's own signs. */
    Enclosure toEnclosure(List<Objective> objectives) {
        List<FeasiblePoint> sorted = new ArrayList<>(points);
        sorted.sort((left, right) -> Arrays.compare(left.objectives(), right.objectives()));
        List<Point> listed = new ArrayList<>();
        for (FeasiblePoint point : sorted) {
            listed.add(new Point(signed(point.objectives(), objectives), Vector.of(point.variables())));
        }
        return new Enclosure(listed, signed(optimistic, objectives), signed(pessimistic, objectives));
    }

    private static List<Vector> signed(List<double[]> bounds, List<Objective> objectives) {
        List<double[]> sorted = new ArrayList<>(bounds);
        sorted.sort(Arrays::compare);
        List<Vector> vectors = new ArrayList<>();
        for (double[] bound : sorted) {
            vectors.add(signed(bound, objectives));
        }
        return vectors;
    }

    private static Vector signed(double[] minimized, List<Objective> objectives) {
        double[] values = new double[minimized.length];
        for (int objective = 0; objective < values.length; objective++) {
            values[objective] = objectives.get(objective).sense().sign() * minimized[objective];
        }
        return Vector.of(values);
    }
}
