package org.momip.backend.scip.internal;

import java.util.BitSet;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;

/**
 * Chooses the nodes that become variables of their own. SCIP compares expressions by recursion on the thread's stack,
 * and walks a shared one once for each path to it, which takes exponential time in a chain. Each new variable adds
 * SCIP's tolerance and hides convexity, so ordinary models get none.
 */
final class AuxiliaryVariables {
    private static final int DEEPEST = 64;

    /** A shared node may unfold to a tree of this size, or to any size if it is as flat as a sum of squares. */
    private static final int LARGEST_SHARED = 128;

    private static final int FLAT = 3;

    private AuxiliaryVariables() {}

    static BitSet of(Graph graph) {
        int[] uses = new int[graph.size()];
        for (int position = 0; position < graph.size(); position++) {
            Node node = graph.node(position);
            for (int operand : node.operands) {
                uses[operand] += FunctionRewriter.copiesOfOperands(node);
            }
        }
        BitSet chosen = new BitSet();
        int[] depth = new int[graph.size()];
        double[] unfolded = new double[graph.size()];
        for (int position = 0; position < graph.size(); position++) {
            Node node = graph.node(position);
            for (int operand : node.operands) {
                depth[position] = Math.max(depth[position], depth[operand] + 1);
                unfolded[position] += FunctionRewriter.copiesOfOperands(node) * (unfolded[operand] + 1);
            }
            if (depth[position] >= DEEPEST
                    || uses[position] > 1 && depth[position] > FLAT && unfolded[position] > LARGEST_SHARED) {
                chosen.set(position);
                depth[position] = 0;
                unfolded[position] = 0;
            }
        }
        return chosen;
    }
}
