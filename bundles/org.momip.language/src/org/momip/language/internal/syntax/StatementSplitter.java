package org.momip.language.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Spelling;

/**
 * Finds where statements start, decides which words are keywords, and hides the statements that the grammar has no rule
 * for. Afterwards every visible statement starts with a token that starts a rule.
 */
final class StatementSplitter {
    private static final List<String> OPENINGS = List.of("var", "param", "set", "minimize", "maximize", "subject");

    private final Tokens tokens;
    private final SyntaxErrors errors;
    private final StatementBoundaries boundaries;
    private final List<Directive> directives = new ArrayList<>();
    private final CommandSplitter commands;

    /** On top is what marks a value that data leave out; empty if nothing does. */
    private final Deque<String> defaultSymbols = new ArrayDeque<>(List.of("."));

    private StatementSplitter(Tokens tokens, SyntaxErrors errors) {
        this.tokens = tokens;
        this.errors = errors;
        this.boundaries = new StatementBoundaries(tokens);
        this.commands = new CommandSplitter(tokens, errors, directives);
    }

    /** Returns what the hidden statements mean for a load, in the order of the text. */
    static List<Directive> split(Tokens tokens, SyntaxErrors errors, Cancellation cancellation) {
        StatementSplitter splitter = new StatementSplitter(tokens, errors);
        int start = tokens.next(-1);
        while (start < tokens.size()) {
            cancellation.poll();
            tokens.markStatementStart(start);
            start = splitter.statement(start);
        }
        splitter.directives.sort(Comparator.comparingInt(Directive::offset));
        return splitter.directives;
    }

    /** Returns the start of the next statement, as do the methods that it calls. */
    private int statement(int start) {
        String word = tokens.text(start);
        int second = tokens.next(start);
        if (tokens.is(start, ";")) {
            tokens.hide(start, second);
            return second;
        }
        if (tokens.startsData(start)) {
            return data(start);
        }
        if ((word.equals("defaultsym") || word.equals("nodefaultsym")) && !boundaries.opensConstraint(start)) {
            return defaultSymbol(start);
        }
        if (commands.solved() && (word.equals("set") || word.equals("param"))) {
            return reportValue(start);
        }
        boolean hasAttributes = StatementBoundaries.VALUE_KEYWORDS.contains(word);
        if (hasAttributes || StatementBoundaries.OBJECTIVE_KEYWORDS.contains(word) || word.equals("s.t.")) {
            tokens.makeKeyword(start);
            return declaration(second, hasAttributes);
        }
        if (boundaries.isSubjectTo(start)) {
            tokens.makeKeyword(start);
            tokens.makeKeyword(second);
            return declaration(tokens.next(second), false);
        }
        if (CommandClassifier.isCommand(word) && !boundaries.opensConstraint(start)) {
            return commands.take(start);
        }
        boolean named = tokens.is(second, ":") || tokens.is(second, "{") || tokens.type(second) == TokenTypes.STRING;
        // "min: x" is how other tools write an objective.
        if (tokens.type(start) == TokenTypes.NAME && named && !word.equals("min") && !word.equals("max")) {
            return declaration(start, false);
        }
        errors.add(strayStart(start));
        if (!word.startsWith("subj")) {
            errors.loseObjective();
        }
        if (tokens.isInDataMode(start)) {
            errors.loseData();
        }
        return skip(start, boundaries.endOfStatement(start));
    }

    private int declaration(int name, boolean hasAttributes) {
        int end = tokens.is(name, ";") ? tokens.next(name) : boundaries.endOfStatement(name);
        KeywordMarker.markDeclaration(tokens, name, end, hasAttributes);
        if (!hasAttributes) {
            hideCommasBeforeRelations(name, end);
        }
        for (int token = name; token < end; token = tokens.next(token)) {
            if (tokens.is(token, "suffix")) {
                judgeSuffix(tokens.next(token));
            }
        }
        return end;
    }

    private void judgeSuffix(int name) {
        String suffix = tokens.text(name);
        Suffixes.refusal(suffix)
                .ifPresentOrElse(
                        message -> errors.add(tokens.fault(name, DiagnosticCode.UNSUPPORTED, message)),
                        () -> directives.add(new Directive.Skipped(
                                tokens.start(name),
                                tokens.length(name),
                                suffix.equals(Suffixes.WEIGHT)
                                        ? "all but the sign of 'objweight'"
                                        : "the suffix '" + suffix + "'")));
    }

    /** 'defaultsym s;' and 'nodefaultsym;' each set the symbol, and 'defaultsym;' brings back the one before. */
    private int defaultSymbol(int start) {
        int end = boundaries.endOfStatement(start);
        int last = tokens.previous(end);
        if (!tokens.is(last, ";")) {
            errors.add(SyntaxMessages.unfinished(tokens, start, last, false));
        } else if (last != tokens.next(start) || tokens.spells(start, "nodefaultsym")) {
            defaultSymbols.push(tokens.source()
                    .substring(tokens.start(tokens.next(start)), tokens.start(last))
                    .strip());
        } else if (defaultSymbols.size() > 1) {
            defaultSymbols.pop();
        }
        tokens.markCommandWord(start);
        tokens.hide(start, end);
        return end;
    }

    /** GNU MathProg allows "c: x + y, <= 1". */
    private void hideCommasBeforeRelations(int name, int end) {
        for (int token = name; token < end; token = tokens.next(token)) {
            int next = tokens.next(token);
            if (tokens.is(token, ",") && (tokens.is(next, "<=") || tokens.is(next, ">=") || tokens.is(next, "="))) {
                tokens.hide(token, token + 1);
            }
        }
    }

    private int data(int start) {
        int last = start;
        while (last < tokens.size() && !tokens.is(last, ";")) {
            last = tokens.next(last);
        }
        int end = tokens.next(last);
        directives.add(new Directive.Data(
                tokens.start(start), new DataTokens(tokens, start, end, 0, defaultSymbols.element())));
        KeywordMarker.markData(tokens, start, end);
        return end;
    }

    /** GNU MathProg declares sets and parameters after 'solve', with the variables' values in them. */
    private int reportValue(int start) {
        int end = boundaries.endOfCommand(start);
        directives.add(new Directive.SkippedName(tokens.start(start), tokens.text(tokens.next(start))));
        tokens.markCommandWord(start);
        commands.skip(start, end, "'" + tokens.text(start) + "' after 'solve'");
        return end;
    }

    private Fault strayStart(int start) {
        if (tokens.type(start) == TokenTypes.OTHER) {
            return SyntaxMessages.foreignText(tokens, start);
        }
        String word = tokens.text(start);
        String quoted = SyntaxMessages.quote(tokens, start);
        if (word.equals("subject") || word.equals("subj")) {
            return tokens.fault(
                    start, DiagnosticCode.SYNTAX, "'to' is missing after " + quoted + "; write 'subject to'");
        }
        boolean twoWords = tokens.type(tokens.next(start)) == TokenTypes.NAME;
        return tokens.fault(start, DiagnosticCode.SYNTAX, "a statement cannot start with " + quoted)
                .suggesting(
                        Spelling.nearest(word, twoWords ? OPENINGS : List.of()),
                        tokens.isInDataMode(start)
                                ? "start data with 'set' or 'param'"
                                : "start with set, param, var, minimize, maximize or 'subject to', and then a name");
    }

    private int skip(int start, int end) {
        errors.loseNames(tokens, start, end);
        KeywordMarker.markCommand(tokens, start, end);
        tokens.hide(start, end);
        return end;
    }
}
