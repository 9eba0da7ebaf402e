package org.momip.ui.results.internal.request;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.momip.core.Limit;
import org.momip.core.ResultSource;

/**
 * The view's request to solve a part of a run's front anew, or to continue a run. It travels as the data of the event
 * of a command, whose handler belongs to launching, since this bundle knows no solver.
 *
 * @param start a file with the run's result, or if it continues, with its checkpoint
 */
public record Refinement(ResultSource source, List<Limit> limits, Path start, boolean continues) {
    public static final String COMMAND = "org.momip.ui.launch.refine";

    /** From any thread. */
    public void send() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Event event = new Event();
        event.data = this;
        workbench.getDisplay().asyncExec(() -> {
            try {
                workbench.getService(IHandlerService.class).executeCommand(COMMAND, event);
            } catch (CommandException failure) {
                ILog.get().error("Cannot solve the run again", failure);
            }
        });
    }
}
