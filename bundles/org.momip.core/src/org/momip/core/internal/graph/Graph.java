package org.momip.core.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Variable;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.ComputedBounds;
import org.momip.core.internal.number.Real;

/**
 * A problem as one list of nodes, each after its operands, in which equal subexpressions are one node. The variables
 * come first, in the problem's order. Objectives are minimized, and a constraint compares a node with zero. Immutable.
 */
public final class Graph {
    private final Problem problem;
    private final Node[] nodes;
    private final int[] objectives;
    private final int[] constraints;
    private final Map<Integer, Interval> impliedBounds;
    private final Interval[] declaredRanges;
    private final BitSet alwaysEvaluated;
    private final boolean[] used;
    private final @Nullable ValueList[] lists;

    Graph(Problem problem, NodeTable table, int[] objectives, int[] constraints, Map<Integer, Interval> impliedBounds) {
        this.problem = problem;
        nodes = table.nodes().toArray(new Node[0]);
        alwaysEvaluated = table.alwaysEvaluated();
        this.impliedBounds = impliedBounds;
        declaredRanges = new Interval[problem.variables().size()];
        Arrays.setAll(
                declaredRanges, variable -> declaredRange(problem.variables().get(variable)));
        this.objectives = objectives;
        this.constraints = constraints;
        lists = ValueList.of(problem.variables());
        used = new boolean[nodes.length];
        for (Node node : nodes) {
            for (int operand : node.operands) {
                used[operand] = true;
            }
        }
    }

    public Problem problem() {
        return problem;
    }

    public int size() {
        return nodes.length;
    }

    public Node node(int position) {
        return nodes[position];
    }

    /** Whether a node, such as a variable, is the operand of any other. */
    public boolean isUsed(int position) {
        return used[position];
    }

    /** Whether a node that is no variable must have a value at every feasible point, and not only in some branch. */
    boolean isAlwaysEvaluated(int position) {
        return alwaysEvaluated.get(position);
    }

    /** See {@link ImpliedBounds}. Only propagation uses them. */
    Map<Integer, Interval> impliedBounds() {
        return impliedBounds;
    }

    /** See {@link #declaredRange(Variable)}. */
    public Interval declaredRange(int variable) {
        return declaredRanges[variable];
    }

    /** The values of a node that is a variable with a list of them; else null. */
    public @Nullable ValueList values(int position) {
        return position < lists.length ? lists[position] : null;
    }

    /** Whether a variable is an integer, or has a list of values. */
    public boolean isDiscrete(int variable) {
        return nodes[variable].integral || lists[variable] != null;
    }

    /** The nearest value that a variable's kind allows: a listed one, a whole one, or else the number itself. */
    public double round(int variable, double number) {
        ValueList list = lists[variable];
        if (list != null) {
            return list.nearest(number);
        }
        return nodes[variable].integral ? Math.rint(number) : number;
    }

    /** Whether there are only variables and weighted sums. */
    public boolean isLinear() {
        return Arrays.stream(nodes).noneMatch(Node::isNonlinear);
    }

    public int variableCount() {
        return problem.variables().size();
    }

    public int objectiveCount() {
        return objectives.length;
    }

    public int constraintCount() {
        return constraints.length;
    }

    /** The linear node of an objective. */
    public int objective(int position) {
        return objectives[position];
    }

    /** The linear node of a constraint's left side minus its right. */
    public int constraint(int position) {
        return constraints[position];
    }

    /** Whether the constraint's node must be at most zero. */
    public boolean boundedAbove(int constraint) {
        return problem.constraints().get(constraint).relation() != Relation.AT_LEAST;
    }

    /** Whether the constraint's node must be at least zero. */
    public boolean boundedBelow(int constraint) {
        return problem.constraints().get(constraint).relation() != Relation.AT_MOST;
    }

    /**
     * Encloses a variable's range as it was typed. An integer's has whole ends, and is empty if it holds no integer.
     */
    public static Interval declaredRange(Variable variable) {
        double lower = Real.ofTyped(variable.lower()).lower();
        double upper = Real.ofTyped(variable.upper()).upper();
        return variable.integer()
                ? ComputedBounds.wholeRange(variable.lower(), variable.upper())
                : new Interval(lower, upper);
    }
}
