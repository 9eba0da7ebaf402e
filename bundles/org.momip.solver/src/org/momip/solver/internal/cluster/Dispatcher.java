package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.momip.solver.Cluster;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.search.Frontier;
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

    /** @param sending the nanoseconds that it took to send the job */
    private record Loan(Cluster.Worker worker, Knowledge knowledge, List<SearchNode> batch, long sending) {}

    private final Workforce workforce;
    private final SearchSpace space;
    private final Search search;
    private final Front front;
    private final SearchJob.Opening opening;
    private final FrontHistory history;
    private final PointJournal journal;
    private final JobPlanner planner = new JobPlanner();
    private final long start;
    private final Map<Long, Loan> loans = new HashMap<>();
    private final Set<Cluster.Worker> busy = new HashSet<>();

    /** Of the idle workers whose last report was taken. The next job of any other has an opening. */
    private final Map<Cluster.Worker, Knowledge> inStep = new HashMap<>();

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
        start = workforce.nanoTime();
    }

    /**
     * Whether several boxes were too small to split, as at a pole. Only one search over all nodes can tell when to give
     * those up.
     */
    public boolean hasStalled() {
        return stalled;
    }

    public void round() throws InterruptedException {
        List<Cluster.Worker> workers = workforce.workers();
        for (Cluster.Worker worker : workers) {
            if (!busy.contains(worker) && search.waiting() > 0) {
                send(worker, planner.plan(workforce.nanoTime() - start, search.waiting(), workers.size()));
            }
        }
        Optional<Cluster.Reply> reply = workforce.poll();
        Loan loan = reply.isPresent() ? loans.remove(reply.get().job()) : null;
        if (loan != null) {
            long arrival = workforce.nanoTime();
            busy.remove(loan.worker());
            Optional<Frontier> left =
                    workforce.read(loan.worker(), reply.get(), report -> accept(loan, report, arrival));
            search.takeBack(loan.batch(), left.orElseGet(() -> Frontier.of(loan.batch())));
            stalled = search.stalledBoxes().size() >= MOST_STALLS;
            if (stalled) {
                workforce.tell("the gap does not close in several places, so this search ends on this machine");
            }
        }
    }

    private void send(Cluster.Worker worker, JobPlanner.Plan plan) {
        long before = workforce.nanoTime();
        List<SearchNode> batch = search.lend(plan.batch());
        // Only the first nodes have bounds from before the history. All others are left for the worker to update.
        Frontier sent = Frontier.of(batch.stream()
                .map(node -> node.updated(bound -> bound.number() >= 0))
                .toList());
        Knowledge earlier = inStep.remove(worker);
        Knowledge known = earlier == null ? new Knowledge(0, 0, 0, 0) : earlier;
        boolean sharing = before - start >= SHARING_GROWTH * known.sharedAt();
        long number = workforce.submit(
                worker,
                new SearchJob(
                        earlier == null ? Optional.of(opening) : Optional.empty(),
                        known.checksum(),
                        journal.from(known.points()),
                        history.checksum(),
                        plan.effort(),
                        sharing ? Wire.bytesOf(space.pseudoCosts()::write) : new byte[0],
                        Wire.bytesOf(out -> space.write(out, sent, new BoundsByNumber(history)))));
        busy.add(worker);
        loans.put(
                number,
                new Loan(
                        worker,
                        new Knowledge(
                                journal.size(),
                                history.size(),
                                history.checksum(),
                                sharing ? before - start : known.sharedAt()),
                        batch,
                        workforce.nanoTime() - before));
    }

    /** Takes a report's points, and returns what is left of its batch. */
    private Frontier accept(Loan loan, JobReport report, long arrival) {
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
            space.pseudoCosts().learnFrom(ByteBuffer.wrap(report.pseudoCosts()));
        }
        BoundHeirs heirs = new BoundHeirs(history, report.replaced());
        Frontier left = space.read(
                ByteBuffer.wrap(report.nodes()),
                front,
                new BoundsByNumber(history, loan.knowledge().bounds(), heirs.inOrder()));
        List<SearchNode> open = heirs.unanswered(loan.batch());

        open.addAll(left.open());
        // The polls set the budget of the searches for the ends and the knee, which this machine does alone.
        space.context().control().countElsewhere(report.work(), report.backendPolls() / (loans.size() + 1));
        inStep.put(loan.worker(), loan.knowledge());
        planner.record(
                report.work(), loan.batch().size() + open.size(), loan.sending() + workforce.nanoTime() - arrival);
        return new Frontier(open, left.settled(), left.stalled());
    }

    /** Cancels the jobs that are out, and takes their batches back unchanged. */
    @Override
    public void close() {
        loans.forEach((job, loan) -> {
            workforce.cancel(job);
            search.takeBack(loan.batch(), Frontier.of(loan.batch()));
        });
        loans.clear();
    }
}
