package org.momip.language.internal.expansion;

import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.momip.core.internal.text.Decimals;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.text.Sources;
import org.momip.language.internal.validation.CheckState;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.DummyIndex;
import org.momip.model.Formula;
import org.momip.model.Reference;
import org.momip.model.SourceElement;

/** The state of one expansion: the current values of the indices, the budget, and what has been reported. */
final class ExpansionContext {
    private final CheckState checkState;
    private final ExpansionBudget budget;
    private final Cancellation cancellation;
    private final Map<DummyIndex, Member> indices = new LinkedHashMap<>();
    private final Set<SourceElement> reported = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Set<SourceElement> warned = new HashSet<>();

    ExpansionContext(CheckState checkState, Cancellation cancellation) {
        this.checkState = checkState;
        this.cancellation = cancellation;
        this.budget = new ExpansionBudget(cancellation);
    }

    CheckState checkState() {
        return checkState;
    }

    ExpansionBudget budget() {
        return budget;
    }

    /** Every evaluation starts here. If it returns, the formula has the type that its place demands. */
    void enter(Formula formula) {
        budget.step();
        if (checkState.isRejected(formula)) {
            throw new AbandonedFormula();
        }
    }

    void bind(DummyIndex index, Member member) {
        indices.put(index, member);
    }

    void unbind(DummyIndex index) {
        indices.remove(index);
    }

    void unbindAll() {
        indices.clear();
    }

    /** Whether an index is bound, so that a formula may well be evaluated again. */
    boolean isRepeating() {
        return !indices.isEmpty();
    }

    Cancellation cancellation() {
        return cancellation;
    }

    Member valueOf(DummyIndex index) {
        return Objects.requireNonNull(indices.get(index));
    }

    /** Reports a fault with the values of the indices, the first time that the element has one. */
    AbandonedFormula fail(SourceElement element, DiagnosticCode code, String what, String advice) {
        if (reported.contains(element)) {
            return new AbandonedFormula();
        }
        StringJoiner values = new StringJoiner(", ", " when ", "").setEmptyValue("");
        indices.forEach((index, member) -> values.add(index.getName() + " = " + Quoting.abridge(member.toString())));
        return fail(element, Fault.at(element, code, what + values + "; " + advice));
    }

    AbandonedFormula outOfRange(Reference reference, Key key) {
        String name = reference.getSpelling();
        return fail(
                reference,
                DiagnosticCode.SUBSCRIPT_RANGE,
                Quoting.abridge(key.name(name)) + " does not exist",
                "keep the subscripts within the sets that '" + name + "' is declared over on "
                        + line(reference.getTarget().getOffset(), reference.getOffset()));
    }

    /** Warns, once for each place, of an operation whose value a model's author may have expected to be another. */
    void warnOfDialect(SourceElement place, String operation, double ours, double other) {
        if (warned.add(place)) {
            String message = operation + " is " + Decimals.text(ours) + " here, and " + Decimals.text(other)
                    + " in GNU MathProg; if that is meant, keep the operands from being negative";
            checkState.faults().add(Fault.at(place, DiagnosticCode.DIALECT, message));
        }
    }

    /** See {@link Sources#line}. */
    String line(int offset, int seenFrom) {
        return checkState.faults().sources().line(offset, seenFrom);
    }

    /** Reports a fault of a given value. Each is reported, as each has a place of its own. */
    AbandonedFormula fail(Fault fault) {
        checkState.faults().add(fault);
        return new AbandonedFormula();
    }

    /** Like {@link AbandonedFormula#afterAll}, but gives up after very many failures. */
    <T> void forAll(Iterable<T> parts, Consumer<T> action) {
        boolean failed = false;
        for (Iterator<T> next = parts.iterator(); next.hasNext() && (!failed || budget.mayGoOn()); ) {
            budget.step();
            try {
                action.accept(next.next());
            } catch (FaultException e) {
                checkState.faults().add(e.fault());
                failed = true;
                budget.failure();
            } catch (AbandonedFormula e) {
                failed = true;
                budget.failure();
            }
        }
        if (failed) {
            throw new AbandonedFormula();
        }
    }

    AbandonedFormula fail(SourceElement element, Fault fault) {
        if (reported.add(element)) {
            checkState.faults().add(fault);
        }
        return new AbandonedFormula();
    }
}
