package org.momip.solver.internal.presolve;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.interval.Interval;

/**
 * Presolve: variables that the nonlinear terms see only through their differences, as angles or times often are, are
 * each measured from the one before. Otherwise the search covers every common shift of them with boxes of its own.
 */
public final class DifferenceVariables {
    /** An offset's range may be this much wider than its variable's, which is rounding. */
    private static final double SAME_WIDTH = 1.001;

    private DifferenceVariables() {}

    /** The problem with a variable for each offset; the same object if there is none, or if one has a wider range. */
    public static Problem substitute(Graph graph, Box ranges) {
        int[] origins = origins(graph, ranges);
        int[] measured = IntStream.range(0, origins.length)
                .filter(variable -> origins[variable] != variable)
                .toArray();
        if (measured.length == 0) {
            return graph.problem();
        }
        Substitution substitution = new Substitution(graph.problem());
        for (int variable : measured) {
            Interval range = range(ranges, variable).minus(range(ranges, origins[variable]));
            // A bound is read as the decimal that it is printed as, which may lie inside it.
            Expression offset = substitution.addVariable(
                    "offset", new Interval(Math.nextDown(range.lower()), Math.nextUp(range.upper())));
            substitution.replace(
                    variable, substitution.reference(origins[variable]).plus(offset));
        }
        Problem shifted = substitution.finish();
        Propagator propagator = new Propagator(GraphBuilder.build(shifted));
        boolean narrow = propagator.deriveRanges();
        for (int index = 0; narrow && index < measured.length; index++) {
            int offset = origins.length + index;
            narrow = propagator.upper()[offset] - propagator.lower()[offset]
                    <= SAME_WIDTH * (ranges.upper()[measured[index]] - ranges.lower()[measured[index]]);
        }
        return narrow ? shifted : graph.problem();
    }

    private static Interval range(Box ranges, int variable) {
        return new Interval(ranges.lower()[variable], ranges.upper()[variable]);
    }

    /**
     * For each variable, the last before it among those that differences link it to. It is the variable itself for the
     * first, and if one of them has another use.
     */
    private static int[] origins(Graph graph, Box ranges) {
        int variables = graph.variableCount();
        int[] parents = IntStream.range(0, variables).toArray();
        BitSet arguments = new BitSet();
        for (int position = graph.size() - 1; position >= variables; position--) {
            Node node = graph.node(position);
            if (arguments.get(position) && isDifference(node, variables)) {
                int first = root(parents, node.operands[0]);
                int second = root(parents, node.operands[1]);
                parents[Math.max(first, second)] = Math.min(first, second);
            } else if (arguments.get(position) || node.isNonlinear()) {
                for (int operand : node.operands) {
                    arguments.set(operand);
                }
            }
        }
        BitSet pinned = new BitSet();
        for (int variable = 0; variable < variables; variable++) {
            if (arguments.get(variable)
                    || graph.isDiscrete(variable)
                    || range(ranges, variable).isPoint()) {
                pinned.set(root(parents, variable));
            }
        }
        int[] origins = new int[variables];
        int[] latest = IntStream.range(0, variables).toArray();
        for (int variable = 0; variable < variables; variable++) {
            int root = root(parents, variable);
            origins[variable] = pinned.get(root) ? variable : latest[root];
            latest[root] = variable;
        }
        return origins;
    }

    private static boolean isDifference(Node node, int variables) {
        return node.kind == Node.Kind.LINEAR
                && node.operands.length == 2
                && Math.max(node.operands[0], node.operands[1]) < variables
                && node.weight[0] == -node.weight[1];
    }

    private static int root(int[] parents, int variable) {
        int root = variable;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
