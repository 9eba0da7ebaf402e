package org.momip.solver.internal.cluster;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.momip.solver.internal.search.NodeOutcome;
import org.momip.solver.internal.search.NodeStrategy;
import org.momip.solver.internal.search.SearchNode;

/** Keeps the strategies, with their backends' workspaces, from one job's threads for the next job's. */
final class StrategyPool implements AutoCloseable {
    private final Supplier<NodeStrategy> strategies;
    private final Deque<NodeStrategy> idle = new ArrayDeque<>();
    private boolean closed;

    StrategyPool(Supplier<NodeStrategy> strategies) {
        this.strategies = strategies;
    }

    /**
     * A strategy that comes back when it is closed.
     *
     * @param progressed is set once a node is done
     */
    NodeStrategy borrow(AtomicBoolean progressed) {
        NodeStrategy strategy = takeIdle().orElseGet(strategies);
        return new NodeStrategy() {
            @Override
            public NodeOutcome process(SearchNode node) {
                NodeOutcome outcome = strategy.process(node);
                progressed.set(true);
                return outcome;
            }

            @Override
            public void close() {
                giveBack(strategy);
            }
        };
    }

    private synchronized Optional<NodeStrategy> takeIdle() {
        return idle.isEmpty() ? Optional.empty() : Optional.of(idle.pop());
    }

    private synchronized void giveBack(NodeStrategy strategy) {
        if (closed) {
            strategy.close();
        } else {
            idle.push(strategy);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        idle.forEach(NodeStrategy::close);
        idle.clear();
    }
}
