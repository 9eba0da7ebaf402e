package org.momip.solver.internal.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.internal.curve.Curves;
import org.momip.core.internal.graph.Expressions;
import org.momip.core.internal.interval.Interval;
import org.momip.solver.Conflict.Kind;
import org.momip.solver.Conflict.Member;

/** Takes a problem apart into the restrictions that can be removed one by one. */
final class ConflictMembers {
    private ConflictMembers() {}

    static List<Member> of(Problem problem) {
        List<Member> members = new ArrayList<>();
        for (int position = 0; position < problem.objectives().size(); position++) {
            if (LinearForm.of(problem.objectives().get(position).expression()).isEmpty()) {
                members.add(new Member(Kind.OBJECTIVE_DOMAIN, position));
            }
        }
        for (int position = 0;
                position < problem.constraints().size();
                position += parts(problem, position).size()) {
            members.add(new Member(Kind.CONSTRAINT, position));
        }
        for (int position = 0; position < problem.variables().size(); position++) {
            members.addAll(ofVariable(problem, position));
        }
        return members;
    }

    static List<Member> ofVariable(Problem problem, int position) {
        Variable variable = problem.variables().get(position);
        if (!variable.values().isEmpty()) {
            return List.of(new Member(Kind.VALUES, position));
        }
        List<Member> members = new ArrayList<>();
        if (Double.isFinite(variable.lower())) {
            members.add(new Member(Kind.LOWER_BOUND, position));
        }
        if (Double.isFinite(variable.upper())) {
            members.add(new Member(Kind.UPPER_BOUND, position));
        }
        if (variable.integer()) {
            members.add(new Member(Kind.INTEGRALITY, position));
        }
        return members;
    }

    /** The variable with only those of its restrictions that are given. */
    static Variable restricted(Variable variable, List<Kind> kinds) {
        if (kinds.contains(Kind.VALUES)) {
            return variable;
        }
        return new Variable(
                variable.name(),
                kinds.contains(Kind.LOWER_BOUND) ? variable.lower() : Double.NEGATIVE_INFINITY,
                kinds.contains(Kind.UPPER_BOUND) ? variable.upper() : Double.POSITIVE_INFINITY,
                kinds.contains(Kind.INTEGRALITY));
    }

    static boolean isOfVariable(Member member) {
        return switch (member.kind()) {
            case OBJECTIVE_DOMAIN, CONSTRAINT, CONSTRAINT_DOMAIN -> false;
            case INTEGRALITY, VALUES, LOWER_BOUND, UPPER_BOUND -> true;
        };
    }

    /** The constraint at this position, with its second side if it has one. */
    static List<Constraint> parts(Problem problem, int position) {
        List<Constraint> all = problem.constraints();
        boolean pair = position + 1 < all.size()
                && all.get(position + 1).name().equals(all.get(position).name());
        return all.subList(position, position + (pair ? 2 : 1));
    }

    /** The expressions that a member needs defined. */
    static List<Expression> expressions(Problem problem, Member member) {
        if (member.operation().isPresent()) {
            return List.of(member.operation().get());
        }
        List<Expression> expressions = new ArrayList<>();
        if (member.kind() == Kind.OBJECTIVE_DOMAIN) {
            expressions.add(problem.objectives().get(member.position()).expression());
        } else if (!isOfVariable(member)) {
            for (Constraint part : parts(problem, member.position())) {
                expressions.add(part.left());
                expressions.add(part.right());
            }
        }
        return expressions;
    }

    /** Every expression under the members once, each after its operands. */
    static List<Expression> walk(Problem problem, List<Member> members) {
        List<Expression> roots = new ArrayList<>();
        for (Member member : members) {
            roots.addAll(expressions(problem, member));
        }
        return Expressions.operandsFirst(roots);
    }

    /** Without the restrictions of variables that no other member uses. */
    static List<Member> withoutIdle(Problem problem, List<Member> members) {
        BitSet used = new BitSet();
        for (Expression expression : walk(problem, members)) {
            if (expression.operator() == Operator.VARIABLE) {
                used.set(expression.variableIndex());
            }
        }
        return members.stream()
                .filter(member -> !isOfVariable(member) || used.get(member.position()))
                .toList();
    }

    /** Whether an operation is undefined for some operands. */
    static boolean isPartial(Expression expression) {
        return switch (expression.operator()) {
            case QUOTIENT -> {
                Expression divisor = expression.operands().get(1);
                yield divisor.operator() != Operator.CONSTANT || divisor.value() == 0;
            }
            case POWER -> {
                Expression exponent = expression.operands().get(1);
                yield exponent.operator() != Operator.CONSTANT || exponent.value() < 0 || exponent.value() % 1 != 0;
            }
            case CALL -> !Curves.of(expression.function()).definedOn(Interval.ALL);
            default -> false;
        };
    }
}
