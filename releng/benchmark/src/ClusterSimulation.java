import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.backend.Backend;
import org.momip.language.ModelLoader;
import org.momip.solver.Backends;
import org.momip.solver.Cluster;
import org.momip.solver.SolveOptions;
import org.momip.solver.Solver;
import org.momip.solver.Tolerance;
import org.momip.solver.internal.cluster.JobRunner;

/**
 * The real scheduling on virtual one-thread workers. Each job is really done, with the clock held, and its reply is due
 * after its measured time and that of its bytes on the caller's link. The caller's own work counts as it takes.
 * Arguments: the model, epsilon, worker counts such as 0,8,64, where 0 is one plain thread, and any NAME=VALUE.
 * Efficiency is the plain thread's time, divided by the time and by the number of workers.
 */
public final class ClusterSimulation implements Cluster {
    private static final Backend BACKEND = Backends.named("polyhedral").orElseThrow();

    /** A gigabit link, and the time that a message takes through the network and the engine. */
    private static final long NANOSECONDS_PER_BYTE = 8;

    private static final long LATENCY = 1_000_000;

    /** What a job takes of the caller's thread, and then of the sending one, as {@code EngineCost} measures them. */
    private static final long HANDOVER = 40_000;

    private static final long SENDING = 130_000;

    /** The JVM compiles the code in so many seconds, which a long solve would not notice. */
    private static final Duration WARM_UP = Duration.ofSeconds(8);

    private static final int WARM_UP_WORKERS = 8;

    /** A reply, and when its first byte reaches the caller's link. */
    private record Due(long time, Reply reply) {}

    private final Map<Worker, JobRunner> runners = new LinkedHashMap<>();
    private final Queue<Due> replies = new PriorityQueue<>(Comparator.comparingLong(Due::time));
    private long offset = -System.nanoTime();
    private long senderFree;
    private long outboundFree;
    private long inboundFree;
    private long working;
    private long waiting;
    private long jobs;
    private long bytesSent;

    private ClusterSimulation(int workers) {
        for (int number = 0; number < workers; number++) {
            runners.put(new Worker("w" + number, JobRunner.VERSION), new JobRunner(List.of(BACKEND), 1));
        }
    }

    public static void main(String[] arguments) {
        Problem problem = new ModelLoader()
                .withParameters(List.of(arguments).subList(3, arguments.length))
                .load(Path.of(arguments[0]))
                .problem()
                .orElseThrow();
        SolveOptions options = SolveOptions.defaults().withThreads(1).withTolerance(Tolerance.parse(arguments[1]));
        for (int workers : List.of(0, WARM_UP_WORKERS)) {
            try (ClusterSimulation cluster = new ClusterSimulation(workers)) {
                cluster.solve(problem, options.withTimeLimit(WARM_UP));
            }
        }
        double alone = Double.NaN;
        double nodesAlone = Double.NaN;
        for (String count : arguments[2].split(",")) {
            int workers = Integer.parseInt(count);
            try (ClusterSimulation cluster = new ClusterSimulation(workers)) {
                Result result = cluster.solve(problem, options);
                double time = cluster.nanoTime();
                alone = workers == 0 ? time : alone;
                nodesAlone = workers == 0 ? result.statistics().nodes() : nodesAlone;
                System.out.printf(
                        Locale.ROOT,
                        "%d workers: %s in %.2f s, %d nodes, ratio %.2f; efficiency %.0f%%, "
                                + "workers busy %.0f%%, caller %.0f%%; %d jobs of %.0f kB%n",
                        workers,
                        result.status(),
                        time / 1e9,
                        result.statistics().nodes(),
                        result.statistics().nodes() / nodesAlone,
                        100 * alone / time / Math.max(1, workers),
                        100 * cluster.working / time / Math.max(1, workers),
                        100 - 100 * cluster.waiting / time,
                        cluster.jobs,
                        cluster.bytesSent / 1e3 / Math.max(1, cluster.jobs));
            }
        }
    }

    private Result solve(Problem problem, SolveOptions options) {
        return Solver.solve(problem, BACKEND, runners.isEmpty() ? options : options.withCluster(this));
    }

    @Override
    public long nanoTime() {
        return System.nanoTime() + offset;
    }

    @Override
    public List<Worker> workers() {
        return new ArrayList<>(runners.keySet());
    }

    @Override
    public void submit(long job, Worker worker, byte[] bytes) {
        long now = nanoTime();
        byte[] reply = runners.get(worker).run(bytes);
        long taken = nanoTime() - now;
        offset += HANDOVER - taken;
        senderFree = Math.max(senderFree, now + HANDOVER) + SENDING;
        outboundFree = Math.max(outboundFree, senderFree) + NANOSECONDS_PER_BYTE * bytes.length;
        replies.add(new Due(outboundFree + 2 * LATENCY + taken, new Reply(job, Optional.of(reply))));
        working += taken;
        jobs++;
        bytesSent += bytes.length;
    }

    @Override
    public void cancel(long job) {
        replies.removeIf(due -> due.reply().job() == job);
    }

    @Override
    public Optional<Reply> poll(Duration wait) {
        long arrival = replies.isEmpty()
                ? Long.MAX_VALUE
                : Math.max(inboundFree, replies.element().time())
                        + NANOSECONDS_PER_BYTE
                                * replies.element().reply().bytes().orElseThrow().length;
        long until = arrival - nanoTime();
        long idle = Math.max(0, Math.min(until, wait.toNanos()));
        offset += idle;
        waiting += idle;
        if (until > idle) {
            return Optional.empty();
        }
        inboundFree = arrival;
        return Optional.of(replies.remove().reply());
    }

    @Override
    public void close() {
        runners.values().forEach(JobRunner::close);
    }
}
