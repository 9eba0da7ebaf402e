package org.momip.solver.internal.search;

import java.util.List;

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
}
