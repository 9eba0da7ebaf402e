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
    private final LongAdder nodes;
    private final LongAdder subproblems;
    private final LongAdder polls = new LongAdder();
    private final @Nullable SolveControl whole;
    private final long mostPolls;
    private volatile double earlierSeconds;
    private volatile boolean counting = true;
    private volatile @Nullable Status reason;
    private volatile @Nullable Throwable failure;

    public SolveControl(Optional<Duration> timeLimit) {
        Duration limit = timeLimit.orElse(FOREVER);
        allowedNanoseconds = limit.isNegative() ? 0 : (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos();
        nodes = new LongAdder();
        subproblems = new LongAdder();
        whole = null;
        mostPolls = Long.MAX_VALUE;
    }

    private SolveControl(SolveControl whole, long mostPolls) {
        allowedNanoseconds = FOREVER.toNanos();
        nodes = whole.nodes;
        subproblems = whole.subproblems;
        this.whole = whole;
        this.mostPolls = mostPolls;
    }

    /**
     * The control of a part of this solve, which also ends once backends have polled it so often. They poll in their
     * inner loops, so that measures their work, and unlike a clock it is the same in every run. A stop or a failure of
     * the part is one of the whole.
     */
    public SolveControl part(long allowedPolls) {
        return new SolveControl(this, allowedPolls);
    }

    /** What a backend asks: whether the solve is to end. */
    public boolean pollForBackend() {
        polls.increment();
        if (whole != null && polls.sum() > mostPolls) {
            reason = Status.TIME_LIMIT;
        }
        return getAsBoolean();
    }

    public long backendPolls() {
        return polls.sum();
    }

    /** Whether the solve is to end. Cheap enough for inner loops. */
    @Override
    public boolean getAsBoolean() {
        SolveControl outer = whole;
        return reason != null || outer != null && outer.getAsBoolean();
    }

    /** The first reason given counts. */
    public synchronized void stop(Status status) {
        SolveControl outer = whole;
        if (outer != null) {
            outer.stop(status);
        } else if (reason == null) {
            reason = status;
        }
    }

    /** Allocates nothing, since the failure may be that memory ran out. */
    public synchronized void fail(Throwable cause) {
        SolveControl outer = whole;
        if (outer != null) {
            outer.fail(cause);
        } else if (reason == null) {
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

    /** Counts on from an earlier run of this solve. Its time is not charged to the limit. */
    public void continueFrom(Statistics earlier) {
        earlierSeconds = earlier.seconds();
        countElsewhere(earlier, 0);
    }

    /** Adds the work, but not the time, of another process. */
    public void countElsewhere(Statistics work, long backendPolls) {
        nodes.add(work.nodes());
        subproblems.add(work.subproblems());
        polls.add(backendPolls);
    }

    public Statistics statistics() {
        return new Statistics(earlierSeconds + elapsedNanoseconds() / 1e9, nodes.sum(), subproblems.sum());
    }
}
