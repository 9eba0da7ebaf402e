package org.momip.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Box;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.UpperBound;

/**
 * An open part of the search. It is plain data, and never changed once it is in the pool.
 *
 * @param box its objectives' lower ends are the node's optimistic bound, the ideal point estimate
 * @param bounds the local upper bounds that it answers for; all others are excluded, or belong to another node
 * @param state the backend's, which may be dropped
 * @param priority an estimate of the node's gap; the widest is taken first. Negative once it is deferred
 */
public record SearchNode(
        Box box,
        UpperBound[] bounds,
        ObjectiveCut[] cuts,
        @Nullable Object state,
        double priority,
        int depth,
        @Nullable Origin origin)
        implements Comparable<SearchNode> {

    /** The state of a node that has come from a file or another process, and has lost the backend's on the way. */
    public static final Object STATE_LOST = new Object();

    /**
     * The split that made a node, for the branching rule to learn from.
     *
     * @param bound the one that the parent could not exclude
     * @param depth by how many epsilons the parent's relaxation reached it
     * @param distance how far the parent's minimizer lay outside this part, as a share of the gap between the parts; 0
     *     if it lay in either
     * @param idle how many splits of continuous ranges in a row have gained next to nothing before this one
     * @param wasted how many did so on the whole way from the root, or left an objective without a bound
     */
    public record Origin(
            int variable, boolean right, UpperBound bound, double depth, double distance, int idle, int wasted) {}

    public SearchNode(
            Box box, UpperBound[] bounds, ObjectiveCut[] cuts, @Nullable Object state, double priority, int depth) {
        this(box, bounds, cuts, state, priority, depth, null);
    }

    /** This node on a part of its box. */
    public SearchNode part(Box part, @Nullable Origin split) {
        return new SearchNode(part, bounds, cuts, state, priority, depth, split);
    }

    public SearchNode withState(@Nullable Object other) {
        return new SearchNode(box, bounds, cuts, other, priority, depth, origin);
    }

    /** Cuts only spare questions, so any may be dropped. */
    public SearchNode withNewestCuts(int most) {
        ObjectiveCut[] newest = Arrays.copyOfRange(cuts, Math.max(0, cuts.length - most), cuts.length);
        return new SearchNode(box, bounds, newest, state, priority, depth, origin);
    }

    /** This node for those of some bounds that it may reach. */
    public SearchNode answeringFor(List<UpperBound> others) {
        return withBounds(others.stream().filter(this::mayReach).toList());
    }

    /** This node with each past bound replaced by those of its current descendants that it may reach. */
    public SearchNode updated(Predicate<UpperBound> isCurrent) {
        boolean allCurrent = true;
        for (UpperBound bound : bounds) {
            allCurrent &= isCurrent.test(bound);
        }
        if (allCurrent) {
            return this;
        }
        List<UpperBound> current = new ArrayList<>();
        for (UpperBound bound : bounds) {
            if (isCurrent.test(bound)) {
                current.add(bound);
            } else {
                bound.collectCurrent(isCurrent, this::mayReach, current);
            }
        }
        return withBounds(current);
    }

    /** False only if the ideal point or a cut excludes the bound, and so all that descend from it. */
    private boolean mayReach(UpperBound bound) {
        boolean open = Dominance.atMost(ideal(), bound.target());
        for (int position = cuts.length - 1; open && position >= 0; position--) {
            open = !(cuts[position].depth(bound.target()) < 0);
        }
        return open;
    }

    private SearchNode withBounds(List<UpperBound> others) {
        return new SearchNode(box, others.toArray(new UpperBound[0]), cuts, state, priority, depth, origin);
    }

    /** This node behind all that are not deferred, and behind those whose splits have gained more. */
    SearchNode deferred() {
        Origin split = origin;
        double rank = split == null ? depth : split.wasted() + depth / (depth + 1.0);
        return new SearchNode(box, bounds, cuts, state, -1 - rank, depth, split);
    }

    boolean isDeferred() {
        return priority < 0;
    }

    public double[] ideal() {
        return box.objectiveLower();
    }

    @Override
    public int compareTo(SearchNode other) {
        return compare(priority, depth, other.priority, other.depth);
    }

    /** Among equals the deeper comes first, so that a search without any point yet dives for one. */
    public static int compare(double priority, int depth, double otherPriority, int otherDepth) {
        int byPriority = Double.compare(otherPriority, priority);
        return byPriority != 0 ? byPriority : Integer.compare(otherDepth, depth);
    }
}
