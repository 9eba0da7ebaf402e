package org.momip.ui.editor.internal.presentation;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.momip.language.ide.internal.OutlineItem;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.ui.editor.internal.Icons;
import org.momip.ui.editor.internal.analysis.ModelListener;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.analysis.ViewerLink;

/**
 * The declarations in order, linked both ways with the caret. The table is virtual, so an update costs only the rows
 * in sight.
 */
final class OutlinePage extends Page implements IContentOutlinePage, ModelListener {
    private final ITextEditor editor;
    private final ProjectionViewer viewer;
    private final ISelectionChangedListener caretListener = event -> followCaret();
    private List<OutlineItem> items = List.of();
    private @Nullable Table table;
    private Optional<ViewerLink> link = Optional.empty();

    OutlinePage(ITextEditor editor, ProjectionViewer viewer) {
        this.editor = editor;
        this.viewer = viewer;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        // With SWT.SINGLE, GTK would choose the first row on getting the focus, and so move the caret.
        Table rows = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        table = rows;
        rows.addListener(SWT.SetData, event -> {
            // GTK also asks for rows while it removes them.
            if (event.index < 0 || event.index >= items.size()) {
                return;
            }
            OutlineItem item = items.get(event.index);
            TableItem row = (TableItem) event.item;
            row.setText((item.name() + " " + item.detail()).strip());
            row.setImage(Icons.of(item.kind()));
        });
        rows.addListener(SWT.Selection, event -> reveal(rows.getSelectionIndex()));
        rows.addListener(
                SWT.DefaultSelection, event -> editor.getSite().getPage().activate(editor));
        viewer.addPostSelectionChangedListener(caretListener);
        link = Optional.of(ViewerLink.open(viewer, this));
    }

    @Override
    public void analysed(ModelAnalysis analysis) {
        Table rows = getControl();
        items = analysis.outline();
        rows.setItemCount(items.size());
        rows.clearAll();
        followCaret();
    }

    private void followCaret() {
        if (OpenModel.of(viewer).flatMap(model -> model.current().ready()).isEmpty()) {
            return;
        }
        int caret = viewer.getSelectedRange().x;
        int index = IntStream.range(0, items.size())
                .filter(i -> items.get(i).span().touches(caret))
                .max()
                .orElse(-1);
        Table rows = getControl();
        if (index < 0) {
            rows.deselectAll();
        } else if (index != rows.getSelectionIndex() || rows.getSelectionCount() > 1) {
            rows.setSelection(index);
        }
    }

    /** The rows may be older than the text, so the place comes from the current analysis. */
    private void reveal(int index) {
        if (index < 0) {
            return;
        }
        OutlineItem chosen = items.get(index);
        OpenModel.of(viewer)
                .flatMap(model -> model.current().ask(ModelAnalysis::outline))
                .flatMap(current -> current.stream()
                        .filter(item -> item.name().equals(chosen.name()))
                        .min(Comparator.comparingInt(item ->
                                Math.abs(item.span().offset() - chosen.span().offset()))))
                .ifPresent(item -> editor.selectAndReveal(
                        item.nameSpan().offset(), item.nameSpan().length()));
    }

    @Override
    public Table getControl() {
        return Objects.requireNonNull(table);
    }

    @Override
    public void setFocus() {
        getControl().setFocus();
    }

    @Override
    public void dispose() {
        link.ifPresent(ViewerLink::close);
        viewer.removePostSelectionChangedListener(caretListener);
        super.dispose();
    }

    // Choosing a row selects text, so the page's selection is the editor's.

    @Override
    public ISelection getSelection() {
        return viewer.getSelection();
    }

    @Override
    @NonNullByDefault({})
    public void setSelection(ISelection selection) {
        viewer.setSelection(selection);
    }

    @Override
    @NonNullByDefault({})
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        viewer.addSelectionChangedListener(listener);
    }

    @Override
    @NonNullByDefault({})
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        viewer.removeSelectionChangedListener(listener);
    }
}
