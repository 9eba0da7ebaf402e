package org.momip.language.internal.expansion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.momip.core.MathFunction;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.number.RealFunctions;
import org.momip.core.internal.text.Decimals;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.scoping.IndexPatterns;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.value.Key;
import org.momip.model.BracedSet;
import org.momip.model.Conditional;
import org.momip.model.Declaration;
import org.momip.model.Formula;
import org.momip.model.IndexBinding;
import org.momip.model.IteratedOperation;
import org.momip.model.IterationKind;
import org.momip.model.OperatorKind;
import org.momip.model.Reference;
import org.momip.model.SetOperation;
import org.momip.model.SetRange;

/** Evaluates sets. */
final class SetEvaluator {
    private final ExpansionContext context;
    private final ConstantEvaluator constants;
    private final Indexings indexings;
    private final ValueStore<MemberSet> declared;

    /** Within one declaration, the sets that depend on no index, so that "i in A union B" is not quadratic. */
    private Map<Formula, Optional<MemberSet>> unchanging = new IdentityHashMap<>();

    SetEvaluator(ExpansionContext context, ConstantEvaluator constants) {
        this.context = context;
        this.constants = constants;
        this.indexings = new Indexings(context, constants, this);
        this.declared = new ValueStore<>(context);
    }

    ValueStore<MemberSet> declared() {
        return declared;
    }

    Indexings indexings() {
        return indexings;
    }

    void startDeclaration() {
        if (!unchanging.isEmpty()) {
            unchanging = new IdentityHashMap<>();
        }
    }

    /** The keys that a declaration has items for. */
    MemberSet domain(Declaration declaration) {
        BracedSet indexing = declaration.getIndexing();
        return indexing == null ? MemberSet.SINGLE : evaluate(indexing);
    }

    MemberSet evaluate(Formula formula) {
        context.enter(formula);
        if (formula instanceof SetRange range) {
            return range(range);
        } else if (formula instanceof Reference reference) {
            return declared.get(reference, constants.subscripts(reference));
        } else if (formula instanceof Conditional conditional) {
            return evaluate(constants.branch(conditional).orElseThrow());
        } else if (!context.isRepeating()) {
            return compute(formula);
        }
        Optional<MemberSet> known = unchanging.get(formula);
        if (known != null) {
            return known.isPresent() ? known.get() : compute(formula);
        }
        MemberSet set = compute(formula);
        unchanging.put(formula, IndexPatterns.usesOuterIndex(formula) ? Optional.empty() : Optional.of(set));
        return set;
    }

    private MemberSet compute(Formula formula) {
        if (formula instanceof SetOperation operation) {
            return operation.getOperators().get(0) == OperatorKind.CROSS
                    ? cross(operation.getOperands())
                    : combine(operation);
        } else if (formula instanceof IteratedOperation iteration) {
            return iterate(iteration);
        }
        BracedSet braces = (BracedSet) formula;
        if (IndexPatterns.isLiteral(braces)) {
            return literal(braces);
        }
        List<Formula> factors =
                braces.getEntries().stream().map(IndexPatterns::setOf).toList();
        if (braces.getFilter() == null && braces.getEntries().stream().allMatch(this::isWholeSet)) {
            return factors.size() == 1 ? evaluate(factors.get(0)) : cross(factors);
        }
        Set<Key> members = new LinkedHashSet<>();
        indexings.forEachKey(braces, key -> add(members, key));
        return MemberSet.listed(members);
    }

    /** Whether an entry takes no slice, and is the same whatever the entries before it choose. */
    private boolean isWholeSet(Formula entry) {
        boolean sliced = entry instanceof IndexBinding binding
                && binding.getIndices().size()
                        < IndexPatterns.parts(binding.getPattern()).size();
        return !sliced && !IndexPatterns.usesOuterIndex(IndexPatterns.setOf(entry));
    }

    private MemberSet cross(List<Formula> formulas) {
        List<MemberSet> factors = new ArrayList<>();
        AbandonedFormula.afterAll(formulas, formula -> factors.add(evaluate(formula)));
        return new MemberSet.Cross(
                factors,
                formulas.stream()
                        .mapToInt(formula -> Math.max(1, context.checkState().dimension(formula)))
                        .toArray());
    }

