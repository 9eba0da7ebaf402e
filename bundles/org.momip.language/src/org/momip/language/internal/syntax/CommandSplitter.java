package org.momip.language.internal.syntax;

import java.util.List;
import org.momip.language.DiagnosticCode;

/** Sorts AMPL's commands. One that cannot change the problem is skipped. Any other goes to the parser or is refused. */
final class CommandSplitter {
    private final Tokens tokens;
    private final SyntaxErrors errors;
    private final StatementBoundaries boundaries;
    private final List<Directive> directives;
    private final TableStatements tables;
    private final CommandClassifier classifier;

    CommandSplitter(Tokens tokens, SyntaxErrors errors, List<Directive> directives) {
        this.tokens = tokens;
        this.errors = errors;
        this.directives = directives;
        this.boundaries = new StatementBoundaries(tokens);
        this.tables = new TableStatements(tokens);
        this.classifier = new CommandClassifier(tokens, errors, directives, tables);
    }

    /** Whether a 'solve' has been passed. */
    boolean solved() {
        return classifier.solved();
    }

    /** Takes the command that starts here, and returns the start of the next statement. */
    int take(int start) {
        String word = tokens.text(start);
        int second = tokens.next(start);
        tokens.markCommandWord(start);
        if (ScanMode.FILE_COMMANDS.contains(word)) {
            return fileCommand(start, second);
        }
        if (classifier.isPlainWeight(start)) {
            // Only its sign counts. Without the suffix, it is a command that the parser knows.
            int name = classifier.suffixToken(start);
            directives.add(new Directive.Weight(tokens.start(start)));
            directives.add(
                    new Directive.Skipped(tokens.start(name), tokens.length(name), "all but the sign of 'objweight'"));
            tokens.hide(tokens.previous(name), name + 1);
        }
        String suffix = classifier.suffix(start);
        if (CommandClassifier.PARSED.contains(word)
                && !(solved() && (word.equals("check") || word.equals("let")))
                && !(word.equals("check") && tokens.is(second, ";"))
                && suffix.isEmpty()) {
            int end = boundaries.endOfStatement(start);
            tokens.makeKeyword(start);
            KeywordMarker.markCommand(tokens, start, end);
            return end;
        }
        if (word.equals("read") && tokens.spells(second, "table")) {
            tokens.makeKeyword(start);
            tokens.makeKeyword(second);
            return boundaries.endOfStatement(start);
        }
        int end = boundaries.endOfCommand(start);
        if (word.equals("table") && tables.isInput(start, end)) {
            tables.prepare(start, end);
            return end;
        }
        if (classifier.classify(start, end)) {
            String words = suffix.isEmpty() ? "'" + word + "'" : "the suffix '" + suffix + "'";
            skip(
                    start,
                    end,
                    switch (word) {
                        case "table" -> "output tables";
                        case "objective" -> "'objective' (all objectives count)";
                        default -> words;
                    });
        } else {
            errors.loseNames(tokens, start, end);
            errors.loseData();
            KeywordMarker.markCommand(tokens, start, end);
            tokens.hide(start, end);
        }
        return ScanMode.ENDINGS.contains(word) && tokens.is(second, ";") ? skipRest(end) : end;
    }

    /** Skips a statement that does nothing to the problem. */
    void skip(int start, int end, String words) {
        int last = tokens.previous(end);
        boolean openBracket = hasOpenBracket(start, end);
        if (openBracket || end < tokens.size() && !tokens.is(last, ";") && !endsWithBlock(start, last)) {
            errors.add(SyntaxMessages.unfinished(tokens, start, last, openBracket));
            errors.loseNames(tokens, start, end);
        } else if (!ScanMode.ENDINGS.contains(tokens.text(start))) {
            directives.add(new Directive.Skipped(tokens.start(start), tokens.length(start), words));
        }
        errors.skipNames(tokens, start, end);
        KeywordMarker.markCommand(tokens, start, end);
        tokens.hide(start, end);
    }

    private boolean endsWithBlock(int start, int last) {
        return CommandClassifier.COMPOUND.contains(tokens.text(start)) && tokens.is(last, "}");
    }

    /** An open bracket makes a command run on over the statements after it, whatever their semicolons. */
    private boolean hasOpenBracket(int start, int end) {
        int depth = 0;
        for (int token = start; token < end; token = tokens.next(token)) {
            depth += tokens.bracketChange(token);
            if (depth > 0 && tokens.is(token, ";") && !CommandClassifier.COMPOUND.contains(tokens.text(start))) {
                return true;
            }
        }
        return depth > 0;
    }

    /** The scanner has made one token of all that follows 'end;'. */
    private int skipRest(int rest) {
        if (rest == tokens.size() - 1 && tokens.type(rest) == TokenTypes.OTHER) {
            directives.add(new Directive.Skipped(tokens.start(rest), 1, "the text after 'end'"));
            tokens.hide(rest, tokens.size());
            return tokens.size();
        }
        return rest;
    }

    private int fileCommand(int start, int second) {
        boolean include = tokens.spells(start, "include");
        int end = tokens.next(second);
        if (tokens.type(second) == TokenTypes.STRING) {
            boolean data = include ? tokens.isInDataMode(start) : tokens.spells(start, "data");
            directives.add(new Directive.Inclusion(
                    tokens.start(second), tokens.length(second), LiteralConverter.unquote(tokens.text(second)), data));
            end = tokens.is(end, ";") ? tokens.next(end) : end;
        } else if (include || !tokens.is(second, ";")) {
            String word = tokens.text(start);
            errors.add(tokens.fault(
                    start,
                    DiagnosticCode.SYNTAX,
                    "'" + word + "' needs " + (include ? "" : "';' or ") + "the name of a file; write '" + word
                            + " name;'"));
            errors.loseIncludedFile();
            end = boundaries.endOfStatement(start);
        }
        tokens.hide(start, end);
        return end;
    }
}
