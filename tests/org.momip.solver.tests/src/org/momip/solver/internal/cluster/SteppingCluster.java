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
 * Workers in this process that do about one node in each job and thread, and answer in a random order. That strains the
 * protocol most.
 */
public class SteppingCluster implements Cluster {
    /** What goes wrong. */
    public enum Trouble {
        NONE,
        /** Now and then, a reply does not arrive. */
        LOSSES,
        /** Now and then, a worker has forgotten the search, as after another caller's job. */
        FORGETTING,
        /** Now and then, a job is done by another worker than the one it was meant for. */
        FAILOVER,
        /** The first worker claims better values than its points have. */
        FALSE_POINTS,
        /** No polished stretch of the front arrives. */
        LOST_DESCENTS,
        /** The first worker moves the points that it polishes out of the variables' ranges. */
        FALSE_DESCENTS
    }

    private final Map<Worker, JobRunner> runners = new LinkedHashMap<>();
    private final List<Reply> replies = new ArrayList<>();
    private final Random random;
    private final Trouble trouble;
    private int troubles;
    private int descents;

    public SteppingCluster(int workers, int threads, long seed, Trouble trouble) {
        random = new Random(seed);
        this.trouble = trouble;
        for (int number = 0; number < workers; number++) {
            runners.put(
                    new Worker("w" + number, JobRunner.VERSION),
                    new JobRunner(List.of(Backends.named("polyhedral").orElseThrow()), threads));
        }
    }

    /** How many jobs have met with the trouble. */
    public int troubles() {
        return troubles;
    }

    /** How many stretches of a front were sent for polishing. */
    public int descents() {
        return descents;
    }

    @Override
    public List<Worker> workers() {
        return List.copyOf(runners.keySet());
    }

    @Override
    public void submit(long number, Worker worker, byte[] bytes) {
        Job job = shortened(Job.of(bytes));
        boolean descent = job instanceof DescentJob;
        descents += descent ? 1 : 0;
        Trouble met =
                switch (trouble) {
                            case NONE -> false;
                            case LOSSES, FORGETTING, FAILOVER -> random.nextDouble() < 0.2;
                            case FALSE_POINTS -> worker.name().equals("w0");
                            case LOST_DESCENTS -> descent;
                            case FALSE_DESCENTS -> descent && worker.name().equals("w0");
                        }
                        ? trouble
                        : Trouble.NONE;
        troubles += met == Trouble.NONE ? 0 : 1;
        JobRunner runner =
                runners.get(met == Trouble.FAILOVER ? workers().get(random.nextInt(runners.size())) : worker);
        if (met == Trouble.FORGETTING) {
            runner.close();
        }
        JobReport report = JobReport.of(runner.run(job.toBytes()));
        if (met == Trouble.FALSE_POINTS) {
            report.points().forEach(point -> point.objectives()[0] -= 100);
        } else if (met == Trouble.FALSE_DESCENTS) {
            report.points().forEach(point -> point.variables()[0] -= 100);
        }
        replies.add(new Reply(
                number,
                met == Trouble.LOSSES || met == Trouble.LOST_DESCENTS
                        ? Optional.empty()
                        : Optional.of(report.toBytes())));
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
                        batch.batch())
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
