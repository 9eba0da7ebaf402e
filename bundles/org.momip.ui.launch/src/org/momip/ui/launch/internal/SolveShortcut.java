package org.momip.ui.launch.internal;

import org.eclipse.core.resources.IFile;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.momip.ui.launch.internal.settings.ModelSelection;

/** Run As > MOMIP Solve. */
public final class SolveShortcut implements ILaunchShortcut {
    @Override
    public void launch(@Nullable ISelection selection, @Nullable String mode) {
        ModelSelection.in(selection).ifPresent(SolveShortcut::launch);
    }

    @Override
    public void launch(@Nullable IEditorPart editor, @Nullable String mode) {
        ModelSelection.in(editor).ifPresent(SolveShortcut::launch);
    }

    private static void launch(IFile model) {
        LaunchConfigurations.launch(
                model, PlatformUI.getWorkbench().getModalDialogShellProvider().getShell());
    }
}
