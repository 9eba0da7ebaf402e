package org.momip.language.internal.syntax;

import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Decides which words of a statement act as keywords. Where it cannot be a keyword, a word is a name. */
final class KeywordMarker {
    static final List<String> ATTRIBUTES =
            List.of("integer", "binary", "default", "symbolic", "ordered", "circular", "dimen", "within", "logical");

    private static final Set<String> ITERATED =
            Set.of("sum", "prod", "product", "min", "max", "setof", "union", "inter", "exists", "forall");
    private static final Set<String> INFIX = Set.of("union", "inter", "diff", "symdiff", "cross", "less", "within");
    private static final Set<String> WITH_VALUE = Set.of("default", "dimen", "within");

    private KeywordMarker() {}

    /** Marks the tokens after a declared name, up to but without the end. */
    static void markDeclaration(Tokens tokens, int name, int end, boolean hasAttributes) {
        mark(tokens, tokens.next(name), end, hasAttributes, true);
    }

    /** Marks the tokens after a command's first word, where an indexing or an operand stands. */
    static void markCommand(Tokens tokens, int word, int end) {
        mark(tokens, tokens.next(word), end, false, false);
    }

    static boolean takesBraces(String word) {
        return ITERATED.contains(word) || word.equals("card");
    }

    private static void mark(Tokens tokens, int first, int end, boolean hasAttributes, boolean afterName) {
        // For each depth, whether an operand follows the closing bracket, as it does in "sum {i in I} diff[i]".
        BitSet governing = new BitSet();
        int depth = 0;
        boolean afterOperand = afterName;
        boolean awaitsIndexing = !afterName;
        for (int token = first; token < end; token = tokens.next(token)) {
            if (tokens.is(tokens.previous(token), "suffix")) {
                // A suffix's name is no operand.
                continue;
            }
            String word = tokens.name(token);
            int change = tokens.bracketChange(token);
            boolean iterated = false;
            if (tokens.isCommandWord(token)) {
                afterOperand = false;
                iterated = true;
            } else if (change > 0) {
                governing.set(++depth, awaitsIndexing && tokens.is(token, "{"));
                afterOperand = false;
            } else if (change < 0) {
                afterOperand = !governing.get(depth);
                depth = Math.max(0, depth - 1);
            } else if (hasAttributes
                    && depth == 0
                    && ATTRIBUTES.contains(word)
                    && (afterOperand || tokens.is(tokens.previous(token), ","))) {
                tokens.makeKeyword(token);
                afterOperand = !WITH_VALUE.contains(word);
            } else if (afterName
                    && depth == 0
                    && word.equals("suffix")
                    && tokens.type(tokens.next(token)) == TokenTypes.NAME
                    && (afterOperand || tokens.is(tokens.previous(token), ","))) {
                tokens.makeKeyword(token);
                afterOperand = false;
            } else if (afterOperand && INFIX.contains(word)) {
                tokens.makeKeyword(token);
                afterOperand = false;
            } else if (ITERATED.contains(word) && tokens.is(tokens.next(token), "{")) {
                tokens.makeKeyword(token);
                iterated = true;
            } else if (word.equals("card") && tokens.is(tokens.next(token), "{")) {
                tokens.makeKeyword(token);
            } else if (!tokens.is(token, "not")) {
                afterOperand = tokens.isAtom(token);
            }
            awaitsIndexing = iterated;
        }
    }

    /** Hides a data statement from the parser, and tells the names in it from the members. */
    static void markData(Tokens tokens, int start, int end) {
        tokens.makeKeyword(start);
        int token = tokens.next(start);
        if (!tokens.spells(token, "default") && !tokens.is(token, ":")) {
            markName(tokens, token);
            token = tokens.next(token);
        }
        boolean named = token != tokens.next(start);
        if (tokens.is(start, "param") && tokens.spells(token, "default")) {
            tokens.makeKeyword(token);
            token = tokens.next(tokens.next(token));
        }
        for (; !named && token < end && !tokens.is(token, ":=") && !tokens.is(token, "="); token = tokens.next(token)) {
            markName(tokens, token);
        }
        tokens.hide(start, end);
    }

    private static void markName(Tokens tokens, int token) {
        if (tokens.type(token) == TokenTypes.STRING
                && "'\"".indexOf(tokens.text(token).charAt(0)) < 0) {
            tokens.makeName(token);
        }
    }
}
