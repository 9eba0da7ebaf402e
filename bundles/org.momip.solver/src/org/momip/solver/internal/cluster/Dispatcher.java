package org.momip.solver.internal.cluster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import org.momip.solver.Cluster;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.search.PackedNodes;
import org.momip.solver.internal.search.Search;
import org.momip.solver.internal.search.SearchNode;
import org.momip.solver.internal.wire.PointWire;
import org.momip.solver.internal.wire.SearchSpace;
import org.momip.solver.internal.wire.Wire;

/**
 * The caller's side of one search: it gives each idle worker a batch of the widest nodes, and takes in the replies. A
 * batch stays in the pool until its reply has passed the checks, so a lost job loses only time.
 */
public final class Dispatcher implements AutoCloseable {
    private static final int MOST_STALLS = 4;

    /** A worker exchanges pseudo-costs each time that the search's time has grown by this factor. */
    private static final double SHARING_GROWTH = 1.125;

    /**
     * What a worker knows once it has done a job.
     *
     * @param points how many of the journal's
     * @param sharedAt the search's time when it last exchanged pseudo-costs
     */
    private record Knowledge(int points, int bounds, long checksum, long sharedAt) {}

    private record Loan(Cluster.Worker worker, Knowledge knowledge, byte[] pseudoCosts, List<Parcel> batch) {}

    private final Workforce workforce;
    private final SearchSpace space;
    private final Search search;
    private final Front front;
    private final SearchJob.Opening opening;
    private final FrontHistory history;
    private final PointJournal journal;
    private final ParcelPacker packer;
    private final ParcelPool pool;
    private final JobPlanner planner = new JobPlanner();
    private final long start;
    private final Map<Long, Loan> loans = new HashMap<>();

    /** The longest idle first. */
    private final Set<Cluster.Worker> idle = new LinkedHashSet<>();

    /** Of the idle workers whose last report was taken. The next job of any other has an opening. */
    private final Map<Cluster.Worker, Knowledge> inStep = new HashMap<>();

    private List<Cluster.Worker> workers = List.of();
    private boolean stalled;

    public Dispatcher(Workforce workforce, SearchSpace space, Search search) {
        this.workforce = workforce;
        this.space = space;
        this.search = search;
        front = search.front();
        opening = new SearchJob.Opening(
                workforce.setup(),
                front.epsilon(),
                space.fingerprint(front),
                ThreadLocalRandom.current().nextLong(),
                Wire.bytesOf(out -> PointWire.writeAll(out, front.points())));
        history = new FrontHistory(front, opening.seed());
        journal = new PointJournal(front);
        packer = new ParcelPacker(space, front, history);
        pool = new ParcelPool(packer);
        start = workforce.nanoTime();
    }

    /**
     * Whether several boxes were too small to split, as at a pole. Only one search over all nodes can tell when to give
     * those up.
     */
    public boolean hasStalled() {
        return stalled;
    }

    /** Takes the search's first nodes. Only these can have bounds from before the history. */
    public PackedNodes pack(List<SearchNode> nodes) {
        pool.add(packer.pack(nodes.stream()
                .map(node -> node.updated(bound -> bound.number() >= 0))
                .toList()));
        return pool;
    }

    public void round() throws InterruptedException {
        noteWorkers();
        for (Iterator<Cluster.Worker> next = idle.iterator(); next.hasNext(); ) {
            Cluster.Worker worker = next.next();
            // Without a node for it, a new worker still gets a job, and so prepares the search while it waits.
            if (pool.waiting() > 0 || !inStep.containsKey(worker)) {
                next.remove();
                send(worker);
            }
        }
        Optional<Cluster.Reply> reply = workforce.poll();
        Loan loan = reply.isPresent() ? loans.remove(reply.get().job()) : null;
        if (loan != null) {
            Optional<List<Parcel>> left = workforce.read(loan.worker(), reply.get(), report -> accept(loan, report));
            pool.takeBack(loan.batch(), left.orElse(loan.batch()));
            if (workers.contains(loan.worker())) {
                idle.add(loan.worker());
            }
            stalled = search.stalledBoxes().size() >= MOST_STALLS;
            if (stalled) {
                workforce.tell("the gap does not close in several places, so this search ends on this machine");
            }
        }
    }

    private void noteWorkers() {
        List<Cluster.Worker> now = workforce.workers();
        if (!now.equals(workers)) {
            workers = now;
            idle.clear();
            idle.addAll(now);
            loans.values().forEach(loan -> idle.remove(loan.worker()));
            inStep.keySet().retainAll(idle);
        }
    }

    private void send(Cluster.Worker worker) {
        long elapsed = workforce.nanoTime() - start;
        JobPlanner.Plan plan = planner.plan(elapsed, pool.waiting(), workers.size(), pool.isDepthFirst());
        List<Parcel> batch = pool.lend(plan.batch());
        Knowledge earlier = inStep.remove(worker);
        Knowledge known = earlier == null ? new Knowledge(0, 0, 0, 0) : earlier;
        boolean sharing = elapsed >= SHARING_GROWTH * known.sharedAt();
        byte[] pseudoCosts = sharing ? Wire.bytesOf(space.pseudoCosts()::write) : new byte[0];
        long number = workforce.submit(
                worker,
                new SearchJob(
                        earlier == null ? Optional.of(opening) : Optional.empty(),
                        known.checksum(),
                        journal.from(known.points()),
                        history.checksum(),
                        plan.effort(),
                        pseudoCosts,
                        batch));
        loans.put(
                number,
                new Loan(
                        worker,
                        new Knowledge(
                                journal.size(),
                                history.size(),
                                history.checksum(),
                                sharing ? elapsed : known.sharedAt()),
                        pseudoCosts,
                        batch));
    }

    /** Takes a report's points, and returns what is still open of its batch. */
    private List<Parcel> accept(Loan loan, JobReport report) {
        for (FeasiblePoint claimed : report.points()) {
            // What a point of ours covers is excluded whether the claim is true or not.
            if (claimed.objectives().length != front.epsilon().length || !front.covers(claimed.objectives())) {
                FeasiblePoint point = workforce.confirm(claimed);
                if (history.append(point)) {
                    journal.add(point);
                }
            }
        }
        if (report.pseudoCosts().length > 0) {
            space.pseudoCosts().addSplitsBetween(loan.pseudoCosts(), report.pseudoCosts());
        }
        BoundHeirs heirs = new BoundHeirs(history, report.replaced());
        IntFunction<int[]> ours =
                number -> heirs.numbersOf(number - loan.knowledge().bounds());
        List<Parcel> open = new ArrayList<>(packer.pack(heirs.unanswered(packer.lookUp(loan.batch()))));
        report.left().open().forEach(parcel -> open.add(parcel.withHeirs(ours)));
        List<SearchNode> stalledNodes = new ArrayList<>();
        report.left().stalled().forEach(parcel -> stalledNodes.addAll(packer.unpack(parcel.withHeirs(ours))));
        search.settle(report.left().settled(), stalledNodes);
        // The polls set the budget of the searches for the ends and the knee, which this machine does alone.
        space.context().control().countElsewhere(report.work(), report.backendPolls() / (loans.size() + 1));
        inStep.put(loan.worker(), loan.knowledge());
        if (!loan.batch().isEmpty()) {
            planner.record(report.work(), loan.batch(), open);
        }
        return open;
    }

    /** Cancels the jobs that are out. Their batches are still in the pool. */
    @Override
    public void close() {
        loans.keySet().forEach(workforce::cancel);
        loans.clear();
    }
}
