package org.momip.backend.builtin.internal.polyhedral;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.backend.builtin.internal.lp.OuterApproximation;
import org.momip.backend.builtin.internal.lp.RelaxedProgram;
import org.momip.backend.builtin.internal.polyhedral.CurveEnvelope.Line;
import org.momip.backend.builtin.internal.polyhedral.CurveEnvelope.Shape;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.interval.Interval;

/**
 * Objectives and constraints that are long sums of convex functions of single continuous variables. A column for each
 * term would give a linear program of hundreds of active rows. Instead, a row is the sum of the terms' tangents at one
 * point, so a handful of rows, taken at good points, does the same.
 */
final class LongSums {
    /** Below this many terms, a column for each is cheap, and converges in fewer rounds. */
    private static final int FEWEST_TERMS = 24;

    /** Among more constraints the terms pull against each other, and rows at a few points do not converge. */
    private static final int TERMS_PER_CONSTRAINT = 12;

    private static final int INHERITED_POINTS = 4;

    /** A row must cut a point off by this share of the sum's size there. */
    private static final double LEAST_CUT = 1e-7;

    /** The sum {@code sign * node}, which is at most zero or is an objective. Some terms are replaced by tangents. */
    private record Sum(
            int node,
            int sign,
            int objective,
            boolean[] replaced,
            @Nullable CurveEnvelope[] envelopes) {}

    private final Graph graph;
    private final NodeRows rows;
    private final Map<Integer, Sum> sums = new TreeMap<>();
    private final List<double[]> points = new ArrayList<>();
    private final double[] lower;
    private final double[] upper;
    private final double[] values;

