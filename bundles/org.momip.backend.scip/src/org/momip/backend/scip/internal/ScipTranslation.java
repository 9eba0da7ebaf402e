package org.momip.backend.scip.internal;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.interval.Interval;

/** Puts one question into a SCIP model: the box, the constraints, and rows that bound a level, which is minimized. */
final class ScipTranslation {
    private final ScipModel model;
    private final FunctionRewriter functions;
    private final RangedGraph ranged;
    private final Graph graph;
    private final Box box;
    private final Pointer[] variables;

    /** One for each node, and after them the level. */
    private final Pointer[] expressions;

    /** The nodes that some row depends on. */
    private final boolean[] stated;

    ScipTranslation(ScipModel model, RangedGraph ranged, Box box) {
        this.model = model;
        this.ranged = ranged;
        this.box = box;
        functions = new FunctionRewriter(model);
        graph = ranged.graph();
        variables = new Pointer[graph.variableCount() + 1];
        expressions = new Pointer[graph.size() + 1];
        stated = new boolean[graph.size() + 1];
    }

    /** States the question, and returns SCIP's variables: the problem's, magnified, and last the level. */
    Pointer[] state(LevelRows goal) {
        int count = graph.variableCount();
        for (int variable = 0; variable < count; variable++) {
            boolean integer = graph.problem().variables().get(variable).integer();
            double factor = ranged.magnification(variable);
            variables[variable] = model.variable(
                    new Interval(box.lower()[variable], box.upper()[variable]).times(factor), integer, 0);
            Pointer value = model.valueOf(variables[variable]);
            expressions[variable] = factor == 1 ? value : model.affine(1 / factor, value, 0);
        }
        variables[count] = model.variable(Interval.ALL, false, 1);
        expressions[graph.size()] = model.valueOf(variables[count]);
        translateNodes();
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            addConstraint(constraint);
        }
        for (LevelRows.Row row : goal.rows()) {
            addRow(row);
        }
        keepDomains();
        return variables;
    }

    private void translateNodes() {
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            expressions[position] = translate(graph.node(position));
            if (ranged.hasOwnVariable(position)) {
                expressions[position] = variableFor(position);
            }
        }
    }

    private Pointer translate(Node node) {
        Pointer[] operands = new Pointer[node.operands.length];
        Arrays.setAll(operands, term -> expressions[node.operands[term]]);
        return switch (node.kind) {
            case LINEAR -> model.sum(node.offset, node.weight, operands);
            case PRODUCT -> model.product(operands);
            case CURVE -> functions.apply(node.curve(), operands[0], ranged.range(node.operands[0]));
            case MAXIMUM -> functions.maximum(operands[0], operands[1]);
            case POWER ->
                ranged.isConstant(node.operands[1])
                        ? functions.power(
                                operands[0], exponent(ranged.range(node.operands[1])), ranged.range(node.operands[0]))
                        : functions.powerOfPositive(operands[0], operands[1], ranged.range(node.operands[0]));
            case VARIABLE -> throw new IllegalArgumentException("the variables come first");
        };
    }

    /** A whole number if rounding allows one, since only that takes a negative base. */
    private static double exponent(Interval range) {
        double whole = Math.rint(range.middle());
        return range.contains(whole) ? whole : range.middle();
    }

    private Pointer variableFor(int position) {
        Pointer value = model.valueOf(model.variable(ranged.range(position), false, 0));
        model.require(model.difference(expressions[position], value), Interval.ZERO);
        stated[position] = true;
        return value;
    }

    private void addConstraint(int constraint) {
        Node node = graph.node(graph.constraint(constraint));
        // SCIP's tolerance is absolute, and would swallow a row whose terms are all small.
        double largest = 0;
        for (int term = 0; term < node.operands.length; term++) {
            largest = Math.max(
                    largest, Math.abs(node.weight[term]) / VariableScaling.ofSmall(ranged.range(node.operands[term])));
        }
        double scale = largest > 0 && largest < 1 ? 1 / largest : 1;
        SortedMap<Integer, Double> terms = new TreeMap<>();
        collect(terms, node, scale);
        double side = -scale * node.offset;
        // A constant constraint that fails has already made the ranges infeasible.
        if (!terms.isEmpty()) {
            require(
                    terms,
                    new Interval(
                            graph.boundedBelow(constraint) ? side : Double.NEGATIVE_INFINITY,
                            graph.boundedAbove(constraint) ? side : Double.POSITIVE_INFINITY));
        }
    }

    private void addRow(LevelRows.Row row) {
        SortedMap<Integer, Double> terms = new TreeMap<>();
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            if (row.weights()[objective] != 0) {
                collect(terms, graph.node(graph.objective(objective)), row.weights()[objective]);
            }
        }
        terms.put(graph.size(), -row.slope());
        require(terms, new Interval(Double.NEGATIVE_INFINITY, row.limit()));
    }

    private static void collect(SortedMap<Integer, Double> terms, Node node, double factor) {
        for (int term = 0; term < node.operands.length; term++) {
            int operand = node.operands[term];
            terms.put(operand, terms.getOrDefault(operand, 0.0) + factor * node.weight[term]);
        }
    }

    private void require(SortedMap<Integer, Double> terms, Interval range) {
        int count = graph.variableCount();
        boolean linear = terms.subMap(count, graph.size()).isEmpty();
        Pointer[] operands = new Pointer[terms.size()];
        double[] weights = new double[terms.size()];
        int next = 0;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            int position = term.getKey();
            operands[next] = linear ? variables[Math.min(position, count)] : expressions[position];
            weights[next++] = linear ? term.getValue() / ranged.magnification(position) : term.getValue();
            stated[position] |= term.getValue() != 0;
        }
        if (linear) {
            model.requireLinear(operands, weights, range);
        } else {
            model.require(model.sum(0, weights, operands), range);
        }
    }

    /** A point is feasible only where every function is defined, even one that no row of this question holds. */
    private void keepDomains() {
        double[] lower = Arrays.copyOf(box.lower(), graph.size());
        double[] upper = Arrays.copyOf(box.upper(), graph.size());
        Propagator.sweepWithoutConstraints(graph, lower, upper);
        for (int position = graph.size() - 1; position >= graph.variableCount(); position--) {
            Node node = graph.node(position);
            boolean partial = node.kind == Node.Kind.POWER
                    || node.kind == Node.Kind.CURVE && !node.curve().definedOn(node.operand(0, lower, upper));
            if (partial && !stated[position]) {
                variableFor(position);
            }
            for (int operand : node.operands) {
                stated[operand] |= stated[position];
            }
        }
    }
}
