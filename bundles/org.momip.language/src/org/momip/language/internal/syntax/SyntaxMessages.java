package org.momip.language.internal.syntax;

import java.util.Optional;
import java.util.Set;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Spelling;

/** Says in plain words why the parser stopped at a token. */
final class SyntaxMessages {
    private static final int LONGEST_QUOTE = 40;

    private final Tokens tokens;
    private final int statement;
    private final int found;
    private final int previous;
    private final int expectedType;
    private final String expected;

    /** The expected type is {@link TokenTypes#OTHER} if several tokens would have done. */
    SyntaxMessages(Tokens tokens, int statement, int found, int expectedType) {
        this.tokens = tokens;
        this.statement = statement;
        this.found = found;
        this.previous = tokens.previous(found);
        this.expectedType = expectedType;
        this.expected = TokenTypes.keyword(expectedType);
    }

    Fault explain() {
        if (found >= tokens.nextStatement(statement)) {
            return endsEarly();
        }
        if (tokens.type(found) == TokenTypes.OTHER) {
            return foreignText(tokens, found);
        }
        return unsupported().or(this::commonSlip).orElseGet(this::unexpected);
    }

    /** The fault for a token of type {@link TokenTypes#OTHER}. */
    static Fault foreignText(Tokens tokens, int token) {
        String text = tokens.text(token);
        Optional<String> unsupported = UnsupportedSyntax.inStatement(text);
        if (unsupported.isPresent()) {
            return tokens.fault(token, DiagnosticCode.UNSUPPORTED, unsupported.get());
        }
        Fault noOperator = tokens.fault(token, DiagnosticCode.SYNTAX, "'" + text + "' is not an operator");
        return switch (text) {
            case "'", "\"" ->
                tokens.fault(
                        token, DiagnosticCode.SYNTAX, "this string does not end on its line; close it with " + text);
            case "=<" -> noOperator.suggesting(Optional.of("<="), "");
            case "=>" -> noOperator.suggesting(Optional.of(">="), "");
            case "..." -> noOperator.suggesting(Optional.of(".."), "");
            case "//" ->
                noOperator.suggesting(Optional.empty(), "start a comment with '#', and divide with '/' or 'div'");
            case "%" ->
                noOperator.suggesting(Optional.empty(), "start a comment with '#', and write 'mod' for a remainder");
            default ->
                tokens.fault(
                        token,
                        DiagnosticCode.BAD_CHARACTER,
                        "the character " + ForeignCharacters.describe(text.codePointAt(0))
                                + " is not part of the language; remove it");
        };
    }

    static String quote(Tokens tokens, int token) {
        String text = tokens.text(token);
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return tokens.type(token) == TokenTypes.STRING ? "the string " + shown : "'" + shown + "'";
    }

    /** Marks the statement's last token: the next one may be many lines away. */
    private Fault endsEarly() {
        if (expected.equals(";")) {
            return missingSemicolon();
        }
        String message = "the statement ends too early, after " + quote(tokens, previous) + "; add " + wanted();
        return tokens.fault(previous, DiagnosticCode.SYNTAX, message);
    }

    private Fault missingSemicolon() {
        return missingSemicolon(tokens, previous);
    }

    private static Fault missingSemicolon(Tokens tokens, int last) {
        String message = "';' is missing after " + quote(tokens, last) + "; end each statement with one";
        return tokens.fault(last, DiagnosticCode.SYNTAX, message).with(Diagnostic.REPLACEMENT, tokens.text(last) + ";");
    }

    /** The fault of a command that would be skipped if it were clear where it ends. */
    static Fault unfinished(Tokens tokens, int start, int last, boolean openBracket) {
        return openBracket
                ? tokens.fault(start, DiagnosticCode.SYNTAX, "a bracket in this statement is never closed; close it")
                : missingSemicolon(tokens, last);
    }

    private Optional<Fault> unsupported() {
        // In "setof {...}" the parser takes the word for a name, and stops at the brace.
        int word = tokens.is(found, "{")
                        || Set.of("atleast", "atmost", "exactly", "numberof").contains(tokens.name(previous))
                ? previous
                : found;
        Optional<String> message = UnsupportedSyntax.inStatement(tokens.name(word));
        if (message.isPresent()) {
            return Optional.of(tokens.fault(word, DiagnosticCode.UNSUPPORTED, message.get()));
        }
        if (tokens.is(found, "by") && (tokens.is(previous, "ordered") || tokens.is(previous, "circular"))) {
            return unsupported("an order taken from another set", "list the members in their order");
        }
        if (expected.equals("then") && tokens.is(found, "}")) {
            return unsupported("an indexing with 'if' alone", "write a filter, as in {1..1: n > 0}");
        }
        return looksLikeData()
                ? syntax("this looks like data; write 'data;' before it, or " + dataAdvice())
                : Optional.empty();
    }

    private Optional<Fault> unsupported(String construct, String advice) {
        return Optional.of(tokens.fault(found, DiagnosticCode.UNSUPPORTED, Fault.unsupported(construct, advice)));
    }

    /** As in "set S := a b c", "param c := 1 2.5 2 4" and "param: a b := ...". */
    private boolean looksLikeData() {
        if (!tokens.is(statement, "set") && !tokens.is(statement, "param")) {
            return false;
        }
        if (tokens.is(found, ":")) {
            return expectedType == TokenTypes.NAME || expected.equals(";");
        }
        boolean spaced = tokens.end(previous) < tokens.start(found);
        return spaced
                && tokens.isAtom(found)
                && tokens.isAtom(previous)
                && tokens.is(tokens.previous(previous), ":=")
                && !startsNamedConstraint();
    }

