package org.momip.backend.builtin.internal.polyhedral;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;

/** Finds the node that is the product of two others, or the square of one. */
final class ProductTable {
    static final int MISSING = -1;

    /** For each node, the nodes that it is multiplied by, and their products. */
    private final Map<Integer, Map<Integer, Integer>> partners = new HashMap<>();

    ProductTable(Graph graph) {
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            Node node = graph.node(position);
            boolean square = NormCuts.exponent(node) == 2;
            for (int side = 0; (square || node.kind == Node.Kind.PRODUCT) && side < node.operands.length; side++) {
                Map<Integer, Integer> known = partners.getOrDefault(node.operands[side], new HashMap<>());
                known.put(node.operands[node.operands.length - 1 - side], position);
                partners.put(node.operands[side], known);
            }
        }
    }

    boolean isEmpty() {
        return partners.isEmpty();
    }

    /** The nodes that one is multiplied by. */
    Set<Integer> partnersOf(int node) {
        return partners.getOrDefault(node, Map.of()).keySet();
    }

    /** {@link #MISSING} if the graph has none. */
    int product(int first, int second) {
        return partners.getOrDefault(first, Map.of()).getOrDefault(second, MISSING);
    }
}
