package org.momip.cli.internal;

import java.time.Duration;
import org.momip.report.internal.text.NumberWords;
import org.momip.solver.Progress;
import org.momip.solver.SolveMonitor;

/** Passes a signal on to the solver, and on a terminal keeps one line of progress, which closing erases. */
final class TerminalMonitor implements SolveMonitor, AutoCloseable {
    static final String NOTICE = "momip: notice: ";

    private final Invocation invocation;
    private final Duration writingPerPoint;
    private int width;

    TerminalMonitor(Invocation invocation, Duration writingPerPoint) {
        this.invocation = invocation;
        this.writingPerPoint = writingPerPoint;
    }

    @Override
    public Duration timeNeededAfter(int points) {
        return writingPerPoint.multipliedBy(points);
    }

    @Override
    public boolean cancelled() {
        return invocation.signalled().getAsBoolean();
    }

    @Override
    public void progress(Progress progress) {
        if (invocation.terminal()) {
            show(invocation.elapsed().toSeconds() + " s, "
                    + NumberWords.count(progress.statistics().nodes(), "node") + ", "
                    + NumberWords.count(progress.points(), "point")
                    + ", " + NumberWords.closeness(progress.gap(), progress.width()));
        }
    }

    @Override
    public void notice(String text) {
        close();
        invocation.err().println(NOTICE + text);
    }

    @Override
    public void close() {
        if (width > 0) {
            // Two more, for the ^C that the terminal may have echoed.
            width += 2;
            show("");
            width = 0;
            invocation.err().print('\r');
            invocation.err().flush();
        }
    }

    /** Overwrites with spaces and not with an escape sequence, which not every terminal knows. */
    private void show(String line) {
        width = Math.max(width, line.length());
        invocation.err().print('\r' + line + " ".repeat(width - line.length()));
        invocation.err().flush();
    }
}
