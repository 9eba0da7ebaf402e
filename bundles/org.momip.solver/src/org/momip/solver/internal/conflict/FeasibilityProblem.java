package org.momip.solver.internal.conflict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.internal.graph.Expressions;
import org.momip.solver.Conflict.Kind;
import org.momip.solver.Conflict.Member;

/**
 * The problem of meeting some members. It has only the variables that they use, and an objective that is zero wherever
 * their domains allow, so that the first feasible point ends a solve.
 *
 * @param origins each variable's position in the whole problem
 */
record FeasibilityProblem(Problem problem, List<Integer> origins) {
    static FeasibilityProblem of(Problem whole, List<Member> members) {
        return of(whole, members, variable -> variable);
    }

    /** @param change has the last word on each variable */
    static FeasibilityProblem of(Problem whole, List<Member> members, UnaryOperator<Variable> change) {
        Map<Integer, List<Kind>> restrictions = new HashMap<>();
        for (Member member : members) {
            if (ConflictMembers.isOfVariable(member)) {
                restrictions
                        .computeIfAbsent(member.position(), position -> new ArrayList<>())
                        .add(member.kind());
            }
        }
        Problem.Builder builder = Problem.builder();
        List<Integer> origins = new ArrayList<>();
        List<Expression> order = ConflictMembers.walk(whole, members);
        Map<Expression, Expression> copies = new IdentityHashMap<>(order.size());
        for (Expression expression : order) {
            if (expression.operator() == Operator.VARIABLE) {
                int origin = expression.variableIndex();
                origins.add(origin);
                Variable variable = ConflictMembers.restricted(
                        whole.variables().get(origin), restrictions.getOrDefault(origin, List.of()));
                copies.put(expression, builder.variable(change.apply(variable)));
            } else {
                copies.put(expression, Expressions.withOperands(expression, copied(expression.operands(), copies)));
            }
        }
        List<Expression> defined = new ArrayList<>();
        for (Member member : members) {
            if (member.kind() == Kind.CONSTRAINT) {
                for (Constraint part : ConflictMembers.parts(whole, member.position())) {
                    List<Expression> sides = copied(List.of(part.left(), part.right()), copies);
                    builder.constraint(part.name(), sides.get(0), part.relation(), sides.get(1));
                }
            } else {
                for (Expression expression : copied(ConflictMembers.expressions(whole, member), copies)) {
                    defined.add(expression.times(0));
                }
            }
        }
        return new FeasibilityProblem(
                builder.minimize("zero", Expression.sum(defined)).build(), origins);
    }

    private static List<Expression> copied(List<Expression> originals, Map<Expression, Expression> copies) {
        List<Expression> result = new ArrayList<>(originals.size());
        for (Expression original : originals) {
            result.add(Objects.requireNonNull(copies.get(original)));
        }
        return result;
    }
}
