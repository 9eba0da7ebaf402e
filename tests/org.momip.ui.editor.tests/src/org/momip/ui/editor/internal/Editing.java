package org.momip.ui.editor.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.momip.testing.Workbench;
import org.momip.ui.editor.internal.analysis.OpenModel;
import org.momip.ui.editor.internal.analysis.TextRevision;

/** An open editor, as a test drives it. */
record Editing(ITextEditor editor, ProjectionViewer viewer) {
    static final String NATURE = "org.momip.ui.editor.nature";

    static final String MODEL = """
            # Cost of <b>one</b> unit & more
            param price := 3;
            var amount >= 0, <= 2;
            minimize cost:
                price * amount;
            maximize gain: sum {i in 1..2} amount^i;
            """;

    static IFile file(String text) throws CoreException {
        return Workbench.file(Workbench.project("models", NATURE), "model.momip", text);
    }

    static Editing open(String text) throws CoreException {
        return open(file(text));
    }

    static Editing open(IFile file) throws CoreException {
        return of(IDE.openEditor(Workbench.page(), file));
    }

    static Editing open(Path external) throws CoreException {
        return of(IDE.openEditorOnFileStore(Workbench.page(), EFS.getStore(external.toUri())));
    }

    static Editing of(IEditorPart part) {
        Editing editing = new Editing((ITextEditor) part, (ProjectionViewer) part.getAdapter(ITextViewer.class));
        editing.settle();
        return editing;
    }

    TextRevision revision() {
        return OpenModel.of(viewer).orElseThrow().current();
    }

    void settle() {
        Workbench.waitUntil("the text is analysed", () -> revision().ready().isPresent());
        Workbench.drainEvents();
    }

    /**
     * Eclipse starts each reconciler half a second after the editor, and logs an error if the editor is changing its
     * input just then. So a test waits for this before it moves an open file.
     */
    static void awaitReconcilers() {
        Workbench.waitUntil("the reconcilers have started", () -> Stream.of(
                        Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().startsWith("Delayed Reconciler startup")));
    }

    String text() {
        return viewer.getDocument().get();
    }

    /** The offset of the last place where the text has this part. */
    int at(String part) {
        assertTrue(text().contains(part), part);
        return text().lastIndexOf(part);
    }

    void caret(int offset) {
        editor.selectAndReveal(offset, 0);
    }

    void replace(String part, String replacement) throws BadLocationException {
        viewer.getDocument().replace(at(part), part.length(), replacement);
    }

    String selected() {
        return ((ITextSelection) viewer.getSelection()).getText();
    }

    /** Types through the widget, as linked mode needs. */
    void type(String characters) {
        for (char character : characters.toCharArray()) {
            Event key = new Event();
            key.character = character;
            key.keyCode = character;
            viewer.getTextWidget().notifyListeners(SWT.KeyDown, key);
            Workbench.drainEvents();
        }
    }

    void command(String name) throws Exception {
        editor.getSite().getService(IHandlerService.class).executeCommand("org.momip.ui.editor." + name, null);
    }

    void undo() {
        viewer.doOperation(ITextOperationTarget.UNDO);
    }

    /** The annotated parts of the text, in order. */
    List<String> annotated(String typeSuffix) {
        // Only what is in the document's own model is painted in the text.
        IAnnotationModel model =
                typeSuffix.equals("projection") ? viewer.getProjectionAnnotationModel() : viewer.getAnnotationModel();
        List<Position> positions = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = model.getPosition(annotation);
            if (annotation.getType().endsWith(typeSuffix) && position != null) {
                positions.add(position);
            }
        });
        return positions.stream()
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(position -> text().substring(position.offset, position.offset + position.length))
                .toList();
    }

    void awaitAnnotated(String typeSuffix, String... parts) {
        Workbench.waitUntil(typeSuffix + " marks " + List.of(parts), () -> annotated(typeSuffix)
                .equals(List.of(parts)));
    }

    /** Chooses a row of the list that pops up. */
    void choose(String labelStart) {
        Workbench.waitUntil(
                "the list offers " + labelStart, () -> row(labelStart).isPresent());
        TableItem row = row(labelStart).orElseThrow();
        row.getParent().setSelection(row);
        row.getParent().notifyListeners(SWT.DefaultSelection, new Event());
        Workbench.drainEvents();
    }

    private Optional<TableItem> row(String labelStart) {
        return Stream.of(editor.getSite().getShell().getShells())
                .flatMap(shell -> descendants(shell, Table.class))
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().startsWith(labelStart))
                .findFirst();
    }

    static <T> Stream<T> descendants(Control control, Class<T> type) {
        if (type.isInstance(control)) {
            return Stream.of(type.cast(control));
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> descendants(child, type))
                : Stream.empty();
    }
}
