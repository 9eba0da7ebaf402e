package org.momip.backend.scip.internal;

import java.util.BitSet;
import java.util.Optional;
import org.momip.core.Problem;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.interval.Interval;

/** A problem's graph with the range that each node has at feasible points, which decides what identities hold. */
final class RangedGraph {
    private final Graph graph;
    private final Propagator ranges;
    private final boolean infeasible;
    private final BitSet ownVariables;

    RangedGraph(Problem problem) {
        graph = GraphBuilder.buildPlain(problem);
        ranges = new Propagator(graph);
        infeasible = !ranges.deriveRanges();
        ownVariables = AuxiliaryVariables.of(graph);
    }

    Graph graph() {
        return graph;
    }

    /** Whether the problem is proven infeasible. The ranges then mean nothing. */
    boolean infeasible() {
        return infeasible;
    }

    Interval range(int node) {
        return new Interval(ranges.lower()[node], ranges.upper()[node]);
    }

    /** What SCIP's variable is a multiple of the problem's by; 1 for an integer, and for any other node. */
    double magnification(int node) {
        return node < graph.variableCount() && !graph.node(node).integral ? VariableScaling.of(range(node)) : 1;
    }

    boolean hasOwnVariable(int node) {
        return ownVariables.get(node);
    }

    /** Whether a node has one value, but for rounding as in 1/3. */
    boolean isConstant(int position) {
        Node node = graph.node(position);
        return position < graph.variableCount()
                        && graph.problem().variables().get(position).lower()
                                == graph.problem().variables().get(position).upper()
                || range(position).isPoint()
                || node.kind == Node.Kind.LINEAR && node.operands.length == 0;
    }

    /** What SCIP cannot take. */
    Optional<String> objection() {
        for (int position = 0; position < graph.size() && !infeasible; position++) {
            Node node = graph.node(position);
            if (node.kind == Node.Kind.POWER
                    && !isConstant(node.operands[1])
                    && range(node.operands[0]).lower() <= 0) {
                return Optional.of("SCIP takes a power (^) with a variable exponent only if its base is positive");
            }
            if (!FunctionRewriter.poleAtZero(node).isEmpty() && VariableScaling.isTooWide(range(node.operands[0]))) {
                return Optional.of("SCIP takes numbers below 1e-9 for zero, and the argument of "
                        + FunctionRewriter.poleAtZero(node) + " spans too many powers of ten to be rescaled");
            }
            if (node.kind == Node.Kind.VARIABLE
                    && range(position).isFinite()
                    && range(position).magnitude() >= ScipApi.INFINITY) {
                return Optional.of("SCIP takes numbers from 1e20 for infinite, such as a bound of "
                        + graph.problem().variables().get(position).name());
            }
        }
        return Optional.empty();
    }
}
