package org.momip.solver.internal.method.strategy;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Relaxation;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.backend.CheckedRelaxation;
import org.momip.solver.internal.search.SearchNode;

/** Ties {@linkplain SearchNode#DETACHED detached} nodes to a partial front. All workers of a search share one. */
public final class NodeAdoption {
    private final SolveContext context;
    private final Front front;
    private boolean rootSolved;
    private @Nullable Object rootState;

    public NodeAdoption(SolveContext context, Front front) {
        this.context = context;
        this.front = front;
    }

    /** A node with the same designs, or the node itself if it is not detached. */
    public SearchNode adopt(SearchNode node) {
        if (node.state() != SearchNode.DETACHED) {
            return node;
        }
        SearchNode.Origin origin = node.origin();
        List<UpperBound> current = front.boundsAbove(node.ideal());
UpperBound[] bounds = node.bounds().clone();
for (int position = 0; position < bounds.length; position++) {
 UpperBound detached = bounds[position];
 // One that points have cut into stays a past bound, which the search replaces like any other.
 bounds[position] = current.stream().filter(bound -> Dominance.atMost(detached.target(), bound.target())).findFirst().map(bound -> bound.part(detached.target())).orElse(detached);
 if (origin != null && origin.bound() == detached) { origin = new SearchNode.Origin(origin.variable(), origin.right(), bounds[position], origin.depth(), origin.distance(), origin.idle(), origin.wasted()); }
}
return new SearchNode(node.box(), bounds, node.cuts(), node.depth() == 0 ? null : rootState(), node.priority(), node.depth(), origin); }

    

    /** A backend's state is not saved. That of the root holds in every box, and has the cutting planes. */
    private synchronized @Nullable Object rootState() {
        if (!rootSolved) {
            try (Relaxation relaxation = new CheckedRelaxation(context, false)) {
                boolean feasible = relaxation.load(context.root().copy(), front.epsilon(), null);
                for (int objective = 0; feasible && objective < front.epsilon().length; objective++) {
                    feasible = !relaxation.minimize(objective).infeasible();
                }
                rootState = feasible ? relaxation.state() : null;
            }
            rootSolved = true;
        }
        return rootState;
    }
}
