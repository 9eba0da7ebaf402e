package org.momip.exchange.internal.write;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Operator;

/**
 * Writes the test of a conditional as the condition that it is at least zero. {@code test >= 0} would always do. Every
 * other form here holds at the same points, and is undefined at the same points, also in doubles.
 */
final class ConditionWriter {
    private final WrappedStatement statement;
    private final Predicate<Expression> named;
    private final Consumer<Expression> sides;

    /** The consumer writes one side of a comparison. What has a name is not looked into. */
    ConditionWriter(WrappedStatement statement, Predicate<Expression> named, Consumer<Expression> sides) {
        this.statement = statement;
        this.named = named;
        this.sides = sides;
    }

    void write(Expression test) {
        write(test, "");
    }

    /** The context is the logical operator that this is an operand of, if any. */
    private void write(Expression test, String context) {
        String operator = logicalOperator(test);
        List<Expression> operands = test.operands();
        if (operator.isEmpty()) {
            compare(test, false);
        } else if (operator.equals("not") && logicalOperator(operands.get(0)).isEmpty()) {
            compare(operands.get(0), true);
        } else if (operator.equals("not")) {
            statement.add("not (");
            write(operands.get(0));
            statement.add(")");
        } else {
            boolean bracketed = !context.isEmpty() && !context.equals(operator);
            statement.add(bracketed ? "(" : "");
            write(operands.get(0), operator);
            statement.wrapOrAdd(" " + operator + " ");
            write(operands.get(operator.equals("and") ? 1 : 2), operator);
            statement.add(bracketed ? ")" : "");
        }
    }

    private String logicalOperator(Expression test) {
        if (!is(test, Operator.CONDITIONAL)) {
            return "";
        }
        Expression then = test.operands().get(1);
        Expression otherwise = test.operands().get(2);
        if (always(then, false) && always(otherwise, true)) {
            return "not";
        }
        return always(then, true) ? "or" : always(otherwise, false) ? "and" : "";
    }

    private static boolean always(Expression test, boolean holds) {
        return test.operator() == Operator.CONSTANT && test.value() >= 0 == holds;
    }

    private void compare(Expression test, boolean negated) {
        if (!is(test, Operator.NEGATION)) {
            relate(test, negated ? " < " : " >= ");
            return;
        }
        Expression operand = test.operands().get(0);
        if (is(operand, Operator.CALL) && operand.function() == MathFunction.ABS) {
            relate(operand.operands().get(0), negated ? " != " : " = ");
        } else {
            relate(operand, negated ? " > " : " <= ");
        }
    }

    /** The language subtracts the right side from the left, which gives this very difference again. */
    private void relate(Expression difference, String relation) {
        Expression left = difference;
        Expression right = Expression.constant(0);
        if (is(difference, Operator.SUM) && difference.operands().size() == 2) {
            Expression term = difference.operands().get(1);
            if (is(term, Operator.NEGATION) || is(term, Operator.CONSTANT)) {
                left = difference.operands().get(0);
                right = is(term, Operator.NEGATION) ? term.operands().get(0) : Expression.constant(-term.value());
            }
        }
        sides.accept(left);
        statement.wrapOrAdd(relation);
        sides.accept(right);
    }

    private boolean is(Expression expression, Operator operator) {
        return expression.operator() == operator && !named.test(expression);
    }
}
