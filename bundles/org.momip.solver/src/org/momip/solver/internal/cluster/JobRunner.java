package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Statistics;
import org.momip.core.backend.Backend;
import org.momip.core.internal.text.ProductVersion;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.strategy.ClosingStrategy;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.NodeOutcome;
import org.momip.solver.internal.search.NodeStrategy;
import org.momip.solver.internal.search.Search;
import org.momip.solver.internal.search.SearchNode;
import org.momip.solver.internal.search.SolveControl;
import org.momip.solver.internal.wire.FrontMoment;
import org.momip.solver.internal.wire.SearchSpace;
import org.momip.solver.internal.wire.Wire;

/**
 * A worker's side of a solve. It keeps the presolved problem, the points and the backend's workspaces from one job to
 * the next, which only saves time: no job depends on an earlier one.
 */
public final class JobRunner implements AutoCloseable {
    /** Callers and workers must have the same. */
    public static final String VERSION = ProductVersion.get();

    private final List<Backend> backends;
    private final int threads;
    private byte[] setup = {};
    private @Nullable SearchSpace space;
    private @Nullable Pass pass;

    public JobRunner(List<Backend> backends, int threads) {
        this.backends = backends;
        this.threads = threads;
    }

    /** Throws nothing: a fault is in the reply. An interrupt ends the job at once. */
    public synchronized byte[] run(byte[] job) {
        try {
            return run(Job.of(job)).toBytes();
        } catch (RuntimeException | OutOfMemoryError fault) {
            close();
            return JobReport.failed(
                            fault instanceof IllegalArgumentException
                                    ? String.valueOf(fault.getMessage())
                                    : fault.toString())
                    .toBytes();
        }
    }

    private JobReport run(Job job) {
        SearchSpace prepared = space;
        if (prepared == null || !Arrays.equals(setup, job.setup())) {
            close();
            prepared = new SearchSpace(job.context(backends));
            space = prepared;
            setup = job.setup();
        }
        Pass current = pass;
        Optional<FrontMoment> kept = current == null || current.id != job.pass()
                ? Optional.empty()
                : Optional.of(current.take(job.points())).filter(moment -> moment.hasValuesOf(job.points()));
        // After a lost reply, the kept front has points that the caller lacks, and so other bounds.
        if (current == null || kept.isEmpty()) {
            endPass();
            current = new Pass(job, prepared);
            pass = current;
        }
        return search(job, prepared, current, kept.isPresent() ? kept.get() : current.take(job.points()));
    }

    private JobReport search(Job job, SearchSpace prepared, Pass current, FrontMoment first) {
        Front front = current.front;
        if (!Arrays.equals(job.fingerprint(), prepared.fingerprint(front))) {
            throw new IllegalArgumentException("it prepares the problem in another way, and so is of another build");
        }

        SolveControl control = prepared.context().control();
        Statistics before = control.statistics();
        long polls = control.backendPolls();
        Frontier batch = prepared.read(ByteBuffer.wrap(job.nodes()), front, first::equalOf);
        Search search = new Search(prepared.context().root(), batch, front, control);
        long end = System.nanoTime() + job.slice();
        AtomicBoolean progressed = new AtomicBoolean();
        search.searchHere(
                () -> current.borrow(progressed),
                threads,
                () -> progressed.get() && System.nanoTime() - end > 0,
                () -> {});
        if (control.getAsBoolean()) {
            throw new IllegalArgumentException(
                    control.failure().map(Throwable::toString).orElse("it was stopped, or ran out of memory"));
        }
        // In this order, each node that is missing was closed by points that the caller has, or is told of.
        Frontier left = search.frontier();
        FrontMoment last = new FrontMoment(front);
        Statistics after = control.statistics();
        return new JobReport(
                "",
                new Statistics(
                        after.seconds() - before.seconds(),
                        after.nodes() - before.nodes(),
                        after.subproblems() - before.subproblems()),
                control.backendPolls() - polls,
                last.pointsBeyond(job.points()),
                replaced(batch, last),
                Wire.bytesOf(out -> prepared.write(out, left, last::isCurrent)));
    }

    private static List<JobReport.Replaced> replaced(Frontier batch, FrontMoment last) {
        return batch.open().stream()
                .flatMap(node -> Arrays.stream(node.bounds()))
                .filter(bound -> !last.isCurrent(bound))
                .distinct()
                .map(bound -> {
                    List<UpperBound> descendants = new ArrayList<>();
                    bound.collectCurrent(last::isCurrent, descendants);
                    return new JobReport.Replaced(
                            bound.corner(),
                            descendants.stream().map(UpperBound::corner).toList());
                })
                .toList();
    }

    private void endPass() {
        Pass ended = pass;
        pass = null;
        if (ended != null) {
            ended.close();
        }
    }

    /** Frees what is kept. A later job prepares it again. */
    @Override
    public synchronized void close() {
        endPass();
        space = null;
    }

    /** One search's front, and the strategies that no thread is using. */
    private static final class Pass {
        private final long id;
        private final Front front;
        private final Supplier<NodeStrategy> strategies;
        private final Deque<NodeStrategy> idle = new ArrayDeque<>();
        private boolean closed;

        Pass(Job job, SearchSpace space) {
            id = job.pass();
            front = new Front(
                    job.epsilon(), ClosingStrategy.margin(space.context().original(), job.epsilon()));
            strategies = space.strategies(front);
        }

        FrontMoment take(List<FeasiblePoint> points) {
            points.forEach(point -> front.offer(point, 0));
            return new FrontMoment(front);
        }

        /** @param progressed is set once a node is done */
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

        synchronized void close() {
            closed = true;
            idle.forEach(NodeStrategy::close);
            idle.clear();
        }
    }
}
