import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.momip.solver.Cluster;
import org.momip.solver.internal.cluster.ClusterEngine;

/**
 * What the engine adds to a job, for {@code ClusterSimulation}. The jobs are all zeros, which a worker turns down at
 * once. The argument is the cluster file of a running worker.
 */
public final class EngineCost {
    private static final int BYTES = 20_000;
    private static final int JOBS = 10_000;
    private static final int ROUNDS = 5;

    private EngineCost() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        ClusterEngine engine =
                ClusterEngine.find(EngineCost.class.getClassLoader()).orElseThrow();
        try (Cluster cluster = engine.connect(Path.of(arguments[0]), () -> false, System.out::println)) {
            for (int round = 0; round < ROUNDS; round++) {
                long start = System.nanoTime();
                long own = threads.getCurrentThreadCpuTime();
                long sending = senderTime(threads);
                for (int job = 0; job < JOBS; job++) {
                    cluster.submit(job, cluster.workers().get(0), new byte[BYTES]);
                    cluster.poll(Duration.ofMinutes(1)).orElseThrow().bytes().orElseThrow();
                }
                System.out.printf(
                        Locale.ROOT,
                        "%.0f us there and back, %.0f us of the caller's thread, %.0f us of the sending one%n",
                        (System.nanoTime() - start) / 1e3 / JOBS,
                        (threads.getCurrentThreadCpuTime() - own) / 1e3 / JOBS,
                        (senderTime(threads) - sending) / 1e3 / JOBS);
            }
        }
    }

    private static long senderTime(ThreadMXBean threads) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("MOMIP sends jobs"))
                .mapToLong(thread -> threads.getThreadCpuTime(thread.getId()))
                .sum();
    }
}
