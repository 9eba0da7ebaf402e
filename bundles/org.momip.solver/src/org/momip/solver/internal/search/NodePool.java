package org.momip.solver.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The open nodes, shared by all workers. A node stays listed while it is processed, and until all that replaces it is
 * listed, so the optimistic bounds are valid at any moment and after any failure.
 */
final class NodePool {
    private final Queue<SearchNode> widestFirst = new PriorityQueue<>();
    private final Deque<SearchNode> newestFirst = new ArrayDeque<>();
    private final List<SearchNode> inProcess = new ArrayList<>();
    private final List<double[]> settled = new ArrayList<>();
    private Optional<PackedNodes> packed = Optional.empty();
    private boolean depthFirst;
    private int mostWidestFirst = Integer.MAX_VALUE;
    private boolean handingOut = true;
    private boolean closed;

    NodePool(Frontier start) {
        widestFirst.addAll(start.open());
        settled.addAll(start.settled());
    }

    /** Waits for a node; null when none is left or none is handed out. */
    synchronized @Nullable SearchNode take() throws InterruptedException {
        while (handingOut && waiting() == 0 && !inProcess.isEmpty()) {
            wait();
        }
        SearchNode node = newestFirst.isEmpty() ? widestFirst.peek() : newestFirst.peek();
        if (!handingOut || node == null) {
            return null;
        }
        inProcess.add(node);
        (newestFirst.isEmpty() ? widestFirst : newestFirst).remove();
        return node;
    }

    /** Replaces a node by its outcome, and takes the next as {@link #take} does. */
    synchronized @Nullable SearchNode replace(SearchNode node, NodeOutcome outcome) throws InterruptedException {
        if (closed) {
            return null;
        }
        settled.addAll(outcome.settled());
        List<SearchNode> children = outcome.children();
        for (int position = children.size() - 1; position >= 0; position--) {
            if (depthFirst || widestFirst.size() >= mostWidestFirst || position == 0 && outcome.dive()) {
                newestFirst.push(children.get(position));
            } else {
                widestFirst.add(children.get(position));
            }
        }
        for (int position = 0; position < inProcess.size(); position++) {
            if (inProcess.get(position) == node) {
                inProcess.remove(position);
                break;
            }
        }
        if (waiting() > 1 || isExhausted()) {
            notifyAll();
        }
        return take();
    }

    /** Drops the waiting nodes for a holder that has them all. No worker may be running. */
    synchronized void handOver(PackedNodes holder) {
        packed = Optional.of(holder);
        widestFirst.clear();
        newestFirst.clear();
    }

    /** Unpacks what is left of the nodes that were handed over. */
    synchronized void takeBack() {
        packed.ifPresent(nodes -> nodes.forEach(widestFirst::add));
        packed = Optional.empty();
    }

    synchronized void settle(List<double[]> bounds) {
        settled.addAll(bounds);
    }

    synchronized long packedNodes() {
        return packed.isPresent() ? packed.get().size() : 0;
    }

    synchronized int waiting() {
        return widestFirst.size() + newestFirst.size();
    }

    synchronized boolean isExhausted() {
        return waiting() == 0 && inProcess.isEmpty() && packedNodes() == 0;
    }

    /** Depth first, the pool stops growing: a node's whole subtree is finished before another is begun. */
    synchronized void setDepthFirst(boolean value) {
        depthFirst = value;
        packed.ifPresent(nodes -> nodes.setDepthFirst(value));
    }

    /** Beyond so many waiting nodes, the search is depth first. */
    synchronized void limitTo(int nodes) {
        mostWidestFirst = nodes;
    }

    /** The nodes in process may still be replaced. */
    synchronized void stopHandingOut() {
        handingOut = false;
        notifyAll();
    }

    /** Freezes the pool. A worker that comes back later changes nothing. */
    synchronized void close() {
        closed = true;
        stopHandingOut();
    }

    synchronized Frontier frontier(List<SearchNode> stalled) {
        List<SearchNode> open = new ArrayList<>(waiting() + inProcess.size());
        forEachOpen(open::add);
        return new Frontier(open, List.copyOf(settled), stalled);
    }

    private void forEachOpen(Consumer<SearchNode> action) {
        inProcess.forEach(action);
        widestFirst.forEach(action);
        newestFirst.forEach(action);
        packed.ifPresent(nodes -> nodes.forEach(action));
    }

    /** The optimistic bounds of all that is open or settled. */
    synchronized List<double[]> ideals() {
        List<double[]> ideals = new ArrayList<>(waiting() + inProcess.size() + settled.size());
        forEachOpen(node -> ideals.add(node.ideal()));
        ideals.addAll(settled);
        return ideals;
    }

    /** Keeps only the bounds of a closed pool, which frees most of its memory and allocates little. */
    synchronized void discardNodes() {
        forEachOpen(node -> settled.add(node.ideal()));
        packed = Optional.empty();
        widestFirst.clear();
        newestFirst.clear();
        inProcess.clear();
    }
}
