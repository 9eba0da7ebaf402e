package org.momip.ui.results.internal.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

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
                    (what + ":\n\n" + cause(failure)).replace("&", "&&")));
        }
    }

    private static String cause(IOException failure) {
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        return failure instanceof AccessDeniedException ? "permission is denied" : String.valueOf(failure.getMessage());
    }
}
