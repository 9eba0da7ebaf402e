package org.momip.language.internal.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.Numerals;

/** Cuts a text into tokens. Every word but the reserved ones is a name until {@link StatementSplitter} has seen it. */
final class Scanner {
    static final Set<String> RESERVED =
            Set.of("and", "by", "div", "else", "if", "in", "Infinity", "mod", "not", "or", "then");

    /** Kept whole so that a message can name them. Each would otherwise start with an operator of ours. */
    private static final List<String> FOREIGN_OPERATORS = List.of("<==>", "==>", "<==", "...", "=<", "=>", "//");

    private static final char DOS_END_OF_FILE = 0x1A;

    private final String text;
    private final Tokens tokens;
    private final SyntaxErrors errors;
    private final ScanMode mode;

    /** Text pasted from a PDF repeats its odd characters, so each is reported once a line. */
    private final Set<Integer> reportedOnLine = new HashSet<>();

    private int position;
    private int visibleTokens;

    /** The piecewise-linear terms of this statement that still wait for their semicolon. */
    private int awaitedSemicolons;

    private Scanner(String text, boolean startsWithData, SyntaxErrors errors) {
        this.mode = new ScanMode(startsWithData);
        this.text = text;
        this.tokens = new Tokens(text);
        this.errors = errors;
    }

    static Tokens scan(String text, boolean startsWithData, SyntaxErrors errors, Cancellation cancellation) {
        Scanner scanner = new Scanner(text, startsWithData, errors);
        while (scanner.position < text.length()) {
            cancellation.poll();
            scanner.scanToken();
            if (scanner.visibleTokens > Limits.TOKENS) {
                return refuse(text, errors);
            }
        }
        return scanner.tokens;
    }

    private static Tokens refuse(String text, SyntaxErrors errors) {
        errors.loseText(Fault.ofFile(
                DiagnosticCode.SIZE_LIMIT,
                "the file exceeds the size limit of " + Limits.spell(Limits.TOKENS)
                        + " names, numbers and operators; use indexing to shorten it"));
        Tokens none = new Tokens(text);
        none.add(TokenTypes.OTHER, text.length(), true);
        return none;
    }

    private void scanToken() {
        int first = text.codePointAt(position);
        int numberEnd = Numerals.end(text, position);
        if (isSpace(position)) {
            scanSpace();
        } else if (first == '#') {
            emitHidden(TokenTypes.LINE_COMMENT, lineEnd());
        } else if (text.startsWith("/*", position)) {
            scanBlockComment();
        } else if (mode.hasEnded()) {
            emit(TokenTypes.OTHER, text.length());
        } else if (first == '\'' || first == '"') {
            scanString((char) first);
        } else if (mode.inDataStatement() && continuesDataWord(first)) {
            scanDataWord();
        } else if (mode.awaitsFileName() && ";:{(".indexOf(first) < 0 && !tokens.startsLine(tokens.size())) {
            scanFileName();
        } else if (numberEnd > position) {
            emit(TokenTypes.NUMBER, numberEnd);
        } else if (text.startsWith("s.t.", position) && !text.startsWith("s.t..", position)) {
            emit(TokenTypes.of("s.t."), position + "s.t.".length());
        } else if (startsName(first)) {
            scanWord();
        } else if (first < 0x7F && first != '`') {
            scanOperator();
        } else {
            scanForeign(first);
        }
    }

    private boolean isSpace(int offset) {
        char character = text.charAt(offset);
        return character == ' '
                || character >= '\t' && character <= '\r'
                || character == '\uFEFF' && offset == 0
                || character == DOS_END_OF_FILE && offset == text.length() - 1;
    }

    private void scanSpace() {
        int end = position;
        for (; end < text.length() && isSpace(end); end++) {
            if (text.charAt(end) == '\n' || text.charAt(end) == '\r') {
                reportedOnLine.clear();
            }
        }
        emitHidden(TokenTypes.SPACE, end);
    }

    /** U+02C6, which PDF files have for '^', counts as a letter in Unicode. */
    private static boolean startsName(int character) {
        return character == '_' || Character.isLetter(character) && character != 0x2C6;
    }

    private static boolean continuesName(int character) {
        int category = Character.getType(character);
        return startsName(character)
                || category == Character.DECIMAL_DIGIT_NUMBER
                || category == Character.NON_SPACING_MARK
                || category == Character.COMBINING_SPACING_MARK;
    }

    private static boolean continuesDataWord(int character) {
        return continuesName(character) || character == '+' || character == '-' || character == '.';
    }

