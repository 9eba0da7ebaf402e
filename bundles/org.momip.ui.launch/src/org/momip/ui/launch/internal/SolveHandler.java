package org.momip.ui.launch.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.momip.ui.launch.internal.settings.ModelSelection;

/** The toolbar's Solve button. */
public final class SolveHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        ModelSelection.current(window.getActivePage())
                .ifPresentOrElse(
                        model -> LaunchConfigurations.launch(model, window.getShell()),
                        () -> MessageDialog.openInformation(
                                window.getShell(),
                                "MOMIP Solve",
                                "Open or select a model, its data or one of its tables first."));
        return null;
    }
}
