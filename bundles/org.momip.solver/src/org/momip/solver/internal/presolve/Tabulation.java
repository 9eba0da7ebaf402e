package org.momip.solver.internal.presolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Variable;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Expressions;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.point.ValueTable;

/**
 * Presolve: a function with conditionals of one discrete variable, such as a price from a catalogue, becomes a sum of
 * its values, each times a new binary that chooses one value of the variable. That relaxes to the convex hull of the
 * choices, and ties all such functions of the variable together.
 */
public final class Tabulation {
    private static final int MOST_VALUES = 200;

    /** The most operations for one table. */
    private static final int MOST_WORK = 200_000;

    private static final int CONSTANT = -1;
    private static final int SEVERAL = -2;

    /** @param variable the only one that an expression depends on, or one of the two marks */
    private record Dependence(int variable, boolean conditional, double size) {}

    private final Problem problem;
    private final Box ranges;
    private final ProblemCopy copy;
    private final Map<Integer, List<Expression>> switches = new HashMap<>();

    private Tabulation(Problem problem, Box ranges) {
        this.problem = problem;
        this.ranges = ranges;
        copy = new ProblemCopy(problem);
        for (int variable = 0; variable < problem.variables().size(); variable++) {
            copy.addVariable(variable, problem.variables().get(variable));
        }
    }

    /**
     * The same object if there is no such function. New variables come after the problem's own.
     *
     * @param ranges those of the problem's first variables
     */
    public static Problem extend(Problem problem, Box ranges) {
        List<Expression> roots = Expressions.roots(problem);
        List<Expression> order = Expressions.operandsFirst(roots);
        if (order.stream().noneMatch(expression -> expression.operator() == Operator.CONDITIONAL)) {
            return problem;
        }
        Map<Expression, Dependence> dependences = new IdentityHashMap<>();
        Set<Expression> outermost = Collections.newSetFromMap(new IdentityHashMap<>());
        outermost.addAll(roots);
        for (Expression expression : order) {
            Dependence own = dependence(expression, dependences);
            dependences.put(expression, own);
            if (own.variable() == SEVERAL) {
                outermost.addAll(expression.operands());
            }
        }
        Tabulation tabulation = new Tabulation(problem, ranges);
        ExpressionUses uses = new ExpressionUses(roots);
        for (int position = 0; position < uses.size(); position++) {
            Expression expression = uses.expression(position);
            Dependence own = Objects.requireNonNull(dependences.get(expression));
            if (own.conditional() && own.variable() >= 0 && outermost.contains(expression)) {
                tabulation.tabulate(expression, own, uses.isUsedNonlinearly(position));
            }
        }
        if (tabulation.switches.isEmpty()) {
            return problem;
        }
        tabulation.copy.addAll();
        return tabulation.copy.builder().build();
    }

    private static Dependence dependence(Expression expression, Map<Expression, Dependence> known) {
        int variable = expression.operator() == Operator.VARIABLE ? expression.variableIndex() : CONSTANT;
        boolean conditional = expression.operator() == Operator.CONDITIONAL;
        double size = 1;
        for (Expression operand : expression.operands()) {
            Dependence part = Objects.requireNonNull(known.get(operand));
            if (part.variable() != CONSTANT) {
                variable = variable == CONSTANT || variable == part.variable() ? part.variable() : SEVERAL;
            }
            conditional |= part.conditional();
            size += part.size();
        }
        return new Dependence(variable, conditional, size);
    }

    private void tabulate(Expression function, Dependence dependence, boolean usedNonlinearly) {
        List<Real> values = valuesOf(dependence.variable());
        Optional<List<Real>> table = values.size() < 2 || values.size() * dependence.size() > MOST_WORK
                ? Optional.empty()
                : ValueTable.of(function, values);
        if (table.isEmpty()) {
            return;
        }
        Expression sum = weighted(
                table.get(),
                Objects.requireNonNull(
                        switches.computeIfAbsent(dependence.variable(), variable -> addSwitches(variable, values))));
        if (usedNonlinearly) {
            // The sum's own range would be that of all values added up. A bound is read as a decimal, so each gets an
            // ulp more.
            Expression value = copy.builder()
                    .continuous(
                            "table",
                            Math.nextDown(table.get().stream()
                                    .mapToDouble(Real::lower)
                                    .min()
                                    .orElseThrow()),
                            Math.nextUp(table.get().stream()
                                    .mapToDouble(Real::upper)
                                    .max()
                                    .orElseThrow()));
            copy.builder().constraint("table", value, Relation.EQUAL, sum);
            copy.replace(function, value);
        } else {
            copy.replace(function, sum);
        }
    }

    /** Empty unless the variable is discrete, and has few. */
    private List<Real> valuesOf(int position) {
        Variable variable = problem.variables().get(position);
        if (!variable.values().isEmpty()) {
            return variable.values().size() > MOST_VALUES
                    ? List.of()
                    : variable.values().stream().map(Real::ofTyped).toList();
        }
        if (!variable.integer() || position >= ranges.lower().length) {
            return List.of();
        }
        double first = Math.ceil(ranges.lower()[position]);
        double count = Math.floor(ranges.upper()[position]) - first + 1;
        return count > MOST_VALUES || Math.abs(first) > IntegerSums.LARGEST
                ? List.of()
                : IntStream.range(0, (int) count)
                        .mapToObj(step -> Real.ofBinary(first + step))
                        .toList();
    }

    private List<Expression> addSwitches(int variable, List<Real> values) {
        List<Expression> chosen = values.stream()
                .map(value -> copy.builder().integer("chosen", 0, 1))
                .toList();
        copy.builder().constraint("choice", Expression.sum(chosen), Relation.EQUAL, 1);
        copy.builder()
                .constraint("choice", weighted(values, chosen), Relation.EQUAL, copy.of(problem.reference(variable)));
        return chosen;
    }

    private static Expression weighted(List<Real> weights, List<Expression> factors) {
        List<Expression> terms = new ArrayList<>();
        IntStream.range(0, weights.size())
                .forEach(index -> Expressions.addTerm(terms, weights.get(index), factors.get(index)));
        return Expression.sum(terms);
    }
}