    /** The arrays hold the nodes' ranges: now those at the root, and later those of each box. */
    LongSums(Graph graph, NodeRows rows, double[] lower, double[] upper) {
        this.graph = graph;
        this.rows = rows;
        this.lower = lower;
        this.upper = upper;
        values = new double[graph.size()];
        int[] roles = new int[graph.size()];
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            consider(graph.objective(objective), 1, objective, ++roles[graph.objective(objective)]);
        }
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            int node = graph.constraint(constraint);
            roles[node] += graph.boundedAbove(constraint) && graph.boundedBelow(constraint) ? 2 : 1;
            consider(node, graph.boundedAbove(constraint) ? 1 : -1, RelaxedProgram.CONSTRAINT, roles[node]);
        }
    }

    /** A node with more than one role keeps its plain rows. */
    private void consider(int node, int sign, int objective, int roles) {
        sums.remove(node);
        int terms = graph.node(node).operands.length;
        if (terms >= FEWEST_TERMS && roles == 1 && !graph.isUsed(node)) {
            Sum sum = new Sum(node, sign, objective, new boolean[terms], new @Nullable CurveEnvelope[terms]);
            int count = 0;
            for (int term = 0; term < terms; term++) {
                sum.replaced()[term] = isConvexTerm(sum, term);
                count += sum.replaced()[term] ? 1 : 0;
            }
            if (count >= Math.max(FEWEST_TERMS, TERMS_PER_CONSTRAINT * graph.constraintCount())) {
                sums.put(node, sum);
            }
        }
    }

    boolean isEmpty() {
        return sums.isEmpty();
    }

    /** Whether this objective's or constraint's rows are written here. */
    boolean handles(int node) {
        return !sums.isEmpty() && sums.containsKey(node);
    }

    /** Whether a term of a node needs no column for that node's sake. */
    boolean replaces(int node, int term) {
        Sum sum = sums.isEmpty() ? null : sums.get(node);
        return sum != null && sum.replaced()[term];
    }

    /** The latest points, for the children of this box to start with. */
    List<double[]> points() {
        return List.copyOf(points.subList(Math.max(0, points.size() - INHERITED_POINTS), points.size()));
    }

    /** Writes the first rows of a box, at the inherited points or else at its middle. */
    void load(List<double[]> inherited) {
        points.clear();
        for (Sum sum : sums.values()) {
            Node parent = graph.node(sum.node());
            for (int term = 0; term < parent.operands.length; term++) {
                Node node = graph.node(parent.operands[term]);
                double sign = sum.sign() * Math.signum(parent.weight[term]);
                sum.envelopes()[term] = sum.replaced()[term]
                        ? new CurveEnvelope(node.curve(), sign, node.operand(0, lower, upper), false)
                        : null;
            }
        }
        inherited.forEach(this::linearizeAt);
        if (inherited.isEmpty()) {
            linearizeAt(new double[0]);
        }
    }

    /** Adds each sum's row at a point. Variables beyond its end count with their middle. */
    boolean linearizeAt(double[] point) {
        if (sums.isEmpty()) {
            return false;
        }
        points.add(point);
        for (int position = 0; position < values.length; position++) {
            if (position >= graph.variableCount()) {
                values[position] = graph.node(position).kind == Node.Kind.LINEAR
                        ? graph.node(position).value(values)
                        : 0;
            } else {
                values[position] =
                        position < point.length ? point[position] : 0.5 * lower[position] + 0.5 * upper[position];
            }
        }
        boolean added = false;
        for (Sum sum : sums.values()) {
            added |= addRow(sum, values);
        }
        return added;
    }

    /** Adds the rows that cut off a point, which has a value for every node; false if there are none. */
    boolean separate(double[] point, OuterApproximation approximation) {
        boolean added = false;
        for (Sum sum : sums.values()) {
            double value = sum.sign() * graph.node(sum.node()).value(point);
            double allowed =
                    sum.objective() == RelaxedProgram.CONSTRAINT ? 0 : approximation.allowance(sum.objective());
            added |= value > allowed + LEAST_CUT * (1 + Math.abs(value)) && addRow(sum, point);
        }
        return added;
    }

    private boolean addRow(Sum sum, double[] point) {
        Node parent = graph.node(sum.node());
        rows.constant(parent.constant.times(sum.sign()).lower());
        for (int term = 0; term < parent.operands.length; term++) {
            int position = parent.operands[term];
            Interval weight = parent.weightRange(term).times(sum.sign());
            CurveEnvelope envelope = sum.envelopes()[term];
            if (envelope == null) {
                rows.term(weight, position);
                continue;
            }
            int argument = graph.node(position).operands[0];
            Line line = envelope.shape() == Shape.TANGENTS
                    ? envelope.usableTangent(point[argument])
                    : envelope.shape() == Shape.SECANT ? envelope.secant() : null;
            if (line != null && Double.isFinite(line.slope()) && Double.isFinite(line.intercept())) {
                rows.term(weight.abs().times(line.slope()), argument)
                        .constant(weight.abs().times(line.intercept()).lower());
            } else {
                rows.constant(weight.times(new Interval(lower[position], upper[position]))
                        .lower());
            }
        }
        return rows.finish(sum.objective(), -1);
    }

    /** Whether a term is a function of one continuous variable that is convex as the sum weighs it. */
    private boolean isConvexTerm(Sum sum, int term) {
        Node parent = graph.node(sum.node());
        Node node = graph.node(parent.operands[term]);
        if (node.kind != Node.Kind.CURVE || parent.weightRange(term).contains(0)) {
            return false;
        }
        Node argument = graph.node(node.operands[0]);
        Interval range = node.operand(0, lower, upper);
        return !argument.integral
                && (argument.kind == Node.Kind.VARIABLE
                        || argument.kind == Node.Kind.LINEAR
                                && argument.operands.length == 1
                                && argument.operands[0] < graph.variableCount())
                && range.isFinite()
                && !range.isEmpty()
                && node.curve().definedOn(range)
                && isMildlyConvex(node.curve().bends(range).times(sum.sign() * parent.weight[term]));
    }

    /**
     * A term such as a root, whose slope has no limit, gives no good tangent where an offered point lies at its end.
     */
    private static boolean isMildlyConvex(Interval bends) {
        return bends.lower() >= 0 && bends.isFinite();
    }
}
