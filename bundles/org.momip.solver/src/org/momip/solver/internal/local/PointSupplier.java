package org.momip.solver.internal.local;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.point.PointChecker;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;

/** The only way into the front: it verifies the local search's point, and offers it. */
public final class PointSupplier {
    private final LocalSearch search;
    private final DesignVerifier verifier;
    private final Front front;
    private final double[] estimate;

    public PointSupplier(Graph graph, Box ranges, PointChecker checker, Front front, BooleanSupplier stopped) {
        search = new LocalSearch(graph, ranges, stopped);
        verifier = new DesignVerifier(graph, search, checker);
        this.front = front;
        estimate = new double[graph.objectiveCount()];
    }

    public LocalSearch search() {
        return search;
    }

    /** Offers the local search's current point, which this may move; see {@link Front#offer}. */
    public boolean offer(double leastGain) {
        Arrays.setAll(estimate, search::objective);
        if (!front.wouldTake(estimate, leastGain)) {
            return false;
        }
        FeasiblePoint point = verifier.verify(front.epsilon());
        return point != null && front.offer(point, leastGain);
    }
}
