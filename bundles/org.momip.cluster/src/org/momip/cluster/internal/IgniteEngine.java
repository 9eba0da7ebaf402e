package org.momip.cluster.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.momip.solver.Cluster;
import org.momip.solver.internal.cluster.ClusterEngine;
import org.momip.solver.internal.cluster.JobRunner;

/** Workers are Ignite's server nodes, and a caller is a client node. */
public final class IgniteEngine implements ClusterEngine {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final long POLL_MILLISECONDS = 100;

    @Override
    public Cluster connect(Path file, BooleanSupplier cancelled, Consumer<String> notices)
            throws IOException, InterruptedException {
        GridMember member = new GridMember(ClusterFile.read(file), GridConfiguration::caller);
        long end = System.nanoTime() + PATIENCE.toNanos();
        try {
            member.await(() -> cancelled.getAsBoolean() || System.nanoTime() - end > 0);
        } catch (IOException | InterruptedException failure) {
            member.close();
            throw failure;
        }
        if (member.grid().isEmpty() && !cancelled.getAsBoolean()) {
            notices.accept("no worker has answered in " + PATIENCE.toSeconds() + " s; check the addresses and keys in "
                    + file);
        }
        return new GridCluster(member);
    }

    @Override
    public void work(Path file, JobRunner runner, BooleanSupplier stop, Consumer<String> notices)
            throws IOException, InterruptedException {
        SearchTask.RUNNER.set(Optional.of(runner));
        try (GridMember member = new GridMember(ClusterFile.read(file), GridConfiguration::worker)) {
            member.await(stop);
            member.grid()
                    .ifPresent(grid -> notices.accept(
                            "Worker " + GridCluster.name(grid.cluster().localNode()) + " is ready, as one of "
                                    + grid.cluster().forServers().nodes().size() + "."));
            while (!stop.getAsBoolean()) {
                if (member.grid().isEmpty()) {
                    throw new IOException("the cluster has dropped this worker, as after a long pause; start it again");
                }
                Thread.sleep(POLL_MILLISECONDS);
            }
            // From here on, a job that is cut short goes to another worker.
            SearchTask.RUNNER.set(Optional.empty());
        }
    }
}
