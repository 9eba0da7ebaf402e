package org.momip.cli.internal;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.solver.SolveOptions;

/** When a run has to end: at its time limit, which counts from the start of the process, or on a signal. */
final class Deadline {
    /**
     * A result can name the objectives only once the model is read, which takes about a second in a cold JVM. So a stop
     * waits this long for the reader.
     */
    private static final Duration READING_GRACE = Duration.ofSeconds(3);

    private final Invocation invocation;
    private final Optional<Duration> limit;
    private @Nullable Duration stoppedAt;

    Deadline(Invocation invocation, Optional<Duration> limit) {
        this.invocation = invocation;
        this.limit = limit;
    }

    /** Negative once the limit has passed; empty if there is none. */
    private Optional<Duration> remaining() {
        return limit.map(whole -> whole.minus(invocation.elapsed()));
    }

    /** The options, with the time that is left now as their limit. */
    SolveOptions limit(SolveOptions options) {
        return share(options, 1);
    }

    /** The same for the first of so many solves, which share that time evenly. */
    SolveOptions share(SolveOptions options, int solves) {
        return remaining()
                .map(left -> options.withTimeLimit(left.dividedBy(solves)))
                .orElse(options);
    }

    boolean hasPassed() {
        return invocation.signalled().getAsBoolean()
                || remaining().filter(Duration::isNegative).isPresent();
    }

    /** Whether to give up reading the model. The grace counts from the first call that finds the run stopped. */
    boolean readingIsOverdue() {
        Duration since = stoppedAt;
        if (since != null) {
            return invocation.elapsed().minus(since).compareTo(READING_GRACE) > 0;
        }
        if (hasPassed()) {
            stoppedAt = invocation.elapsed();
        }
        return false;
    }
}
