package org.momip.language.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Fault;
import org.momip.model.BracedSet;
import org.momip.model.Check;
import org.momip.model.Comparison;
import org.momip.model.Conditional;
import org.momip.model.Formula;
import org.momip.model.LogicalNot;
import org.momip.model.OperatorChain;
import org.momip.model.OperatorKind;
import org.momip.model.Quantifier;

/** Checks conditions, and the 'if' that chooses by one. */
final class ConditionCheck {
    private final TypeCheck types;
    private final CheckState state;

    ConditionCheck(TypeCheck types, CheckState state) {
        this.types = types;
        this.state = state;
    }

    FormulaType condition(Formula formula) {
        if (formula instanceof Comparison comparison) {
            if (!standsForCondition(comparison)) {
                // A comparison does not belong here at all, which is the one fault that the caller reports.
                comparison.getOperands().forEach(types::infer);
                return FormulaType.CONDITION;
            }
            comparison.getOperands().forEach(side -> types.require(side, ExpectedType.MEMBER, "a condition"));
            if (comparison.getOperators().size() > 1) {
                String message = "a condition compares only two values; write 'a <= b and b <= c'";
                return types.reject(formula, Fault.at(formula, DiagnosticCode.WRONG_TYPE, message));
            }
        } else {
            formula.eContents().forEach(part -> types.require((Formula) part, ExpectedType.CONDITION, "a condition"));
        }
        return FormulaType.CONDITION;
    }

    private static boolean standsForCondition(Comparison comparison) {
        EObject parent = comparison.eContainer();
        return parent instanceof Conditional
                || parent instanceof BracedSet
                || parent instanceof LogicalNot
                || parent instanceof Quantifier
                || parent instanceof Check
                || parent instanceof OperatorChain chain && isLogical(chain);
    }

    private static boolean isLogical(OperatorChain chain) {
        OperatorKind operator = chain.getOperators().get(0);
        return operator == OperatorKind.AND || operator == OperatorKind.OR;
    }

    /** Checks the condition of an 'if', the one place where a comparison may hold variables. */
    private boolean checkVarying(Formula formula) {
        boolean varies = false;
        boolean sound = !state.isRejected(formula);
        if (sound
                && formula instanceof Comparison comparison
                && comparison.getOperators().size() == 1) {
            List<FormulaType> sides =
                    comparison.getOperands().stream().map(types::infer).toList();
            varies = sides.contains(FormulaType.VARYING);
            for (int side = 0; side < sides.size(); side++) {
                types.fit(
                        comparison.getOperands().get(side),
                        sides.get(side),
                        varies ? ExpectedType.TERM : ExpectedType.MEMBER,
                        "a condition");
            }
        } else if (sound
                && (formula instanceof LogicalNot || formula instanceof OperatorChain chain && isLogical(chain))) {
            for (Formula part : formula instanceof LogicalNot not
                    ? List.of(not.getOperand())
                    : ((OperatorChain) formula).getOperands()) {
                varies |= checkVarying(part);
            }
        } else {
            types.require(formula, ExpectedType.CONDITION, "a condition");
        }
        if (varies) {
            state.markVarying(formula);
        }
        return varies;
    }

    FormulaType conditional(Conditional conditional) {
        Formula whenTrue = conditional.getWhenTrue();
        Formula whenFalse = conditional.getWhenFalse();
        if (checkVarying(conditional.getCondition())) {
            types.arithmetic(whenFalse == null ? List.of(whenTrue) : List.of(whenTrue, whenFalse), "a branch");
            return FormulaType.VARYING;
        }
        FormulaType first = types.infer(whenTrue);
        FormulaType second = whenFalse == null ? FormulaType.NUMBER : types.infer(whenFalse);
        if (first == FormulaType.UNKNOWN || second == FormulaType.UNKNOWN) {
            return FormulaType.UNKNOWN;
        }
        if (first == FormulaType.SET && second == FormulaType.SET) {
            return types.sets().checkBranches(conditional);
        }
        if (ExpectedType.MEMBER.accepts(first) && ExpectedType.MEMBER.accepts(second)) {
            return first == second ? first : FormulaType.MEMBER;
        }
        if (ExpectedType.TERM.accepts(first) && ExpectedType.TERM.accepts(second)) {
            return FormulaType.VARYING;
        }
        String message = "this 'if' gives " + first.description() + " or " + second.description()
                + "; make both branches numbers, strings or sets";
        return types.reject(conditional, Fault.at(conditional, DiagnosticCode.WRONG_TYPE, message));
    }
}
