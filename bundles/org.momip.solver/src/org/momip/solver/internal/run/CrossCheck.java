package org.momip.solver.internal.run;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.momip.solver.Method;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.method.BoundAudit;
import org.momip.solver.internal.search.SolveControl;

/**
 * Tries to refute what a backend that is not rigorous has proven, by a short search with one that is. It looks for a
 * feasible point outside the bounds, and starts from the points that are known, so that it finds little else.
 */
final class CrossCheck {
    /** The search gets this long, or this share of the solve's time if that is more. */
    private static final double LEAST_SECONDS = 2;

    private static final double SHARE_OF_SOLVE = 0.25;

    /** It takes at least this many nodes, unless they need more than that many times its time. */
    private static final int LEAST_NODES = 200;

    private static final int MOST_OVERRUN = 5;

    private CrossCheck() {}

    /**
     * Whether the rigorous passes have found such a point. They are then ready to go on from their points.
     *
     * @param claimed the enclosure that the passes of the other backend have ended with
     */
    static boolean refutes(EpsilonPasses rigorous, EnclosureSnapshot claimed, double[] epsilon, SolveControl control) {
        long start = control.elapsedNanoseconds();
        double allowed = Math.max(LEAST_SECONDS * 1e9, SHARE_OF_SOLVE * start);
        AtomicInteger nodes = new AtomicInteger();
        rigorous.startFrom(claimed.points(), StartPoints.NONE);
        control.setCounting(false);
        rigorous.run(Method.AUTO, epsilon, front -> () -> {
            double spent = (control.elapsedNanoseconds() - start) / allowed;
            return claimed.optimistic().isEmpty() && !front.isEmpty()
                    || spent > (nodes.incrementAndGet() > LEAST_NODES ? 1 : MOST_OVERRUN);
        });
        control.setCounting(true);
        Set<FeasiblePoint> known = Collections.newSetFromMap(new IdentityHashMap<>());
        known.addAll(claimed.points());
        for (FeasiblePoint point : rigorous.search().front().points()) {
            if (!known.contains(point) && liesOutside(point.objectives(), claimed.optimistic(), epsilon)) {
                return true;
            }
        }
        return false;
    }

    private static boolean liesOutside(double[] objectives, List<double[]> optimistic, double[] epsilon) {
        for (double[] bound : optimistic) {
            if (Dominance.shortestEdge(bound, objectives, epsilon) >= -BoundAudit.TOLERATED) {
                return false;
            }
        }
        return true;
    }
}
