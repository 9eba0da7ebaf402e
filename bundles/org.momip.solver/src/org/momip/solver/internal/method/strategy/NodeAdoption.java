package org.momip.solver.internal.method.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Relaxation;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.backend.CheckedRelaxation;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/**
 * Ties {@linkplain SearchNode#DETACHED detached} nodes to a front. All workers of a search share one.
 *
 * <p>Matching a node's bounds to their equals here would lose designs. A front drops a new bound that lies below
 * another, and so leaves its region to the node that answers for the other; two fronts could each leave one region to
 * the other. So an adopted node answers for every bound whose region may meet its own.
 */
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
        UpperBound reached = front.firstBound();
        List<UpperBound> bounds = new ArrayList<>();
        for (UpperBound bound : front.boundsAbove(node.ideal())) {
            if (meets(node, bound)) {
                bounds.add(bound);
                reached = origin != null
                                && Arrays.equals(bound.target(), origin.bound().target())
                        ? bound
                        : reached;
            }
        }
        return new SearchNode(
                node.box(),
                bounds.toArray(new UpperBound[0]),
                node.cuts(),
                node.depth() == 0 || bounds.isEmpty() ? null : rootState(),
                node.priority(),
                node.depth(),
                origin == null
                        ? null
                        : new SearchNode.Origin(
                                origin.variable(),
                                origin.right(),
                                reached,
                                origin.depth(),
                                origin.distance(),
                                origin.idle(),
                                origin.wasted()));
    }

    private static boolean meets(SearchNode node, UpperBound bound) {
        double[] capped = least(bound.target(), node.box().objectiveUpper());
        return mayReach(node, capped)
                && Arrays.stream(node.bounds()).anyMatch(own -> mayReach(node, least(capped, own.target())));
    }

    private static double[] least(double[] left, double[] right) {
        double[] least = new double[left.length];
        for (int objective = 0; objective < least.length; objective++) {
            least[objective] = Math.min(left[objective], right[objective]);
        }
        return least;
    }

    private static boolean mayReach(SearchNode node, double[] target) {
        if (!Dominance.atMost(node.ideal(), target)) {
            return false;
        }
        for (ObjectiveCut cut : node.cuts()) {
            if (cut.depth(target) < 0) {
                return false;
            }
        }
        return true;
    }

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
