package org.momip.solver.internal.polish;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.point.KneeScale;
import org.momip.solver.internal.front.FeasiblePoint;

/** Solves for each end lexicographically, and then for the knee, by local search and short global searches. */
final class EndsAndKnee {
    /** The share of epsilon to which they are solved. */
    private static final double FINE = 0.01;

    private static final int MOST_CHANGES = 24;

    /** {@link PointDescent#end} or {@link PointDescent#knee}. */
    private interface Refinement {
        @Nullable
        FeasiblePoint from(double[] start, @Nullable FeasiblePoint rival);
    }

    private final PointSet known;
    private final PointDescent descent;
    private final CornerSearch corners;
    private final double[] epsilon;
    private final long workPerClimb;
    private final BooleanSupplier stopped;

    /** @param work about how many operations the local searches may take together */
    EndsAndKnee(
            PointSet known,
            PointDescent descent,
            CornerSearch corners,
            double[] epsilon,
            long work,
            BooleanSupplier stopped) {
        this.known = known;
        this.descent = descent;
        this.corners = corners;
        this.epsilon = epsilon;
        workPerClimb = work / (2L * (epsilon.length + 1));
        this.stopped = stopped;
    }

    /** Admits what it finds to the known points. */
    void solve() {
        for (int objective = 0; objective < epsilon.length && !stopped.getAsBoolean(); objective++) {
            solveEnd(objective);
        }
        if (known.points().size() > 1 && !stopped.getAsBoolean()) {
            solveKnee();
        }
    }

    private void solveEnd(int first) {
        Comparator<FeasiblePoint> order =
                Comparator.comparing(FeasiblePoint::objectives, KneeScale.lexicographic(first));
        Refinement refine = (start, rival) -> descent.end(first, start, rival);
        climb(order, refine);
        double[] corner = new double[epsilon.length];
        Arrays.fill(corner, Double.POSITIVE_INFINITY);
        double[] ranges = scale().ranges();
        // The local search settles the later objectives, unless other integers tie in the first.
        int turns = descent.hasDiscreteVariables() ? epsilon.length : 1;
        for (int turn = 0; turn < turns && !stopped.getAsBoolean(); turn++) {
            int objective = (first + turn) % epsilon.length;
            corner[objective] = least(order).objectives()[objective];
            // The later objectives are free, so no gain in them is worth a point.
            double[] sizes = new double[ranges.length];
            for (int other = 0; other < sizes.length; other++) {
                sizes[other] = Double.isFinite(corner[other]) ? FINE * epsilon[other] : ranges[other] + epsilon[other];
            }
            FeasiblePoint found = FeasiblePoint.best(corners.below(corner, sizes), objective);
            if (found != null) {
                known.admit(refine.from(found.variables(), null));
                climb(order, refine);
            }
            // The search's margin takes this room away again.
            corner[objective] = least(order).objectives()[objective] + sizes[objective];
        }
    }

    private void solveKnee() {
        KneeScale scale = scale();
        Comparator<FeasiblePoint> order = Comparator.comparingDouble(point -> scale.imbalance(point.objectives()));
        Refinement refine = (start, rival) -> descent.knee(scale, start, rival);
        climb(order, refine);
        double level = scale.largestRegret(least(order).objectives());
        double[] corner = scale.ideal();
        double[] ranges = scale.ranges();
        double[] sizes = new double[ranges.length];
        for (int objective = 0; objective < sizes.length; objective++) {
            sizes[objective] = FINE * epsilon[objective];
            corner[objective] += ranges[objective] > 0 ? level * ranges[objective] : Double.POSITIVE_INFINITY;
        }
        List<FeasiblePoint> found = corners.below(corner, sizes);
        if (!found.isEmpty()) {
            known.admit(Collections.min(found, order));
            climb(order, refine);
        }
    }

    /** Refines the least point, and then tries small changes of its integers for as long as one gives a lesser. */
    private void climb(Comparator<FeasiblePoint> order, Refinement refine) {
        known.admit(refine.from(least(order).variables(), null));
        FeasiblePoint least = least(order);
        long limit = descent.work() + workPerClimb;
        Iterator<double[]> changes = descent.smallChanges(least.variables()).iterator();
        for (int tried = 0;
                tried < MOST_CHANGES && changes.hasNext() && descent.work() < limit && !stopped.getAsBoolean();
                tried++) {
            FeasiblePoint found = refine.from(changes.next(), least);
            if (found != null && order.compare(found, least) < 0 && !known.isTiedOrBetter(least, found)) {
                known.admit(found);
                least = least(order);
                changes = descent.smallChanges(found.variables()).iterator();
            }
        }
    }

    private FeasiblePoint least(Comparator<FeasiblePoint> order) {
        return Collections.min(known.points(), order);
    }

    private KneeScale scale() {
        return new KneeScale(
                known.points().stream().map(FeasiblePoint::objectives).toList());
    }
}
