package org.momip.language.internal.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Fault;

/**
 * The tokens of a text, which cover it without gaps. They are held in arrays, since an object each would fill the heap
 * on a large model. An index outside the table stands for the end of the file.
 */
final class Tokens {
    private final String text;
    private final BitSet hidden = new BitSet();
    private final BitSet statementStarts = new BitSet();
    private final BitSet data = new BitSet();
    private final BitSet commandWords = new BitSet();
    private final BitSet unread = new BitSet();
    private byte[] types = new byte[256];

    /** Token i reaches from entry i to entry i + 1. */
    private int[] bounds = new int[257];

    private int size;

    Tokens(String text) {
        this.text = text;
    }

    /** A copy that shows only what the parser has not read, apart from data. Command words are no names in it. */
    Tokens unread() {
        Tokens copy = new Tokens(text);
        copy.types = types.clone();
        copy.bounds = bounds;
        copy.size = size;
        copy.statementStarts.or(statementStarts);
        copy.commandWords.or(commandWords);
        boolean inData = false;
        for (int token = 0; token < size; token++) {
            inData = statementStarts.get(token) ? startsData(token) : inData;
            copy.hidden.set(token, inData || isBlank(token) || !hidden.get(token) && !unread.get(token));
            if (commandWords.get(token) && types[token] == TokenTypes.NAME) {
                copy.types[token] = TokenTypes.OTHER;
            }
        }
        return copy;
    }

    /** Marks what the parser has passed over after an error. */
    void markUnread(int from, int to) {
        unread.set(Math.min(from, to), to);
    }

    /** For the first token of a statement. */
    boolean startsData(int token) {
        return isInDataMode(token) && ScanMode.DATA_KEYWORDS.contains(text(token));
    }

    /** The token that has the character at the offset. */
    int indexAt(int offset) {
        int found = Arrays.binarySearch(bounds, 0, size, offset);
        return found >= 0 ? found : -found - 2;
    }

    String source() {
        return text;
    }

    int size() {
        return size;
    }

    void add(int type, int end, boolean isHidden) {
        if (size == types.length) {
            types = Arrays.copyOf(types, size + size / 2);
            bounds = Arrays.copyOf(bounds, types.length + 1);
        }
        hidden.set(size, isHidden);
        types[size] = (byte) type;
        bounds[++size] = end;
    }

    int type(int token) {
        return token >= 0 && token < size ? types[token] : TokenTypes.END;
    }

    boolean is(int token, String keyword) {
        return type(token) != TokenTypes.OTHER && type(token) == TokenTypes.of(keyword);
    }

    boolean spells(int token, String word) {
        return length(token) == word.length() && text.startsWith(word, start(token));
    }

    /** White space or a comment. */
    boolean isBlank(int token) {
        int type = type(token);
        return type == TokenTypes.SPACE || type == TokenTypes.LINE_COMMENT || type == TokenTypes.BLOCK_COMMENT;
    }

    boolean startsLine(int token) {
        int offset = start(token) - 1;
        while (offset >= 0 && (text.charAt(offset) == ' ' || text.charAt(offset) == '\t')) {
            offset--;
        }
        return offset < 0 || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    int bracketChange(int token) {
        return TokenTypes.bracketChange(TokenTypes.keyword(type(token)));
    }

    /** The token after the indexing that starts here, or this one if none does. An indexing holds no semicolon. */
    int afterIndexing(int first) {
        if (!is(first, "{")) {
            return first;
        }
        int token = first;
        int depth = 0;
        do {
            depth += bracketChange(token);
            token = next(token);
        } while (depth > 0 && token < size && !is(token, ";"));
        return token;
    }

    /** Whether the token was scanned where 'param' starts data, and not a declaration. */
    boolean isInDataMode(int token) {
        return data.get(token);
    }

    void markDataMode(int token) {
        data.set(token);
    }

    /** Whether the word acts as a keyword, though the grammar does not know it. */
    boolean isCommandWord(int token) {
        return commandWords.get(token);
    }

    void markCommandWord(int token) {
        commandWords.set(token);
    }

    void makeName(int token) {
        types[token] = (byte) TokenTypes.NAME;
    }

    /** Makes a word the keyword that it spells. */
    void makeKeyword(int token) {
        types[token] = (byte) TokenTypes.of(text(token));
    }

    int start(int token) {
        return bounds[Math.max(0, Math.min(token, size))];
    }

    int end(int token) {
        return start(token + 1);
    }

    String text(int token) {
        return text.substring(start(token), end(token));
    }

    /** The text of a name; empty for any other token. */
    String name(int token) {
        return type(token) == TokenTypes.NAME ? text(token) : "";
    }

    boolean isHidden(int token) {
        return hidden.get(token);
    }

    /** Keeps the tokens from the first up to, but without, the second from the parser. */
    void hide(int from, int to) {
        hidden.set(from, to);
    }

    /** The next token that the parser sees; the size if there is none. */
    int next(int token) {
        return Math.min(hidden.nextClearBit(token + 1), size);
    }

    /** The last token before this one that the parser sees; -1 if there is none. */
    int previous(int token) {
        return token <= 0 ? -1 : hidden.previousClearBit(token - 1);
    }

    boolean endsOperand(int token) {
        return isAtom(token) || is(token, ")") || is(token, "]") || is(token, "}");
    }

    boolean isAtom(int token) {
        int type = type(token);
        return type == TokenTypes.NAME
                || type == TokenTypes.NUMBER
                || type == TokenTypes.STRING
                || is(token, "Infinity");
    }

    /** What must still come, at a token of a statement: closing brackets and "then", innermost first, and last ";". */
    List<String> awaited(int statement, int at) {
        Deque<String> awaited = new ArrayDeque<>(List.of(";"));
        for (int token = statement; token < at; token = next(token)) {
            switch (TokenTypes.keyword(type(token))) {
                case "(" -> awaited.push(")");
                case "[" -> awaited.push("]");
                case "{" -> awaited.push("}");
                case "if" -> awaited.push("then");
                case ")", "]", "}", "then" -> awaited.pop();
                default -> {
                    // Nothing else comes in pairs.
                }
            }
        }
        return List.copyOf(awaited);
    }

    void markStatementStart(int token) {
        statementStarts.set(token);
    }

    int statementStart(int token) {
        return statementStarts.previousSetBit(token);
    }

    /** The first token of the statement after the one that holds this token; the size if there is none. */
    int nextStatement(int token) {
        int next = statementStarts.nextSetBit(token + 1);
        return next < 0 ? size : next;
    }

    Fault fault(int token, DiagnosticCode code, String message) {
        return Fault.at(start(token), length(token), code, message);
    }

    int length(int token) {
        return end(token) - start(token);
    }
}
