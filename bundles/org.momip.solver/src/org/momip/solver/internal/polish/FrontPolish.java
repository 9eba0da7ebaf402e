package org.momip.solver.internal.polish;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.momip.core.Statistics;
import org.momip.solver.internal.front.ClosingMargin;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.method.SolveContext;

/**
 * Improves the points of a closed search, which may lie half an epsilon behind the front. Each is moved downhill, while
 * the ends and the knee are solved for. The effort is a share of the search's own, counted in operations and nodes, so
 * that a run on one thread repeats.
 */
public final class FrontPolish {
    /**
     * The descents get this many operations for each subproblem of the solve and node of its graph, and that many more.
     */
    private static final long WORK_PER_NODE = 50;

    private static final long LEAST_WORK = 1_500_000;

    /** Small changes are many, and are tried only where the search took more than this many nodes for each point. */
    private static final int NODES_PER_POINT_IF_HARD = 10;

    private final SolveContext context;
    private final CornerSearch corners;
    private final Descents descents;
    private final Runnable watcher;

    public FrontPolish(SolveContext context, CornerSearch corners, Descents descents, Runnable watcher) {
        this.context = context;
        this.corners = corners;
        this.descents = descents;
        this.watcher = watcher;
    }

    /** Empty if there is nothing to gain, or the solve is stopped meanwhile. */
    public Optional<Front> run(Front closed) {
        double[] epsilon = closed.epsilon();
        boolean[] integral = closed.margin().integral();
        boolean exact = IntStream.range(0, epsilon.length)
                .allMatch(objective -> integral[objective] && epsilon[objective] <= 1);
        // With one objective, the search itself was the solve for the end.
        if (exact || epsilon.length == 1) {
            return Optional.empty();
        }
        List<FeasiblePoint> points = closed.points();
        Statistics spent = context.control().statistics();
        long work = LEAST_WORK
                + WORK_PER_NODE * spent.subproblems() * context.graph().size();
        Supplier<List<FeasiblePoint>> descending = descents.start(
                DescentTask.of(points, epsilon, spent.nodes() > NODES_PER_POINT_IF_HARD * points.size(), work));
        PointDescent descent = new PointDescent(context, epsilon, context.control());
        PointSet known = new PointSet(points, epsilon);
        new EndsAndKnee(known, descent, corners, epsilon, work, this::isStopped).solve();
        List<FeasiblePoint> descended = descending.get();
        if (isStopped()) {
            return Optional.empty();
        }
        PointSet merged = new PointSet(descended, epsilon);
        known.admitted().forEach(merged::admit);
        Front front = new Front(epsilon, ClosingMargin.none(epsilon.length));
        front.offerAll(merged.points());
        return Optional.of(front);
    }

    private boolean isStopped() {
        watcher.run();
        return context.control().getAsBoolean();
    }
}
