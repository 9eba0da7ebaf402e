package org.momip.language.ide.internal.services;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.ide.internal.Highlight;
import org.momip.language.ide.internal.Span;
import org.momip.model.Symbol;

/**
 * A name in the text.
 *
 * @param element what has the name; the model, for a name in data
 * @param symbol what it stands for; empty for a function and for a name that is not declared
 * @param highlight empty for a name without a meaning
 * @param guessed where a syntax error leaves the meaning open, all that the name may stand for; else empty
 */
record Mention(
        Span span,
        String name,
        EObject element,
        Optional<Symbol> symbol,
        Optional<Highlight> highlight,
        List<Symbol> guessed) {
    boolean means(Symbol wanted) {
        return symbol.isPresent() && symbol.get() == wanted;
    }

    boolean declares() {
        return highlight.isPresent() && highlight.get().declaration();
    }
}
