package org.momip.ui.help.internal;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Opens a page of the manual: the one that is asked for, or else the one about the active part. */
public final class ManualHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = Objects.requireNonNullElse(
                        PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                        PlatformUI.getWorkbench().getWorkbenchWindows()[0])
                .getActivePage();
        String asked = Objects.requireNonNull(event).getParameter("page");
        IWorkbenchPart active = page.getActivePart();
        String about = active instanceof IEditorPart && !(active instanceof ManualEditor)
                ? "language.md"
                : active != null && active.getSite().getId().equals("org.momip.ui.results.front")
                        ? "results-view.md"
                        : "tutorial.md";
        try {
            if (page.openEditor(new ManualInput(), ManualEditor.ID) instanceof ManualEditor manual) {
                manual.follow(asked == null ? about : asked);
            }
        } catch (PartInitException failure) {
            throw new ExecutionException("Cannot open the manual", failure);
        }
        return null;
    }
}
