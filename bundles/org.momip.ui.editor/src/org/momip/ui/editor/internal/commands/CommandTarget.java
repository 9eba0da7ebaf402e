package org.momip.ui.editor.internal.commands;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.momip.language.ide.internal.Edit;
import org.momip.ui.editor.internal.analysis.TextRevision;

/** An editor, and its text at the time of a command. */
record CommandTarget(ITextEditor editor, ProjectionViewer viewer, TextRevision revision) {
    /** From this many edits on, redrawing the viewer once is faster than following each. */
    private static final int MANY = 50;

    int caret() {
        return viewer.getSelectedRange().x;
    }

    void refuse(String reason) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, reason, null);
    }

    /** Makes the edits as one step of undo. */
    void apply(List<Edit> edits) throws BadLocationException {
        if (edits.isEmpty()) {
            return;
        }
        if (accepts(editor, revision.text())) {
            apply(editor, edits);
        } else {
            refuse("The file is read-only or has changed meanwhile.");
        }
    }

    /** Whether the editor holds this text, and may change it. */
    static boolean accepts(ITextEditor editor, String text) {
        return editor instanceof ITextEditorExtension2 editable
                && editable.validateEditorInputState()
                && document(editor).get().equals(text);
    }

    private static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    static void apply(ITextEditor editor, List<Edit> edits) throws BadLocationException {
        IDocument document = document(editor);
        IRewriteTarget steps = editor.getAdapter(IRewriteTarget.class);
        IDocumentExtension4 rewritable = (IDocumentExtension4) document;
        DocumentRewriteSession session = rewritable.startRewriteSession(
                edits.size() < MANY
                        ? DocumentRewriteSessionType.UNRESTRICTED_SMALL
                        : DocumentRewriteSessionType.UNRESTRICTED);
        steps.beginCompoundChange();
        try {
            // From the end, so that the offsets of the edits to come stay true.
            for (int i = edits.size() - 1; i >= 0; i--) {
                Edit edit = edits.get(i);
                document.replace(edit.span().offset(), edit.span().length(), edit.text());
            }
        } finally {
            steps.endCompoundChange();
            rewritable.stopRewriteSession(session);
        }
    }
}
