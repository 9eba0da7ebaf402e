package org.momip.ui.editor.internal.commands;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.momip.language.ide.internal.Edit;
import org.momip.language.ide.internal.Span;

/** Comments the selected lines out, or in again if all are comments. Blank lines are left alone. */
public final class ToggleComment extends ModelCommand {
    @Override
    void run(CommandTarget target) throws BadLocationException {
        IDocument document = target.viewer().getDocument();
        ITextSelection selection = (ITextSelection) target.viewer().getSelection();
        List<Edit> additions = new ArrayList<>();
        List<Edit> removals = new ArrayList<>();
        for (int number = selection.getStartLine(); number <= selection.getEndLine(); number++) {
            IRegion line = document.getLineInformation(number);
            String code = document.get(line.getOffset(), line.getLength()).stripLeading();
            if (!code.isEmpty()) {
                additions.add(new Edit(new Span(line.getOffset(), 0), "# "));
            }
            if (code.startsWith("#")) {
                int start = line.getOffset() + line.getLength() - code.length();
                removals.add(new Edit(new Span(start, code.startsWith("# ") ? 2 : 1), ""));
            }
        }
        target.apply(removals.size() == additions.size() ? removals : additions);
    }
}
