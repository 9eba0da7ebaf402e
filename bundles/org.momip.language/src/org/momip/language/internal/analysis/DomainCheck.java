package org.momip.language.internal.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.ProblemAnalysis;
import org.momip.core.internal.graph.Expressions;
import org.momip.language.DiagnosticCode;
import org.momip.language.SourcePlace;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultLog;

/** Warns of functions, quotients and powers that may be undefined within the variables' ranges. */
final class DomainCheck {
    private DomainCheck() {}

    /** Keeps quiet where an unbounded variable is involved: giving it bounds comes first, and may be enough. */
    static void check(ProblemAnalysis analysis, Map<Expression, SourcePlace> origins, FaultLog faults) {
        List<Expression> risks = analysis.domainRisks();
        Set<Expression> unbounded = usersOf(new HashSet<>(analysis.unboundedVariables()), risks);
        Set<SourcePlace> reported = new HashSet<>();
        for (Expression risk : risks) {
            SourcePlace place = origins.get(risk);
            if (place != null && !unbounded.contains(risk) && !reported.contains(place)) {
                reported.add(place);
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

    private static Set<Expression> usersOf(Set<Integer> variables, List<Expression> roots) {
        Set<Expression> users = new HashSet<>();
        for (Expression part : Expressions.operandsFirst(variables.isEmpty() ? List.of() : roots)) {
            if (part.operator() == Operator.VARIABLE
                    ? variables.contains(part.variableIndex())
                    : part.operands().stream().anyMatch(users::contains)) {
                users.add(part);
            }
        }
        return users;
    }
}
