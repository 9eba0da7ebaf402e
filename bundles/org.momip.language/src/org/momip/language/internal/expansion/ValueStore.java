package org.momip.language.internal.expansion;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.FaultLog;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.validation.NameCheck;
import org.momip.language.internal.value.Key;
import org.momip.model.Declaration;
import org.momip.model.ParameterDeclaration;
import org.momip.model.Reference;
import org.momip.model.Symbol;

/** The items of the declarations of one kind that have no fault so far. */
final class ValueStore<T> {
    private final ExpansionContext context;
    private final Map<Symbol, ItemValues<T>> declarations = new IdentityHashMap<>();

    /** Those that nothing gives a value, which is a fault only once one is asked for. */
    private final Set<Symbol> unset = new HashSet<>();

    ValueStore(ExpansionContext context) {
        this.context = context;
    }

    /** Makes the items visible while the action fills them, and withdraws them if it fails. */
    void fill(Declaration declaration, @Nullable MemberSet domain, Consumer<ItemValues<T>> action) {
        ItemValues<T> items = new ItemValues<>(domain);
        declarations.put(declaration, items);
        try {
            action.accept(items);
            items.compact();
        } catch (AbandonedFormula e) {
            declarations.remove(declaration);
            throw e;
        }
    }

    Map<Key, T> items(Symbol declaration) {
        ItemValues<T> items = declarations.get(declaration);
        return items == null ? Map.of() : items.values();
    }

    void leaveUnset(Declaration declaration) {
        unset.add(declaration);
    }

    /** The items under names such as {@code w[2]}, in their order. */
    <R> Map<String, R> byName(Symbol declaration, Function<T, R> view) {
        Map<String, R> named = new LinkedHashMap<>();
        items(declaration).forEach((key, value) -> named.put(key.name(declaration.getName()), view.apply(value)));
        return named;
    }

    T get(Reference reference, Key key) {
        Declaration declaration = (Declaration) reference.getTarget();
        ItemValues<T> items = declarations.get(declaration);
        if (items == null) {
            throw unset.contains(declaration) ? noValue(declaration) : new AbandonedFormula();
        }
        return items.find(reference, key)
                .orElseThrow(() -> items.covers(key)
                        ? context.fail(
                                reference,
                                DiagnosticCode.MISSING_VALUE,
                                Quoting.abridge(key.name(declaration.getName())) + " has no value",
                                "give it one in the data, or declare a 'default'")
                        : context.outOfRange(reference, key));
    }

    private AbandonedFormula noValue(Declaration declaration) {
        String name = declaration.getName();
        boolean settable = declaration instanceof ParameterDeclaration && declaration.getIndexing() == null;
        String message =
                "the " + NameCheck.kindOf(declaration) + " '" + name + "' has no value; give one in a data file"
                        + (settable ? ", with ':=' or with --param " + name + "=VALUE" : " or with ':='");
        return context.fail(declaration, FaultLog.atName(declaration, DiagnosticCode.MISSING_VALUE, message));
    }
}
