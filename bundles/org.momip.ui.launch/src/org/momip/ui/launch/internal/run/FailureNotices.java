package org.momip.ui.launch.internal.run;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.momip.language.Diagnostic;
import org.momip.ui.editor.internal.files.ModelFiles;

/** Draws the user's eye to why a solve did not happen. Any thread may call it. */
public final class FailureNotices {
    private FailureNotices() {}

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
                                editor -> editor.getEditorSite()
                                        .getActionBars()
                                        .getStatusLineManager()
                                        .setErrorMessage("Not solved: " + error.message()),
                                () -> show(error.format()));
            }
        });
    }
}
