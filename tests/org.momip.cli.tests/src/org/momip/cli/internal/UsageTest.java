package org.momip.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class UsageTest {
    @Test
    void helpListsCommandsFlagsAndExitCodes() {
        Run.of("--help")
                .exited(0)
                .printed("solve")
                .printed("check")
                .printed("backends")
                .printed("proven infeasible");
        Run.of("solve", "--help").exited(0).printed("--time-limit").printed("1%");
    }

    @Test
    void theVersionHasNoQualifier() {
        String out = Run.of("--version").exited(0).out();
        assertTrue(out.matches("momip \\d+\\.\\d+\\.\\d+\\R"), out);
    }

    @Test
    void misuseIsExitTwo() {
        Run.of().exited(2).complained("Usage: momip");
        Run.of("p1.momip").exited(2).complained("'p1.momip' is not a command; choose from solve");
        Run.of("solve").exited(2).complained("MODEL").complained("momip solve --help");
    }

    @Test
    void anUnforeseenFaultIsExitOneWithoutATrace() {
        StringWriter err = new StringWriter();
        int exitCode = FaultMessages.report(new IllegalStateException("broken"), new PrintWriter(err));
        new Run(exitCode, "", err.toString())
                .exited(1)
                .complained("internal error")
                .complained("broken");
    }

    @Test
    void runningOutOfMemoryElsewhereNamesTheCure() {
        StringWriter err = new StringWriter();
        int exitCode = FaultMessages.report(new IllegalStateException(new OutOfMemoryError()), new PrintWriter(err));
        new Run(exitCode, "", err.toString()).exited(2).complained("MOMIP_OPTS=-Xmx");
    }
}
