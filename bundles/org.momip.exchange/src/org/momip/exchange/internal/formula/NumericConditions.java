package org.momip.exchange.internal.formula;

import java.util.List;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Operator;

/**
 * The comparisons and logical operators. To the format a condition is a number, 1 or 0, and any number but 0 is true.
 * To the core it is a test, which is at least zero exactly where the condition holds. The tests have the same shapes as
 * those of the language, so that a converted model is solved in the same way.
 */
final class NumericConditions {
    private static final Expression HOLDS = Expression.constant(0);
    private static final Expression FAILS = Expression.constant(-1);
    private static final Expression ONE = Expression.constant(1);
    private static final Expression ZERO = Expression.constant(0);

    private NumericConditions() {}

    /** The difference of two doubles is zero only if they are equal, so its sign decides exactly. */
    static Expression compare(String relation, Expression left, Expression right) {
        Expression excess = Operations.isConstant(left) && Operations.isConstant(right)
                ? Expression.constant(Math.signum(left.value() - right.value()))
                : Operations.difference(left, right);
        return number(
                switch (relation) {
                    case ">=" -> settled(excess);
                    case "<" -> opposite(settled(excess));
                    case "<=" -> notPositive(excess);
                    case ">" -> opposite(notPositive(excess));
                    case "=" -> nil(excess);
                    default -> opposite(nil(excess));
                });
    }

    static Expression not(Expression condition) {
        return number(opposite(test(condition)));
    }

    /** Exactly 1 or 0. */
    static Expression truth(Expression condition) {
        return number(test(condition));
    }

    /** Evaluated from the left, and only as far as needed. */
    static Expression all(List<Expression> conditions) {
        Expression result = HOLDS;
        for (Expression condition : conditions) {
            result = branch(result, test(condition), FAILS);
        }
        return number(result);
    }

    /** Evaluated from the left, and only as far as needed. */
    static Expression any(List<Expression> conditions) {
        Expression result = FAILS;
        for (Expression condition : conditions) {
            result = branch(result, HOLDS, test(condition));
        }
        return number(result);
    }

    static Expression choose(Expression condition, Expression then, Expression otherwise) {
        Expression test = test(condition);
        return branches(test, FAILS, HOLDS)
                ? branch(test.operands().get(0), otherwise, then)
                : branch(test, then, otherwise);
    }

    private static Expression test(Expression condition) {
        return branches(condition, ONE, ZERO) ? condition.operands().get(0) : opposite(nil(condition));
    }

    private static Expression number(Expression test) {
        return branch(test, ONE, ZERO);
    }

    private static Expression notPositive(Expression value) {
        return Operations.isConstant(value) ? known(value.value() <= 0) : value.negate();
    }

    private static Expression nil(Expression value) {
        return Operations.isConstant(value)
                ? known(value.value() == 0)
                : value.apply(MathFunction.ABS).negate();
    }

    private static Expression settled(Expression test) {
        return Operations.isConstant(test) ? known(test.value() >= 0) : test;
    }

    private static Expression known(boolean holds) {
        return holds ? HOLDS : FAILS;
    }

    private static Expression opposite(Expression test) {
        return branches(test, FAILS, HOLDS) ? test.operands().get(0) : branch(test, FAILS, HOLDS);
    }

    private static Expression branch(Expression test, Expression then, Expression otherwise) {
        if (Operations.isConstant(test)) {
            return test.value() >= 0 ? then : otherwise;
        }
        return Expression.ifNotNegative(test, then, otherwise);
    }

    private static boolean branches(Expression expression, Expression then, Expression otherwise) {
        return expression.operator() == Operator.CONDITIONAL
                && expression.operands().get(1) == then
                && expression.operands().get(2) == otherwise;
    }
}
