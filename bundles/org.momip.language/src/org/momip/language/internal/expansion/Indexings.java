package org.momip.language.internal.expansion;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.BracedSet;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.IndexBinding;
import org.momip.model.Tuple;

/** Runs through indexings, with their indices bound. */
final class Indexings {
    private final ExpansionContext context;
    private final ConstantEvaluator constants;
    private final SetEvaluator sets;

    Indexings(ExpansionContext context, ConstantEvaluator constants, SetEvaluator sets) {
        this.context = context;
        this.constants = constants;
        this.sets = sets;
    }

    /** Runs the action for each combination that passes the filter, the last set's changing fastest; once for null. */
    void forEach(@Nullable BracedSet indexing, Runnable action) {
        search(indexing, chosen -> {
            action.run();
            return false;
        });
    }

    /** Likewise, with the combination as a key. What a slice fixes is no part of it. */
    void forEachKey(@Nullable BracedSet indexing, Consumer<Key> action) {
        search(indexing, chosen -> {
            action.accept(Key.join(chosen));
            return false;
        });
    }

    /** Stops at the first combination for which the test holds. */
    boolean any(BracedSet indexing, BooleanSupplier test) {
        return search(indexing, chosen -> test.getAsBoolean());
    }

    /** Binds a declaration's indices to one of its keys, and no others. */
    void bind(Declaration declaration, Key key) {
        context.unbindAll();
        BracedSet indexing = declaration.getIndexing();
        int start = 0;
        for (Formula entry :
                indexing == null || IndexPatterns.isLiteral(indexing) ? List.<Formula>of() : indexing.getEntries()) {
            bind(entry, key, start);
            start += entry instanceof IndexBinding binding
                    ? binding.getIndices().size()
                    : Math.max(1, context.checkState().dimension(entry));
        }
    }

    private void bind(Formula entry, Key key, int start) {
        if (entry instanceof IndexBinding binding) {
            List<DummyIndex> indices = binding.getIndices();
            for (int i = 0; i < indices.size(); i++) {
                context.bind(indices.get(i), key.get(start + i));
            }
        }
    }

    private void unbind(Formula entry) {
        if (entry instanceof IndexBinding binding) {
            binding.getIndices().forEach(context::unbind);
        }
    }

    /**
     * Keeps an iterator for each set, and advances the last first. Recursing for each set as well as for each level of
     * nesting could overflow the stack.
     */
    private boolean search(@Nullable BracedSet indexing, Predicate<List<Key>> stops) {
        if (indexing == null) {
            return stops.test(List.of());
        }
        context.enter(indexing);
        List<Formula> entries = IndexPatterns.isLiteral(indexing) ? List.of(indexing) : indexing.getEntries();
        List<Iterator<Key>> wheels = new ArrayList<>();
        List<Key> chosen = new ArrayList<>();
        wheels.add(members(entries.get(0)));
        boolean failed = false;
        boolean stopped = false;
        while (!wheels.isEmpty()) {
            int wheel = wheels.size() - 1;
            if (chosen.size() > wheel) {
                chosen.remove(wheel);
            }
            if (stopped
                    || !wheels.get(wheel).hasNext()
                    || failed && !context.budget().mayGoOn()) {
                wheels.remove(wheel);
                unbind(entries.get(wheel));
                continue;
            }
            context.budget().step();
            chosen.add(wheels.get(wheel).next());
            bind(entries.get(wheel), chosen.get(wheel), 0);
            try {
                if (wheel + 1 < entries.size()) {
                    wheels.add(members(entries.get(wheel + 1)));
                } else if (indexing.getFilter() == null || constants.holds(indexing.getFilter())) {
                    stopped = stops.test(chosen);
                }
            } catch (AbandonedFormula e) {
                // Another member may show another fault: x[i-1] fails at the first, and x[i+1] at the last.
                failed = true;
                context.budget().failure();
            }
        }
        if (failed) {
            throw new AbandonedFormula();
        }
        return stopped;
    }

    private Iterator<Key> members(Formula entry) {
        MemberSet set = sets.evaluate(IndexPatterns.setOf(entry));
        if (!(entry instanceof IndexBinding binding && binding.getPattern() instanceof Tuple pattern)
                || binding.getIndices().size() == pattern.getParts().size()) {
            return set.iterator();
        }
        int mask = 0;
        List<Member> fixed = new ArrayList<>();
        for (int position = 0; position < pattern.getParts().size(); position++) {
            Formula part = pattern.getParts().get(position);
            if (IndexPatterns.declaredIndex(binding, part) == null) {
                mask |= 1 << position;
                fixed.add(constants.member(part));
            }
        }
        return set.slice(mask, Key.of(fixed), context.budget()).iterator();
    }
}
