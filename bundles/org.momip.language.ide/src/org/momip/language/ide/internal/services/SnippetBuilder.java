package org.momip.language.ide.internal.services;

import java.util.ArrayList;
import java.util.List;
import org.momip.language.ide.internal.Snippet;
import org.momip.language.ide.internal.Span;

/** Builds a snippet piece by piece, so that no text of the user's is ever read as markup. */
final class SnippetBuilder {
    private final PairedFiles files;
    private final StringBuilder text = new StringBuilder();
    private final List<Span> placeholders = new ArrayList<>();
    private int caret = -1;

    SnippetBuilder(PairedFiles files) {
        this.files = files;
    }

    SnippetBuilder text(String literal) {
        text.append(literal);
        return this;
    }

    SnippetBuilder placeholder(String wanted) {
        String name = files.undeclared(wanted);
        placeholders.add(new Span(text.length(), name.length()));
        return text(name);
    }

    /** Adds one of our own patterns, in which each placeholder stands between backquotes. */
    SnippetBuilder pattern(String pattern) {
        String[] pieces = pattern.split("`");
        for (int i = 0; i < pieces.length; i++) {
            if (i % 2 == 0) {
                text(pieces[i]);
            } else {
                placeholder(pieces[i]);
            }
        }
        return this;
    }

    SnippetBuilder caret() {
        caret = text.length();
        return this;
    }

    Snippet build() {
        return new Snippet(text.toString(), placeholders, caret < 0 ? text.length() : caret);
    }
}
