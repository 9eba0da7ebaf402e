package org.momip.solver;

import java.time.Duration;

/** Watches a solve and can end it. Called only on the thread that called {@link Solver#solve}. */
public interface SolveMonitor {
    /** Neither watches nor cancels. */
    SolveMonitor NONE = new SolveMonitor() {};

    /** Polled before the search and then about every 20 ms. Interrupting the calling thread cancels too. */
    default boolean cancelled() {
        return false;
    }

    /** How long the caller will take over a result with this many points. The solve leaves that of its time limit. */
    default Duration timeNeededAfter(int points) {
        return Duration.ZERO;
    }

    /** Called about five times a second while the search goes on. */
    default void progress(Progress progress) {
        // Watching is optional.
    }

    /** Something that the user should know, such as that a worker has left. It starts in lower case. */
    default void notice(String text) {
        // Listening is optional.
    }
}
