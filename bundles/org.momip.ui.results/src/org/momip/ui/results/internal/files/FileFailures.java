package org.momip.ui.results.internal.files;

import java.io.IOException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.momip.core.internal.file.FileFault;

/** Tells the user why a file could not be used. That is no fault of the program, so nothing is logged. */
public final class FileFailures {
    private FileFailures() {}

    /** May be called from any thread. */
    public static void show(String what, IOException failure) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> MessageDialog.openError(
                    PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                    "MOMIP Results",
                    (what + ":\n\n" + FileFault.reason(failure)).replace("&", "&&")));
        }
    }
}
