package org.momip.solver.internal.cluster;

import java.nio.BufferUnderflowException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.momip.solver.Cluster;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.method.SolveContext;

/** The workers that one solve trusts. While the cluster has none, this process is the only one. */
public final class Workforce implements AutoCloseable {
    static final Cluster.Worker LOCAL = new Cluster.Worker("this machine", JobRunner.VERSION);

    private static final Duration WAIT = Duration.ofMillis(10);

    /** A worker that loses so many jobs, and yet seems alive, gets no more. */
    private static final int MOST_LOSSES = 3;

    /** Never repeats, so that a late reply is not taken for that of a later solve's job. */
    private static final AtomicLong JOBS = new AtomicLong();

    private final Cluster cluster;
    private final SolveContext context;
    private final byte[] setup;
    private final Consumer<String> notices;
    private final JobRunner runner;
    private final ExecutorService localThread = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "MOMIP local jobs");
        thread.setDaemon(true);
        return thread;
    });
    private final Map<Long, Future<?>> localJobs = new HashMap<>();
    private final BlockingQueue<Cluster.Reply> localReplies = new LinkedBlockingQueue<>();
    private final Set<Cluster.Worker> refused = new HashSet<>();
    private final Map<Cluster.Worker, Integer> losses = new HashMap<>();
    private int announced = -1;

    /** The cluster's workers as last seen, and those of them that get jobs, or none if that has to be worked out. */
    private List<Cluster.Worker> listed = List.of();

    private List<Cluster.Worker> trusted = List.of();

    public Workforce(Cluster cluster, SolveContext context, int threads, Consumer<String> notices) {
        this.cluster = cluster;
        this.notices = notices;
        this.context = context;
        setup = ProblemSetup.of(context);
        runner = new JobRunner(List.of(context.backend()), threads);
    }

    byte[] setup() {
        return setup;
    }

    long nanoTime() {
        return cluster.nanoTime();
    }

    /** Never empty. */
    List<Cluster.Worker> workers() {
        List<Cluster.Worker> reachable = cluster.workers();
        if (trusted.isEmpty() || !reachable.equals(listed)) {
            listed = List.copyOf(reachable);
            trusted = vet(reachable);
        }
        return trusted;
    }

    private List<Cluster.Worker> vet(List<Cluster.Worker> reachable) {
        List<Cluster.Worker> workers = new ArrayList<>();
        for (Cluster.Worker worker : reachable) {
            if (!worker.version().equals(JobRunner.VERSION)) {
                refuse(worker, "it has the version " + worker.version() + ", and not " + JobRunner.VERSION);
            }
            if (!refused.contains(worker)) {
                workers.add(worker);
            }
        }
        if (workers.size() != announced) {
            announced = workers.size();
            notices.accept(
                    announced == 0
                            ? "the cluster has no worker; solving on this machine until one joins"
                            : "solving on " + announced + (announced == 1 ? " worker" : " workers"));
        }
        return workers.isEmpty() ? List.of(LOCAL) : workers;
    }

    void tell(String notice) {
        notices.accept(notice);
    }

    private void refuse(Cluster.Worker worker, String reason) {
        if (refused.add(worker)) {
            trusted = List.of();
            notices.accept("the worker " + worker.name() + " is refused, since " + reason);
        }
    }

    private void countLoss(Cluster.Worker worker) {
        losses.put(worker, losses.getOrDefault(worker, 0) + 1);
        if (losses.getOrDefault(worker, 0) >= MOST_LOSSES && cluster.workers().contains(worker)) {
            refuse(worker, "its jobs get lost");
        }
    }

    /** Returns the job's number. */
    long submit(Cluster.Worker worker, Job job) {
        byte[] bytes = job.toBytes();
        long number = JOBS.incrementAndGet();
        if (worker == LOCAL) {
            localJobs.put(
                    number,
                    localThread.submit(
                            () -> localReplies.add(new Cluster.Reply(number, Optional.of(runner.run(bytes))))));
        } else {
            cluster.submit(number, worker, bytes);
        }
        return number;
    }

    void cancel(long job) {
        Future<?> local = localJobs.remove(job);
        if (local == null) {
            cluster.cancel(job);
        } else {
            local.cancel(true);
        }
    }

    /** Waits a few milliseconds at most. */
    Optional<Cluster.Reply> poll() throws InterruptedException {
        Optional<Cluster.Reply> remote = cluster.poll(localJobs.isEmpty() ? WAIT : Duration.ZERO);
        Cluster.Reply local = remote.isPresent() || localJobs.isEmpty()
                ? null
                : localReplies.poll(WAIT.toNanos(), TimeUnit.NANOSECONDS);
        if (local == null) {
            return remote;
        }
        localJobs.remove(local.job());
        return Optional.of(local);
    }

    /**
     * What a reader makes of a worker's report; empty if the job has to be done again.
     *
     * @param reader throws an {@link IllegalArgumentException} with the reason to refuse the worker
     */
    <T> Optional<T> read(Cluster.Worker worker, Cluster.Reply reply, Function<JobReport, T> reader) {
        try {
            Optional<JobReport> report = reply.bytes().map(JobReport::of);
            if (report.isEmpty()) {
                countLoss(worker);
            }
            return report.filter(given -> !given.fault().equals(JobReport.OUT_OF_STEP))
                    .map(given -> {
                        if (!given.fault().isEmpty()) {
                            throw new IllegalArgumentException(given.fault());
                        }
                        return reader.apply(given);
                    });
        } catch (IllegalArgumentException | BufferUnderflowException | IndexOutOfBoundsException fault) {
            if (worker == LOCAL) {
                context.control().fail(fault);
            } else {
                refuse(
                        worker,
                        fault instanceof IllegalArgumentException
                                ? String.valueOf(fault.getMessage())
                                : "its reply is malformed");
            }
            return Optional.empty();
        }
    }

    /** A worker's point with the values that it has here, for a reader. */
    FeasiblePoint confirm(FeasiblePoint claimed) {
        return context.confirmed(claimed)
                .orElseThrow(() -> new IllegalArgumentException("one of its points fails the check"));
    }

    @Override
    public void close() {
        localThread.execute(runner::close);
        localThread.shutdown();
    }
}
