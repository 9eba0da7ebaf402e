package org.momip.language.ide.internal.tokens;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.momip.language.ide.internal.Span;
import org.momip.language.internal.syntax.Lexeme;

/** The tokens of one statement, without its comments. It may be broken anywhere. */
public record StatementTokens(List<Lexeme> tokens) {
    /** Stands before and after the tokens, so that a look at a neighbour needs no test. */
    private static final Lexeme NOTHING = new Lexeme(0, 0, Lexeme.Category.OTHER, "", false, true, false);

    private static final Set<String> WITH_ATTRIBUTES = Set.of("set", "param", "var");
    private static final Set<String> WITH_BODY = Set.of("minimize", "maximize", "subject", "subj", "s.t.");

    public Lexeme at(int position) {
        return position >= 0 && position < tokens.size() ? tokens.get(position) : NOTHING;
    }

    public int size() {
        return tokens.size();
    }

    public Span span() {
        return span(0, size() - 1);
    }

    /** From one token to another, both included. */
    public Span span(int first, int last) {
        return Span.between(at(first).start(), at(last).end());
    }

    /** The position of the last token that starts at or before the offset; -1 if there is none. */
    public int positionAt(int offset) {
        return Offsets.floor(tokens, Lexeme::start, offset);
    }

    public boolean isData() {
        return at(0).data();
    }

    public boolean isSkipped() {
        return at(0).skipped();
    }

    /** Whether the loader carries out a table statement. One for output is skipped. */
    public boolean isTable() {
        return at(0).is("table") && !isSkipped();
    }

    public boolean isDeclaration() {
        return !isSkipped()
                && (at(0).isName() || WITH_ATTRIBUTES.contains(at(0).symbol()) || WITH_BODY.contains(at(0).symbol()));
    }

    /** Where a declaration's name belongs. */
    public int namePosition() {
        return at(0).isName() ? 0 : at(0).is("subject") || at(0).is("subj") ? 2 : 1;
    }

    /** In "minimize x + y;" x stands where the name belongs, but is none. */
    public boolean declaresName() {
        int name = namePosition();
        Lexeme next = at(name + (at(name + 1).category() == Lexeme.Category.STRING ? 2 : 1));
        return isDeclaration()
                && at(name).isName()
                && (WITH_ATTRIBUTES.contains(at(0).symbol()) || next.is(":") || next.is("{"));
    }

    public boolean namesFile() {
        return (at(0).is("model") || at(0).is("data") || at(0).is("include"))
                && at(1).category() == Lexeme.Category.STRING;
    }

    /** The end of a data statement's head, which holds its names. */
    public int dataHeadEnd() {
        int position = 0;
        while (position < size() && !at(position).is(":=") && !at(position).is("=")) {
            position++;
        }
        return position;
    }

    /** The positions of the names that a data statement gives values. */
    public IntStream dataNames() {
        return IntStream.range(1, dataHeadEnd()).filter(position -> at(position).isName());
    }

    /** The innermost bracket that is open after the position; -1 if there is none. */
    public int openBracket(int last) {
        int position = last;
        for (int depth = 0; position >= 0; position--) {
            depth += at(position).bracketChange();
            if (depth > 0) {
                break;
            }
        }
        return position;
    }
}
