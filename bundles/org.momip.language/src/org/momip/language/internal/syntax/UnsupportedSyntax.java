package org.momip.language.internal.syntax;

import java.util.Optional;
import java.util.Set;
import org.momip.language.internal.text.Fault;

/** The words and operators of AMPL that the grammar lacks, with what to tell someone who uses them. */
final class UnsupportedSyntax {
    private UnsupportedSyntax() {}

    /** What to do in place of a command that is refused, at all or inside another. */
    static String adviceOn(String command, boolean nested) {
        if (nested && Set.of("fix", "unfix", "drop", "restore", "check").contains(command)) {
            return "give it an indexing, as in '" + command + " {i in I: i > 1} ...'";
        }
        return switch (command) {
            case "problem" -> "remove it, and leave parts out with 'drop' and 'fix'";
            case "node", "arc" -> "write the balances as constraints, and the flows as variables";
            case "function", "call" -> "write the function as an expression";
            case "read" -> "give the values in a data file, or in a table outside any loop";
            case "commands" -> "write 'include'";
            case "cd" -> "give each path from the folder of the file that names it";
            default -> "it could change the problem, so state the one problem to solve without it";
        };
    }

    /** The message for a word or operator that stands inside a statement, where the grammar cannot take it. */
    static Optional<String> inStatement(String text) {
        String quoted = "'" + text + "'";
        String message =
                switch (text) {
                    case "coeff", "cover", "obj", "reversed" -> Fault.unsupported(quoted, "declare without it");
                    case "complements", "==>", "<==", "<==>" ->
                        Fault.unsupported(
                                "logical constraints with " + quoted, "model the choice with a binary variable");
                    case "count", "atleast", "atmost", "exactly", "numberof", "alldiff" ->
                        Fault.unsupported("the operator " + quoted, "write a sum of binary variables");

                    case "." -> Fault.unsupported("suffixes such as x.lb", "use a parameter, and no point in a name");
                    default -> "";
                };
        return message.isEmpty() ? Optional.empty() : Optional.of(message);
    }
}
