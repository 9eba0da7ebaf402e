package org.momip.ui.launch.internal.run;

import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.momip.language.Diagnostic;
import org.momip.ui.editor.internal.files.FileWatch;
import org.momip.ui.editor.internal.files.ModelFiles;

/** Draws the user's eye to why a solve did not happen. Any thread may call it. */
public final class FailureNotices {
    private static final int SHOWN_MILLISECONDS = 15_000;

    /** Takes the message out of the status line, if one is there. For the UI thread. */
    private static Runnable withdrawal = () -> {};

    private FailureNotices() {}

    /** For a new solve, about which an earlier one's message says nothing. */
    static void withdraw() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> withdrawal.run());
    }

    /**
     * All text editors share this status line, and would show the message again whenever one is activated. So it goes
     * at the next edit, or after a while.
     */
    private static void announce(ITextEditor editor, String message) {
        withdrawal.run();
        IStatusLineManager line = editor.getEditorSite().getActionBars().getStatusLineManager();
        Display display = editor.getSite().getShell().getDisplay();
        FileWatch watch = new FileWatch(FailureNotices::withdraw);
        Runnable timer = () -> withdrawal.run();
        withdrawal = () -> {
            withdrawal = () -> {};
            watch.stop();
            display.timerExec(-1, timer);
            line.setErrorMessage(null);
        };
        line.setErrorMessage(message);
        watch.start();
        display.timerExec(SHOWN_MILLISECONDS, timer);
    }

    /** Shows a message in a dialog. It is not logged, since the fault is not the workbench's. */
    public static void show(String message) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            Shell parent =
                    PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
            MessageDialog dialog = new MessageDialog(
                    parent,
                    "MOMIP Solve",
                    null,
                    message.replace("&", "&&"),
                    MessageDialog.ERROR,
                    0,
                    IDialogConstants.OK_LABEL);
            dialog.setBlockOnOpen(false);
            dialog.open();
        });
    }

    /** Opens the file with an error selected, and its message in the status line. */
    static void reveal(Diagnostic error) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
            IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
            if (windows.length > 0) {
                ModelFiles.reveal((active == null ? windows[0] : active).getActivePage(), error.place())
                        .ifPresentOrElse(
                                editor -> announce(editor, "Not solved: " + error.message()),
                                () -> show(error.format()));
            }
        });
    }
}
