package org.momip.language.internal.expansion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.Range;
import org.momip.core.Relation;
import org.momip.core.Variable;
import org.momip.core.internal.number.ComputedBounds;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.text.Decimals;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.value.Key;
import org.momip.model.AttributeKind;
import org.momip.model.Comparison;
import org.momip.model.ConstraintDeclaration;
import org.momip.model.Declaration;
import org.momip.model.Formula;
import org.momip.model.OperatorKind;
import org.momip.model.VariableDeclaration;

/** Evaluates what restricts one item: a variable's bounds, or a constraint's sides. */
final class Restrictions {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final ExpansionContext context;
    private final ConstantEvaluator constants;
    private final TermBuilder terms;

    Restrictions(ExpansionContext context, ConstantEvaluator constants, TermBuilder terms) {
        this.context = context;
        this.constants = constants;
        this.terms = terms;
    }

    Variable variable(VariableDeclaration declaration, String name) {
        boolean binary = Attributes.has(declaration, AttributeKind.BINARY);
        boolean integer = binary || Attributes.has(declaration, AttributeKind.INTEGER);
        double[] range = binary ? new double[] {0, 1} : new double[] {-INFINITY, INFINITY};
        AbandonedFormula.afterAll(declaration.getAttributes(), attribute -> {
            if (attribute.getKind() == AttributeKind.AT_LEAST) {
                range[0] = Math.max(range[0], TypedNumbers.lowerBound(constants.real(attribute.getValue())));
            } else if (attribute.getKind() == AttributeKind.AT_MOST) {
                range[1] = Math.min(range[1], TypedNumbers.upperBound(constants.real(attribute.getValue())));
            }
        });
        Range allowed = ComputedBounds.asMeant(range[0], range[1], integer);
        requireRange(declaration, name, allowed.lower(), allowed.upper());
        if (integer && Math.ceil(allowed.lower()) > allowed.upper()) {
            throw emptyRange(declaration, name, "no whole number", range[0], range[1]);
        }
        Variable bounded = new Variable(name, allowed.lower(), allowed.upper(), integer);
        return Attributes.find(declaration, AttributeKind.MEMBER)
                .map(attribute -> within(declaration, bounded, attribute.getValue()))
                .orElse(bounded);
    }

    /**
     * The members of the set that the bounds allow. Consecutive integers need no list, and every backend knows them.
     */
    private Variable within(VariableDeclaration declaration, Variable bounded, Formula formula) {
        MemberSet set = constants.sets().evaluate(formula);
        if (set instanceof MemberSet.Progression range && range.isConsecutiveIntegers() && range.size() > 0) {
            double first = range.get(0).get(0).number();
            double last = range.get((int) range.size() - 1).get(0).number();
            double lower = Math.max(Math.min(first, last), Math.ceil(bounded.lower()));
            double upper = Math.min(Math.max(first, last), Math.floor(bounded.upper()));
            if (lower <= upper) {
                return new Variable(bounded.name(), lower, upper, true);
            }
        }
        List<Double> values = new ArrayList<>();
        for (Key key : set) {
            context.budget().term();
            double value = key.get(0).number();
            if (!key.get(0).isNumber() || Double.isInfinite(value)) {
                throw context.fail(
                        formula,
                        DiagnosticCode.WRONG_TYPE,
                        "a variable cannot have the value " + Quoting.abridge(key.toString()),
                        "list finite numbers, or declare a binary variable for each member");
            }
            if (allows(bounded, value)) {
                values.add(TypedNumbers.listedValue(TypedNumbers.of(key.get(0))));
            }
        }
        if (values.isEmpty()) {
            String message = "the range of '" + bounded.name()
                    + "' is empty: its set has no member that its other attributes allow; correct them";
            throw context.fail(declaration, FaultLog.atName(declaration, DiagnosticCode.EMPTY_RANGE, message));
        }
        double lower = Collections.min(values);
        double upper = Collections.max(values);
        boolean consecutive =
                upper - lower == values.size() - 1 && values.stream().allMatch(value -> value % 1 == 0);
        return consecutive ? new Variable(bounded.name(), lower, upper, true) : Variable.oneOf(bounded.name(), values);
    }

