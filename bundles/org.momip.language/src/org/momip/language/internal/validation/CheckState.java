package org.momip.language.internal.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.ScopeRules;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;
import org.momip.model.BracedSet;
import org.momip.model.Declaration;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.SourceElement;
import org.momip.model.Symbol;
import org.momip.model.ValueDeclaration;

/**
 * What the checks of the text tell expansion. Expansion runs on faulty models too, to find the remaining faults. It can
 * rely on the types of every element that is not rejected, and keeps quiet about those that are.
 */
public final class CheckState {
    private final Map<String, Declaration> declarations;
    private final FaultLog faults;
    private final Set<SourceElement> rejected = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Formula> varying = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Map<SourceElement, Integer> dimensions = new IdentityHashMap<>();
    private final Set<Declaration> recursive = new HashSet<>();
    private final Map<Declaration, List<SourceElement>> startValues = new HashMap<>();
    private boolean startValueNoted;

    public CheckState(Map<String, Declaration> declarations, FaultLog faults) {
        this.declarations = declarations;
        this.faults = faults;
    }

    /** The names that have a value at the element, as candidates for a misspelt one. */
    List<String> usableNames(EObject element) {
        return ScopeRules.usable(element, declarations)
                .filter(symbol -> symbol instanceof DummyIndex || symbol instanceof ValueDeclaration)
                .map(Symbol::getName)
                .toList();
    }

    public FaultLog faults() {
        return faults;
    }

    public boolean isRejected(SourceElement element) {
        return !rejected.isEmpty() && rejected.contains(element);
    }

    /** Whether a variable occurs in the formula. */
    public boolean varies(Formula formula) {
        return varying.contains(formula);
    }

    /**
     * The number of components in the members of a set, which is a formula or a declaration, or in the keys of an
     * indexing. 0 for a set that is empty by its form, and so fits any.
     */
    public int dimension(SourceElement set) {
        return dimensions.getOrDefault(set, 1);
    }

    /** The number of subscripts that a declared name takes. */
    public int subscripts(Declaration declaration) {
        BracedSet indexing = declaration.getIndexing();
        return indexing == null ? 0 : Math.max(1, dimension(indexing));
    }

    /** Whether some items of the declaration are defined or checked by others. */
    public boolean isRecursive(Declaration declaration) {
        return recursive.contains(declaration);
    }

    /**
     * Keeps a source of start values if it passes its check. A guess cannot make a model wrong, so a fault is no error.
     *
     * @param source an attribute, a command or a table's column
     */
    void addStartValue(Declaration variable, SourceElement source, Runnable check) {
        boolean sound = faults.quietly(check);
        if (sound && !isRejected(source)) {
            startValues.computeIfAbsent(variable, absent -> new ArrayList<>()).add(source);
        } else {
            noteUnusedStartValue(source.getOffset(), source.getLength());
        }
    }

    /** In the order of the text. */
    public List<SourceElement> startValues(Declaration variable) {
        return startValues.getOrDefault(variable, List.of());
    }

    /** Reports only the first of a load, as real models have one for each variable. */
    public void noteUnusedStartValue(int offset, int length) {
        if (!startValueNoted) {
            startValueNoted = true;
            faults.add(Fault.at(
                    offset,
                    length,
                    DiagnosticCode.UNUSED_START_VALUE,
                    "this start value is not used, as it is random or cannot be computed; the search needs none"));
        }
    }

    void setDimension(SourceElement set, int dimension) {
        if (dimension != 1) {
            dimensions.put(set, dimension);
        }
    }

    void markRecursive(Declaration declaration) {
        recursive.add(declaration);
    }

    /** Rejects an element whose fault has been reported elsewhere. */
    public void reject(SourceElement element) {
        rejected.add(element);
    }

    public void reject(SourceElement element, Fault fault) {
        rejected.add(element);
        faults.add(fault);
    }

    void markVarying(Formula formula) {
        varying.add(formula);
    }
}
