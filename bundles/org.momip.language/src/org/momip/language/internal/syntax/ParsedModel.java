package org.momip.language.internal.syntax;

import java.util.List;
import org.momip.language.internal.scoping.Elements;
import org.momip.model.Model;

/** One file's text, and what could be read of it. */
public final class ParsedModel {
    private final Tokens tokens;
    private final Model model;
    private final List<Directive> directives;
    private final SyntaxErrors errors;
    private final boolean startsWithData;
    private int base;

    ParsedModel(Tokens tokens, Model model, List<Directive> directives, SyntaxErrors errors, boolean startsWithData) {
        this.tokens = tokens;
        this.model = model;
        this.directives = directives;
        this.errors = errors;
        this.startsWithData = startsWithData;
    }

    public String text() {
        return tokens.source();
    }

    public Model model() {
        return model;
    }

    public List<Directive> directives() {
        return directives;
    }

    public SyntaxErrors errors() {
        return errors;
    }

    public boolean startsWithData() {
        return startsWithData;
    }

    /** What the offsets in the model are ahead of those in the text. */
    public int base() {
        return base;
    }

    /** Gives the model the offsets that it has if the text starts at the given one among all files. */
    public void moveTo(int newBase) {
        if (newBase != base) {
            Elements.move(model, newBase - base);
            base = newBase;
        }
    }

    public List<Lexeme> lexemes() {
        return Lexeme.of(tokens);
    }

    /** The end in the text of the statement that has the offset, after its semicolon if it has one. */
    public int statementEnd(int offset) {
        int last = tokens.nextStatement(tokens.indexAt(offset)) - 1;
        while (tokens.isBlank(last)) {
            last--;
        }
        return tokens.end(last);
    }

    Tokens tokens() {
        return tokens;
    }
}
