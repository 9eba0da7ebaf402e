package org.momip.ui.editor.internal.presentation;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.StatusLineContributionItem;
import org.momip.language.ide.internal.files.AnalysisInputs;

/** Says in the status line what the active editor's file is checked with. */
public final class PairingStatus implements IPartListener2 {
    private final ITextEditor editor;
    private final IStatusLineManager statusLine;
    private Optional<AnalysisInputs> basis = Optional.empty();
    private Optional<StatusLineContributionItem> item = Optional.empty();
    private Optional<String> shown = Optional.empty();

    private PairingStatus(ITextEditor editor) {
        this.editor = editor;
        this.statusLine = editor.getEditorSite().getActionBars().getStatusLineManager();
    }

    /** All Generic Editors share one status line, so the item is there only while its own is the active one. */
    public static PairingStatus install(ITextEditor editor, Widget lifetime) {
        PairingStatus status = new PairingStatus(editor);
        IWorkbenchPage page = editor.getSite().getPage();
        page.addPartListener(status);
        lifetime.addDisposeListener(event -> {
            page.removePartListener(status);
            status.show(Optional.empty());
        });
        return status;
    }

    public void analysed(AnalysisInputs latest) {
        basis = Optional.of(latest);
        refresh();
    }

    @Override
    public void partActivated(@Nullable IWorkbenchPartReference part) {
        refresh();
    }

    @Override
    public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
        refresh();
    }

    private void refresh() {
        show(editor.getSite().getPage().getActiveEditor() == editor ? basis : Optional.empty());
    }

    private void show(Optional<AnalysisInputs> wanted) {
        Optional<String> description = wanted.flatMap(AnalysisInputs::description);
        if (!description.equals(shown)) {
            shown = description;
            item.ifPresent(statusLine::remove);
            item = wanted.flatMap(AnalysisInputs::summary).map(summary -> item(summary, description.orElseThrow()));
            item.ifPresent(statusLine::add);
            statusLine.update(true);
        }
    }

    /** The status line has no room for the reason. An item's width is fixed, so each text gets a new one. */
    private static StatusLineContributionItem item(String summary, String description) {
        // The platform counts in average characters, which are narrower than those of a file's name.
        int width = summary.length() * 4 / 3;
        StatusLineContributionItem made = new StatusLineContributionItem("org.momip.ui.editor.pairing", true, width);
        made.setText(summary);
        made.setToolTipText(description);
        return made;
    }
}
