package org.momip.core.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Objective;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.internal.number.Real;

/** Walks expressions without recursion, since a chain of defined variables can be deeper than any stack. */
public final class Expressions {
    private Expressions() {}

    /** The objectives, then the left and right side of each constraint. */
    public static List<Expression> roots(Problem problem) {
        List<Expression> roots = new ArrayList<>();
        for (Objective objective : problem.objectives()) {
            roots.add(objective.expression());
        }
        for (Constraint constraint : problem.constraints()) {
            roots.add(constraint.left());
            roots.add(constraint.right());
        }
        return roots;
    }

    /** Every expression under the roots once, each after its operands. */
    public static List<Expression> operandsFirst(List<Expression> roots) {
        return walk(roots, true);
    }

    /** The same without what is only in the branches of conditionals. These must be defined at a feasible point. */
    public static List<Expression> alwaysEvaluated(List<Expression> roots) {
        return walk(roots, false);
    }

    /** Whether it is a floor, a ceiling or a conditional. */
    public static boolean isJump(Expression expression) {
        return expression.operator() == Operator.CONDITIONAL
                || expression.operator() == Operator.CALL
                        && (expression.function() == MathFunction.FLOOR || expression.function() == MathFunction.CEIL);
    }

    /** The same operation on other operands. A constant or a variable stays itself. */
    public static Expression withOperands(Expression expression, List<Expression> operands) {
        return switch (expression.operator()) {
            case CONSTANT, VARIABLE -> expression;
            case CALL -> operands.get(0).apply(expression.function());
            default -> combine(expression.operator(), operands);
        };
    }

    /** For the operators that need nothing but their operands. */
    public static Expression combine(Operator operator, List<Expression> operands) {
        return switch (operator) {
            case CONSTANT, VARIABLE, CALL -> throw new IllegalArgumentException(operator + " needs more than operands");
            case SUM -> Expression.sum(operands);
            case NEGATION -> operands.get(0).negate();
            case PRODUCT -> Expression.product(operands);
            case QUOTIENT -> operands.get(0).dividedBy(operands.get(1));
            case POWER -> operands.get(0).pow(operands.get(1));
            case MINIMUM -> Expression.min(operands);
            case MAXIMUM -> Expression.max(operands);
            case CONDITIONAL -> Expression.ifNotNegative(operands.get(0), operands.get(1), operands.get(2));
        };
    }

    private static List<Expression> walk(List<Expression> roots, boolean intoBranches) {
        List<Expression> order = new ArrayList<>();
        Set<Expression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Expression> path = new ArrayDeque<>();
        Deque<Iterator<Expression>> pending = new ArrayDeque<>();
        pending.push(roots.iterator());
        while (!pending.isEmpty()) {
            Iterator<Expression> siblings = pending.element();
            if (siblings.hasNext()) {
                Expression next = siblings.next();
                if (seen.add(next)) {
                    path.push(next);
                    boolean all = intoBranches || next.operator() != Operator.CONDITIONAL;
                    pending.push((all ? next.operands() : next.operands().subList(0, 1)).iterator());
                }
            } else {
                pending.pop();
                if (!path.isEmpty()) {
                    order.add(path.pop());
                }
            }
        }
        return order;
    }

    /** Adds the term to a sum unless it is nil, and without a factor of 1. */
    public static void addTerm(List<Expression> sum, Real coefficient, Expression factor) {
        if (coefficient.is(1) || coefficient.is(-1)) {
            sum.add(coefficient.is(1) ? factor : factor.negate());
        } else if (!coefficient.is(0)) {
            sum.add(Expression.exactly(coefficient).times(factor));
        }
    }
}
