package org.momip.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.momip.language.internal.text.Cancellation;

/**
 * A token as the parser gets it, for editors.
 *
 * @param spelling the text of a name or number, the plain form of a keyword or operator, a lone character that is
 *     no part of the language, and otherwise empty
 * @param skipped whether the parser does not see it: a comment, or a part of a statement that it has no rule for
 * @param data whether it is part of a data statement, in which only the declared names are names, and members without
 *     quotes are strings
 */
public record Lexeme(
        int start,
        int end,
        Category category,
        String spelling,
        boolean startsStatement,
        boolean skipped,
        boolean data) {
    /** A word is a keyword only where it acts as one. */
    public enum Category {
        KEYWORD,
        NAME,
        NUMBER,
        STRING,
        COMMENT,
        OPERATOR,
        OTHER
    }

    /** All of a text but its white space. A data file starts with data. */
    public static List<Lexeme> scan(String text, boolean startsWithData, Cancellation cancellation) {
        SyntaxErrors errors = new SyntaxErrors();
        Tokens tokens = Scanner.scan(text, startsWithData, errors, cancellation);
        StatementSplitter.split(tokens, errors, cancellation);
        return of(tokens);
    }

    static List<Lexeme> of(Tokens tokens) {
        List<Lexeme> lexemes = new ArrayList<>(tokens.size());
        int nextStatement = tokens.nextStatement(-1);
        boolean data = false;
        for (int token = 0; token < tokens.size(); token++) {
            int type = tokens.type(token);
            if (type == TokenTypes.SPACE) {
                continue;
            }
            boolean lone = type == TokenTypes.OTHER && tokens.length(token) == 1;
            String spelling = type == TokenTypes.NAME || type == TokenTypes.NUMBER || lone
                    ? tokens.text(token)
                    : TokenTypes.keyword(type);
            boolean starts = token == nextStatement;
            if (starts) {
                nextStatement = tokens.nextStatement(token);
                data = tokens.startsData(token);
            }
            Category category = tokens.isCommandWord(token) ? Category.KEYWORD : category(type, spelling);
            lexemes.add(new Lexeme(
                    tokens.start(token),
                    tokens.end(token),
                    category,
                    spelling,
                    starts,
                    tokens.isHidden(token),
                    data && !tokens.isBlank(token)));
        }
        return lexemes;
    }

    private static Category category(int type, String spelling) {
        return switch (type) {
            case TokenTypes.NAME -> Category.NAME;
            case TokenTypes.NUMBER -> Category.NUMBER;
            case TokenTypes.STRING -> Category.STRING;
            case TokenTypes.LINE_COMMENT, TokenTypes.BLOCK_COMMENT -> Category.COMMENT;
            case TokenTypes.OTHER -> Category.OTHER;
            default -> Character.isLetter(spelling.charAt(0)) ? Category.KEYWORD : Category.OPERATOR;
        };
    }

    /** Whether the text is one name, at least where it cannot be a keyword. */
    public static boolean isName(String text) {
        List<Lexeme> scanned = scan("var " + text, false, Cancellation.never());
        return scanned.size() == 2
                && scanned.get(1).isName()
                && scanned.get(1).spelling().equals(text);
    }

    public static boolean isReserved(String word) {
        return Scanner.RESERVED.contains(word);
    }

    /** The text of a string, or of a file's name, without any quotes. */
    public String unquoted(String text) {
        return LiteralConverter.unquote(text.substring(start, end));
    }

    public boolean isName() {
        return category == Category.NAME;
    }

    /** The spelling of a keyword or operator; empty for all else, so also for a name that is spelt like a keyword. */
    public String symbol() {
        return category == Category.KEYWORD || category == Category.OPERATOR ? spelling : "";
    }

    /** 1 for an opening bracket of any kind, and -1 for a closing one. */
    public int bracketChange() {
        return TokenTypes.bracketChange(symbol());
    }

    public boolean is(String symbol) {
        return symbol().equals(symbol);
    }
}
