package org.momip.ui.editor.internal.commands;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.momip.language.ide.internal.FileChange;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.ui.editor.internal.files.ModelFiles;

/**
 * Asks for a new name, and gives it to a declaration and all its uses. Other files are opened for that, and left
 * unsaved.
 */
public final class RenameCommand extends ModelCommand {
    @Override
    void run(CommandTarget target) throws BadLocationException {
        int caret = target.caret();
        Optional<ModelAnalysis> answer = target.revision().ask(analysis -> {
            // The first question reads the data files, which the dialog must not wait for.
            analysis.renameRefusal(caret, "");
            return analysis;
        });
        if (answer.isEmpty()) {
            return;
        }
        ModelAnalysis analysis = answer.get();
        Optional<Span> span = analysis.renameTarget(caret);
        if (span.isEmpty()) {
            target.refuse("There is no declared name at the caret.");
            return;
        }
        String name = span.get().in(target.revision().text());
        InputDialog dialog = new InputDialog(
                target.editor().getSite().getShell(), "Rename", "New name for " + name + ":", name, typed -> {
                    Optional<String> refusal = analysis.renameRefusal(caret, typed.strip());
                    return refusal.isPresent() ? refusal.get() : null;
                });
        if (dialog.open() == Window.OK && !dialog.getValue().strip().equals(name)) {
            apply(target, analysis.rename(caret, dialog.getValue().strip()));
        }
    }

    /** Changes all files or none. */
    private static void apply(CommandTarget target, List<FileChange> changes) throws BadLocationException {
        Map<ITextEditor, FileChange> byEditor = new LinkedHashMap<>();
        for (FileChange change : changes) {
            Optional<ITextEditor> editor =
                    editorOf(target, change.file()).filter(found -> CommandTarget.accepts(found, change.text()));
            if (editor.isEmpty()) {
                target.refuse("Nothing was renamed: " + change.file().getFileName() + " is read-only or has changed.");
                return;
            }
            byEditor.put(editor.get(), change);
        }
        for (Map.Entry<ITextEditor, FileChange> entry : byEditor.entrySet()) {
            CommandTarget.apply(entry.getKey(), entry.getValue().edits());
        }
        target.editor().getSite().getPage().activate(target.editor());
    }

    private static Optional<ITextEditor> editorOf(CommandTarget target, Path file) {
        try {
            return file.equals(target.revision().file())
                    ? Optional.of(target.editor())
                    : ModelFiles.open(target.editor().getSite().getPage(), file, false);
        } catch (PartInitException unopened) {
            return Optional.empty();
        }
    }
}
