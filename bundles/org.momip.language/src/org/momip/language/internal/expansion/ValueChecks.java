package org.momip.language.internal.expansion;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.data.GivenValues;
import org.momip.language.internal.data.ValueOrigin;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.value.Key;
import org.momip.language.internal.value.Member;
import org.momip.model.Attribute;
import org.momip.model.AttributeKind;
import org.momip.model.Check;
import org.momip.model.Comparison;
import org.momip.model.Formula;
import org.momip.model.ParameterDeclaration;
import org.momip.model.Reference;
import org.momip.model.SetDeclaration;

/** Holds the values of sets and parameters to their declarations, and the data to the 'check' statements. */
final class ValueChecks {
    private final ExpansionContext context;
    private final ConstantEvaluator constants;

    ValueChecks(ExpansionContext context, ConstantEvaluator constants) {
        this.context = context;
        this.constants = constants;
    }

    /** Call with the item's indices bound. A value that was read from data is marked where it was read. */
    void checkParameter(ParameterDeclaration parameter, Key item, Member value, @Nullable ValueOrigin place) {
        for (Attribute check : parameter.getAttributes()) {
            String unmet = Attributes.givesValue(check) ? "" : unmet(check, value);
            if (!unmet.isEmpty()) {
                throw fail(
                        check,
                        place,
                        Quoting.quote(item.name(parameter.getName())) + " must be " + unmet + " but is "
                                + Quoting.abridge(value.toString()) + "; change its value");
            }
        }
    }

    private String unmet(Attribute check, Member value) {
        return switch (check.getKind()) {
            case SYMBOLIC -> "";
            case INTEGER -> value.number() == Math.rint(value.number()) ? "" : "a whole number";
            case BINARY -> value.number() == 0 || value.number() == 1 ? "" : "0 or 1";
            case MEMBER ->
                constants.sets().evaluate(check.getValue()).contains(Key.of(value))
                        ? ""
                        : "a member of " + describe(check.getValue());
            default -> unmetRelation(check.getKind(), value, constants.member(check.getValue()));
        };
    }

    private static String unmetRelation(AttributeKind relation, Member value, Member limit) {
        int order = value.compareTo(limit);
        String words =
                switch (relation) {
                    case AT_LEAST -> order >= 0 ? "" : "at least ";
                    case AT_MOST -> order <= 0 ? "" : "at most ";
                    case GREATER_THAN -> order > 0 ? "" : "above ";
                    case LESS_THAN -> order < 0 ? "" : "below ";
                    case EQUAL -> order == 0 ? "" : "equal to ";
                    default -> order != 0 ? "" : "other than ";
                };
        return words.isEmpty() ? "" : words + Quoting.abridge(limit.toString());
    }

    /** Call with the item's indices bound. The elements are those that were read from data, if any were. */
    void checkSet(SetDeclaration set, Key item, MemberSet members, List<GivenValues.Element> elements) {
        for (Attribute check : set.getAttributes()) {
            if (Attributes.namesSuperset(check)) {
                constants
                        .sets()
                        .firstOutside(members, constants.sets().evaluate(check.getValue()))
                        .ifPresent(key -> {
                            Optional<ValueOrigin> place = elements.stream()
                                    .filter(element -> element.key().equals(key))
                                    .map(GivenValues.Element::place)
                                    .findFirst();
                            throw fail(
                                    check,
                                    place.isPresent() ? place.get() : null,
                                    Quoting.quote(item.name(set.getName())) + " must lie within "
                                            + describe(check.getValue())
                                            + " but has the member " + Quoting.abridge(key.toString())
                                            + "; remove it, or add it there");
                        });
            }
        }
    }

    void check(Check check) {
        constants.indexings().forEach(check.getIndexing(), () -> {
            if (!constants.holds(check.getCondition())) {
                throw context.fail(
                        check.getCondition(),
                        DiagnosticCode.FAILED_CHECK,
                        "this check fails" + sides(check.getCondition()),
                        "correct the data");
            }
        });
    }

    private String sides(Formula condition) {
        return condition instanceof Comparison comparison
                ? comparison.getOperands().stream()
                        .map(side -> Quoting.abridge(constants.member(side).toString()))
                        .collect(Collectors.joining(" and ", " with the sides ", ""))
                : "";
    }

    private static String describe(Formula set) {
        return set instanceof Reference reference && reference.getSubscripts().isEmpty()
                ? "'" + reference.getSpelling() + "'"
                : "the set that its declaration names";
    }

    private AbandonedFormula fail(Attribute check, @Nullable ValueOrigin place, String message) {
        return place == null
                ? context.fail(check, Fault.at(check, DiagnosticCode.PARAMETER_CHECK, message))
                : context.fail(place.fault(DiagnosticCode.PARAMETER_CHECK, message));
    }
}
