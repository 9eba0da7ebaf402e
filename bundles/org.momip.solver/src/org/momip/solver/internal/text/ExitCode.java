package org.momip.solver.internal.text;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.momip.core.Result;
import org.momip.core.Status;

/** How a command or a launch ended. Users' scripts rely on these numbers. */
public final class ExitCode {
    public static final int SUCCESS = 0;
    public static final int FAULT = 1;
    public static final int BAD_INPUT = 2;
    public static final int STOPPED = 3;
    public static final int INFEASIBLE = 4;

    private ExitCode() {}

    /** Each code with its meaning, in their order. */
    public static Map<Integer, String> meanings() {
        return new TreeMap<>(Map.of(
                SUCCESS,
                "solved, or nothing wrong",
                FAULT,
                "a fault of MOMIP or of a backend",
                BAD_INPUT,
                "bad input or usage",
                STOPPED,
                "stopped early; the points and bounds are still valid",
                INFEASIBLE,
                "proven infeasible"));
    }

    /**
     * For a sweep: the least code other than success, so a fault counts before a stop, and that before infeasibility.
     */
    public static int of(List<Result> results) {
        return results.stream()
                .mapToInt(ExitCode::of)
                .filter(code -> code != SUCCESS)
                .min()
                .orElse(SUCCESS);
    }

    /** A cover that was stopped counts as a stop, although the front is solved. */
    public static int of(Result result) {
        boolean cutShort = result.status() == Status.SOLVED
                && result.cover().filter(cover -> !cover.complete()).isPresent();
        return cutShort ? STOPPED : of(result.status());
    }

    private static int of(Status status) {
        return switch (status) {
            case SOLVED -> SUCCESS;
            case INFEASIBLE -> INFEASIBLE;
            case FAILED -> FAULT;
            case TIME_LIMIT, MEMORY_LIMIT, CANCELLED, STALLED -> STOPPED;
        };
    }
}
