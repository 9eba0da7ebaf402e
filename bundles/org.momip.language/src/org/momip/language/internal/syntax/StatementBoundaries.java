package org.momip.language.internal.syntax;

import java.util.Set;

/** Finds where statements end, also where a semicolon was forgotten. Each method returns the next statement's start. */
final class StatementBoundaries {
    static final Set<String> VALUE_KEYWORDS = Set.of("set", "param", "var");
    static final Set<String> OBJECTIVE_KEYWORDS = Set.of("minimize", "maximize");

    /** The commands in which a colon may follow an indexing. */
    private static final Set<String> WITH_COLON = Set.of("check", "print", "printf", "display", "for");

    private final Tokens tokens;

    StatementBoundaries(Tokens tokens) {
        this.tokens = tokens;
    }

    /** After the next semicolon or, if that was forgotten, at what can only be the next declaration. */
    int endOfStatement(int first) {
        int token = first;
        do {
            boolean last = tokens.is(token, ";");
            token = tokens.next(token);
            if (last) {
                break;
            }
        } while (token < tokens.size() && !opensDeclaration(token));
        return token;
    }

    /** A command such as "for" may end with a block of statements in braces instead of a semicolon. */
    int endOfCommand(int start) {
        int depth = 0;
        boolean holdsStatements = false;
        boolean tableHead = tokens.spells(start, "table");
        int token = tokens.next(start);
        for (; token < tokens.size() && !opensDeclaration(token); token = tokens.next(token)) {
            // A forgotten semicolon must not let a skipped command swallow the next constraint.
            if (depth <= 0 && !tableHead && tokens.startsLine(token) && opensConstraint(token)) {
                break;
            }
            depth += tokens.bracketChange(token);
            tableHead &= depth > 0 || !tokens.is(token, ":");
            holdsStatements |= tokens.is(token, ";") || tokens.is(token, "}") && isEmptyBlock(token);
            if (depth <= 0 && holdsStatements) {
                int next = tokens.next(token);
                if (!tokens.is(next, "else") && !tokens.spells(next, "while") && !tokens.spells(next, "until")) {
                    return next;
                }
            }
            holdsStatements &= depth > 0;
        }
        return token;
    }

    private boolean isEmptyBlock(int closing) {
        int opening = tokens.previous(closing);
        int before = tokens.previous(opening);
        return tokens.is(opening, "{")
                && (tokens.is(before, "}") || tokens.is(before, "then") || tokens.is(before, "else"));
    }

    /** No expression has two names in a row, so "var x" is a declaration wherever it stands. */
    private boolean opensDeclaration(int token) {
        String word = tokens.name(token);
        if (VALUE_KEYWORDS.contains(word) || OBJECTIVE_KEYWORDS.contains(word)) {
            String next = tokens.name(tokens.next(token));
            return !next.isEmpty() && !KeywordMarker.ATTRIBUTES.contains(next);
        }
        return isSubjectTo(token) || tokens.is(token, "s.t.");
    }

    boolean isSubjectTo(int token) {
        String word = tokens.name(token);
        return (word.equals("subject") || word.equals("subj"))
                && tokens.name(tokens.next(token)).equals("to");
    }

    /** A constraint needs no keyword, and "load {i in I}: ..." is one, though AMPL has a command of that name. */
    boolean opensConstraint(int token) {
        String word = tokens.name(token);
        if (word.isEmpty() || word.equals("check")) {
            return false;
        }
        int second = tokens.next(token);
        int indexing = tokens.type(second) == TokenTypes.STRING ? tokens.next(second) : second;
        if (WITH_COLON.contains(word)) {
            return tokens.is(second, ":")
                    && tokens.type(tokens.next(second)) != TokenTypes.STRING
                    && hasRelation(second);
        }
        return tokens.is(tokens.afterIndexing(indexing), ":");
    }

    private boolean hasRelation(int first) {
        for (int token = first; token < tokens.size() && !tokens.is(token, ";"); token = tokens.next(token)) {
            if (Set.of("<=", ">=", "=", "==").contains(tokens.text(token))) {
                return true;
            }
            // Without this end, a text of many such words and no semicolon would take quadratic time.
            if (token > first && tokens.is(token, ":") && WITH_COLON.contains(tokens.name(tokens.previous(token)))) {
                return false;
            }
        }
        return false;
    }
}
