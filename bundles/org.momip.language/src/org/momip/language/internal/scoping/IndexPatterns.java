package org.momip.language.internal.scoping;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.model.BracedSet;
import org.momip.model.Conditional;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.IndexBinding;
import org.momip.model.IteratedOperation;
import org.momip.model.IterationKind;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;
import org.momip.model.SetOperation;
import org.momip.model.SetRange;
import org.momip.model.SourceElement;
import org.momip.model.Tuple;

/** The parts of what stands between braces. */
public final class IndexPatterns {
    private IndexPatterns() {}

    /** The parts of a tuple, or else the formula alone. */
    public static List<Formula> parts(Formula formula) {
        return formula instanceof Tuple tuple ? tuple.getParts() : List.of(formula);
    }

    /** The index that this part of the binding's pattern declares; null if it selects a slice. */
    public static @Nullable DummyIndex declaredIndex(IndexBinding binding, Formula part) {
        return part instanceof Reference reference
                        && reference.getTarget() instanceof DummyIndex index
                        && index.eContainer() == binding
                ? index
                : null;
    }

    /** The set that an entry of an indexing runs over. */
    public static Formula setOf(Formula entry) {
        return entry instanceof IndexBinding binding ? binding.getSet() : entry;
    }

    /** For a formula that is just the i of {i in S}, the S. */
    public static Optional<Formula> setOfIndex(Formula formula) {
        return formula instanceof Reference reference
                        && reference.getTarget() instanceof DummyIndex index
                        && index.eContainer() instanceof IndexBinding binding
                        && !(binding.getPattern() instanceof Tuple)
                ? Optional.of(binding.getSet())
                : Optional.empty();
    }

    /** Whether the braces list members. The first entry decides, and validation holds the others to it. */
    public static boolean isLiteral(BracedSet braces) {
        List<Formula> entries = braces.getEntries();
        return entries.isEmpty() || !(entries.get(0) instanceof IndexBinding || isSet(entries.get(0)));
    }

    /** Whether the element uses an index that is declared outside it. */
    public static boolean usesOuterIndex(SourceElement element) {
        return Elements.all(element, Reference.class).stream()
                .anyMatch(
                        use -> use.getTarget() instanceof DummyIndex index && index.getOffset() < element.getOffset());
    }

    public static boolean givesSet(IterationKind kind) {
        return kind == IterationKind.SETOF || kind == IterationKind.UNION || kind == IterationKind.INTERSECTION;
    }

    private static boolean isSet(Formula formula) {
        return formula instanceof SetRange
                || formula instanceof BracedSet
                || formula instanceof SetOperation
                || formula instanceof IteratedOperation iteration && givesSet(iteration.getKind())
                || formula instanceof Reference reference && reference.getTarget() instanceof SetDeclaration
                || formula instanceof Conditional conditional && isSet(conditional.getWhenTrue());
    }
}
