package org.momip.language.internal.scoping;

import java.util.Map;
import java.util.Objects;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.IndexBinding;
import org.momip.model.MomipFactory;
import org.momip.model.Reference;
import org.momip.model.Statement;

/** Resolves all references in one pass, without the proxy and URI that Xtext's lazy linker makes for each. */
public final class Linker {
    private Linker() {}

    /**
     * Links a statement that has its position. It also links to later declarations, so that an editor can go there and
     * validation can say what is wrong.
     */
    public static void link(Statement statement, Map<String, Declaration> declarations) {
        Elements.forEach(statement, Formula.class, formula -> {
            if (formula instanceof IndexBinding binding) {
                declareIndices(binding, declarations);
            } else if (formula instanceof Reference reference) {
                resolve(reference, declarations);
            }
        });
    }

    private static void declareIndices(IndexBinding binding, Map<String, Declaration> declarations) {
        binding.getIndices().clear();
        for (Formula part : IndexPatterns.parts(binding.getPattern())) {
            if (part instanceof Reference reference && ScopeRules.declaresIndex(binding, reference, declarations)) {
                DummyIndex index = MomipFactory.eINSTANCE.createDummyIndex();
                index.setName(reference.getSpelling());
                index.setOffset(reference.getOffset());
                index.setLength(reference.getLength());
                binding.getIndices().add(index);
                reference.setTarget(index);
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
        ScopeRules.resolve(reference, name, declarations).ifPresent(target -> {
            reference.setTarget(target);
            // One string for all uses of a name.
            reference.setSpelling(target.getName());
        });
    }
}
