package org.momip.language.internal.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.ProblemAnalysis;
import org.momip.language.DiagnosticCode;
import org.momip.language.SourcePlace;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;

/** Warns of functions, quotients and powers that may be undefined within the variables' ranges. */
final class DomainCheck {
    private final Set<Integer> unbounded;
    private final Map<Expression, Boolean> usesUnbounded = new IdentityHashMap<>();

    private DomainCheck(List<Integer> unbounded) {
        this.unbounded = new HashSet<>(unbounded);
    }

    /** Keeps quiet where an unbounded variable is involved: giving it bounds comes first, and may be enough. */
    static void check(ProblemAnalysis analysis, Map<Expression, SourcePlace> origins, FaultLog faults) {
        DomainCheck check = new DomainCheck(analysis.unboundedVariables());
        Set<SourcePlace> reported = new HashSet<>();
        for (Expression risk : analysis.domainRisks()) {
            SourcePlace place = origins.get(risk);
            if (place != null && !check.usesUnbounded(risk) && reported.add(place)) {
                String message = describe(risk) + ", and such points count as infeasible; if that is not meant,"
                        + " tighten the bounds";
                faults.add(Fault.at(place.offset(), place.length(), DiagnosticCode.DOMAIN, message));
            }
        }
    }

    private static String describe(Expression risk) {
        return switch (risk.operator()) {
            case QUOTIENT -> "this divisor may be zero";
            case CALL -> "the argument of '" + risk.function().symbol() + "' may leave the function's domain";
            default -> "this power may be undefined, as its base may be zero or negative";
        };
    }

    /** Without recursion, since defined variables make expressions of any depth. */
    private boolean usesUnbounded(Expression root) {
        if (unbounded.isEmpty()) {
            return false;
        }
        Deque<Expression> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Expression next = pending.pop();
            if (usesUnbounded.containsKey(next)) {
                continue;
            }
            List<Expression> unknown = next.operands().stream()
                    .filter(operand -> !usesUnbounded.containsKey(operand))
                    .toList();
            if (unknown.isEmpty()) {
                boolean own = next.operator() == Operator.VARIABLE && unbounded.contains(next.variableIndex());
                usesUnbounded.put(next, own || next.operands().stream().anyMatch(this::isMarked));
            } else {
                pending.push(next);
                unknown.forEach(pending::push);
            }
        }
        return isMarked(root);
    }

    private boolean isMarked(Expression expression) {
        return Boolean.TRUE.equals(usesUnbounded.get(expression));
    }
}
