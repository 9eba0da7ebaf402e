package org.momip.solver.internal.polish;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Statistics;
import org.momip.core.internal.point.KneeScale;
import org.momip.solver.internal.front.ClosingMargin;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.strategy.ClosingStrategy;

/**
 * Improves the points of a closed search, which may lie half an epsilon behind the front. Each is moved downhill, and
 * the ends and the knee are solved for globally, to a hundredth of epsilon. A point gives way only to one that is as
 * good. The effort is a share of the search's own, counted in operations and nodes, so that a run on one thread
 * repeats.
 */
public final class FrontPolish {
    /** The share of epsilon to which the ends and the knee are solved. */
    private static final double FINE = 0.01;

    /** An end replaces the points that it beats but for this share of epsilon, which is the local search's noise. */
    private static final double TIE = 1e-6;

    /**
     * The descents get this many operations for each subproblem of the solve and node of its graph, and that many more.
     */
    private static final long WORK_PER_NODE = 50;

    private static final long LEAST_WORK = 1_500_000;

    /** Small changes are many, and are tried only where the search took more than this many nodes for each point. */
    private static final int NODES_PER_POINT_IF_HARD = 10;

    private static final int MOST_CHANGES = 24;

    /** Neighbours are sought among this many points on each side, in the order of the first objective. */
    private static final int WINDOW = 30;

    private final SolveContext context;
    private final CornerSearch corners;
    private final Runnable watcher;
    private final double[] epsilon;
    private final PointDescent descent;

    private final long allowedWork;
    private List<FeasiblePoint> points;

    public FrontPolish(SolveContext context, Front closed, CornerSearch corners, Runnable watcher) {
        this.context = context;
        this.corners = corners;
        this.watcher = watcher;
        epsilon = closed.epsilon();
        points = new ArrayList<>(closed.points());
        descent = new PointDescent(context, epsilon, context.control());
        Statistics spent = context.control().statistics();

        allowedWork = LEAST_WORK
                + WORK_PER_NODE * spent.subproblems() * context.graph().size();
    }

    /** Empty if there is nothing to gain, or the solve is stopped meanwhile. */
    public Optional<Front> run() {
        boolean[] integral = ClosingStrategy.margin(context.graph(), epsilon).integral();
        boolean exact = IntStream.range(0, epsilon.length)
                .allMatch(objective -> integral[objective] && epsilon[objective] <= 1);
        // With one objective, the search itself was the solve for the end.
        if (exact || epsilon.length == 1) {
            return Optional.empty();
        }
        descendAll();
        for (int objective = 0; objective < epsilon.length && !isStopped(); objective++) {
            solveEnd(objective);
        }
        if (!isStopped()) {
            solveKnee();
        }
        return isStopped() ? Optional.empty() : Optional.of(frontOfPoints());
    }

    private Front frontOfPoints() {
        Front front = new Front(epsilon, ClosingMargin.none(epsilon.length));
        points.forEach(point -> front.offer(point, 0));
        return front;
    }

    private boolean isStopped() {
        watcher.run();
        return context.control().getAsBoolean();
    }

    /**
     * Each point descends from its own design, then from its neighbours' integers, and then from small changes of its
     * own.
     */
    private void descendAll() {
        points.sort(Comparator.comparing(FeasiblePoint::objectives, Arrays::compare));
        if (descent.canMove()) {
            descendFrom(position -> List.<double[]>of(points.get(position).variables()));
        }
        if (descent.hasDiscreteVariables()) {
            if (descent.canMove()) {
                descendFrom(position -> descent.otherChoices(
                        points.get(position),
                        points.subList(Math.max(0, position - WINDOW), Math.min(points.size(), position + WINDOW))));
            }

            if (context.control().statistics().nodes() > NODES_PER_POINT_IF_HARD * points.size()) {
                descendFrom(
                        position -> descent.smallChanges(points.get(position).variables())::iterator);
            }
        }
    }

