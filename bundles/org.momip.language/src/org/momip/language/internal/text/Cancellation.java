package org.momip.language.internal.text;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets inner loops poll for a cancel cheaply. For one load on one thread. */
public final class Cancellation {
    /** The caller's test may read a clock, which costs more than a step of ours. */
    private static final int POLLS_PER_TEST = 1024;

    private final BooleanSupplier cancelled;
    private int polls;

    public Cancellation(BooleanSupplier cancelled) {
        this.cancelled = cancelled;
    }

    public static Cancellation never() {
        return new Cancellation(() -> false);
    }

    /** Like {@link #check}, on the first call and then now and then. */
    public void poll() {
        if (polls % POLLS_PER_TEST == 0) {
            check();
        }
        polls++;
    }

    /** Throws {@link CancellationException} if the caller has cancelled. */
    public void check() {
        if (isCancelled()) {
            throw new CancellationException("loading the model was cancelled");
        }
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }
}
