package org.momip.ui.results.internal.files;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.momip.language.SourcePlace;

/** Goes to a declaration in a model or a file that it includes, which may have been edited since the run. */
public final class SourceLines {
    private SourceLines() {}

    /** @param name as the problem has it, with any subscripts */
    public static void reveal(IWorkbenchPage page, String name, SourcePlace place) {
        URI model = Path.of(place.file()).toAbsolutePath().normalize().toUri();
        try {
            IFileStore store = EFS.getStore(model);
            if (!store.fetchInfo().exists()) {
                FileFailures.show("Cannot open " + store, new IOException("the model has been moved or deleted"));
                return;
            }
            Object adapted = Adapters.adapt(IDE.openEditorOnFileStore(page, store), ITextEditor.class);
            if (adapted instanceof ITextEditor editor) {
                String text = editor.getDocumentProvider()
                        .getDocument(editor.getEditorInput())
                        .get();
                select(editor, text, name.replaceFirst("(?s)\\[.*", ""), place);
            }
        } catch (CoreException failure) {
            FileFailures.show("Cannot open " + model, new IOException(failure.getMessage(), failure));
        }
    }

    private static void select(ITextEditor editor, String text, String name, SourcePlace place) {
        Matcher declaration = Pattern.compile("(?m)^[^#\\r\\n]*?(?:\\b(?:var|minimize|maximize|to)\\s+|s\\.t\\.\\s*)("
                        + Pattern.quote(name) + ")(?!\\w)")
                .matcher(text);
        if (text.startsWith(name, place.offset())) {
            editor.selectAndReveal(place.offset(), name.length());
        } else if (declaration.find()) {
            editor.selectAndReveal(declaration.start(1), name.length());
        } else {
            editor.selectAndReveal(Math.min(place.offset(), text.length()), 0);
        }
    }
}
