package org.momip.solver.internal.presolve;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.internal.graph.Expressions;

/** How the expressions that depend on variables are used, by their positions in an operands-first order. */
final class ExpressionUses {
    private final List<Expression> expressions = new ArrayList<>();
    private final List<int[]> operands = new ArrayList<>();
    private final int[] first;
    private final boolean[] selfContained;
    private final boolean[] usedNonlinearly;
    private final boolean[] underJump;

    ExpressionUses(List<Expression> roots) {
        Map<Expression, Integer> positions = new IdentityHashMap<>();
        for (Expression expression : Expressions.operandsFirst(roots)) {
            int[] varying = expression.operands().stream()
                    .mapToInt(operand -> positions.getOrDefault(operand, -1))
                    .filter(position -> position >= 0)
                    .toArray();
            if (varying.length > 0 || expression.operator() == Operator.VARIABLE) {
                positions.put(expression, expressions.size());
                expressions.add(expression);
                operands.add(varying);
            }
        }
        int size = expressions.size();
        int[] lastUse = new int[size];
        usedNonlinearly = new boolean[size];
        underJump = new boolean[size];
        for (int position = size - 1; position >= 0; position--) {
            Expression expression = expressions.get(position);
            boolean linear =
                    switch (expression.operator()) {
                        case SUM, NEGATION -> true;
                        case PRODUCT -> operands.get(position).length == 1;
                        case QUOTIENT ->
                            !positions.containsKey(expression.operands().get(1));
                        default -> false;
                    };
            boolean jumps = Expressions.isJump(expression)
                    || expression.operator() == Operator.POWER
                            && positions.containsKey(expression.operands().get(1));
            for (int operand : operands.get(position)) {
                underJump[operand] |= underJump[position] || jumps;
                lastUse[operand] = Math.max(lastUse[operand], position);
                usedNonlinearly[operand] |= usedNonlinearly[position] || !linear;
            }
        }
        roots.stream().filter(positions::containsKey).forEach(root -> lastUse[positions.getOrDefault(root, 0)] = size);
        first = new int[size];
        selfContained = new boolean[size];
        findSelfContained(lastUse);
    }

    /** All that is under a self-contained expression comes right before it, and none of that is used after it. */
    private void findSelfContained(int[] lastUse) {
        int[] stillUsed = new int[lastUse.length];
        int count = 0;
        for (int position = 0; position < lastUse.length; position++) {
            first[position] = position;
            for (int operand : operands.get(position)) {
                first[position] = Math.min(first[position], first[operand]);
            }
            while (count > 0 && lastUse[stillUsed[count - 1]] <= position) {
                count--;
            }
            selfContained[position] = count == 0 || stillUsed[count - 1] < first[position];
            stillUsed[count++] = position;
        }
    }

    int size() {
        return expressions.size();
    }

    Expression expression(int position) {
        return expressions.get(position);
    }

    /** Whether nothing under an expression is used except through it. */
    boolean isSelfContained(int position) {
        return selfContained[position];
    }

    boolean isUsedNonlinearly(int position) {
        return usedNonlinearly[position];
    }

    /** Whether a floor, a ceiling, a conditional or a power with a varying exponent depends on it. */
    boolean isUnderJump(int position) {
        return underJump[position];
    }

    /** The least position under an expression, or its own. */
    int first(int position) {
        return first[position];
    }

    /** The variables of a self-contained expression. */
    int[] variables(int position) {
        return expressions.subList(first[position], position + 1).stream()
                .filter(expression -> expression.operator() == Operator.VARIABLE)
                .mapToInt(Expression::variableIndex)
                .toArray();
    }
}