    private int endOfRun(IntPredicate belongs) {
        int end = position;
        while (end < text.length() && belongs.test(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private void scanWord() {
        int end = endOfRun(Scanner::continuesName);
        String word = text.substring(position, end);
        emit(RESERVED.contains(word) ? TokenTypes.of(word) : TokenTypes.NAME, end);
    }

    /** Data need no quotes: whatever is not a number as a whole, such as San-Diego or 18REG, is a string. */
    private void scanDataWord() {
        int end = endOfRun(Scanner::continuesDataWord);
        emit(Numerals.signed(text.substring(position, end)).isPresent() ? TokenTypes.NUMBER : TokenTypes.STRING, end);
    }

    private void scanFileName() {
        emit(TokenTypes.STRING, Math.max(position + 1, endOfRun(character -> character > ' ' && character != ';')));
    }

    private void scanBlockComment() {
        int close = text.indexOf("*/", position + 2);
        if (close < 0) {
            errors.loseText(Fault.at(position, 2, DiagnosticCode.SYNTAX, "this comment never ends; close it with */"));
        }
        emitHidden(TokenTypes.BLOCK_COMMENT, close < 0 ? text.length() : close + 2);
    }

    private void scanString(char quote) {
        int end = position + 1;
        for (; !endsLine(end); end++) {
            if (text.charAt(end) == '\\' && end + 1 < text.length() && endsLine(end + 1)) {
                // A backslash carries the string on to the next line.
                end += text.startsWith("\r\n", end + 1) ? 2 : 1;
            } else if (text.charAt(end) == quote) {
                if (endsLine(end + 1) || text.charAt(end + 1) != quote) {
                    emit(TokenTypes.STRING, end + 1);
                    return;
                }
                end++;
            }
        }
        // The quote alone, so that the semicolon after it still ends the statement.
        emit(TokenTypes.OTHER, position + 1);
    }

    /** Whether '>>' follows the semicolon here before another does. If not, it is likelier to end the statement. */
    private boolean separatesSlopes() {
        boolean inComment = false;
        for (int offset = position + 1; offset < text.length(); offset++) {
            inComment = !endsLine(offset) && (inComment || text.charAt(offset) == '#');
            if (!inComment
                    && (text.charAt(offset) == ';' || text.startsWith(">>", offset) || text.startsWith("<<", offset))) {
                return text.charAt(offset) != ';';
            }
        }
        return false;
    }

    private void scanOperator() {
        if (text.charAt(position) == ';') {
            boolean inner = awaitedSemicolons > 0 && separatesSlopes();
            awaitedSemicolons = inner ? awaitedSemicolons - 1 : 0;
            emit(TokenTypes.of(inner ? TokenTypes.INNER_SEMICOLON : ";"), position + 1);
            return;
        }
        awaitedSemicolons += text.startsWith("<<", position) && !mode.inDataStatement() ? 1 : 0;

        // Anywhere else, "x<-1" is a comparison.
        if (text.startsWith("<-", position)) {
            String operator = !mode.inTable() ? "<" : text.startsWith("<->", position) ? "<->" : "<-";
            emit(TokenTypes.of(operator), position + operator.length());
            return;
        }
        for (String operator : FOREIGN_OPERATORS) {
            if (text.startsWith(operator, position)) {
                emit(TokenTypes.OTHER, position + operator.length());
                return;
            }
        }
        int pair = TokenTypes.of(text.substring(position, Math.min(position + 2, text.length())));
        if (pair != TokenTypes.OTHER && position + 2 <= text.length()) {
            emit(pair, position + 2);
        } else {
            emit(TokenTypes.of(text.substring(position, position + 1)), position + 1);
        }
    }

    /** Reports a look-alike and reads on as if the plain character stood there, so that other faults show too. */
    private void scanForeign(int character) {
        String plain = ForeignCharacters.plainForm(character);
        int end = position + Character.charCount(character);
        boolean quote = plain.equals("'") || plain.equals("\"");
        int type = quote ? TokenTypes.STRING : plain.isBlank() ? TokenTypes.SPACE : TokenTypes.of(plain);
        int close = quote ? closingQuote(plain, end) : end;
        if (type == TokenTypes.OTHER || close < 0) {
            emit(TokenTypes.OTHER, end);
            return;
        }
        if (reportedOnLine.add(character)) {
            int stop = quote ? close + 1 : end;
            String message = "the character " + ForeignCharacters.describe(character) + " is not part of the language; "
                    + ForeignCharacters.advice(plain);
            errors.add(Fault.at(position, stop - position, DiagnosticCode.BAD_CHARACTER, message)
                    .with(Diagnostic.REPLACEMENT, quote ? plain + text.substring(end, close) + plain : plain));
        }
        if (type == TokenTypes.SPACE) {
            emitHidden(type, end);
        } else {
            emit(type, quote ? close + 1 : end);
        }
    }

    private int closingQuote(String plain, int from) {
        for (int offset = from; !endsLine(offset); offset++) {
            if (ForeignCharacters.plainForm(text.charAt(offset)).equals(plain)) {
                return offset;
            }
        }
        return -1;
    }

    private int lineEnd() {
        int end = position;
        while (!endsLine(end)) {
            end++;
        }
        return end;
    }

    private boolean endsLine(int offset) {
        return offset >= text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    private void emit(int type, int end) {
        int token = tokens.size();
        tokens.add(type, end, false);
        if (mode.inDataSection()) {
            tokens.markDataMode(token);
        }
        mode.pass(tokens, token);
        position = end;
        visibleTokens++;
    }

    private void emitHidden(int type, int end) {
        tokens.add(type, end, true);
        position = end;
    }
}
