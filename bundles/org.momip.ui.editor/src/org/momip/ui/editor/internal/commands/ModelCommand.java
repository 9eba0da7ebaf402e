package org.momip.ui.editor.internal.commands;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.momip.ui.editor.internal.analysis.OpenModel;

/** A command on the model in the active editor. */
abstract class ModelCommand extends AbstractHandler {
    abstract void run(CommandTarget target) throws BadLocationException;

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor.getAdapter(ITextViewer.class) instanceof ProjectionViewer viewer) {
            Optional<OpenModel> model = OpenModel.of(viewer);
            try {
                if (model.isPresent()) {
                    run(new CommandTarget(editor, viewer, model.get().current()));
                }
            } catch (BadLocationException e) {
                throw new ExecutionException("The change does not fit the document", e);
            }
        }
        return null;
    }
}
