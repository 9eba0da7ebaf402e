package org.momip.language.internal.expansion;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Operator;
import org.momip.model.Comparison;
import org.momip.model.Disjunction;
import org.momip.model.Formula;
import org.momip.model.LogicalNot;
import org.momip.model.OperatorChain;

/** Turns the condition of an 'if' into a test that is at least zero exactly where the condition holds. */
final class VaryingConditions {
    private static final Expression TRUE = Expression.constant(0);
    private static final Expression FALSE = Expression.constant(-1);

    private final ExpansionContext context;
    private final ConstantEvaluator constants;
    private final Function<Formula, Expression> terms;

    VaryingConditions(ExpansionContext context, ConstantEvaluator constants, Function<Formula, Expression> terms) {
        this.context = context;
        this.constants = constants;
        this.terms = terms;
    }

    /** Builds only the branches that the constant parts of the condition leave possible. */
    Expression choose(Formula condition, Supplier<Expression> then, Supplier<Expression> otherwise) {
        Expression test = test(condition);
        if (test == TRUE || test == FALSE) {
            return (test == TRUE ? then : otherwise).get();
        }
        return isNegation(test)
                ? Expression.ifNotNegative(test.operands().get(0), otherwise.get(), then.get())
                : Expression.ifNotNegative(test, then.get(), otherwise.get());
    }

    private Expression test(Formula formula) {
        if (!context.checkState().varies(formula)) {
            return constants.holds(formula) ? TRUE : FALSE;
        }
        context.enter(formula);
        if (formula instanceof Comparison comparison) {
            return compare(comparison);
        } else if (formula instanceof LogicalNot not) {
            return negate(test(not.getOperand()));
        }
        Expression decisive = formula instanceof Disjunction ? TRUE : FALSE;
        Expression result = negate(decisive);
        for (Formula operand : ((OperatorChain) formula).getOperands()) {
            Expression next = test(operand);
            if (result == TRUE || result == FALSE) {
                result = next;
            } else {
                result = decisive == TRUE
                        ? Expression.ifNotNegative(result, TRUE, next)
                        : Expression.ifNotNegative(result, next, FALSE);
            }
            if (next == decisive) {
                break;
            }
        }
        return result;
    }

    private Expression compare(Comparison comparison) {
        Expression excess = terms.apply(comparison.getOperands().get(0))
                .minus(terms.apply(comparison.getOperands().get(1)));
        return switch (comparison.getOperators().get(0)) {
            case AT_LEAST -> excess;
            case AT_MOST -> excess.negate();
            case LESS_THAN -> negate(excess);
            case EQUAL -> excess.apply(MathFunction.ABS).negate();
            case UNEQUAL -> negate(excess.apply(MathFunction.ABS).negate());
            default -> negate(excess.negate());
        };
    }

    private static Expression negate(Expression test) {
        if (test == TRUE || test == FALSE) {
            return test == TRUE ? FALSE : TRUE;
        }
        return isNegation(test) ? test.operands().get(0) : Expression.ifNotNegative(test, FALSE, TRUE);
    }

    private static boolean isNegation(Expression test) {
        List<Expression> operands = test.operands();
        return test.operator() == Operator.CONDITIONAL && operands.get(1) == FALSE && operands.get(2) == TRUE;
    }
}
