package org.momip.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.momip.solver.internal.front.UpperBound;

/**
 * What a search has not closed. Every design that the search's points leave to be found lies in an open node, or at or
 * above a settled bound.
 *
 * @param settled optimistic bounds of parts that are neither excluded nor searched further
 * @param stalled the nodes behind some of those
 */
public record Frontier(List<SearchNode> open, List<double[]> settled, List<SearchNode> stalled) {
    public static Frontier of(List<SearchNode> open) {
        return new Frontier(open, List.of(), List.of());
    }

    /** See {@link SearchNode#withNewestCuts}. */
    public Frontier withNewestCuts(int most) {
        return new Frontier(open.stream().map(node -> node.withNewestCuts(most)).toList(), settled, stalled);
    }

    /** With current bounds only, and without the open nodes that have none left. */
    public Frontier updated(Predicate<UpperBound> isCurrent) {
        List<SearchNode> stillOpen = new ArrayList<>(open.size());
        for (SearchNode node : open) {
            SearchNode current = node.updated(isCurrent);
            if (current.bounds().length > 0) {
                stillOpen.add(current);
            }
        }
        return new Frontier(
                stillOpen,
                settled,
                stalled.stream().map(node -> node.updated(isCurrent)).toList());
    }
}
