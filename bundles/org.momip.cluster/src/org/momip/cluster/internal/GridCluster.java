package org.momip.cluster.internal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.lang.IgniteFuture;
import org.momip.solver.Cluster;
import org.momip.solver.internal.cluster.JobRunner;

/** A caller's view of the grid. Having no connection is the same as having no worker. */
final class GridCluster implements Cluster {
    private final GridMember member;
    private final Map<Long, IgniteFuture<byte[]>> running = new ConcurrentHashMap<>();
    private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();

    GridCluster(GridMember member) {
        this.member = member;
    }

    private List<ClusterNode> nodes() {
        try {
            return member.grid()
                    .map(grid -> List.copyOf(grid.cluster().forServers().nodes()))
                    .orElse(List.of());
        } catch (IgniteException | IllegalStateException disconnected) {
            return List.of();
        }
    }

    private static Worker worker(ClusterNode node) {
        Object version = node.attribute(GridConfiguration.VERSION_ATTRIBUTE);
        return new Worker(name(node), version == null ? "of another program" : version.toString());
    }

    /** Its address and port, and the start of its id, since a later worker may take the same port. */
    static String name(ClusterNode node) {
        return node.consistentId() + " (" + node.id().toString().substring(0, 8) + ")";
    }

    @Override
    public List<Worker> workers() {
        return nodes().stream().map(GridCluster::worker).toList();
    }

    @Override
    public void submit(long job, Worker worker, byte[] bytes) {
        try {
            Ignite grid = member.grid().orElseThrow();
            ClusterNode node = nodes().stream()
                    .filter(listed -> worker(listed).equals(worker))
                    .findFirst()
                    .orElseThrow();
            IgniteFuture<byte[]> future = grid.compute(grid.cluster()
                            .forServers()
                            .forAttribute(GridConfiguration.VERSION_ATTRIBUTE, JobRunner.VERSION))
                    .executeAsync(new SearchTask(node), bytes);
            running.put(job, future);
            future.listen(done -> {
                running.remove(job);
                replies.add(new Reply(job, outcome(future)));
            });
        } catch (IgniteException | IllegalStateException | NoSuchElementException gone) {
            replies.add(new Reply(job, Optional.empty()));
        }
    }

    private static Optional<byte[]> outcome(IgniteFuture<byte[]> done) {
        try {
            return Optional.of(done.get());
        } catch (IgniteException lost) {
            return Optional.empty();
        }
    }

    @Override
    public void cancel(long job) {
        IgniteFuture<byte[]> future = running.remove(job);
        try {
            if (future != null) {
                future.cancel();
            }
        } catch (IgniteException | IllegalStateException disconnected) {
            // A worker ends the job of a caller that has left.
        }
    }

    @Override
    public Optional<Reply> poll(Duration wait) throws InterruptedException {
        Reply reply = replies.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
        return reply == null ? Optional.empty() : Optional.of(reply);
    }

    @Override
    public void close() {
        member.close();
    }
}
