package org.momip.language.ide.internal.services;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.ide.internal.NameKind;
import org.momip.language.ide.internal.Proposal;
import org.momip.language.ide.internal.Span;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.tokens.ScannedText;
import org.momip.language.ide.internal.tokens.StatementTokens;
import org.momip.language.internal.syntax.Lexeme;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.validation.CallCheck;
import org.momip.model.Command;
import org.momip.model.Conditional;
import org.momip.model.Declaration;
import org.momip.model.MomipPackage.Literals;
import org.momip.model.SetDeclaration;
import org.momip.model.ValueDeclaration;

/** Proposes what the grammar and the scoping rules allow at a caret. */
final class Completion {
    private static final List<String> OPENINGS = List.of(
            "var",
            "param",
            "set",
            "minimize",
            "maximize",
            "subject to",
            "check",
            "table",
            "data",
            "include",
            "let",
            "fix",
            "unfix",
            "drop",
            "restore");

    private static final Set<String> WITHOUT_EXPRESSIONS =
            Set.of("data", "model", "include", "read", "option", "suffix", "solve", "end");

    private final ScannedText source;
    private final Span word;
    private final StatementTokens tokens;

    /** The position of the token before the word; -1 if a statement starts there. */
    private final int previous;

    private final CaretContext caret;
    private final ProposalCollector offers;

    private Completion(Path file, ScannedText source, WorkspaceSnapshot around, Span word) {
        this.source = source;
        this.word = word;
        tokens = source.statementFrom(word.offset() - 1)
                .filter(found -> {
                    int last = found.positionAt(word.offset() - 1);
                    return !found.at(last).is(";") && !(found.namesFile() && last == 1);
                })
                .orElse(new StatementTokens(List.of()));
        previous = tokens.positionAt(word.offset() - 1);
        caret = new CaretContext(file, source.text().substring(0, word.offset()), around, tokens, previous);
        offers = new ProposalCollector(caret, word, word.in(source.text()));
    }

    static List<Proposal> at(Path file, ScannedText source, WorkspaceSnapshot around, int offset) {
        return ProposalCollector.wordBefore(source, offset)
                .map(word -> new Completion(file, source, around, word).propose())
                .orElse(List.of());
    }

    private List<Proposal> propose() {
        Lexeme first = tokens.at(0);
        if (previous < 0) {
            statements();
        } else if (tokens.isData()) {
            data();
        } else if (previous == 0 && Set.of("subject", "subj").contains(first.spelling())) {
            offers.keywords("to");
        } else if (first.is("table") && tokens.openBracket(previous) < 0) {
            if (tokens.at(previous).is(":")) {
                offers.inScope(NameKind.SET);
            } else if (tokens.at(previous).is(",") || tokens.at(previous).is("<")) {
                offers.inScope(NameKind.PARAMETER);
            }
        } else if (tokens.isDeclaration()
                || first.category() == Lexeme.Category.KEYWORD && !WITHOUT_EXPRESSIONS.contains(first.symbol())) {
            formula();
        }
        return offers.proposals();
    }

    private void statements() {
        boolean data = source.isInDataSection(word.offset());
        (data ? List.of("param", "set") : OPENINGS).forEach(offers::keywords);
        (data ? Templates.DATA : Templates.model(offers.freeIndex()))
                .forEach(offered -> offers.template(offered.label(), offered.pattern()));
    }

    /** Only the head of a data statement has names, and only those whose declarations leave the value open. */
    private void data() {
        boolean several = tokens.at(1).is(":") || tokens.at(1).is("default");
        if (previous > 0 && (!several || previous >= tokens.dataHeadEnd())) {
            return;
        }
        NameKind kind = Outline.kindOfData(tokens);
        caret.scope.stream()
                .filter(symbol -> FileNames.kindOf(symbol) == kind || previous == 1 && symbol instanceof SetDeclaration)
                .filter(symbol -> kind == NameKind.VARIABLE || !Attributes.isComputed((ValueDeclaration) symbol))
                .forEach(offers::symbol);
    }

