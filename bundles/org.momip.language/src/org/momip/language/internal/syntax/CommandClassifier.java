package org.momip.language.internal.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Fault;

/**
 * Judges whether a command can change the problem. Only those on a list of harmless ones cannot, so a command that is
 * unknown here is never skipped.
 */
final class CommandClassifier {
    private static final Set<String> HARMLESS = Set.of(
            "solve",
            "display",
            "print",
            "printf",
            "option",
            "options",
            "objective",
            "suffix",
            "expand",
            "solexpand",
            "show",
            "xref",
            "write",
            "close",
            "load",
            "unload",
            "environ",
            "shell",
            "remove",
            "break",
            "continue",
            "end",
            "quit",
            "exit");
    static final Set<String> COMPOUND = Set.of("for", "if", "repeat");
    static final Set<String> PARSED = Set.of("check", "let", "fix", "unfix", "drop", "restore");
    private static final Set<String> OTHERS = Set.of(
            "arc",
            "call",
            "cd",
            "commands",
            "data",
            "delete",
            "function",
            "include",
            "model",
            "node",
            "problem",
            "purge",
            "read",
            "redeclare",
            "reload",
            "reset",
            "solution",
            "table",
            "update");

    private final Tokens tokens;
    private final SyntaxErrors errors;
    private final StatementBoundaries boundaries;
    private final List<Directive> directives;
    private final TableStatements tables;
    private boolean solved;

    CommandClassifier(Tokens tokens, SyntaxErrors errors, List<Directive> directives, TableStatements tables) {
        this.tokens = tokens;
        this.errors = errors;
        this.directives = directives;
        this.tables = tables;
        this.boundaries = new StatementBoundaries(tokens);
    }

    /** Records what the command means for a load, or its fault. Returns whether it is harmless. */
    boolean classify(int start, int end) {
        return COMPOUND.contains(tokens.text(start)) ? compound(start, end) : simple(start, false);
    }

    static boolean isCommand(String word) {
        return HARMLESS.contains(word) || COMPOUND.contains(word) || PARSED.contains(word) || OTHERS.contains(word);
    }

    /** Whether a 'solve' has been passed. */
    boolean solved() {
        return solved;
    }

    /** Looks at each statement within: after a semicolon, a block's brace, 'then', 'else', or the head of a loop. */
    private boolean compound(int start, int end) {
        int token = start;
        while (token < end) {
            if (tokens.spells(token, "for") || tokens.spells(token, "repeat")) {
                tokens.markCommandWord(token);
                token = afterLoopHead(token, end);
            } else if (tokens.is(token, "if")) {
                token = afterCondition(token, end);
            } else if (tokens.spells(token, "while") || tokens.spells(token, "until")) {
                token = afterStatement(token, end);
            } else if (Set.of("{", "}", ";", ":", "else").contains(tokens.text(token))) {
                token = tokens.next(token);
            } else if (simple(token, true)) {
                tokens.markCommandWord(token);
                token = afterStatement(token, end);
            } else {
                return false;
            }
        }
        return true;
    }

    private int afterLoopHead(int loop, int end) {
        int token = tokens.next(loop);
        if (tokens.spells(loop, "for")) {
            return tokens.afterIndexing(tokens.type(token) == TokenTypes.NAME ? tokens.next(token) : token);
        }
        // The block of a 'repeat' is the first pair of braces that holds a statement.
        while (token < end && !(tokens.is(token, "{") && isCommand(tokens.text(tokens.next(token))))) {
            if (tokens.is(token, ";")) {
                return Math.max(tokens.next(loop), tokens.previous(token));
            }
            token = tokens.next(token);
        }
        return token;
    }

    private int afterCondition(int condition, int end) {
        int open = 0;
        int token = condition;
        do {
            open += tokens.is(token, "if") ? 1 : tokens.is(token, "then") ? -1 : 0;
            token = tokens.next(token);
        } while (open > 0 && token < end && !tokens.is(token, ";"));
        return token;
    }

    /** After the semicolon, or after the brace that closes the block: its last statement needs no semicolon. */
    private int afterStatement(int first, int end) {
        int token = first;
        for (int depth = 0; token < end && !tokens.is(token, ";"); token = tokens.next(token)) {
            depth += tokens.bracketChange(token);
            if (depth < 0) {
                break;
            }
        }
        return tokens.next(token);
    }

