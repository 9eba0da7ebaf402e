package org.momip.solver.internal.text;

import java.util.Map;
import java.util.TreeMap;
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

    public static int of(Status status) {
        return switch (status) {
            case SOLVED -> SUCCESS;
            case INFEASIBLE -> INFEASIBLE;
            case FAILED -> FAULT;
            case TIME_LIMIT, MEMORY_LIMIT, CANCELLED, STALLED -> STOPPED;
        };
    }
}