    private void formula() {
        EObject element = caret.element;
        if (caret.atOperand && element.eContainer() instanceof Command command && command.getTarget() == element) {
            switch (command.getKind()) {
                case LET -> offers.inScope(NameKind.SET, NameKind.PARAMETER, NameKind.VARIABLE);
                case FIX, UNFIX -> offers.inScope(NameKind.VARIABLE);
                default -> offers.inScope(NameKind.OBJECTIVE, NameKind.CONSTRAINT);
            }
        } else if (caret.atOperand) {
            operands();
        } else {
            if (caret.atOperator) {
                operators();
            }
            if (tokens.openBracket(previous) < 0
                    && !isOpen(conditional -> conditional.getWhenTrue() == null)
                    && previous >= tokens.namePosition()) {
                caret.statement.filter(Declaration.class::isInstance).ifPresent(own -> attributes((Declaration) own));
            }
        }
    }

    private void attributes(Declaration declaration) {
        List<String> words =
                switch (FileNames.kindOf(declaration)) {
                    case VARIABLE -> List.of("integer", "binary", "in");
                    case PARAMETER -> List.of("default", "integer", "binary", "symbolic", "in");
                    case SET -> List.of("default", "within", "dimen", "ordered", "circular");
                    default -> List.of();
                };
        int head = declaration.getIndexing() == null
                ? 0
                : caret.files.focus.span(declaration.getIndexing()).end();
        words.stream()
                .filter(attribute -> tokens.tokens().stream()
                        .noneMatch(token ->
                                token.is(attribute) && token.start() >= head && token.start() != word.offset()))
                .forEach(offers::keywords);
    }

    private void operators() {
        if (isOpen(conditional -> conditional.getWhenTrue() == null)) {
            offers.keywords("then");
        } else if (isOpen(conditional -> conditional.getWhenFalse() == null)) {
            offers.keywords("else");
        }
        if (isLogical()) {
            offers.keywords("and", "or", "in", "not in", "within");
        } else if (isAmongEntries()) {
            offers.keywords("in");
        }
        if (isAmongEntries() || tokens.at(0).is("set") || isLogical()) {
            offers.keywords("union", "inter", "diff", "symdiff", "cross");
        }
        offers.keywords("div", "mod", "less", "by");
    }

    /** Whether the caret is in such an 'if', and in no bracket within that. */
    private boolean isOpen(Predicate<Conditional> test) {
        int bracket = tokens.at(tokens.openBracket(previous)).start();
        return FormulaRoles.around(caret.element)
                .anyMatch(outer -> outer instanceof Conditional conditional
                        && caret.files.focus.span(conditional).offset() > bracket
                        && test.test(conditional));
    }

    private boolean isAmongEntries() {
        return tokens.at(tokens.openBracket(previous)).is("{")
                && FormulaRoles.isWithin(caret.element, Literals.BRACED_SET__ENTRIES);
    }

    private boolean isLogical() {
        return FormulaRoles.isWithin(caret.element, Literals.CONDITIONAL__CONDITION)
                || isOpen(conditional -> conditional.getWhenTrue() == null)
                || FormulaRoles.isWithin(caret.element, Literals.BRACED_SET__FILTER)
                || tokens.at(0).is("check");
    }

    private void operands() {
        boolean sets = FormulaRoles.needsSet(caret.element)
                || isAmongEntries()
                || tokens.at(0).is("set");
        if (sets) {
            offers.inScope(NameKind.SET);
        }
        offers.inScope(NameKind.INDEX);
        if (FormulaRoles.allowsVariables(caret.element, caret.statement)) {
            offers.inScope(NameKind.VARIABLE, NameKind.DEFINED_VARIABLE);
        }
        offers.inScope(NameKind.PARAMETER);
        iterated("TERM", "sum", "prod", "min", "max");
        if (sets) {
            iterated("MEMBER", "setof");
            iterated("PART", "union", "inter");
        }
        boolean parenthesis = source.text().startsWith("(", word.end());
        for (String function : CallCheck.functions()) {
            SnippetBuilder call = new SnippetBuilder(caret.files).text(function);
            offers.add(
                    function,
                    "function",
                    NameKind.FUNCTION,
                    (parenthesis ? call : call.text("(").caret().text(")")).build());
        }
        offers.keywords("if", "Infinity");
        offers.template("if - then - else", "if `CONDITION` then `FIRST` else `SECOND`");
        if (isLogical()) {
            offers.keywords("not");
            iterated("CONDITION", "exists", "forall");
        }
    }

    private void iterated(String body, String... operators) {
        String index = offers.freeIndex();
        for (String operator : operators) {
            offers.template(operator + " - over a set", operator + " {`" + index + "` in `SET`} `" + body + "`");
        }
    }
}
