package org.momip.backend.gurobi.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.momip.backend.gurobi.internal.GurobiProgram.Absolute;
import org.momip.backend.gurobi.internal.GurobiProgram.Definition;
import org.momip.backend.gurobi.internal.GurobiProgram.Maximum;
import org.momip.backend.gurobi.internal.GurobiProgram.Monomial;
import org.momip.backend.gurobi.internal.GurobiProgram.Row;
import org.momip.core.MathFunction;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.curve.Curves;
import org.momip.core.internal.curve.Power;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;

/**
 * A problem's graph as Gurobi's constraints, whatever the box. Linear and quadratic terms stay in rows, where Gurobi
 * sees their convexity. Any other term becomes a column that equals a tree. Trees are kept whole where they can be,
 * since each column on the way adds a feasibility tolerance to the error.
 */
final class GurobiTranslation {
    /** A deeper tree is cut by a column, which bounds all recursion. */
    private static final int DEEPEST = 24;

    private static final int NO_COLUMN = -1;

    /** The node that each column stands for. */
    final List<Integer> nodes = new ArrayList<>();

    final List<Row> rows = new ArrayList<>();
    final List<Definition> definitions = new ArrayList<>();
    final List<Polynomial> objectives = new ArrayList<>();

    private final Graph graph;
    private final int[] columns;
    private final ExpressionTree[] trees;
    private final boolean[] affine;

