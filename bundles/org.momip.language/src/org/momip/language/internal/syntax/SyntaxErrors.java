package org.momip.language.internal.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Limits;
import org.momip.model.Statement;

/**
 * The faults of a text's syntax, and what they kept from being read. Later checks keep quiet about anything that the
 * unread text might have supplied.
 */
public final class SyntaxErrors {
    private final List<Fault> faults = new ArrayList<>();
    private final Set<Statement> brokenStatements = new HashSet<>();
    private final Set<String> unreadNames = new HashSet<>();
    private final Set<String> skippedNames = new HashSet<>();
    private boolean dataLost;
    private boolean objectiveLost;
    private boolean textLost;
    private boolean declarationsLost;

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    /** Whether the statement's model stops at a syntax error, so that any part of it may be null. */
    public boolean isBroken(Statement statement) {
        return brokenStatements.contains(statement);
    }

    /** Takes over the damage of a file that starts at the given offset. */
    public void addAll(SyntaxErrors other, int base) {
        other.faults.forEach(fault -> add(fault.movedBy(base)));
        brokenStatements.addAll(other.brokenStatements);
        unreadNames.addAll(other.unreadNames);
        skippedNames.addAll(other.skippedNames);
        dataLost |= other.dataLost;
        objectiveLost |= other.objectiveLost;
        textLost |= other.textLost;
        declarationsLost |= other.declarationsLost;
    }

    /** Whether a statement that is skipped, and is no fault, has this name in it. */
    public boolean isUsedBySkipped(String name) {
        return skippedNames.contains(name);
    }

    /** The names in statements that are refused or broken. */
    public Set<String> unreadNames() {
        return unreadNames;
    }

    public boolean mayLackDeclarationOf(String name) {
        return declarationsLost || unreadNames.contains(name);
    }

    public boolean mayLackData() {
        return dataLost || textLost;
    }

    public boolean mayLackObjective() {
        return objectiveLost || textLost;
    }

    /** Whether there is text of which not even the names are known. */
    public boolean mayLackAnything() {
        return textLost;
    }

    public void add(Fault fault) {
        if (faults.size() < Limits.DIAGNOSTICS) {
            faults.add(fault);
        }
    }

    void breakStatement(Statement statement) {
        brokenStatements.add(statement);
    }

    void loseNames(Tokens tokens, int from, int to) {
        addNames(tokens, from, to, unreadNames);
    }

    void skipNames(Tokens tokens, int from, int to) {
        addNames(tokens, from, to, skippedNames);
    }

    private static void addNames(Tokens tokens, int from, int to, Set<String> names) {
        for (int token = from; token < to; token = tokens.next(token)) {
            if (tokens.type(token) == TokenTypes.NAME) {
                names.add(tokens.text(token));
            }
        }
    }

    public void loseData() {
        dataLost = true;
    }

    void loseObjective() {
        objectiveLost = true;
    }

    /** For text that runs to the end of the file. */
    void loseText(Fault cause) {
        add(cause);
        textLost = true;
    }

    /** For text that would be read in the middle of the file. */
    public void loseIncludedFile() {
        textLost = true;
        declarationsLost = true;
    }
}
