package org.momip.solver.internal.search;

/** What a method does with a node. Each worker has an instance of its own, and closes it at the end. */
public interface NodeStrategy extends AutoCloseable {
    /** Must not change the node, whose bound stays in force until the outcome replaces it. */
    NodeOutcome process(SearchNode node);

    @Override
    void close();
}
