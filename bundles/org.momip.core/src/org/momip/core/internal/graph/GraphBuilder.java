package org.momip.core.internal.graph;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Objective;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.internal.curve.Curves;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;

/**
 * Reduces a problem's expressions to a {@link Graph}. Every rewrite keeps the value wherever the expression is defined.
 * A nonlinear node stays even if its term cancels, because its domain still restricts the problem.
 */
public final class GraphBuilder {
    /**
     * A sum inside another is copied into it. Once that has cost this many terms for each expression of the problem,
     * only short ones are, so that a chain of partial sums takes linear time.
     */
    private static final int COPIES_PER_EXPRESSION = 8;

    /** A longer sum with several users, each of which would get a copy, stays a node of its own. */
    private static final int LONGEST_SHARED = 12;

    /** The solver and each of its workers' backends ask for the same problem's graph, one after the other. */
    private static volatile WeakReference<@Nullable Graph> last = new WeakReference<>(null);

    private final NodeTable table;
    private final FormAlgebra algebra;

    /** Null for a graph that may hold only the functions of the language. */
    private final @Nullable RemovableSingularities singularities;

    private final Map<Expression, Affine> forms = new IdentityHashMap<>();

    /** How many expressions still need each form. It is dropped after the last. */
    private final Map<Expression, Integer> uses = new IdentityHashMap<>();

    private GraphBuilder(Problem problem, boolean plain, @Nullable Map<Expression, Integer> operandNodes) {
        table = new NodeTable(problem.variables());
        algebra = new FormAlgebra(table);
        singularities = plain ? null : new RemovableSingularities(table, algebra);
        List<Expression> roots = Expressions.roots(problem);
        List<Expression> order = Expressions.operandsFirst(roots);
        for (Expression expression : order) {
            countUses(expression.operands());
        }
        Set<Expression> outermost = Collections.newSetFromMap(new IdentityHashMap<>());
        outermost.addAll(roots);
        outermost.removeAll(uses.keySet());
        countUses(roots);
        Set<Expression> strict = Collections.newSetFromMap(new IdentityHashMap<>());
        strict.addAll(Expressions.alwaysEvaluated(roots));
        long copiesLeft = 10_000 + (long) COPIES_PER_EXPRESSION * order.size();
        for (Expression expression : order) {
            table.setInBranch(!strict.contains(expression));
            Affine form = reduce(expression);
            copiesLeft -= form.terms().size();
            int longest = uses.getOrDefault(expression, 0) > 1 || copiesLeft < 0 ? LONGEST_SHARED : Integer.MAX_VALUE;
            forms.put(
                    expression,
                    form.terms().size() > longest && !outermost.contains(expression)
                            ? Affine.of(table.linear(form))
                            : form);
            for (Expression operand : expression.operands()) {
                if (operandNodes != null && DomainRisks.hasDomain(expression)) {
                    operandNodes.put(operand, table.nodeOf(form(operand)));
                }
                int left = uses.getOrDefault(operand, 0) - 1;
                uses.put(operand, left);
                if (left == 0) {
                    forms.remove(operand);
                }
            }
        }
    }

    private void countUses(List<Expression> used) {
        for (Expression expression : used) {
            uses.put(expression, uses.getOrDefault(expression, 0) + 1);
        }
    }

    public static Graph build(Problem problem) {
        Graph graph = last.get();
        if (graph == null || graph.problem() != problem) {
            graph = new GraphBuilder(problem, false, null).finish(problem);
            last = new WeakReference<>(graph);
        }
        return graph;
    }

    /** A graph with only the functions of the language, for a backend that hands them on to another solver. */
    public static Graph buildPlain(Problem problem) {
        return new GraphBuilder(problem, true, null).finish(problem);
    }

    /** Also gives a node to each operand of an expression with a domain, and puts its position into the map. */
    static Graph buildWithOperands(Problem problem, Map<Expression, Integer> operandNodes) {
        return new GraphBuilder(problem, true, operandNodes).finish(problem);
    }

