package org.momip.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.momip.core.Status;
import org.momip.core.backend.Box;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;

/**
 * The branch-and-bound loop, for one epsilon. Workers share the front and the pool. The calling thread does not
 * search: it watches the limits, so that a solve ends on time even if a worker is stuck in a backend.
 */
public final class Search {
    private static final long POLL_MILLISECONDS = 10;

    /** How long a stopped solve waits for its workers. Those that are later are left to end by themselves. */
    private static final long GRACE_MILLISECONDS = 500;

    /** The time to sort, check and copy a result, for each byte that it takes in memory. */
    private static final long NANOSECONDS_PER_BYTE = 10;

    /** About what a node takes in memory, besides its ranges and the backend's state. */
    private static final long NODE_BYTES = 700;

    private final Front front;
    private final SolveControl control;
    private final NodePool pool;
    private final StalledNodes stalls;
    private final Semaphore workerEnded = new Semaphore(0);
    private final MemoryWatch memory = new MemoryWatch();
    private final long resultBytesPerPoint;
    private final long bytesPerNode;
    private int running;
    private boolean exhausted;
    private boolean abandonedWorkers;

    public Search(Box root, Front front, SolveControl control) {
        this(root, 0, front, control);
    }

    public Search(Box root, int depth, Front front, SolveControl control) {
        this(
                root,
                Frontier.of(List.of(new SearchNode(
                        root,
                        new UpperBound[] {front.firstBound()},
                        new ObjectiveCut[0],
                        null,
                        Double.POSITIVE_INFINITY,
                        depth))),
                front,
                control);
    }

    /** Goes on from where another search was, whose points the front must have. */
    public Search(Box root, Frontier start, Front front, SolveControl control) {
        this.front = front;
        this.control = control;
        stalls = new StalledNodes(front);
        // A result copies each point and its optimistic bound, and about m - 1 pessimistic ones, with their objects'
        // headers.
        long objectives = root.objectiveLower().length;
        resultBytesPerPoint = 200 + 8L * root.lower().length + (objectives + 2) * (48 + 8 * objectives);
        bytesPerNode = NODE_BYTES + 16L * root.lower().length;
        pool = new NodePool(start);
        stalls.add(start.stalled());
    }

    /** One worker's whole life. */
    private void work(Supplier<NodeStrategy> strategies, BooleanSupplier enough) {
        try (NodeStrategy strategy = strategies.get()) {
            SearchNode node = pool.take();
            while (node != null && !control.getAsBoolean() && !enough.getAsBoolean()) {
                NodeOutcome outcome = process(node, strategy);
                stalls.add(outcome.stalled());
                node = pool.replace(node, outcome);
            }
        } catch (InterruptedException | RuntimeException | Error failure) {
            control.fail(failure);
        } finally {
            workerEnded.release();
        }
    }

    private NodeOutcome process(SearchNode node, NodeStrategy strategy) {
        boolean overshadowed = stalls.overshadow(node);
        if (overshadowed && !node.isDeferred()) {
            return NodeOutcome.open(List.of(node.deferred()), false);
        }
        boolean hasTurn = stalls.countTurn(overshadowed);
        if (overshadowed && !hasTurn) {
            return NodeOutcome.settle(node.ideal());
        }
        return stalls.isHopeless(node) ? NodeOutcome.stall(node) : strategy.process(node);
    }

    /**
     * Searches until no node is left or the control stops the solve.
     *
     * @param enough asked by the workers before each node; ends the search early
     * @param watcher called on this thread, at the start and then every few milliseconds
     */
    public void run(Supplier<NodeStrategy> strategies, int threads, BooleanSupplier enough, Runnable watcher) {
        try {
            searchHere(strategies, threads, enough, watcher);
        } finally {
            conclude();
        }
    }

    /** As {@link #run}, but the {@link #frontier} stays until {@link #conclude}. */
    public void searchHere(Supplier<NodeStrategy> strategies, int threads, BooleanSupplier enough, Runnable watcher) {
        try {
            guarded(() -> superviseWorkers(strategies, threads, enough, watcher));
        } finally {
            finish();
        }
    }

