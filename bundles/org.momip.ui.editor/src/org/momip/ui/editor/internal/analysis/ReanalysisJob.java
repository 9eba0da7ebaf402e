package org.momip.ui.editor.internal.analysis;

import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.ui.editor.internal.files.FileWatch;
import org.momip.ui.editor.internal.files.LaunchWatch;
import org.momip.ui.editor.internal.files.OpenFiles;

/** Has the open models analysed again when a file that they rest on changes, or what they are paired with. */
public final class ReanalysisJob {
    private static final long PAUSE_MILLISECONDS = 300;
    private static final Job JOB = Job.createSystem("Looking for changed data", (ICoreRunnable) monitor -> run());

    static {
        new FileWatch(ReanalysisJob::request).start();
        LaunchWatch.start(ReanalysisJob::request);
    }

    private ReanalysisJob() {}

    /** Cheap, and for any thread. The first call starts the watching. */
    public static void request() {
        if (!OpenModel.all().isEmpty()) {
            JOB.schedule(PAUSE_MILLISECONDS);
        }
    }

    private static void run() {
        if (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        WorkspaceSnapshot now = OpenFiles.surroundings();
        for (OpenModel model : OpenModel.all()) {
            TextRevision revision = model.current();
            if (revision.isPending()) {
                // It may have read the file before the change.
                request();
            } else if (revision.ready()
                    .filter(analysis -> !analysis.inputs().holds(now))
                    .isPresent()) {
                model.outdate();
            }
        }
    }
}