    private Graph finish(Problem problem) {
        table.setInBranch(false);
        int[] objectives = new int[problem.objectives().size()];
        for (int position = 0; position < objectives.length; position++) {
            Objective objective = problem.objectives().get(position);
            Real sign = Real.ofBinary(objective.sense().sign());
            objectives[position] = table.linear(
                    QuadraticForms.rewrite(table, form(objective.expression()).times(sign)));
        }
        int[] constraints = new int[problem.constraints().size()];
        ImpliedBounds implied = new ImpliedBounds(table);
        for (int position = 0; position < constraints.length; position++) {
            Constraint constraint = problem.constraints().get(position);
            Affine difference = form(constraint.left()).times(Real.ONE).add(Real.MINUS_ONE, form(constraint.right()));
            boolean equation = constraint.relation() == Relation.EQUAL;
            Affine squares = equation && singularities == null ? difference : QuadraticForms.rewrite(table, difference);
            // An equation is nonconvex in any form, and is relaxed better as it was written. Its squares bound it.
            constraints[position] = table.linear(equation ? difference : squares);
            if (equation && squares != difference) {
                implied.add(table.linear(squares), Interval.ZERO);
            }
            implied.addConsequences(difference, constraint.relation());
        }
        return new Graph(problem, table, objectives, constraints, implied.byNode());
    }

    private Affine form(Expression expression) {
        return Objects.requireNonNull(forms.get(expression));
    }

    private Affine reduce(Expression expression) {
        List<Affine> operands = new ArrayList<>();
        for (Expression operand : expression.operands()) {
            operands.add(form(operand));
        }
        return switch (expression.operator()) {
            case CONSTANT -> new Affine(Real.of(expression.number()));
            case VARIABLE -> Affine.of(expression.variableIndex());
            case SUM -> sum(operands);
            case NEGATION -> operands.get(0).times(Real.MINUS_ONE);
            case PRODUCT -> product(operands);
            case QUOTIENT -> divide(operands.get(0), operands.get(1));
            case POWER -> power(operands.get(0), operands.get(1));
            case MINIMUM, MAXIMUM -> algebra.extreme(operands, expression.operator() == Operator.MAXIMUM);
            case CALL ->
                algebra.apply(
                        Curves.of(expression.function()),
                        expression.function() == MathFunction.SQRT ? rootArgument(operands.get(0)) : operands.get(0));
            case CONDITIONAL -> algebra.choose(operands.get(0), operands.get(1), operands.get(2));
        };
    }

    private static Affine sum(List<Affine> terms) {
        Affine sum = new Affine(Real.ZERO);
        for (Affine term : terms) {
            sum.add(Real.ONE, term);
        }
        return sum;
    }

    private Affine product(List<Affine> factors) {
        Affine product = factors.get(0);
        for (Affine factor : factors.subList(1, factors.size())) {
            product = multiply(product, factor);
        }
        return product;
    }

    private Affine multiply(Affine left, Affine right) {
        RemovableSingularities rules = singularities;
        return rules == null ? algebra.multiply(left, right) : rules.multiply(left, right);
    }

    private Affine power(Affine base, Affine exponent) {
        RemovableSingularities rules = singularities;
        Affine rewritten = exponent.isConstant() && exponent.constant().is(0.5) ? rootArgument(base) : base;
        return rules == null ? algebra.power(base, exponent) : rules.power(rewritten, exponent);
    }

    /** x / x is 1 on any range, and for any backend. The reciprocal's node keeps the domain. */
    private Affine divide(Affine dividend, Affine divisor) {
        Affine reciprocal = algebra.power(divisor, Real.MINUS_ONE);
        if (!dividend.isConstant()
                && !divisor.isConstant()
                && !divisor.factor().mayBeZero()
                && table.nodeOf(dividend.withoutFactor()) == table.nodeOf(divisor.withoutFactor())) {
            return new Affine(Real.ONE.dividedBy(divisor.factor())).times(dividend.factor());
        }
        if (!dividend.isConstant()
                && dividend.terms().keySet().equals(divisor.terms().keySet())) {
            // x / (1 + x) is 1 - 1 / (1 + x), which has one curve in place of a product.
            Real ratio = dividend.leadingWeight().dividedBy(divisor.leadingWeight());
            Affine rest = ratio.isExact() ? dividend.times(Real.ONE).add(ratio.negate(), divisor) : dividend;
            if (rest.isConstant()) {
                return reciprocal.times(rest.constant()).plus(ratio);
            }
        }
        return multiply(dividend, reciprocal);
    }

    /** Under a root, a convex quadratic form becomes a sum of squares, and the root a norm. */
    private Affine rootArgument(Affine argument) {
        return singularities == null || table.inBranch() ? argument : QuadraticForms.rewrite(table, argument);
    }
}
