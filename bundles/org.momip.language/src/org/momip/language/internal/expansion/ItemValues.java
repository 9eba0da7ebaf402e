package org.momip.language.internal.expansion;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.value.Key;
import org.momip.model.Reference;

/** The items of one declaration, while and after they are computed. */
final class ItemValues<T> {
    /** Interrupts a recursive definition that uses an item not yet computed. It has no stack trace. */
    static final class Needed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Reference reference;
        private final transient Key key;

        private Needed(Reference reference, Key key) {
            super(null, null, false, false);
            this.reference = reference;
            this.key = key;
        }
    }

    private Map<Key, T> values = new LinkedHashMap<>();

    /** The keys that may be asked for; null if they are those with a value. */
    private @Nullable MemberSet domain;

    private Optional<T> fallback = Optional.empty();
    private boolean computing;

    ItemValues(@Nullable MemberSet domain) {
        this.domain = domain;
    }

    Map<Key, T> values() {
        return values;
    }

    /** Serves all keys without a value, so that a sparse table over large sets takes no memory for the rest. */
    void setFallback(T value) {
        fallback = Optional.of(value);
    }

    boolean covers(Key key) {
        MemberSet keys = domain;
        return values.containsKey(key) || keys != null && keys.contains(key);
    }

    Optional<T> find(Reference reference, Key key) {
        @Nullable T value = values.get(key);
        if (value != null) {
            return Optional.of(value);
        }
        if (computing && covers(key)) {
            throw new Needed(reference, key);
        }
        return covers(key) ? fallback : Optional.empty();
    }

    /**
     * Computes the items that have no value yet. One that needs another waits on a stack of ours, so a recursion may
     * run in any direction and to any depth. The function binds the indices afresh, as an interruption leaves some
     * bound.
     */
    void complete(ExpansionContext context, Function<Key, T> evaluate) {
        computing = true;
        Deque<Key> waiting = new ArrayDeque<>();
        Set<Key> started = new HashSet<>();
        for (Key first : Objects.requireNonNull(domain)) {
            if (!values.containsKey(first)) {
                waiting.push(first);
            }
            while (!waiting.isEmpty()) {
                Key key = waiting.getFirst();
                try {
                    values.put(key, evaluate.apply(key));
                    started.remove(waiting.pop());
                } catch (Needed needed) {
                    started.add(key);
                    if (started.contains(needed.key)) {
                        throw context.fail(
                                needed.reference,
                                DiagnosticCode.UNDEFINED_VALUE,
                                needed.key.name(needed.reference.getSpelling()) + " is defined by itself",
                                "let each item use only others, and end with one that uses none");
                    }
                    waiting.push(needed.key);
                }
            }
        }
        computing = false;
    }

    /** Generated models have many thousands of scalar declarations, each too small for a hash table. */
    void compact() {
        if (values.size() <= 1) {
            values = Map.copyOf(values);
        }
        MemberSet keys = domain;
        if (keys != null && keys.size() == values.size()) {
            domain = null;
        }
    }
}
