package org.momip.language.internal.syntax;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/** Tells the tables that give data from those that take results, and readies the first kind for the parser. */
final class TableStatements {
    private final Tokens tokens;
    private @Nullable Set<String> readTables;

    TableStatements(Tokens tokens) {
        this.tokens = tokens;
    }

    /** A table without a direction is one of either kind, so the rest of the file decides. */
    boolean isInput(int start, int end) {
        int colon = colon(start, end);
        boolean input = false;
        for (int token = tokens.next(tokens.next(start)); token < end; token = tokens.next(token)) {
            if (token < colon && tokens.spells(token, "OUT")) {
                return false;
            }
            input |= tokens.spells(token, "IN") || tokens.is(token, "<-");
        }
        return input || readTables().contains(tokens.text(tokens.next(start)));
    }

    /** Marks the keywords, and hides a description and the output columns. */
    void prepare(int start, int end) {
        tokens.makeKeyword(start);
        int name = tokens.next(start);
        int alias = tokens.next(name);
        if (tokens.type(alias) == TokenTypes.STRING && isInward(tokens.next(alias))) {
            tokens.hide(alias, alias + 1);
        }
        KeywordMarker.markDeclaration(tokens, name, end, false);
        int depth = 0;
        int column = end;
        for (int token = tokens.next(name); token < end; token = tokens.next(token)) {
            depth += tokens.bracketChange(token);
            int previous = tokens.previous(token);
            if (depth == 0 && tokens.is(token, ",")) {
                column = token;
            } else if (depth == 0 && tokens.endsOperand(previous) && isInward(token)) {
                tokens.makeKeyword(token);
            } else if (depth == 0
                    && column < token
                    && tokens.spells(token, "OUT")
                    && !tokens.is(previous, "~")
                    && previous != column) {
                tokens.hide(column, tokens.is(tokens.next(token), ">") ? tokens.next(token) + 1 : token + 1);
                column = end;
            }
        }
    }

    private boolean isInward(int token) {
        return tokens.spells(token, "IN") || tokens.spells(token, "INOUT");
    }

    private int colon(int start, int end) {
        int token = start;
        for (int depth = 0; token < end && (depth > 0 || !tokens.is(token, ":")); token = tokens.next(token)) {
            depth += tokens.bracketChange(token);
        }
        return token;
    }

    private Set<String> readTables() {
        Set<String> names = readTables;
        if (names == null) {
            names = new HashSet<>();
            for (int token = 0; token < tokens.size(); token = tokens.next(token)) {
                if (tokens.spells(token, "read") && tokens.spells(tokens.next(token), "table")) {
                    names.add(tokens.text(tokens.next(tokens.next(token))));
                }
            }
            readTables = names;
        }
        return names;
    }
}