    Variable fixed(Variable declared, ItemCommands.Choice fix) {
        if (!allows(declared, fix.value())) {
            String message = Quoting.quote(declared.name()) + " cannot have the value " + Decimals.text(fix.value())
                    + " under its declaration; change one of the two";
            throw context.fail(fix.command(), Fault.at(fix.command().getValue(), DiagnosticCode.EMPTY_RANGE, message));
        }
        return new Variable(
                declared.name(),
                fix.value(),
                fix.value(),
                declared.integer() && declared.values().isEmpty());
    }

    private static boolean allows(Variable variable, double value) {
        return Double.isFinite(value)
                && Real.ofTyped(value).upper() >= Real.ofTyped(variable.lower()).lower()
                && Real.ofTyped(value).lower() <= Real.ofTyped(variable.upper()).upper()
                && (!variable.integer() || value % 1 == 0)
                && (variable.values().isEmpty() || variable.values().contains(value));
    }

    /** Two for a two-sided constraint. A side that is infinite restricts nothing, and gives none. */
    List<Constraint> constraints(ConstraintDeclaration declaration, Key item) {
        String name = item.name(declaration.getName());
        Comparison comparison = (Comparison) declaration.getBody();
        List<Side> sides = new ArrayList<>();
        AbandonedFormula.afterAll(comparison.getOperands(), formula -> sides.add(side(formula)));
        OperatorKind operator = comparison.getOperators().get(0);
        Relation relation = operator == OperatorKind.EQUAL
                ? Relation.EQUAL
                : operator == OperatorKind.AT_MOST ? Relation.AT_MOST : Relation.AT_LEAST;
        if (sides.size() == 3) {
            int low = relation == Relation.AT_MOST ? 0 : 2;
            Range between = ComputedBounds.asMeant(
                    sides.get(low).value(), sides.get(2 - low).value(), false);
            requireRange(declaration, name, between.lower(), between.upper());
        }
        double slackSign = relation == Relation.AT_MOST ? 1 : -1;
        List<Constraint> constraints = new ArrayList<>();
        for (int i = 1; i < sides.size(); i++) {
            Side left = sides.get(i - 1);
            Side right = sides.get(i);
            if (relation == Relation.EQUAL
                    || slackSign * (right.value() - left.value()) != INFINITY
                    || Double.isFinite(left.value()) && Double.isFinite(right.value())) {
                constraints.add(new Constraint(name, expression(left), relation, expression(right)));
            }
        }
        return constraints;
    }

    /** A constant side has no expression yet, as it may be infinite. The value of any other side is 0. */
    private record Side(Formula formula, Real number, Optional<Expression> varying) {
        double value() {
            return number.doubleValue();
        }
    }

    private Side side(Formula formula) {
        return context.checkState().varies(formula)
                ? new Side(formula, Real.ZERO, Optional.of(terms.build(formula)))
                : new Side(formula, constants.real(formula), Optional.empty());
    }

    private Expression expression(Side side) {
        return side.varying().orElseGet(() -> terms.constant(side.formula(), side.number()));
    }

    private void requireRange(Declaration declaration, String name, double lower, double upper) {
        if (lower > upper || lower == INFINITY || upper == -INFINITY) {
            throw emptyRange(declaration, name, "no number", lower, upper);
        }
    }

    private AbandonedFormula emptyRange(
            Declaration declaration, String name, String nothing, double lower, double upper) {
        String message = "the range of '" + name + "' is empty: " + nothing + " is at least " + Decimals.text(lower)
                + " and at most " + Decimals.text(upper) + "; correct the bounds";
        return context.fail(declaration, FaultLog.atName(declaration, DiagnosticCode.EMPTY_RANGE, message));
    }
}
