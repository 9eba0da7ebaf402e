package org.momip.solver.internal.presolve;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.Objective;
import org.momip.core.Problem;
import org.momip.core.Sense;
import org.momip.core.Variable;
import org.momip.core.internal.graph.Expressions;

/** Copies a problem, or a part of it, into a builder, with other variables and with some expressions replaced. */
final class ProblemCopy {
    private final Problem source;
    private final Problem.Builder builder = Problem.builder();
    private final Map<Expression, Expression> copies = new IdentityHashMap<>();

    /** Starts without variables. Those that an expression uses must be added before it is copied. */
    ProblemCopy(Problem source) {
        this.source = source;
    }

    /** Adds the variable that stands for the source's at this position. */
    void addVariable(int position, Variable variable) {
        replace(source.reference(position), builder.variable(variable));
    }

    Problem.Builder builder() {
        return builder;
    }

    /** The copy of an expression of the source. */
    Expression of(Expression expression) {
        if (!copies.containsKey(expression)) {
            copyAll(List.of(expression));
        }
        return Objects.requireNonNull(copies.get(expression));
    }

    /** Makes all later copies use this in the place of an expression of the source. */
    void replace(Expression expression, Expression replacement) {
        copies.put(expression, replacement);
    }

    /** Adds the objectives and the constraints. */
    void addAll() {
        copyAll(Expressions.roots(source));
        for (Objective objective : source.objectives()) {
            if (objective.sense() == Sense.MINIMIZE) {
                builder.minimize(objective.name(), of(objective.expression()));
            } else {
                builder.maximize(objective.name(), of(objective.expression()));
            }
        }
        for (Constraint constraint : source.constraints()) {
            builder.constraint(constraint.name(), of(constraint.left()), constraint.relation(), of(constraint.right()));
        }
    }

    private void copyAll(List<Expression> roots) {
        for (Expression expression : Expressions.operandsFirst(roots)) {
            if (!copies.containsKey(expression)) {
                copies.put(
                        expression,
                        Expressions.withOperands(
                                expression,
                                expression.operands().stream().map(this::of).toList()));
            }
        }
    }
}
