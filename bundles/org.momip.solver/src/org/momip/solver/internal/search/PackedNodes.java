package org.momip.solver.internal.search;

import java.util.function.Consumer;

/** Open nodes that a search has handed over, and that their holder keeps in a form of its own. For one thread. */
public interface PackedNodes {
    long size();

    /** Unpacks a few at a time, and keeps them all. */
    void forEach(Consumer<SearchNode> action);

    /** As {@link NodePool#setDepthFirst}. */
    void setDepthFirst(boolean value);
}
