package org.momip.ui.launch.internal.run;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.momip.core.Enclosure;
import org.momip.core.Statistics;
import org.momip.report.internal.text.NumberWords;
import org.momip.solver.Progress;
import org.momip.solver.SolveMonitor;
import org.momip.ui.launch.internal.settings.OptionValues;
import org.momip.ui.results.internal.feed.LiveRun;

/** Passes a solve's progress on to the results view, the job and, ever more rarely, the Console. */
final class JobMonitor implements SolveMonitor {
    private final BooleanSupplier cancelled;
    private final LiveRun run;
    private final IProgressMonitor job;
    private final ConsoleStream console;
    private double nextLogged = 1;

    JobMonitor(BooleanSupplier cancelled, LiveRun run, IProgressMonitor job, ConsoleStream console) {
        this.cancelled = cancelled;
        this.run = run;
        this.job = job;
        this.console = console;
    }

    @Override
    public boolean cancelled() {
        return cancelled.getAsBoolean();
    }

    @Override
    public void progress(Progress progress) {
        Enclosure enclosure = progress.enclosure();
        OptionalDouble gap = progress.gap();
        Statistics work = progress.statistics();
        run.update(enclosure, gap, progress.width(), work);
        String line = NumberWords.closeness(gap, progress.width()) + ", "
                + NumberWords.count(enclosure.points().size(), "point") + ", "
                + NumberWords.count(work.nodes(), "node");
        job.subTask(line);
        if (work.seconds() >= nextLogged) {
            console.println(Math.round(work.seconds()) + " s: " + line);
            nextLogged = Math.max(work.seconds() + 1, 1.2 * work.seconds());
        }
    }

    @Override
    public void notice(String text) {
        console.println(OptionValues.sentence(text));
    }
}