    private String dataAdvice() {
        return tokens.is(statement, "set")
                ? "list members in braces, as in {'a', 'b'}"
                : "give one expression, as in 'param c {i in I} := 2*i;'";
    }

    private Optional<Fault> commonSlip() {
        if (expectedType == TokenTypes.NAME && Scanner.RESERVED.contains(tokens.text(found))) {
            return syntax(quote(tokens, found) + " is a reserved word; choose another name");
        }
        if (isInPiecewiseTerm()) {
            return syntax(quote(tokens, found) + " does not fit here; write a piecewise-linear term as"
                    + " <<breakpoint1, breakpoint2; slope1, slope2, slope3>> x");
        }
        if (tokens.is(statement, "table") && !isBetweenBraces()) {
            return syntax(quote(tokens, found)
                    + " does not fit here; write a table as: table items IN \"CSV\" \"items.csv\": "
                    + "ITEMS <- [name], weight, price ~ \"unit price\";");
        }
        if (hasBody() && (expected.equals(":") || expectedType == TokenTypes.NAME)) {
            boolean objective = tokens.is(statement, "minimize") || tokens.is(statement, "maximize");
            return syntax("expected " + wanted() + " but found " + quote(tokens, found) + "; write "
                    + (objective
                            ? "'" + tokens.text(statement) + " name: expression;'"
                            : "'subject to name: a <= b;'"));
        }
        int comma = tokens.is(found, ",") ? found : previous;
        if (isDecimalComma(comma)) {
            return Optional.of(tokens.fault(
                    comma,
                    DiagnosticCode.SYNTAX,
                    "a number cannot hold a comma; write 1.5 for 1,5 and 1000 for 1,000"));
        }
        if (tokens.is(found, "[") && tokens.is(previous, "]")) {
            return syntax("subscripts share one pair of brackets; write x[i,j]");
        }
        if (expected.equals(";") && startsNamedConstraint()) {
            return Optional.of(missingSemicolon());
        }
        if (hasAttributes() && tokens.type(found) == TokenTypes.NAME) {
            Optional<String> attribute = Spelling.nearest(tokens.text(found), KeywordMarker.ATTRIBUTES);
            if (attribute.isPresent()) {
                return syntax(quote(tokens, found) + " is not an attribute")
                        .map(fault -> fault.suggesting(attribute, ""));
            }
        }
        return Optional.empty();
    }

    private Fault unexpected() {
        String quoted = quote(tokens, found);
        String message;
        if (hasAttributes()
                && (tokens.previous(previous) == statement || tokens.is(previous, ",") && !isBetweenBraces())) {
            message = "expected an attribute but found " + quoted + "; declare one name a statement, as in "
                    + "'var x {1..n} integer >= 0, <= 9;' or 'param n := 4;'";
        } else if (tokens.name(previous).equals("sum") || tokens.name(previous).equals("prod")) {
            message = "expected '{' but found " + quoted + "; write " + tokens.text(previous) + " {i in I} x[i]";
        } else if (tokens.endsOperand(previous) && (tokens.isAtom(found) || tokens.is(found, "("))) {
            message = "an operator or " + wanted() + " is missing between " + quote(tokens, previous) + " and " + quoted
                    + "; add it, and write a product as 2*x";
        } else if (expected.equals(";") && ")]}".contains(tokens.text(found))) {
            message = quoted + " closes nothing; remove it, or add the opening bracket";
        } else if (expected.equals(";")) {
            message =
                    quoted + " cannot follow " + quote(tokens, previous) + "; remove it, or end the statement with ';'";
        } else {
            message = "expected " + wanted() + " after " + quote(tokens, previous) + " but found " + quoted
                    + "; add what is missing";
        }
        return tokens.fault(found, DiagnosticCode.SYNTAX, message);
    }

    private String wanted() {
        if (!expected.isEmpty()) {
            return "'" + expected + "'";
        }
        return expectedType == TokenTypes.NAME ? "a name" : "a number, a name or '('";
    }

    private boolean hasBody() {
        return !hasAttributes() && !tokens.isCommandWord(statement);
    }

    private boolean hasAttributes() {
        return tokens.is(statement, "var") || tokens.is(statement, "param") || tokens.is(statement, "set");
    }

    private boolean startsNamedConstraint() {
        return tokens.type(found) == TokenTypes.NAME && tokens.is(tokens.next(found), ":");
    }

    private boolean isDecimalComma(int token) {
        return tokens.is(token, ",")
                && tokens.type(token - 1) == TokenTypes.NUMBER
                && tokens.type(token + 1) == TokenTypes.NUMBER;
    }

    private boolean isInPiecewiseTerm() {
        int open = 0;
        for (int token = statement; token < found; token = tokens.next(token)) {
            open += tokens.is(token, "<<") ? 1 : tokens.is(token, ">>") ? -1 : 0;
        }
        return open > 0;
    }

    private boolean isBetweenBraces() {
        return tokens.awaited(statement, found).contains("}");
    }

    private Optional<Fault> syntax(String message) {
        return Optional.of(tokens.fault(found, DiagnosticCode.SYNTAX, message));
    }
}
