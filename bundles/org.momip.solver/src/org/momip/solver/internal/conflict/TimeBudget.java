package org.momip.solver.internal.conflict;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** A stretch of time that a cancel ends early. */
public final class TimeBudget {
    private final long end;
    private final BooleanSupplier cancelled;

    private TimeBudget(long end, BooleanSupplier cancelled) {
        this.end = end;
        this.cancelled = cancelled;
    }

    public static TimeBudget of(Duration length, BooleanSupplier cancelled) {
        return new TimeBudget(System.nanoTime() + (length.isNegative() ? 0 : length.toNanos()), cancelled);
    }

    /** Starts now, and ends no later than this one. */
    TimeBudget part(Duration length) {
        return length.compareTo(left()) < 0 ? of(length, cancelled) : this;
    }

    Duration left() {
        return Duration.ofNanos(end - System.nanoTime());
    }

    public boolean spent() {
        return end - System.nanoTime() <= 0
                || cancelled.getAsBoolean()
                || Thread.currentThread().isInterrupted();
    }
}
