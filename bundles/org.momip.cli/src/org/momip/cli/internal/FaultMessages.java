package org.momip.cli.internal;

import java.io.PrintWriter;
import org.momip.solver.SolveRefusedException;
import org.momip.solver.internal.text.ExitCode;

/** Turns whatever was thrown into a message without a stack trace. */
final class FaultMessages {
    private FaultMessages() {}

    /** Tells the user, and returns the exit code. */
    static int report(Throwable fault, PrintWriter err) {
        if (Boolean.getBoolean("momip.trace")) {
            fault.printStackTrace(err);
        }
        if (fault instanceof BadInputException || fault instanceof SolveRefusedException) {
            err.println("momip: error: " + fault.getMessage());
            return ExitCode.BAD_INPUT;
        }
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                err.println("momip: error: out of memory; allow more, as in MOMIP_OPTS=-Xmx8g");
                // Not STOPPED, which promises a result. The search itself stops in time and does give one.
                return ExitCode.BAD_INPUT;
            }
        }
        err.println("momip: internal error: " + fault);
        err.println("This is a fault of MOMIP or of a backend. MOMIP_OPTS=-Dmomip.trace=true shows where.");
        return ExitCode.FAULT;
    }
}
