package org.momip.language.internal.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.internal.text.Limits;
import org.momip.model.BracedSet;
import org.momip.model.Check;
import org.momip.model.Command;
import org.momip.model.ConstraintDeclaration;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.IndexBinding;
import org.momip.model.IndexedValue;
import org.momip.model.IteratedOperation;
import org.momip.model.ObjectiveDeclaration;
import org.momip.model.Quantifier;
import org.momip.model.Reference;
import org.momip.model.Statement;
import org.momip.model.Symbol;
import org.momip.model.TableColumn;
import org.momip.model.TableDeclaration;
import org.momip.model.TableKey;

/** The scoping rules. All declarations share one namespace, and an index lives in what its indexing governs. */
public final class ScopeRules {
    private ScopeRules() {}

    /** The first declaration of each name, in the order of the text. */
    public static Map<String, Declaration> declarations(List<Statement> statements) {
        Map<String, Declaration> byName = new LinkedHashMap<>();
        for (Statement statement : statements) {
            if (statement instanceof Declaration declaration && declaresName(declaration)) {
                byName.putIfAbsent(declaration.getName(), declaration);
            }
        }
        return byName;
    }

    /** In "minimize x + y;" the parser takes x for the objective's name, which it is not. */
    public static boolean declaresName(Declaration declaration) {
        return declaration.getName() != null
                && !(declaration instanceof ObjectiveDeclaration objective && objective.getBody() == null)
                && !(declaration instanceof ConstraintDeclaration constraint && constraint.getBody() == null);
    }

    /** The indices that an expression at this element can use, those of the innermost indexing first. */
    private static List<DummyIndex> indices(EObject element) {
        List<DummyIndex> visible = new ArrayList<>();
        EObject child = element;
        for (EObject parent = child.eContainer(); parent != null; parent = parent.eContainer()) {
            if (parent instanceof BracedSet braces) {
                addIndices(braces, child, visible);
            } else {
                BracedSet indexing = indexingOf(parent);
                addIndices(child == indexing ? null : indexing, child, visible);
            }
            // A table's keys serve as subscripts only, so that a key may be named like the column beside it.
            if (parent instanceof TableColumn column
                    && child == column.getTarget()
                    && child != element
                    && column.eContainer() instanceof TableDeclaration table) {
                table.getKeys().stream()
                        .limit(Limits.DIMENSIONS)
                        .map(TableKey::getIndex)
                        .filter(Objects::nonNull)
                        .forEach(visible::add);
            }
            child = parent;
        }
        return visible;
    }

    private static @Nullable BracedSet indexingOf(EObject element) {
        if (element instanceof IteratedOperation iteration) {
            return iteration.getIndexing();
        } else if (element instanceof Declaration declaration) {
            return declaration.getIndexing();
        } else if (element instanceof Quantifier quantifier) {
            return quantifier.getIndexing();
        } else if (element instanceof IndexedValue values) {
            return values.getIndexing();
        } else if (element instanceof Check check) {
            return check.getIndexing();
        } else if (element instanceof Command command) {
            return command.getIndexing();
        }
        return element instanceof TableColumn column ? column.getIndexing() : null;
    }

    private static Optional<DummyIndex> index(EObject element, String name) {
        for (DummyIndex index : indices(element)) {
            if (name.equals(index.getName())) {
                return Optional.of(index);
            }
        }
        return Optional.empty();
    }

    /** What a name means at an element: the innermost index of that name, or else the first declaration. */
    public static Optional<Symbol> resolve(EObject element, String name, Map<String, Declaration> declarations) {
        Optional<DummyIndex> index = index(element, name);
        Symbol found = index.isPresent() ? index.get() : declarations.get(name);
        return found == null ? Optional.empty() : Optional.of(found);
    }

    /**
     * In a tuple, a name that is taken selects a slice. Alone it is an index all the same, and has a {@link #rival}.
     */
    static boolean declaresIndex(IndexBinding binding, Reference part, Map<String, Declaration> declarations) {
        return part.getSubscripts().isEmpty()
                && (part == binding.getPattern()
                        || resolve(binding, part.getSpelling(), declarations)
                                .filter(other -> isUsable(other, binding))
                                .isEmpty());
    }

    /** Whether the element may use a name that is visible to it: a declaration must stand in an earlier statement. */
    public static boolean isUsable(Symbol symbol, EObject element) {
        return !(symbol instanceof Declaration declaration && Elements.statementOf(element) instanceof Statement user)
                || declaration.getPosition() < user.getPosition();
    }

    /** The indices and then the declarations that the element may use. */
    public static Stream<Symbol> usable(EObject element, Map<String, Declaration> declarations) {
        return Stream.concat(
                indices(element).stream(),
                declarations.values().stream().filter(declaration -> isUsable(declaration, element)));
    }

    /** The earlier symbol that has taken this one's name. An index may have the name of a later declaration. */
    public static Optional<Symbol> rival(Symbol symbol, Map<String, Declaration> declarations) {
        String name = symbol.getName();
        if (!(symbol.eContainer() instanceof IndexBinding binding)) {
            Declaration first = declarations.get(name);
            return symbol instanceof Declaration && first != null && first != symbol
                    ? Optional.of(first)
                    : Optional.empty();
        }
        return Stream.<Symbol>concat(
                        index(symbol, name).stream(),
                        binding.getIndices().stream().limit(Limits.DIMENSIONS).takeWhile(earlier -> earlier != symbol))
                .filter(other -> other.getName().equals(name))
                .findFirst()
                .or(() -> resolve(symbol, name, declarations)
                        .filter(other -> isUsable(other, symbol) || other == Elements.statementOf(symbol)));
    }

    /** Braces with more entries than an indexing may have are a literal set, and are not searched to their end. */
    private static void addIndices(@Nullable BracedSet braces, EObject before, List<DummyIndex> visible) {
        List<Formula> entries = braces == null ? List.of() : braces.getEntries();
        for (int i = 0; i < entries.size() && i <= Limits.DIMENSIONS && entries.get(i) != before; i++) {
            if (entries.get(i) instanceof IndexBinding binding) {
                List<DummyIndex> indices = binding.getIndices();
                visible.addAll(indices.subList(0, Math.min(indices.size(), Limits.DIMENSIONS)));
            }
        }
    }
}
