package org.momip.language.internal.syntax;

import java.util.Set;

/** Follows the statements while a text is scanned, since data, file names and tables each have tokens of their own. */
final class ScanMode {
    /** In a data section these start data, and any other word starts a command. */
    static final Set<String> DATA_KEYWORDS = Set.of("set", "param", "var");

    static final Set<String> FILE_COMMANDS = Set.of("data", "model", "include");
    static final Set<String> ENDINGS = Set.of("end", "quit", "exit");

    private static final Set<String> MODEL_KEYWORDS =
            Set.of("minimize", "maximize", "subject", "subj", "s.t.", "solve");

    private boolean dataSection;

    /** The first token of the current statement, and the number of its tokens so far. */
    private String first = "";

    private int count;
    private int braces;
    private boolean inBlock;
    private boolean ended;

    ScanMode(boolean startsWithData) {
        dataSection = startsWithData;
    }

    boolean inDataSection() {
        return dataSection;
    }

    boolean inDataStatement() {
        return dataSection && count > 0 && DATA_KEYWORDS.contains(first);
    }

    boolean inTable() {
        return count > 0 && first.equals("table");
    }

    boolean awaitsFileName() {
        return count == 1 && FILE_COMMANDS.contains(first);
    }

    /** Whether 'end;' has been passed. */
    boolean hasEnded() {
        return ended;
    }

    /** Takes the token that was just scanned, unless it is blank. */
    void pass(Tokens tokens, int token) {
        if (awaitsFileName() && tokens.type(token) == TokenTypes.STRING) {
            // The semicolon after a file name is optional.
            count = 0;
        } else if (tokens.is(token, ";")) {
            endStatement();
        } else if (tokens.is(token, "}")) {
            braces = Math.max(0, braces - 1);
            count = inBlock && braces == 0 ? 0 : count + 1;
            inBlock &= braces > 0;
        } else {
            braces += tokens.is(token, "{") ? 1 : 0;
            count++;
            if (count == 1) {
                first = tokens.text(token);
                dataSection &= !MODEL_KEYWORDS.contains(first);
            }
        }
    }

    private void endStatement() {
        if (count == 1 && (first.equals("data") || first.equals("model"))) {
            dataSection = first.equals("data");
            // Only a fault leaves a brace open here.
            braces = 0;
        }
        inBlock = braces > 0;
        ended = count == 1 && !inBlock && ENDINGS.contains(first);
        count = 0;
    }
}
