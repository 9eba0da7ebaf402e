package org.momip.solver.internal.search;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Statistics;
import org.momip.core.Status;

/** One solve's clock, counters and reason to stop, shared by all its passes and threads. */
public final class SolveControl implements BooleanSupplier {
    /** Durations beyond this, about 146 years, would overflow in nanoseconds. */
    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE / 2);

    private final long start = System.nanoTime();
    private final long allowedNanoseconds;
    private final LongAdder nodes = new LongAdder();
    private final LongAdder subproblems = new LongAdder();
    private volatile boolean counting = true;
    private volatile @Nullable Status reason;
    private volatile @Nullable Throwable failure;

    public SolveControl(Optional<Duration> timeLimit) {
        Duration limit = timeLimit.orElse(FOREVER);
        allowedNanoseconds = limit.isNegative() ? 0 : (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos();
    }

    /** Whether the solve is to end. Cheap enough for inner loops. */
    @Override
    public boolean getAsBoolean() {
        return reason != null;
    }

    /** The first reason given counts. */
    public synchronized void stop(Status status) {
        if (reason == null) {
            reason = status;
        }
    }

    /** Allocates nothing, since the failure may be that memory ran out. */
    public synchronized void fail(Throwable cause) {
        if (reason == null) {
            failure = cause;
            reason = cause instanceof OutOfMemoryError ? Status.MEMORY_LIMIT : Status.FAILED;
        }
    }

    public Optional<Status> reason() {
        Status status = reason;
        return status == null ? Optional.empty() : Optional.of(status);
    }

    public Optional<Throwable> failure() {
        Throwable cause = failure;
        return cause == null ? Optional.empty() : Optional.of(cause);
    }

    public long elapsedNanoseconds() {
        return System.nanoTime() - start;
    }

    /** @param reserved the nanoseconds that must be left of the limit */
    public void checkDeadline(long reserved) {
        if (elapsedNanoseconds() + reserved >= allowedNanoseconds) {
            stop(Status.TIME_LIMIT);
        }
    }

    /** Work that only checks a result is left out of its counts. */
    public void setCounting(boolean value) {
        counting = value;
    }

    public void countNode() {
        nodes.add(counting ? 1 : 0);
    }

    public void countSubproblem() {
        subproblems.add(counting ? 1 : 0);
    }

    public Statistics statistics() {
        return new Statistics(elapsedNanoseconds() / 1e9, nodes.sum(), subproblems.sum());
    }
}