    /** @throws IllegalArgumentException if there is an {@link #objection} */
    GurobiTranslation(Graph graph) {
        objection(graph).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        this.graph = graph;
        columns = new int[graph.size()];
        trees = new ExpressionTree[graph.size()];
        affine = new boolean[graph.size()];
        Arrays.fill(columns, NO_COLUMN);
        translateNodes();
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            objectives.add(polynomial(graph.objective(objective)));
        }
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            char sense =
                    switch (graph.problem().constraints().get(constraint).relation()) {
                        case AT_MOST -> GurobiProgram.LESS_EQUAL;
                        case AT_LEAST -> GurobiProgram.GREATER_EQUAL;
                        case EQUAL -> GurobiProgram.EQUAL;
                    };
            rows.add(new Row(polynomial(graph.constraint(constraint)), sense));
        }
    }

    /** The graph has already turned the powers of a positive base into exp and log. No identity covers the others. */
    static Optional<String> objection(Graph graph) {
        for (int position = 0; position < graph.size(); position++) {
            Node node = graph.node(position);
            if (node.kind == Node.Kind.POWER && !isConstant(graph.node(node.operands[1]))) {
                return Optional.of(
                        "a power (^) with a variable exponent needs a base that the variables' bounds keep above zero");
            }
        }
        return Optional.empty();
    }

    private static boolean isConstant(Node node) {
        return node.kind == Node.Kind.LINEAR && node.operands.length == 0;
    }

    private void translateNodes() {
        int[] uses = new int[graph.size()];
        for (int position = 0; position < uses.length; position++) {
            for (int operand : graph.node(position).operands) {
                uses[operand]++;
            }
        }
        for (int position = 0; position < uses.length; position++) {
            Node node = graph.node(position);
            affine[position] =
                    !node.isNonlinear() && Arrays.stream(node.operands).allMatch(operand -> affine[operand]);
            translate(position, node);
            // A term that cancelled has no use, but its domain still restricts the problem.
            boolean onlyForDomain = uses[position] == 0 && node.isNonlinear() && !isQuadratic(node);
            boolean shared = uses[position] > 1 && !isQuadratic(node);
            if (onlyForDomain || shared || trees[position].depth() > DEEPEST) {
                column(position);
            }
        }
    }

    private void translate(int position, Node node) {
        int[] operands = node.operands;
        trees[position] = switch (node.kind) {
            case VARIABLE -> ExpressionTree.variable(newColumn(position));
            case LINEAR -> sum(node);
            case PRODUCT -> ExpressionTree.of(Opcode.MULTIPLY, argument(operands[0]), argument(operands[1]));
            case POWER -> power(argument(operands[0]), exponent(graph.node(operands[1])));
            case CURVE ->
                node.curve() instanceof Power power
                        ? power(argument(operands[0]), power.exponent())
                        : call(position, function(node.curve()), operands[0]);
            case MAXIMUM -> {
                int first = column(operands[0]);
                int second = column(operands[1]);
                definitions.add(new Maximum(newColumn(position), first, second));
                yield ExpressionTree.variable(columns[position]);
            }
        };
    }

    /** A constant is left under a function only where that is undefined. As a column it makes the model infeasible. */
    private ExpressionTree argument(int position) {
        return isConstant(graph.node(position)) ? ExpressionTree.variable(column(position)) : trees[position];
    }

    private ExpressionTree sum(Node node) {
        List<ExpressionTree> terms = new ArrayList<>();
        for (int term = 0; term < node.operands.length; term++) {
            terms.add(trees[node.operands[term]].times(node.weight[term]));
        }
        if (terms.isEmpty() || node.offset != 0) {
            terms.add(ExpressionTree.constant(node.offset));
        }
        return terms.size() == 1 ? terms.get(0) : ExpressionTree.of(Opcode.PLUS, terms.toArray(new ExpressionTree[0]));
    }

    /** An exponent that was rounded, as in 1/3. If it may be whole it is taken so, which keeps the negative bases. */
    private static double exponent(Node constant) {
        double middle = constant.offset;
        return constant.constant.contains(Math.rint(middle)) ? Math.rint(middle) : middle;
    }

    private static ExpressionTree power(ExpressionTree base, double exponent) {
        if (exponent < 0) {
            return ExpressionTree.of(Opcode.DIVIDE, ExpressionTree.constant(1), power(base, -exponent));
        }
        if (exponent == 2 || exponent == 0.5) {
            return ExpressionTree.of(exponent == 2 ? Opcode.SQUARE : Opcode.SQRT, base);
        }
        return exponent == 1 ? base : ExpressionTree.of(Opcode.POW, base, ExpressionTree.constant(exponent));
    }

    private static MathFunction function(Curve curve) {
        for (MathFunction function : MathFunction.values()) {
            if (Curves.of(function).equals(curve)) {
                return function;
            }
        }
        throw new IllegalStateException("no function has the curve " + curve);
    }

    private ExpressionTree call(int position, MathFunction function, int operand) {
        return switch (function) {
            case SQRT -> ExpressionTree.of(Opcode.SQRT, argument(operand));
            case EXP -> ExpressionTree.of(Opcode.EXP, argument(operand));
            case LOG -> ExpressionTree.of(Opcode.LOG, argument(operand));
            case LOG10 -> ExpressionTree.of(Opcode.LOG10, argument(operand));
            case SIN -> ExpressionTree.of(Opcode.SIN, argument(operand));
            case COS -> ExpressionTree.of(Opcode.COS, argument(operand));
            case TAN -> ExpressionTree.of(Opcode.TAN, argument(operand));
            case ASIN -> inverse(position, Opcode.SIN, operand);
            case ACOS -> inverse(position, Opcode.COS, operand);
            case ATAN -> inverse(position, Opcode.TAN, operand);
            case FLOOR, CEIL -> throw new IllegalArgumentException(function.symbol() + " is refused before the solve");
            case SINH -> exponentials(operand, -0.5);
            case COSH -> exponentials(operand, 0.5);
            case TANH ->
                ExpressionTree.of(
                        Opcode.PLUS,
                        ExpressionTree.of(Opcode.LOGISTIC, argument(operand).times(2))
                                .times(2),
                        ExpressionTree.constant(-1));
            case ABS -> {
                int argument = column(operand);
                definitions.add(new Absolute(newColumn(position), argument));
                yield ExpressionTree.variable(columns[position]);
            }
        };
    }

    /** States y = asin(x) as x = sin(y), and so on. The bounds of y's column choose the branch. */
    private ExpressionTree inverse(int position, Opcode forwards, int operand) {
        int argument = column(operand);
        ExpressionTree angle = ExpressionTree.variable(newColumn(position));
        definitions.add(ExpressionTree.of(forwards, angle).defining(argument));
        return angle;
    }

    private ExpressionTree exponentials(int operand, double fallingWeight) {
        ExpressionTree argument = ExpressionTree.variable(column(operand));
        return ExpressionTree.of(
                Opcode.PLUS,
                ExpressionTree.of(Opcode.EXP, argument).times(0.5),
                ExpressionTree.of(Opcode.EXP, argument.times(-1)).times(fallingWeight));
    }

    private boolean isQuadratic(Node node) {
        boolean square = node.kind == Node.Kind.CURVE && node.curve() instanceof Power power && power.exponent() == 2;
        return (square || node.kind == Node.Kind.PRODUCT)
                && Arrays.stream(node.operands).allMatch(operand -> affine[operand]);
    }

    private Polynomial polynomial(int position) {
        Node node = graph.node(position);
        if (node.kind != Node.Kind.LINEAR) {
            return new Polynomial(0, List.of(monomial(1, position)));
        }
        List<Monomial> terms = new ArrayList<>();
        for (int term = 0; term < node.operands.length; term++) {
            terms.add(monomial(node.weight[term], node.operands[term]));
        }
        return new Polynomial(node.offset, terms);
    }

    /** Factors get columns and are not multiplied out, which would lose (x - 1e8)^2 to cancellation. */
    private Monomial monomial(double weight, int position) {
        Node node = graph.node(position);
        return isQuadratic(node)
                ? new Monomial(weight, column(node.operands[0]), column(node.operands[node.operands.length - 1]))
                : Monomial.linear(weight, column(position));
    }

    /** The column that equals a node, made and defined at its first use. */
    private int column(int position) {
        if (columns[position] == NO_COLUMN) {
            Node node = graph.node(position);
            if (node.kind == Node.Kind.LINEAR || isQuadratic(node)) {
                Polynomial value = polynomial(position);
                rows.add(new Row(value.plus(0, Monomial.linear(-1, newColumn(position))), GurobiProgram.EQUAL));
            } else {
                definitions.add(trees[position].defining(newColumn(position)));
            }
            trees[position] = ExpressionTree.variable(columns[position]);
        }
        return columns[position];
    }

    private int newColumn(int position) {
        columns[position] = nodes.size();
        nodes.add(position);
        return columns[position];
    }
}
