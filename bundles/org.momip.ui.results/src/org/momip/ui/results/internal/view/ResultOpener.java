package org.momip.ui.results.internal.view;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorLauncher;
import org.momip.report.internal.read.ResultReader;
import org.momip.ui.results.internal.files.FileFailures;
import org.momip.ui.results.internal.files.ModelFinder;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.RunList;

/** Reads a result file in the background, shows it, and then looks for its model. */
public final class ResultOpener implements IEditorLauncher {
    @Override
    public void open(@Nullable IPath file) {
        open(Objects.requireNonNull(file).toPath());
    }

    public static void open(Path file) {
        ICoreRunnable reading = monitor -> read(file, IProgressMonitor.nullSafe(monitor));
        Job.create("Opening " + file.getFileName(), reading).schedule();
    }

    private static void read(Path file, IProgressMonitor monitor) {
        ListedRun run;
        try {
            run = ListedRun.ofFile(file, ResultReader.read(file));
        } catch (IOException failure) {
            FileFailures.show("Cannot open " + file, failure);
            return;
        }
        // A second double click replaces the entry, as the file may have been written again.
        RunList.shared().all().stream()
                .filter(listed -> listed.file().equals(run.file()))
                .forEach(RunList.shared()::remove);
        RunList.shared().add(run);
        FrontView.reveal(run);
        RunList.shared().keep(run);
        boolean first = run.beginSeekingModel();
        if (first) {
            ModelFinder.search(run, monitor);
        }
    }
}
