package org.momip.core.internal.graph;

import java.util.BitSet;

/** Values and gradients of a graph's nodes in plain floating point. One instance serves one thread. */
public final class GraphEvaluator {
    private final Graph graph;
    private final int variables;
    private final double[] values;
    private final double[] adjoints;
    private final double[] sizes;
    private final BitSet reached = new BitSet();

    public GraphEvaluator(Graph graph) {
        this.graph = graph;
        variables = graph.variableCount();
        values = new double[graph.size()];
        adjoints = new double[graph.size()];
        sizes = new double[graph.size()];
    }

    /** Evaluates every node; false if one is undefined at this point, other than in a branch that is not taken. */
    public boolean moveTo(double[] point) {
        System.arraycopy(point, 0, values, 0, variables);
        for (int position = variables; position < values.length; position++) {
            values[position] = graph.node(position).value(values);
            if (!Double.isFinite(values[position]) && graph.isAlwaysEvaluated(position)) {
                return false;
            }
        }
        return true;
    }

    public double value(int node) {
        return values[node];
    }

    /**
     * For each node at the last point, how much its value changes if every number under it changes by its own size, to
     * first order. Rounding errors are in proportion to that, whatever the units. The array is reused.
     */
    public double[] sizes() {
        for (int position = 0; position < sizes.length; position++) {
            Node node = graph.node(position);
            double size = Math.max(Math.abs(values[position]), Math.abs(node.offset));
            for (int operand = 0; operand < node.operands.length; operand++) {
                double passed = Math.abs(node.partial(operand, values)) * sizes[node.operands[operand]];
                // An infinite slope, as of a root at zero, says nothing.
                size = passed > size && passed < Double.POSITIVE_INFINITY ? passed : size;
            }
            sizes[position] = size;
        }
        return sizes;
    }

    /**
     * A node's gradient at the last point, by reverse differentiation. An entry is not finite where the slope is
     * infinite.
     *
     * @return the number of entries written to the two arrays, each of which has room for all variables
     */
    public int gradient(int node, int[] indices, double[] entries) {
        int count = 0;
        adjoints[node] = 1;
        for (int position = node; position >= 0; position = reached.previousSetBit(position - 1)) {
            double adjoint = adjoints[position];
            adjoints[position] = 0;
            if (position < variables) {
                indices[count] = position;
                entries[count++] = adjoint;
            } else if (adjoint != 0) {
                Node current = graph.node(position);
                for (int operand = 0; operand < current.operands.length; operand++) {
                    double partial = current.partial(operand, values);
                    if (partial != 0) {
                        adjoints[current.operands[operand]] += adjoint * partial;
                        reached.set(current.operands[operand]);
                    }
                }
            }
        }
        reached.clear();
        return count;
    }
}