    private void descendFrom(IntFunction<Iterable<double[]>> starts) {
        for (int position = 0; position < points.size(); position++) {
            for (double[] start : starts.apply(position)) {
                if (descent.work() > allowedWork || isStopped()) {
                    return;
                }
                FeasiblePoint better = descent.below(points.get(position), start);
                if (better != null) {
                    points.set(position, better);
                }
            }
        }
    }

    private void solveEnd(int first) {
        Comparator<FeasiblePoint> order =
                Comparator.comparing(FeasiblePoint::objectives, KneeScale.lexicographic(first));
        Function<double[], @Nullable FeasiblePoint> refine = start -> descent.end(first, start);
        climb(order, refine);
        double[] corner = new double[epsilon.length];
        Arrays.fill(corner, Double.POSITIVE_INFINITY);
        // The local search settles the later objectives, unless other integers tie in the first.
        for (int turn = 0; turn < (descent.hasDiscreteVariables() ? epsilon.length : 1) && !isStopped(); turn++) {
            int objective = (first + turn) % epsilon.length;
            corner[objective] = Collections.min(points, order).objectives()[objective];
            // The later objectives are free, so no gain in them is worth a point.
            double[] sizes = scale().ranges();
            for (int other = 0; other < sizes.length; other++) {
                sizes[other] = Double.isFinite(corner[other]) ? FINE * epsilon[other] : sizes[other] + epsilon[other];
            }
            FeasiblePoint found = FeasiblePoint.best(corners.below(corner, sizes), objective);
            if (found != null) {
                admit(refine.apply(found.variables()));
                climb(order, refine);
            }
            // The search's margin takes this room away again.
            corner[objective] = Collections.min(points, order).objectives()[objective] + sizes[objective];
        }
    }

    /** Refines the least point, and then tries small changes of its integers for as long as one gives a lesser. */
    private void climb(Comparator<FeasiblePoint> order, Function<double[], @Nullable FeasiblePoint> refine) {
        FeasiblePoint least = Collections.min(points, order);
        admit(refine.apply(least.variables()));
        long limit = descent.work() + allowedWork / (2L * (epsilon.length + 1));
        Iterator<double[]> changes = descent.smallChanges(least.variables()).iterator();
        for (int tried = 0;
                tried < MOST_CHANGES && changes.hasNext() && descent.work() < limit && !isStopped();
                tried++) {
            least = Collections.min(points, order);
            FeasiblePoint found = refine.apply(changes.next());
            if (found != null && order.compare(found, least) < 0 && !isTiedOrBetter(least, found)) {
                admit(found);
                changes = descent.smallChanges(found.variables()).iterator();
            }
        }
    }

    private void admit(@Nullable FeasiblePoint end) {
        if (end != null && points.stream().noneMatch(point -> isTiedOrBetter(point, end))) {
            points.removeIf(point -> isTiedOrBetter(end, point));
            points.add(end);
        }
    }

    private boolean isTiedOrBetter(FeasiblePoint point, FeasiblePoint other) {
        return Dominance.shortestEdge(point.objectives(), other.objectives(), epsilon) >= -TIE;
    }

    private KneeScale scale() {
        return new KneeScale(points.stream().map(FeasiblePoint::objectives).toList());
    }

    private void solveKnee() {
        points = new ArrayList<>(frontOfPoints().points());
        if (points.size() < 2) {
            return;
        }
        KneeScale scale = scale();
        Comparator<FeasiblePoint> order = Comparator.comparingDouble(point -> scale.imbalance(point.objectives()));
        climb(order, start -> descent.knee(scale, start));
        double level = scale.largestRegret(Collections.min(points, order).objectives());
        double[] corner = scale.ideal();
        double[] ranges = scale.ranges();
        double[] sizes = Arrays.stream(epsilon).map(size -> FINE * size).toArray();
        Arrays.setAll(
                corner,
                objective -> ranges[objective] > 0
                        ? corner[objective] + level * ranges[objective]
                        : Double.POSITIVE_INFINITY);
        Optional<FeasiblePoint> found = corners.below(corner, sizes).stream().min(order);
        if (found.isPresent()) {
            admit(found.get());
            climb(order, start -> descent.knee(scale, start));
        }
    }
}
