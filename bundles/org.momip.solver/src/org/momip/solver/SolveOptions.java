package org.momip.solver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.momip.core.Result;
import org.momip.core.backend.Backend;

/** How to solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
    private static final double FINEST_COVER = 1e-6;

    private final Tolerance tolerance;
    private final Method method;
    private final int threads;
    private final Optional<Duration> timeLimit;
    private final List<Backend> companions;
    private final Optional<Result> start;
    private final OptionalDouble cover;
    private final LongSolve longSolve;

    private record LongSolve(Optional<Path> checkpoint, Optional<Path> resume, Optional<Cluster> cluster) {}

    private SolveOptions(
            Tolerance tolerance,
            Method method,
            int threads,
            Optional<Duration> timeLimit,
            List<Backend> companions,
            Optional<Result> start,
            OptionalDouble cover,
            LongSolve longSolve) {
        this.tolerance = tolerance;
        this.method = method;
        this.threads = threads;
        this.timeLimit = timeLimit;
        this.companions = companions;
        this.start = start;
        this.cover = cover;
        this.longSolve = longSolve;
    }

    /** {@link Tolerance#DEFAULT}, {@link Method#AUTO}, all cores and no time limit. */
    public static SolveOptions defaults() {
        return new SolveOptions(
                Tolerance.DEFAULT,
                Method.AUTO,
                Runtime.getRuntime().availableProcessors(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                OptionalDouble.empty(),
                new LongSolve(Optional.empty(), Optional.empty(), Optional.empty()));
    }

    public SolveOptions withTolerance(Tolerance epsilon) {
        return new SolveOptions(epsilon, method, threads, timeLimit, companions, start, cover, longSolve);
    }

    public SolveOptions withMethod(Method chosen) {
        return new SolveOptions(tolerance, chosen, threads, timeLimit, companions, start, cover, longSolve);
    }

    /** The most threads to search with. With one, a solve that no limit stops gives the same result each time. */
    public SolveOptions withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("a solve needs at least one thread");
        }
        return new SolveOptions(tolerance, method, count, timeLimit, companions, start, cover, longSolve);
    }

    /** One limit for the whole solve. Zero or less stops it at once, with a valid but wide enclosure. */
    public SolveOptions withTimeLimit(Duration limit) {
        return new SolveOptions(tolerance, method, threads, Optional.of(limit), companions, start, cover, longSolve);
    }

    /**
     * Other backends that are at hand. The first rigorous one that relaxes and takes the problem serves a backend that
     * only solves exactly: it gives {@link Method#C2} its relaxation, and solves again where a bound is contradicted.
     * It also tries to refute the result of a backend that is not rigorous. A refusal names one of them that would
     * work.
     */
    public SolveOptions withCompanions(List<Backend> backends) {
        return new SolveOptions(tolerance, method, threads, timeLimit, List.copyOf(backends), start, cover, longSolve);
    }

    /**
     * Starts from an earlier result's points, whose variables are matched by name. Each is checked against the problem,
     * and repaired or dropped if it is not feasible there. The earlier bounds are not used.
     */
    public SolveOptions withStart(Result earlier) {
        return new SolveOptions(
                tolerance, method, threads, timeLimit, companions, Optional.of(earlier), cover, longSolve);
    }

    /**
     * Also finds a {@link org.momip.core.Cover}, whose boxes span this share of each variable's range. That is costly,
     * and needs a finite range for each variable.
     */
    public SolveOptions withCover(double share) {
        if (!(share >= FINEST_COVER && share <= 1)) {
            throw new IllegalArgumentException("a cover's share must be from 0.0001% to 100%");
        }
        return new SolveOptions(
                tolerance, method, threads, timeLimit, companions, start, OptionalDouble.of(share), longSolve);
    }

    /**
     * Saves the points and the open nodes to this file at intervals, and when the search ends or is stopped. That needs
     * {@link Method#AUTO} and a rigorous backend that relaxes.
     */
    public SolveOptions withCheckpoint(Path file) {
        return with(new LongSolve(Optional.of(file), resume(), cluster()));
    }

    /**
     * Goes on from a checkpoint of the same problem and tolerance, and counts the statistics on from its own. It saves
     * to the same file, unless {@link #withCheckpoint} names another.
     */
    public SolveOptions withResume(Path file) {
        return with(new LongSolve(checkpoint(), Optional.of(file), cluster()));
    }

    /** Has a cluster's workers search. That needs what a checkpoint needs. The caller closes the cluster. */
    public SolveOptions withCluster(Cluster workers) {
        return with(new LongSolve(checkpoint(), resume(), Optional.of(workers)));
    }

    private SolveOptions with(LongSolve changed) {
        return new SolveOptions(tolerance, method, threads, timeLimit, companions, start, cover, changed);
    }

    public Optional<Path> checkpoint() {
        return longSolve.checkpoint();
    }

    public Optional<Path> resume() {
        return longSolve.resume();
    }

    public Optional<Cluster> cluster() {
        return longSolve.cluster();
    }

    public Optional<Result> start() {
        return start;
    }

    public OptionalDouble cover() {
        return cover;
    }

    public List<Backend> companions() {
        return companions;
    }

    public Tolerance tolerance() {
        return tolerance;
    }

    public Method method() {
        return method;
    }

    public int threads() {
        return threads;
    }

    public Optional<Duration> timeLimit() {
        return timeLimit;
    }
}
