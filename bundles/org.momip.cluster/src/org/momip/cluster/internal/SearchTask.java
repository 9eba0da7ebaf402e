package org.momip.cluster.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.compute.ComputeExecutionRejectedException;
import org.apache.ignite.compute.ComputeJob;
import org.apache.ignite.compute.ComputeJobAdapter;
import org.apache.ignite.compute.ComputeJobResult;
import org.apache.ignite.compute.ComputeTaskAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.momip.solver.internal.cluster.JobRunner;

/**
 * One job, for an idle worker. If that one leaves, Ignite fails it over to another. Its interfaces say nothing of null.
 */
@NonNullByDefault({})
final class SearchTask extends ComputeTaskAdapter<byte[], byte[]> {
    /** What does the jobs that come to this process, if it is a worker. */
    static final AtomicReference<Optional<JobRunner>> RUNNER = new AtomicReference<>(Optional.empty());

    private static final long serialVersionUID = 1L;

    private final transient ClusterNode worker;

    SearchTask(ClusterNode worker) {
        this.worker = worker;
    }

    @Override
    public Map<? extends ComputeJob, ClusterNode> map(List<ClusterNode> workers, byte[] job) {
        return Map.of(new Search(job), worker);
    }

    @Override
    public byte[] reduce(List<ComputeJobResult> results) {
        return results.get(0).<byte[]>getData();
    }

    private static final class Search extends ComputeJobAdapter {
        private static final long serialVersionUID = 1L;

        private final byte[] job;

        Search(byte[] job) {
            this.job = job;
        }

        @Override
        public Object execute() {
            Optional<byte[]> reply = RUNNER.get().map(runner -> runner.run(job));
            if (reply.isEmpty() || RUNNER.get().isEmpty()) {
                throw new ComputeExecutionRejectedException("the worker is stopping");
            }
            return reply.get();
        }
    }
}
