package org.momip.solver.internal.search;

import java.util.List;

/**
 * What replaces a node.
 *
 * @param children the open nodes, the most promising first
 * @param dive whether the worker should go on with the first child
 * @param settled optimistic bounds of parts that are neither excluded nor searched further
 * @param stalled the node, if it was too small to split or was given up as hopeless
 */
public record NodeOutcome(List<SearchNode> children, boolean dive, List<double[]> settled, List<SearchNode> stalled) {
    public static final NodeOutcome CLOSED = open(List.of(), false);

    public static NodeOutcome open(List<SearchNode> children, boolean dive) {
        return new NodeOutcome(children, dive, List.of(), List.of());
    }

    public static NodeOutcome settle(double[] ideal) {
        return new NodeOutcome(List.of(), false, List.of(ideal), List.of());
    }

    public static NodeOutcome stall(SearchNode node) {
        return new NodeOutcome(List.of(), false, List.of(node.ideal()), List.of(node));
    }
}
