package org.momip.solver.internal.cluster;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.momip.core.Status;
import org.momip.core.backend.Backend;
import org.momip.core.internal.text.ProductVersion;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.polish.LocalDescents;
import org.momip.solver.internal.search.SolveControl;
import org.momip.solver.internal.wire.SearchSpace;

/** A worker's side of a solve. It keeps the presolved problem and the latest search from one job to the next. */
public final class JobRunner implements AutoCloseable {
    /** Callers and workers must have the same. */
    public static final String VERSION = ProductVersion.get();

    private record Prepared(byte[] setup, SolveContext original, SearchSpace space) {}

    private final List<Backend> backends;
    private final int threads;
    private Optional<Prepared> prepared = Optional.empty();
    private Optional<WorkerSearch> search = Optional.empty();

    public JobRunner(List<Backend> backends, int threads) {
        this.backends = backends;
        this.threads = threads;
    }

    /** Throws nothing: a fault is in the reply. An interrupt ends the job at once. */
    public synchronized byte[] run(byte[] bytes) {
        try {
            Job job = Job.of(bytes);
            JobReport report = job instanceof SearchJob batch ? search(batch) : descend((DescentJob) job);
            Optional<SolveControl> stopped =
                    prepared.map(known -> known.original().control()).filter(SolveControl::getAsBoolean);
            if (stopped.isPresent()) {
                throw new IllegalArgumentException(stopped.get()
                        .failure()
                        .map(Throwable::toString)
                        .orElse("it was stopped, or ran out of memory"));
            }
            return report.toBytes();
        } catch (RuntimeException | OutOfMemoryError fault) {
            close();
            return JobReport.failed(
                            fault instanceof IllegalArgumentException
                                    ? String.valueOf(fault.getMessage())
                                    : fault.toString())
                    .toBytes();
        }
    }

    private JobReport search(SearchJob job) {
        job.opening().ifPresent(opening -> {
            endSearch();
            WorkerSearch opened = new WorkerSearch(prepare(opening.setup()).space(), opening, threads);
            search = Optional.of(opened);
        });
        return search.filter(current -> job.opening().isPresent() || current.checksum() == job.before())
                .map(current -> current.run(job))
                .orElseGet(() -> JobReport.failed(JobReport.OUT_OF_STEP));
    }

    private JobReport descend(DescentJob job) {
        SolveContext context = prepare(job.setup()).original();
        return JobReport.of(new LocalDescents(context, threads, () -> {
                    if (Thread.currentThread().isInterrupted()) {
                        context.control().stop(Status.CANCELLED);
                    }
                })
                .start(job.task())
                .get());
    }

    private Prepared prepare(byte[] setup) {
        if (prepared.filter(known -> Arrays.equals(known.setup(), setup)).isEmpty()) {
            close();
            SolveContext context = ProblemSetup.read(setup, backends);
            prepared = Optional.of(new Prepared(setup, context, new SearchSpace(context)));
        }
        return prepared.orElseThrow();
    }

    private void endSearch() {
        search.ifPresent(WorkerSearch::close);
        search = Optional.empty();
    }

    /** Frees what is kept. A later job prepares it again. */
    @Override
    public synchronized void close() {
        endSearch();
        prepared = Optional.empty();
    }
}
