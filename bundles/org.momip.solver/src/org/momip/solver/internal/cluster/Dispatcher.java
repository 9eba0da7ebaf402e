package org.momip.solver.internal.cluster;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.momip.solver.Cluster;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.Search;
import org.momip.solver.internal.search.SearchNode;
import org.momip.solver.internal.wire.SearchSpace;
import org.momip.solver.internal.wire.Wire;

/**
 * The caller's side of one search: it gives each idle worker a batch of the widest nodes, and takes in the replies. A
 * batch stays in the pool until its reply has passed the checks, so a lost job loses only time.
 */
public final class Dispatcher implements AutoCloseable {
    /** A slice is this share of the time so far, so that points spread quickly while they still change much. */
    private static final double SLICE_SHARE = 1.0 / 16;

    private static final long SHORTEST_SLICE = 20_000_000;
    private static final long LONGEST_SLICE = 2_000_000_000;

    /** While there are fewer nodes than workers, slices are shorter by this factor, so that more come back soon. */
    private static final int HURRY = 4;

    /** The weight of the newest job in the means over jobs. */
    private static final double NEWEST = 0.1;

    /**
     * A batch has this share of the nodes that a worker does in a slice. With fewer, it would search narrow nodes while
     * wide ones wait; more would mostly come back untouched.
     */
    private static final double BATCH_SHARE = 0.6;

    private static final int MOST_STALLS = 4;

    /** @param sent the batch with the bounds that were current then */
    private record Loan(Cluster.Worker worker, List<SearchNode> batch, List<SearchNode> sent) {}

    private final Workforce workforce;
    private final SearchSpace space;
    private final Search search;
    private final Front front;
    private final byte[] fingerprint;
    private final long pass = ThreadLocalRandom.current().nextLong();
    private final long start;
    private final Map<Long, Loan> loans = new HashMap<>();
    private final Set<Cluster.Worker> busy = new HashSet<>();
    private double nodesPerNanosecond;
    private double sendingTime;
    private double receivingTime;
    private boolean stalled;

    public Dispatcher(Workforce workforce, SearchSpace space, Search search) {
        this.workforce = workforce;
        this.space = space;
        this.search = search;
        front = search.front();
        fingerprint = space.fingerprint(front);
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
            if (search.waiting() > 0 && busy.add(worker)) {
                long before = workforce.nanoTime();
                send(worker, workers.size());
                sendingTime += NEWEST * (workforce.nanoTime() - before - sendingTime);
            }
        }
        Optional<Cluster.Reply> reply = workforce.poll();
        Loan loan = reply.isPresent() ? loans.remove(reply.get().job()) : null;
        if (loan != null) {
            long before = workforce.nanoTime();
            busy.remove(loan.worker());
            search.takeBack(loan.batch(), receive(loan, reply.get()).orElseGet(() -> Frontier.of(loan.batch())));
            stalled = search.stalledBoxes().size() >= MOST_STALLS;
            if (stalled) {
                workforce.tell("the gap does not close in several places, so this search ends on this machine");
            }
            receivingTime += NEWEST * (workforce.nanoTime() - before - receivingTime);
        }
    }

    private void send(Cluster.Worker worker, int workers) {
        double slice = Math.min(SLICE_SHARE * (workforce.nanoTime() - start), LONGEST_SLICE)
                / (search.waiting() < workers ? HURRY : 1);
        // No slice is shorter than it takes the caller to serve all the busy workers once.
        long nanoseconds =
                (long) Math.max(Math.max(slice, SHORTEST_SLICE), busy.size() * (sendingTime + receivingTime));
        List<SearchNode> batch = search.lend((int) Math.ceil(Math.min(
                Math.max(1, BATCH_SHARE * nodesPerNanosecond * nanoseconds), (double) search.waiting() / workers)));
        List<SearchNode> sent =
                batch.stream().map(node -> node.updated(BoundHeirs::isCurrent)).toList();
        Job job = new Job(
                workforce.setup(),
                pass,
                front.epsilon(),
                fingerprint,
                nanoseconds,
                front.points(),
                Wire.bytesOf(out -> space.write(out, Frontier.of(sent), BoundHeirs::isCurrent)));
        loans.put(workforce.submit(worker, job.toBytes()), new Loan(worker, batch, sent));
    }

    /** What is left of a batch; empty if the job has to be done again. */
    private Optional<Frontier> receive(Loan loan, Cluster.Reply reply) {
        if (reply.bytes().isEmpty()) {
            workforce.countLoss(loan.worker());
            return Optional.empty();
        }
        try {
            return Optional.of(accept(loan, JobReport.of(reply.bytes().get())));
        } catch (IllegalArgumentException | BufferUnderflowException | IndexOutOfBoundsException fault) {
            if (loan.worker() == Workforce.LOCAL) {
                space.context().control().fail(fault);
            } else {
                workforce.refuse(
                        loan.worker(),
                        fault instanceof IllegalArgumentException
                                ? String.valueOf(fault.getMessage())
                                : "its reply is malformed");
            }
            return Optional.empty();
        }
    }

    private Frontier accept(Loan loan, JobReport report) {
        if (!report.fault().isEmpty()) {
            throw new IllegalArgumentException(report.fault());
        }
        for (FeasiblePoint claimed : report.points()) {
            // What a point of ours covers is excluded whether the claim is true or not.
            if (claimed.objectives().length != front.epsilon().length || !front.covers(claimed.objectives())) {
                front.offer(
                        space.context()
                                .confirmed(claimed)
                                .orElseThrow(() -> new IllegalArgumentException("one of its points fails the check")),
                        0);
            }
        }
        BoundHeirs heirs = new BoundHeirs(loan.sent(), report.replaced());
        Frontier left = space.read(ByteBuffer.wrap(report.nodes()), front, heirs::of);
        // The polls set the budget of polishing, which this machine does alone.
        space.context().control().countElsewhere(report.work(), report.backendPolls() / (loans.size() + 1));

        nodesPerNanosecond += NEWEST
                * (report.work().nodes() / Math.max(1, 1e9 * report.work().seconds()) - nodesPerNanosecond);
        return new Frontier(
                Stream.concat(left.open().stream(), heirs.unanswered().stream()).toList(),
                left.settled(),
                left.stalled());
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
