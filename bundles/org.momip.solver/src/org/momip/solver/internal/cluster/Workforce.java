package org.momip.solver.internal.cluster;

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
import org.momip.solver.Cluster;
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

    public Workforce(Cluster cluster, SolveContext context, int threads, Consumer<String> notices) {
        this.cluster = cluster;
        this.notices = notices;
        setup = Job.setupOf(context);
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
        List<Cluster.Worker> workers = new ArrayList<>();
        for (Cluster.Worker worker : cluster.workers()) {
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

    void refuse(Cluster.Worker worker, String reason) {
        if (refused.add(worker)) {
            notices.accept("the worker " + worker.name() + " is refused, since " + reason);
        }
    }

    void countLoss(Cluster.Worker worker) {
        losses.put(worker, losses.getOrDefault(worker, 0) + 1);
        if (losses.getOrDefault(worker, 0) >= MOST_LOSSES && cluster.workers().contains(worker)) {
            refuse(worker, "its jobs get lost");
        }
    }

    /** Returns the job's number. */
    long submit(Cluster.Worker worker, byte[] job) {
        long number = JOBS.incrementAndGet();
        if (worker == LOCAL) {
            localJobs.put(
                    number,
                    localThread.submit(
                            () -> localReplies.add(new Cluster.Reply(number, Optional.of(runner.run(job))))));
        } else {
            cluster.submit(number, worker, job);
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

    @Override
    public void close() {
        localThread.execute(runner::close);
        localThread.shutdown();
    }
}
