package org.momip.ui.editor.internal.commands;

import org.momip.ui.editor.internal.assist.DeclarationLinks;

/** Selects the declaration of the name at the caret. */
public final class OpenDeclaration extends ModelCommand {
    @Override
    void run(CommandTarget target) {
        int caret = target.caret();
        target.revision()
                .ask(analysis -> analysis.declaration(caret))
                .ifPresent(declaration -> declaration.ifPresentOrElse(
                        place -> DeclarationLinks.reveal(
                                target.editor(), target.revision().file(), place),
                        () -> target.refuse("There is no declared name at the caret.")));
    }
}