    /**
     * As {@link #searchHere}, but each worker finishes its node. Unless the control has stopped it, the front and the
     * frontier are then at rest.
     *
     * @param mostNodes about how many may be left open
     */
    public void searchSlice(Supplier<NodeStrategy> strategies, int threads, BooleanSupplier enough, int mostNodes) {
        pool.limitTo(mostNodes);
        try {
            guarded(() -> {
                superviseWorkers(strategies, threads, enough, () -> {});
                pool.stopHandingOut();
                workerEnded.acquire(running);
                running = 0;
            });
        } finally {
            finish();
        }
    }

    private void superviseWorkers(
            Supplier<NodeStrategy> strategies, int threads, BooleanSupplier enough, Runnable watcher)
            throws InterruptedException {
        watcher.run();
        while (!control.getAsBoolean() && !pool.isExhausted()) {
            // A thread costs a workspace, so it starts only when there is a node for it.
            for (int wanted = Math.min(threads, running + pool.waiting()); running < wanted; running++) {
                Thread worker = new Thread(() -> work(strategies, enough), "MOMIP worker");
                worker.setDaemon(true);
                worker.start();
            }
            if (workerEnded.tryAcquire(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                // A worker ends only when the search does.
                running--;
                return;
            }
            watcher.run();
            watchMemory();
        }
    }

    /** An interrupt or a lack of memory stops the solve. */
    private void guarded(Step step) {
        try {
            step.run();
        } catch (InterruptedException interrupt) {
            control.stop(Status.CANCELLED);
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError full) {
            control.fail(full);
        }
    }

    /** Work on the calling thread that may wait. */
    @FunctionalInterface
    public interface Step {
        void run() throws InterruptedException;
    }

    /**
     * Has the work done elsewhere. {@link #searchHere} must follow.
     *
     * @param packing gives a holder of all these nodes, whose content the rounds then replace
     * @param round hands out nodes and takes them back, and waits for a few milliseconds at most
     */
    public void searchElsewhere(
            Function<List<SearchNode>, PackedNodes> packing, Step round, BooleanSupplier enough, Runnable watcher) {
        guarded(() -> {
            watcher.run();
            pool.handOver(packing.apply(frontier().open()));
            while (!control.getAsBoolean() && !pool.isExhausted() && !enough.getAsBoolean()) {
                round.run();
                watcher.run();
                watchMemory();
            }
            if (!control.getAsBoolean()) {
                pool.takeBack();
            }
        });
    }

    /** Takes what a search elsewhere has given up. See {@link Frontier}. */
    public void settle(List<double[]> bounds, List<SearchNode> stalled) {
        stalls.add(stalled);
        pool.settle(bounds);
    }

    /** All that is not closed now. Read the points after this, never before. */
    public Frontier frontier() {
        return pool.frontier(stalls.open());
    }

    private void watchMemory() {
        // A checkpoint unpacks all nodes at once.
        MemoryWatch.Level level =
                memory.level(front.roughSize() * resultBytesPerPoint + pool.packedNodes() * bytesPerNode);
        pool.setDepthFirst(level != MemoryWatch.Level.PLENTY);
        if (level == MemoryWatch.Level.EXHAUSTED) {
            control.stop(Status.MEMORY_LIMIT);
        }
    }

    /** Fixes the points, and keeps only the bounds of the nodes. */
    public void conclude() {
        front.freeze();
        pool.discardNodes();
    }

    private void finish() {
        pool.close();
        exhausted = pool.isExhausted();
        boolean interrupted = Thread.interrupted();
        try {
            abandonedWorkers = !workerEnded.tryAcquire(running, GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupt) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** About how long it takes to make a result of the points so far. */
    public long resultNanoseconds() {
        return front.roughSize() * resultBytesPerPoint * NANOSECONDS_PER_BYTE;
    }

    /** Whether the run ended because no node was left. */
    public boolean exhausted() {
        return exhausted;
    }

    /** Whether a worker was still busy when the run stopped waiting for it. */
    public boolean abandonedWorkers() {
        return abandonedWorkers;
    }

    public Front front() {
        return front;
    }

    /** The optimistic bounds of the open and settled nodes. Read the points after these, never before. */
    public List<double[]> ideals() {
        return pool.ideals();
    }

    /** The boxes that are too small to split and still keep the gap open. */
    public List<Box> stalledBoxes() {
        List<Box> boxes = new ArrayList<>();
        for (SearchNode node : stalls.open()) {
            boxes.add(node.box());
        }
        return boxes;
    }
}
