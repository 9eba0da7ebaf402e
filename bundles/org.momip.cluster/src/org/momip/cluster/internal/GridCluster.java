package org.momip.cluster.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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

    /** Ignite takes over 0.1 ms to send a job, which the scheduling thread cannot spare. Cancelling goes here too. */
    private final ExecutorService sender = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "MOMIP sends jobs");
        thread.setDaemon(true);
        return thread;
    });

    /** The workers as last listed. They are asked for at every job, so each is named only once. */
    private Map<ClusterNode, Worker> listed = Map.of();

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
    public synchronized List<Worker> workers() {
        List<ClusterNode> nodes = nodes();
        if (nodes.size() != listed.size() || !listed.keySet().containsAll(nodes)) {
            Map<ClusterNode, Worker> named = new LinkedHashMap<>();
            nodes.forEach(node -> named.put(node, worker(node)));
            listed = named;
        }
        return List.copyOf(listed.values());
    }

    private synchronized ClusterNode nodeOf(Worker worker) {
        return listed.entrySet().stream()
                .filter(entry -> entry.getValue().equals(worker))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    @Override
    public void submit(long job, Worker worker, byte[] bytes) {
        sender.execute(() -> send(job, worker, bytes));
    }

    /** Whatever fails, the job gets a reply, since the caller would wait for it for ever. */
    private void send(long job, Worker worker, byte[] bytes) {
        try {
            Ignite grid = member.grid().orElseThrow();
            ClusterNode node = nodeOf(worker);
            IgniteFuture<byte[]> future = grid.compute(grid.cluster()
                            .forServers()
                            .forAttribute(GridConfiguration.VERSION_ATTRIBUTE, JobRunner.VERSION))
                    .executeAsync(new SearchTask(node), bytes);
            running.put(job, future);
            future.listen(done -> {
                running.remove(job);
                replies.add(new Reply(job, outcome(future)));
            });
        } catch (RuntimeException | OutOfMemoryError unsent) {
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
        sender.execute(() -> withdraw(job));
    }

    private void withdraw(long job) {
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
        sender.shutdownNow();
        member.close();
    }
}
