package org.momip.backend.builtin.internal.polyhedral;

import java.util.Arrays;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;

/**
 * Turns each node's relaxation gap into branching scores for the variables under it, in proportion to what each
 * contributes to its range.
 */
final class BranchingHints {
    private static final int FEW_TERMS = 8;

    private final Graph graph;
    private final double[] rootWidths;
    private final double[] gaps;

    BranchingHints(Graph graph, double[] rootLower, double[] rootUpper) {
        this.graph = graph;
        rootWidths = new double[graph.size()];
        Arrays.setAll(rootWidths, node -> rootUpper[node] - rootLower[node]);
        gaps = new double[graph.size()];
    }

    void addGap(int node, double amount) {
        gaps[node] += amount;
    }

    /** Adds the recorded gaps to the variables' scores, and clears them. */
    void passDown(double[] lower, double[] upper, double[] scores) {
        for (int position = gaps.length - 1; position >= scores.length; position--) {
            Node node = graph.node(position);
            double greatest = 0;
            for (int operand = 0; gaps[position] > 0 && operand < node.operands.length; operand++) {
                greatest = Math.max(greatest, part(node, operand, lower, upper));
            }
            // Splitting one of many like terms hardly narrows their sum, so each gets only a share of the score.
            if (node.operands.length > FEW_TERMS && greatest > 0) {
                greatest = 0;
                for (int operand = 0; operand < node.operands.length; operand++) {
                    greatest += part(node, operand, lower, upper);
                }
                greatest *= node.operands.length;
            }
            for (int operand = 0; greatest > 0 && operand < node.operands.length; operand++) {
                gaps[node.operands[operand]] += gaps[position] * (part(node, operand, lower, upper) / greatest);
            }
        }
        for (int variable = 0; variable < scores.length; variable++) {
            scores[variable] += gaps[variable];
        }
        Arrays.fill(gaps, 0);
    }

    private double part(Node node, int operand, double[] lower, double[] upper) {
        int below = node.operands[operand];
        double width = upper[below] - lower[below];
        if (width == 0) {
            return 0;
        }
        if (node.kind == Node.Kind.LINEAR) {
            return Math.min(Math.abs(node.weight[operand]) * width, Double.MAX_VALUE);
        }
        double whole = Double.isFinite(rootWidths[below]) ? rootWidths[below] : Math.max(-lower[below], upper[below]);
        return width < whole ? width / whole : 1;
    }
}
