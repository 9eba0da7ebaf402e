package org.momip.language.internal.syntax;

import java.util.Optional;
import org.momip.language.internal.text.Fault;

/** A cursor over one data statement. Its offsets are those among all files of a load. */
public final class DataTokens {
    private final Tokens tokens;
    private final int end;
    private final int base;
    private final String defaultSymbol;
    private int current;

    DataTokens(Tokens tokens, int first, int end, int base, String defaultSymbol) {
        this.defaultSymbol = defaultSymbol;
        this.tokens = tokens;
        this.current = first;
        this.end = end;
        this.base = base;
    }

    /** A new cursor at the same token, for a file that starts at the given offset. */
    public DataTokens at(int fileBase) {
        return new DataTokens(tokens, current, end, fileBase, defaultSymbol);
    }

    public void advance() {
        do {
            current++;
        } while (current < end && tokens.isBlank(current));
    }

    /** Advances if the token is this punctuation or unquoted word. */
    public boolean take(String text) {
        boolean found = is(text);
        if (found) {
            advance();
        }
        return found;
    }

    /** Whether the token marks a value that is left out. The symbol may have been declared in quotes. */
    public boolean isDefaultSymbol() {
        return is(defaultSymbol)
                || defaultSymbol.matches("(['\"]).+\\1") && is(defaultSymbol.substring(1, defaultSymbol.length() - 1));
    }

    public boolean is(String text) {
        return current < end && tokens.spells(current, text);
    }

    /** Whether the text has ended without a semicolon. */
    public boolean isPastEnd() {
        return current >= end;
    }

    public boolean isNumber() {
        return !isPastEnd() && tokens.type(current) == TokenTypes.NUMBER;
    }

    /** A number, a string or a word. */
    public boolean isValue() {
        return !isPastEnd() && tokens.isAtom(current);
    }

    public boolean startsLine() {
        return tokens.startsLine(current);
    }

    public String text() {
        return isPastEnd() ? "" : tokens.text(current);
    }

    /** The text without its quotes, if it has any. */
    public String string() {
        return LiteralConverter.unquote(text());
    }

    public int offset() {
        return base + tokens.start(shown());
    }

    public int length() {
        return tokens.length(shown());
    }

    /** The fault of a string that does not end; empty for all other tokens. */
    public Optional<Fault> openString() {
        return !isPastEnd() && tokens.type(current) == TokenTypes.OTHER && "'\"".contains(text())
                ? Optional.of(SyntaxMessages.foreignText(tokens, current).movedBy(base))
                : Optional.empty();
    }

    /** Past the end, the last token is the one to mark. */
    private int shown() {
        int token = Math.min(current, end - 1);
        while (tokens.isBlank(token)) {
            token--;
        }
        return token;
    }
}
