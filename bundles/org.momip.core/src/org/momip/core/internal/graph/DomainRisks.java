package org.momip.core.internal.graph;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.internal.curve.Curves;
import org.momip.core.internal.curve.VariablePower;
import org.momip.core.internal.interval.Interval;

/** Finds the expressions that may be undefined at points which the bounds and constraints allow. */
public final class DomainRisks {
    private DomainRisks() {}

    public static List<Expression> of(Problem problem) {
        Map<Expression, Integer> operandNodes = new IdentityHashMap<>();
        Graph graph = GraphBuilder.buildWithOperands(problem, operandNodes);
        Propagator propagator = new Propagator(graph);
        if (!propagator.deriveRangesIgnoringDomains()) {
            propagator.declaredRanges();
        }
        IntFunction<Interval> ranges =
                node -> new Interval(propagator.lower()[node], propagator.upper()[node]);
        List<Expression> risks = new ArrayList<>();
        for (Expression expression : Expressions.alwaysEvaluated(Expressions.roots(problem))) {
            if (hasDomain(expression)) {
                int first = Objects.requireNonNull(
                        operandNodes.get(expression.operands().get(0)));
                int last = Objects.requireNonNull(operandNodes.get(
                        expression.operands().get(expression.operands().size() - 1)));
                if (!defined(expression, ranges.apply(first), ranges.apply(last), graph.node(last).integral)) {
                    risks.add(expression);
                }
            }
        }
        return risks;
    }

    static boolean hasDomain(Expression expression) {
        return switch (expression.operator()) {
            case QUOTIENT, POWER, CALL -> true;
            default -> false;
        };
    }

    private static boolean defined(Expression expression, Interval first, Interval last, boolean lastIsWhole) {
        return switch (expression.operator()) {
            case QUOTIENT -> !last.contains(0);
            case POWER -> VariablePower.definedOn(first, last, lastIsWhole);
            default -> Curves.of(expression.function()).definedOn(first);
        };
    }
}