    /** Whether a command that holds no other is harmless. If it is not, its fault has been reported. */
    private boolean simple(int start, boolean nested) {
        String word = tokens.text(start);
        int second = tokens.next(start);
        if (nested && (boundaries.opensConstraint(start) || !isCommand(word))) {
            return refuse(
                    start, "declarations inside a loop or an 'if'", "give the declaration an indexing with a filter");
        }
        if (word.equals("let")) {
            return assignment(start);
        }
        if (word.startsWith("option") && relaxesIntegrality(start)) {
            return refuse(
                    start,
                    "the option relax_integrality",
                    "remove it, and if need be the words 'integer' and 'binary'");
        }
        if (word.equals("solve")) {
            directives.add(new Directive.Solve(tokens.start(start)));
            solved = true;
        } else if (word.equals("reset") && !nested && tokens.is(second, ";")) {
            directives.add(new Directive.Reset(tokens.start(start), tokens.length(start)));
            return true;
        }
        boolean harmless = HARMLESS.contains(word)
                || word.equals("check") && (solved || tokens.is(second, ";"))
                || word.equals("reset") && tokens.spells(second, "options")
                || word.equals("table") && !tables.isInput(start, afterStatement(start, tokens.size()));
        return harmless
                || refuse(
                        start,
                        "'" + word + "'" + (nested ? " inside a loop or an 'if'" : ""),
                        UnsupportedSyntax.adviceOn(word, nested));
    }

    private boolean relaxesIntegrality(int option) {
        for (int token = option; token < tokens.size() && !tokens.is(token, ";"); token = tokens.next(token)) {
            if (tokens.spells(token, "relax_integrality") && !tokens.spells(tokens.next(token), "0")) {
                return true;
            }
        }
        return false;
    }

    private boolean assignment(int let) {
        String suffix = suffix(let);
        Optional<String> refusal = Suffixes.refusal(suffix);
        if (refusal.isPresent()) {
            errors.add(tokens.fault(let, DiagnosticCode.UNSUPPORTED, refusal.get()));
            return false;
        }
        if (suffix.equals(Suffixes.WEIGHT) && !solved && hasMinus(suffixToken(let))) {
            return refuse(
                    let,
                    "a weight that may be negative inside a loop or an 'if', or with AMPL's own names",
                    "such a weight reverses the objective, so swap 'minimize' and 'maximize' instead");
        }
        if (suffix.isEmpty()) {
            int target = tokens.afterIndexing(tokens.next(let));
            directives.add(
                    new Directive.IgnoredAssignment(tokens.start(target), tokens.length(target), tokens.text(target)));
        }
        return true;
    }

    /** The "priority" of "let x[i].priority := 1"; empty for any other statement. */
    String suffix(int let) {
        int token = suffixToken(let);
        return token < 0 ? "" : tokens.name(token);
    }

    /** The token of a 'let' statement's suffix, or -1. */
    int suffixToken(int let) {
        if (!tokens.spells(let, "let")) {
            return -1;
        }
        int token = tokens.afterIndexing(tokens.next(let));
        while (token < tokens.size() && !tokens.is(token, ":=") && !tokens.is(token, ";")) {
            token = tokens.next(token);
        }
        int last = tokens.previous(token);
        return tokens.spells(tokens.previous(last), ".") ? last : -1;
    }

    /** Whether this 'let' sets a weight before 'solve', with no other suffix and none of AMPL's names such as _obj. */
    boolean isPlainWeight(int let) {
        if (solved || !suffix(let).equals(Suffixes.WEIGHT)) {
            return false;
        }
        int points = 0;
        for (int token = let; token < tokens.size() && !tokens.is(token, ";"); token = tokens.next(token)) {
            points += tokens.spells(token, ".") ? 1 : 0;
            if (tokens.name(token).startsWith("_")) {
                return false;
            }
        }
        return points == 1;
    }

    private boolean hasMinus(int first) {
        for (int token = first; token < tokens.size() && !tokens.is(token, ";"); token = tokens.next(token)) {
            if (tokens.is(token, "-") && !tokens.endsOperand(tokens.previous(token))) {
                return true;
            }
        }
        return false;
    }

    private boolean refuse(int token, String construct, String advice) {
        errors.add(tokens.fault(token, DiagnosticCode.UNSUPPORTED, Fault.unsupported(construct, advice)));
        return false;
    }
}
