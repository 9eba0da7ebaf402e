package org.momip.ui.editor.internal.commands;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.momip.language.ide.internal.services.ModelAnalysis;

/** Lays out the whole model. */
public final class FormatCommand extends ModelCommand {
    @Override
    void run(CommandTarget target) throws BadLocationException {
        target.apply(target.revision().ask(ModelAnalysis::format).orElse(List.of()));
    }
}
