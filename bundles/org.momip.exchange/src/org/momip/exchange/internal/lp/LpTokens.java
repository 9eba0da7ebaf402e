package org.momip.exchange.internal.lp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.exchange.internal.text.ImportRefusal;
import org.momip.exchange.internal.text.LinePlace;

/** The tokens of an LP file. */
final class LpTokens {
    enum Kind {
        NAME,
        NUMBER,
        RELATION,
        SYMBOL,
        END
    }

    /** @param opensLine whether it is the first of its line */
    record Token(Kind kind, Field field, boolean opensLine) {
        String text() {
            return field.text();
        }

        LinePlace place() {
            return field.place();
        }

        boolean is(String word) {
            return text().equalsIgnoreCase(word);
        }
    }

    /** Gurobi's names may hold subscripts in brackets. A bracket after a space opens quadratic terms. */
    private static final Pattern TOKEN = Pattern.compile("(?<number>(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?)"
            + "|(?<relation><=|>=|=<|=>|==|[<>=])|(?<symbol>->|[-+*^/:\\[\\]])"
            + "|[^\\s\\u00A0\\\\+*^<>=:\\[\\]-]++(?:\\[[^\\s\\]]{0,255}+\\][^\\s\\u00A0\\\\+*^<>=:\\[\\]-]*+){0,20}+");

    private final String file;
    private final String text;
    private final Matcher matcher;
    private final List<Token> ahead = new ArrayList<>();
    private int position;
    private int line = 1;
    private int lineStart;
    private int lastLine;

    LpTokens(Path file) {
        this.file = file.toString();
        text = FieldReader.readText(file);
        matcher = TOKEN.matcher(text);
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int distance) {
        while (ahead.size() <= distance) {
            ahead.add(scan());
        }
        return ahead.get(distance);
    }

    Token next() {
        peek();
        return ahead.remove(0);
    }

    /** Takes the next token if it is this word or symbol. */
    boolean skip(String word) {
        boolean found = peek().is(word);
        if (found) {
            next();
        }
        return found;
    }

    Token expect(Kind kind, String what) {
        if (peek().kind() != kind) {
            throw unexpected(what);
        }
        return next();
    }

    void expect(String symbol) {
        if (!peek().is(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
        next();
    }

    /** The error for the next token. */
    ImportRefusal unexpected(String what) {
        return peek().kind() == Kind.END
                ? peek().place().truncated("the file ends before " + what)
                : peek().field().unexpected(what);
    }

    private Token scan() {
        skipSpace();
        LinePlace place = new LinePlace(file, line, position - lineStart + 1);
        boolean opensLine = line > lastLine;
        lastLine = line;
        if (position == text.length()) {
            return new Token(Kind.END, new Field("", place), true);
        }
        // Each character that is no space starts some token.
        matcher.region(position, text.length()).lookingAt();
        position = matcher.end();
        Field field = new Field(FieldReader.composed(matcher.group()), place);
        FieldReader.requirePrintable(field);
        Kind kind = matcher.start("number") >= 0
                ? Kind.NUMBER
                : matcher.start("relation") >= 0
                        ? Kind.RELATION
                        : matcher.start("symbol") >= 0 ? Kind.SYMBOL : Kind.NAME;
        return new Token(kind, field, opensLine);
    }

    /** A comment runs from a backslash to the end of its line. */
    private void skipSpace() {
        boolean inComment = false;
        for (; position < text.length(); position++) {
            char next = text.charAt(position);
            if (next == '\n' || next == '\r' && !text.startsWith("\n", position + 1)) {
                line++;
                lineStart = position + 1;
                inComment = false;
            } else if (next == '\\') {
                inComment = true;
            } else if (!inComment && " \t\r\f\u000B\u00A0".indexOf(next) < 0) {
                return;
            }
        }
    }
}
