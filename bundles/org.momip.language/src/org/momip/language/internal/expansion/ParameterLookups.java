package org.momip.language.internal.expansion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.momip.core.Expression;
import org.momip.core.Variable;
import org.momip.core.internal.number.Real;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.Formula;
import org.momip.model.Reference;

/**
 * Builds a parameter whose subscripts hold variables, as in {@code price[k]}. Each value that a subscript can take must
 * name an item, so the lookup makes no design infeasible.
 */
final class ParameterLookups {
    /** The most values that one subscript may take. */
    private static final int MOST_VALUES = 10_000;

    private static final Comparator<Real> ASCENDING = Comparator.comparingDouble(value -> value.doubleValue() + 0.0);

    private final ExpansionContext context;
    private final ConstantEvaluator constants;
    private final Function<Formula, Expression> terms;
    private final Map<Expression, Variable> variables = new IdentityHashMap<>();

    /** The values of the lookups so far, since one may be the subscript of another. */
    private final Map<Expression, List<Real>> looked = new IdentityHashMap<>();

    ParameterLookups(ExpansionContext context, ConstantEvaluator constants, Function<Formula, Expression> terms) {
        this.context = context;
        this.constants = constants;
        this.terms = terms;
    }

    /** Not for a variable whose declaration has a fault. */
    void declare(Expression reference, Variable variable) {
        variables.put(reference, variable);
    }

    /** One subscript: its members, ascending, and the expression that chooses among them if there are several. */
    private record Subscript(List<Member> members, Optional<Expression> chooser) {}

    Expression build(Reference reference) {
        List<Subscript> subscripts = new ArrayList<>();
        for (Formula formula : reference.getSubscripts()) {
            if (context.checkState().varies(formula)) {
                Expression chooser = terms.apply(formula);
                subscripts.add(new Subscript(
                        valuesOf(chooser, formula).stream().map(Member::of).toList(), Optional.of(chooser)));
            } else {
                subscripts.add(new Subscript(List.of(constants.member(formula)), Optional.empty()));
            }
        }
        List<Real> values = new ArrayList<>();
        Expression lookup = choose(reference, subscripts, new ArrayList<>(), values);
        looked.put(lookup, distinct(values));
        return lookup;
    }

    private Expression choose(Reference reference, List<Subscript> subscripts, List<Member> chosen, List<Real> values) {
        if (chosen.size() == subscripts.size()) {
            context.budget().term();
            Key key = Key.of(List.copyOf(chosen));
            Real value = TypedNumbers.of(constants.parameters().get(reference, key));
            if (!value.isFinite()) {
                throw context.fail(
                        reference,
                        DiagnosticCode.UNDEFINED_VALUE,
                        Quoting.abridge(key.name(reference.getSpelling())) + " is infinite",
                        "give it a finite value");
            }
            values.add(value);
            return TypedNumbers.constant(value);
        }
        Subscript subscript = subscripts.get(chosen.size());
        List<Expression> items = new ArrayList<>();
        for (Member member : subscript.members()) {
            chosen.add(member);
            items.add(choose(reference, subscripts, chosen, values));
            chosen.remove(chosen.size() - 1);
        }
        return items.size() == 1 ? items.get(0) : select(subscript.chooser().orElseThrow(), subscript.members(), items);
    }

    /** A balanced tree of conditionals. Each jumps halfway between two members, where no design lies. */
    private static Expression select(Expression chooser, List<Member> members, List<Expression> items) {

        int half = items.size() / 2;
        if (half == 0) {
            return items.get(0);
        }
        double between =
                0.5 * members.get(half - 1).number() + 0.5 * members.get(half).number();
        return Expression.ifNotNegative(
                chooser.minus(between),
                select(chooser, members.subList(half, items.size()), items.subList(half, items.size())),
                select(chooser, members.subList(0, half), items.subList(0, half)));
    }

    /** Ascending. A variable that occurs twice counts as two, so these may be more than the expression can take. */
    private List<Real> valuesOf(Expression subscript, Formula place) {
        Map<Expression, List<Real>> known = new IdentityHashMap<>();
        Deque<Expression> pending = new ArrayDeque<>(List.of(subscript));
        while (!pending.isEmpty()) {
            Expression part = pending.element();
            List<Real> ofLookup = looked.get(part);
            List<Expression> missing = part.operands().stream()
                    .filter(operand -> ofLookup == null && !known.containsKey(operand))
                    .toList();
            context.budget().step();
            if (missing.isEmpty()) {
                known.put(
                        pending.pop(),
                        ofLookup != null
                                ? ofLookup
                                : combine(
                                        part,
                                        part.operands().stream()
                                                .map(operand -> Objects.requireNonNull(known.get(operand)))
                                                .toList(),
                                        place));
            } else {
                missing.forEach(pending::push);
            }
        }
        return Objects.requireNonNull(known.get(subscript));
    }

    private List<Real> combine(Expression part, List<List<Real>> operands, Formula place) {
        return switch (part.operator()) {
            case CONSTANT -> List.of(Real.of(part.number()));
            case VARIABLE -> valuesOfVariable(part, place);
            case NEGATION -> distinct(operands.get(0).stream().map(Real::negate).toList());
            case SUM -> fold(operands, Real::plus, place);
            case PRODUCT -> fold(operands, Real::times, place);
            default ->
                throw context.fail(
                        place,
                        DiagnosticCode.NOT_CONSTANT,
                        "a subscript may only add, subtract and multiply variables",
                        "set an integer variable equal to this, and use that");
        };
    }

    private List<Real> valuesOfVariable(Expression reference, Formula place) {
        Variable variable = variables.get(reference);
        if (variable == null) {
            throw new AbandonedFormula();
        }
        if (!variable.values().isEmpty() || variable.lower() == variable.upper()) {
            return (variable.values().isEmpty() ? List.of(variable.lower()) : variable.values())
                    .stream().map(Real::ofTyped).toList();
        }
        if (!variable.integer()) {
            throw context.fail(
                    place,
                    DiagnosticCode.NOT_CONSTANT,
                    Quoting.quote(variable.name()) + " is continuous, and so cannot be a subscript",
                    "declare it 'integer', or 'in' the parameter's set");
        }
        double first = Math.ceil(variable.lower());
        double count = Math.floor(variable.upper()) - first + 1;
        requireFew(count, place);
        return IntStream.range(0, (int) count)
                .mapToObj(step -> Real.ofBinary(first + step))
                .toList();
    }

    private List<Real> fold(List<List<Real>> operands, BinaryOperator<Real> operation, Formula place) {
        List<Real> values = operands.get(0);
        for (List<Real> operand : operands.subList(1, operands.size())) {
            Set<Real> results = new TreeSet<>(ASCENDING);
            for (Real left : values) {
                operand.forEach(right -> {
                    context.budget().step();
                    results.add(operation.apply(left, right));
                });
                requireFew(results.size(), place);
            }
            values = List.copyOf(results);
        }
        return values;
    }

    private void requireFew(double count, Formula place) {
        if (count > MOST_VALUES) {
            throw context.fail(
                    place,
                    DiagnosticCode.SIZE_LIMIT,
                    "this subscript can take more than " + Limits.spell(MOST_VALUES) + " values",
                    "bound its variables to the parameter's set");
        }
    }

    private static List<Real> distinct(List<Real> values) {
        Set<Real> ascending = new TreeSet<>(ASCENDING);
        ascending.addAll(values);
        return List.copyOf(ascending);
    }
}
