package org.momip.solver.internal.cluster;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.momip.solver.Backends;
import org.momip.solver.Cluster;

/**
 * Workers in this process that do one node in each job, and answer in a random order. That strains the protocol most.
 */
public class SteppingCluster implements Cluster {
    private final Map<Worker, JobRunner> runners = new LinkedHashMap<>();
    private final List<Reply> replies = new ArrayList<>();
    private final Random random;
    private final double lossRate;
    private final boolean firstLies;

    /** @param firstLies whether the first worker claims better values than its points have */
    public SteppingCluster(int workers, long seed, double lossRate, boolean firstLies) {
        random = new Random(seed);
        this.lossRate = lossRate;
        this.firstLies = firstLies;
        for (int number = 0; number < workers; number++) {
            runners.put(
                    new Worker("w" + number, JobRunner.VERSION),
                    new JobRunner(List.of(Backends.named("polyhedral").orElseThrow()), 1));
        }
    }

    @Override
    public List<Worker> workers() {
        return List.copyOf(runners.keySet());
    }

    @Override
    public void submit(long number, Worker worker, byte[] bytes) {
        JobReport report =
                JobReport.of(runners.get(worker).run(shortened(Job.of(bytes)).toBytes()));
        if (firstLies && worker.name().equals("w0")) {
            report.points().forEach(point -> point.objectives()[0] -= 100);
        }
        replies.add(
                new Reply(number, random.nextDouble() < lossRate ? Optional.empty() : Optional.of(report.toBytes())));
    }

    private static Job shortened(Job job) {
        return job instanceof SearchJob batch
                ? new SearchJob(
                        batch.opening(),
                        batch.before(),
                        batch.points(),
                        batch.after(),
                        new SearchJob.Effort(0, batch.effort().mostNodes()),
                        batch.pseudoCosts(),
                        batch.nodes())
                : job;
    }

    @Override
    public void cancel(long job) {
        replies.removeIf(reply -> reply.job() == job);
    }

    @Override
    public Optional<Reply> poll(Duration wait) {
        return replies.isEmpty() ? Optional.empty() : Optional.of(replies.remove(random.nextInt(replies.size())));
    }

    @Override
    public long nanoTime() {
        return 0;
    }

    @Override
    public void close() {
        runners.values().forEach(JobRunner::close);
    }
}
