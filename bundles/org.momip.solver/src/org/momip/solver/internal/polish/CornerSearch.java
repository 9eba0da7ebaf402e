package org.momip.solver.internal.polish;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.branching.PseudoCosts;
import org.momip.solver.internal.method.strategy.ClosingStrategy;
import org.momip.solver.internal.search.Search;

/**
 * Short searches by the method auto for the part of the front below one corner. They give points, and prove nothing.
 */
public final class CornerSearch {
    /** The searches for all ends and the knee get about this share of the solve's nodes and of its backend's work. */
    private static final double SHARE = 0.1;

    private static final int LEAST_NODES = 6;
    private static final int LEAST_POLLS = 1_000;

    private final SolveContext context;
    private final PseudoCosts pseudoCosts;
    private final int threads;
    private final Runnable watcher;
    private final long mostNodes;
    private final long mostPolls;

    /** Make it once the solve's own search has ended, with that search's context and pseudo-costs. */
    public CornerSearch(SolveContext context, PseudoCosts pseudoCosts, int threads, Runnable watcher) {
        this.context = context;
        this.pseudoCosts = pseudoCosts;
        this.threads = threads;
        this.watcher = watcher;
        double share = SHARE / (context.graph().objectiveCount() + 1);
        mostNodes = LEAST_NODES + (long) (share * context.control().statistics().nodes());
        mostPolls = LEAST_POLLS + (long) (share * context.control().backendPolls());
    }

    /** The front below a corner, to these tolerances, or as much of it as the effort allows. */
    List<FeasiblePoint> below(double[] corner, double[] epsilon) {
        Front front = new Front(epsilon, ClosingStrategy.margin(context.graph(), epsilon));
        front.confineTo(corner);
        SolveContext part = context.withControl(context.control().part(mostPolls));
        AtomicLong nodes = new AtomicLong();
        // A node at depth 0 would look for the ends of the whole front again.
        new Search(part.root(), 1, front, part.control())
                .run(
                        () -> new ClosingStrategy(part, front, pseudoCosts),
                        threads,
                        () -> nodes.incrementAndGet() > mostNodes,
                        watcher);
        return front.points();
    }
}
