package org.momip.language.ide.internal.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.Pairing;
import org.momip.language.ide.internal.files.Pairings;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.tokens.StatementTokens;
import org.momip.language.internal.SharedInjector;
import org.momip.language.internal.scoping.Elements;
import org.momip.language.internal.syntax.Lexeme;
import org.momip.language.internal.syntax.UnreadText;
import org.momip.language.internal.text.Cancellation;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.Model;
import org.momip.model.MomipPackage.Literals;
import org.momip.model.Reference;
import org.momip.model.Statement;
import org.momip.model.Symbol;

/**
 * What the model has at a caret. The text is cut there, and gets a stand-in for the name that is being typed. So the
 * grammar tells which formulas are still open, and the scope provider what they may use.
 */
final class CaretContext {
    final PairedFiles files;

    /** The model of the statement, as far as it goes; empty for a skipped command and for data. */
    final Optional<Statement> statement;

    /** The stand-in if an operand can come, and otherwise the innermost element that has the token before it. */
    final EObject element;

    final boolean atOperand;

    /** Whether a formula has just ended, so that an operator can come. */
    final boolean atOperator;

    /** The indices, innermost first, and then the declarations in their order. */
    final List<Symbol> scope;

    /** The caret is at the start of the word, and in or after the statement whose token at the position precedes it. */
    CaretContext(Path file, String head, WorkspaceSnapshot given, StatementTokens tokens, int position) {
        Lexeme previous = tokens.at(position);
        boolean afterOperand =
                previous.symbol().isEmpty() || Set.of(")", "]", "Infinity").contains(previous.symbol());
        files = link(file, head + (afterOperand ? "" : " x"), given);
        int base = files.focus.resource.parsed().base();
        Model model = files.focus.resource.parsed().model();
        statement = last(model.getStatements())
                .filter(own -> own.getOffset() == base + tokens.at(0).start());
        Optional<Statement> rest = last(files.focus.resource.linkUnread())
                .<Statement>map(UnreadText::formulas)
                .filter(unread ->
                        base + tokens.at(0).start() <= unread.getOffset() && unread.getOffset() < base + head.length());
        EObject root = rest.isPresent() ? rest.get() : statement.isPresent() ? statement.get() : model;
        EObject standIn = root == model ? model : innermost(root, base + head.length() + 1);
        atOperand =
                !afterOperand && standIn instanceof Reference reference && reference.getOffset() > base + head.length();
        element = atOperand || root == model ? standIn : innermost(root, base + previous.start());
        atOperator = !atOperand
                && (element instanceof Formula
                        ? element.eContainingFeature() != Literals.DECLARATION__INDEXING
                        : rest.isPresent() ? afterOperand : previous.is(")"));
        // After an error, the indices that were open there are likely to be so still.
        Stream<EObject> places = Stream.concat(
                Stream.of(element),
                rest.flatMap(unread -> statement).map(broken -> innermost(broken, Elements.end(broken) - 1)).stream());
        scope = places.flatMap(CaretContext::scopeAt)
                .distinct()
                .sorted(Comparator.comparingInt(symbol -> symbol instanceof DummyIndex ? -symbol.getOffset() : 1))
                .toList();
    }

    /** Other data files may be large, and declare nothing. */
    private static PairedFiles link(Path file, String text, WorkspaceSnapshot given) {
        Optional<Pairing> pairing = given.pairing(file);
        WorkspaceSnapshot around = given;
        for (Path start : pairing.map(Pairing::files).orElse(List.of())) {
            for (Path other : new Pairings(given).reach(start)) {
                around = FileType.of(other) == FileType.DATA ? around.with(other, "") : around;
            }
        }
        return new PairedFiles(file, around.with(file, text), pairing, Cancellation.never());
    }

    private static <T> Optional<T> last(List<T> items) {
        return items.isEmpty() ? Optional.empty() : Optional.of(items.get(items.size() - 1));
    }

    private static EObject innermost(EObject root, int offset) {
        List<Formula> around = Elements.all(root, Formula.class);
        around.removeIf(formula -> offset < formula.getOffset() || offset >= Elements.end(formula));
        return around.isEmpty() ? root : around.get(around.size() - 1);
    }

    private static Stream<Symbol> scopeAt(EObject place) {
        List<Symbol> symbols = new ArrayList<>();
        SharedInjector.get(IScopeProvider.class)
                .getScope(place, Literals.REFERENCE__TARGET)
                .getAllElements()
                .forEach(found -> symbols.add((Symbol) found.getEObjectOrProxy()));
        return symbols.stream();
    }
}