    private MemberSet combine(SetOperation operation) {
        List<MemberSet> operands = new ArrayList<>();
        AbandonedFormula.afterAll(operation.getOperands(), formula -> operands.add(evaluate(formula)));
        Set<Key> members = new LinkedHashSet<>();
        apply(members, OperatorKind.UNION, operands.get(0));
        for (int i = 1; i < operands.size(); i++) {
            apply(members, operation.getOperators().get(i - 1), operands.get(i));
        }
        return MemberSet.listed(members);
    }

    private void apply(Set<Key> members, OperatorKind operator, MemberSet other) {
        if (operator == OperatorKind.INTERSECTION || operator == OperatorKind.DIFFERENCE) {
            members.removeIf(key -> {
                context.budget().step();
                return other.contains(key) == (operator == OperatorKind.DIFFERENCE);
            });
            return;
        }
        for (Key key : other) {
            if (operator == OperatorKind.UNION || !members.remove(key)) {
                add(members, key);
            }
        }
    }

    private MemberSet iterate(IteratedOperation iteration) {
        Set<Key> members = new LinkedHashSet<>();
        boolean[] started = {false};
        indexings.forEach(iteration.getIndexing(), () -> {
            if (iteration.getKind() == IterationKind.SETOF) {
                add(members, constants.key(iteration.getBody()));
            } else {
                boolean narrows = started[0] && iteration.getKind() == IterationKind.INTERSECTION;
                apply(members, narrows ? OperatorKind.INTERSECTION : OperatorKind.UNION, evaluate(iteration.getBody()));
            }
            started[0] = true;
        });
        if (!started[0] && iteration.getKind() == IterationKind.INTERSECTION) {
            throw context.fail(
                    iteration,
                    DiagnosticCode.UNDEFINED_VALUE,
                    "this is an intersection of no sets",
                    "give its indexing a member");
        }
        return MemberSet.listed(members);
    }

    private void add(Set<Key> members, Key key) {
        context.budget().step();
        members.add(key);
        context.budget().members(members.size());
    }

    /** The first member of one set that the other lacks. */
    Optional<Key> firstOutside(MemberSet set, MemberSet other) {
        for (Key key : set) {
            context.budget().step();
            if (!other.contains(key)) {
                return Optional.of(key);
            }
        }
        return Optional.empty();
    }

    private MemberSet literal(BracedSet braces) {
        Set<Key> members = new LinkedHashSet<>();
        AbandonedFormula.afterAll(braces.getEntries(), entry -> {
            Key key = constants.key(entry);
            if (!members.add(key)) {
                throw context.fail(entry, DiagnosticCode.DUPLICATE_MEMBER, key + " is in the set twice", "remove one");
            }
        });
        return MemberSet.listed(members);
    }

    private MemberSet range(SetRange range) {
        List<Real> ends = constants.numbers(List.of(range.getFrom(), range.getTo()));
        Real stride = range.getStep() == null ? Real.ONE : constants.real(range.getStep());
        double first = ends.get(0).doubleValue();
        double last = ends.get(1).doubleValue();
        double step = stride.doubleValue();
        if (step == 0 || Double.isInfinite(step)) {
            throw context.fail(
                    range.getStep(),
                    DiagnosticCode.UNDEFINED_VALUE,
                    "the step of this range is " + Decimals.text(step),
                    "give a finite step other than 0");
        }
        double size = Math.max(
                0,
                RealFunctions.ofData(
                                        MathFunction.FLOOR,
                                        ends.get(1).minus(ends.get(0)).dividedBy(stride))
                                .doubleValue()
                        + 1);
        if (!(size <= Limits.SET_MEMBERS)) {
            throw context.fail(
                    range,
                    DiagnosticCode.SIZE_LIMIT,
                    "the range from " + Decimals.text(first) + " to " + Decimals.text(last)
                            + " exceeds the size limit of " + Limits.spell(Limits.SET_MEMBERS) + " members",
                    "make it smaller");
        }
        if (size > 1 && Math.abs(step) < Math.ulp(Math.max(Math.abs(first), Math.abs(last)))) {
            throw context.fail(
                    range,
                    DiagnosticCode.UNDEFINED_VALUE,
                    "the members of this range are too close to tell apart",
                    "use smaller numbers or a larger step");
        }
        return new MemberSet.Progression(ends.get(0), stride, (int) size);
    }
}
