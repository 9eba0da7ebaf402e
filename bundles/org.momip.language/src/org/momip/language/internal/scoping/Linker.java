package org.momip.language.internal.scoping;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.IndexBinding;
import org.momip.model.MomipFactory;
import org.momip.model.Reference;
import org.momip.model.Statement;
import org.momip.model.Symbol;

/** Resolves all references in one pass, without the proxy and URI that Xtext's lazy linker makes for each. */
public final class Linker {
    private Linker() {}

    /**
     * Numbers the statements, and links them. It also links to later declarations, so that an editor can go there and
     * validation can say what is wrong.
     */
    public static void link(List<Statement> statements) {
        for (int position = 0; position < statements.size(); position++) {
            statements.get(position).setPosition(position);
        }
        Map<String, Declaration> declarations = ScopeRules.declarations(statements);
        for (Statement statement : statements) {
            forEach(statement, Formula.class, formula -> {
                if (formula instanceof IndexBinding binding) {
                    declareIndices(binding, statement, declarations);
                } else if (formula instanceof Reference reference) {
                    resolve(reference, declarations);
                }
            });
        }
    }

    /** In a tuple, a name that is taken selects a slice. Alone it is an index all the same, and validation objects. */
    private static void declareIndices(
            IndexBinding binding, Statement statement, Map<String, Declaration> declarations) {
        binding.getIndices().clear();
        List<Formula> parts = IndexPatterns.parts(binding.getPattern());
        for (Formula part : parts) {
            if (part instanceof Reference reference && reference.getSubscripts().isEmpty()) {
                String name = reference.getSpelling();
                Declaration declaration = declarations.get(name);
                boolean taken = ScopeRules.index(binding, name).isPresent()
                        || declaration != null && declaration.getPosition() < statement.getPosition();
                if (parts.size() == 1 || !taken) {
                    DummyIndex index = MomipFactory.eINSTANCE.createDummyIndex();
                    index.setName(name);
                    index.setOffset(reference.getOffset());
                    index.setLength(reference.getLength());
                    binding.getIndices().add(index);
                    reference.setTarget(index);
                }
            }
        }
    }

    private static void resolve(Reference reference, Map<String, Declaration> declarations) {
        if (reference.getTarget() instanceof DummyIndex own
                && own.getOffset() == reference.getOffset()
                && own.eContainer() != null) {
            return;
        }
        // After a syntax error, a reference may lack its name.
        String name = Objects.requireNonNullElse(reference.getSpelling(), "");
        Optional<DummyIndex> index = ScopeRules.index(reference, name);
        Symbol target = index.isPresent() ? index.get() : declarations.get(name);
        if (target != null) {
            reference.setTarget(target);
            // One string for all uses of a name.
            reference.setSpelling(target.getName());
        }
    }

    /** Visits the element and everything in it that has the given type. */
    public static <T> void forEach(EObject root, Class<T> type, Consumer<T> action) {
        if (type.isInstance(root)) {
            action.accept(type.cast(root));
        }
        for (EObject child : root.eContents()) {
            forEach(child, type, action);
        }
    }
}
