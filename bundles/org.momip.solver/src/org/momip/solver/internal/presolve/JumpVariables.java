package org.momip.solver.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.ProblemAnalysis;
import org.momip.core.Range;
import org.momip.core.Relation;
import org.momip.core.internal.graph.Expressions;

/**
 * Presolve: the value of each floor and ceiling, and the choice of each conditional, becomes an integer to branch on.
 * No split of a continuous range can part the two sides of a jump, since both parts keep the point between them.
 */
public final class JumpVariables {
    private JumpVariables() {}

    /** The problem with a variable for each; the same object if there is none. */
    public static Problem extend(Problem problem) {
        List<Expression> jumps = new ArrayList<>();
        // One inside a branch may be undefined where that branch is not taken, so it cannot be tied by an equation.
        for (Expression expression : Expressions.alwaysEvaluated(Expressions.roots(problem))) {
            if (expression.operator() == Operator.CONDITIONAL) {
                jumps.add(Expression.ifNotNegative(
                        expression.operands().get(0), Expression.constant(1), Expression.constant(0)));
            } else if (Expressions.isJump(expression)) {
                jumps.add(expression);
            }
        }
        if (jumps.isEmpty()) {
            return problem;
        }
        Problem.Builder builder = problem.toBuilder();
        List<Range> ranges = ProblemAnalysis.of(problem).ranges(jumps);
        for (int index = 0; index < jumps.size(); index++) {
            double lower = ranges.get(index).lower();
            double upper = ranges.get(index).upper();
            if (lower < upper && Math.max(-lower, upper) < IntegerSums.LARGEST) {
                builder.constraint("jump", jumps.get(index), Relation.EQUAL, builder.integer("jump", lower, upper));
            }
        }
        return builder.build();
    }
}
