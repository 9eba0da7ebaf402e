package org.momip.backend.builtin.internal.polyhedral;

import java.util.Arrays;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.backend.builtin.internal.lp.RelaxedProgram;
import org.momip.backend.builtin.internal.lp.RowBuilder;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/**
 * Writes rows in terms of the graph's nodes. A node's position is its column. A sum has no column, and is spelled out,
 * if it is only an objective or a constraint, or has a single term.
 */
final class NodeRows {
    /** No side of a node starts with more rows than this. */
    private static final int KEYS_PER_SIDE = 3;

    private final Graph graph;
    private final RelaxedProgram program;
    private final RowBuilder row;
    private final boolean[] hasColumn;
    private int[] owners = new int[32];

    /** The next rows get the keys from the first of these to just before the second, and then none. */
    private int nextKey;

    private int endKey;

    NodeRows(Graph graph, RelaxedProgram program) {
        this.graph = graph;
        this.program = program;
        row = program.next();
        hasColumn = new boolean[graph.size()];
        for (int position = 0; position < hasColumn.length; position++) {
            Node node = graph.node(position);
            hasColumn[position] = node.kind != Node.Kind.LINEAR;
            for (int operand : node.operands) {
                hasColumn[operand] |= node.kind == Node.Kind.LINEAR || graph.node(operand).operands.length > 1;
            }
        }
    }

    boolean hasColumn(int node) {
        return hasColumn[node];
    }

    /** For each row, the node whose column it holds in place. */
    int[] owners() {
        return owners;
    }

    /**
     * Gives the next row the key of an objective, or of a constraint's side. The role counts both, objectives first.
     */
    void keyRoot(int role, int sign) {
        keyNext(2 * role + (sign > 0 ? 0 : 1), 1);
    }

    /** Gives the next rows the keys of a node's side. */
    void keySide(int node, int sign) {
        keyNext(firstKeyOfNodes() + KEYS_PER_SIDE * (2 * node + (sign > 0 ? 0 : 1)), KEYS_PER_SIDE);
    }

    void keyNext(int key, int count) {
        nextKey = key;
        endKey = key + count;
    }

    /** The key of the tangent at this position among those that a box inherits. */
    int keyOfTangent(int position) {
        return firstKeyOfNodes() + KEYS_PER_SIDE * 2 * graph.size() + 2 * position;
    }

    int keyOfCut(int position) {
        return keyOfTangent(position) + 1;
    }

    private int firstKeyOfNodes() {
        return 2 * (graph.objectiveCount() + graph.constraintCount());
    }

    void setKey(int index, int key) {
        program.setKey(index, key);
    }

    /** Adds the cut at this position in the pool; false if it was left out. */
    boolean cut(CuttingPlane cut, int position) {
        for (int term = 0; term < cut.columns().length; term++) {
            if (cut.entries()[term] != 0) {
                term(cut.entries()[term], cut.columns()[term]);
            }
        }
        constant(-cut.limit());
        keyNext(keyOfCut(position), 1);
        return finish(RelaxedProgram.CONSTRAINT, -1);
    }

    NodeRows term(double coefficient, int node) {
        if (hasColumn[node]) {
            row.add(node, coefficient, coefficient);
            return this;
        }
        return spelledOut(coefficient, coefficient, node);
    }

    NodeRows term(Interval coefficient, int node) {
        if (hasColumn[node]) {
            row.add(node, coefficient.lower(), coefficient.upper());
            return this;
        }
        return spelledOut(coefficient.lower(), coefficient.upper(), node);
    }

    /** Adds a multiple of a linear node's terms, all of which have columns. */
    NodeRows spelledOut(double from, double to, int node) {
        Node sum = graph.node(node);
        for (int term = 0; term < sum.operands.length; term++) {
            row.add(
                    sum.operands[term],
                    Rounding.productLower(from, to, sum.weightLower[term], sum.weightUpper[term]),
                    Rounding.productUpper(from, to, sum.weightLower[term], sum.weightUpper[term]));
        }
        return constant(Rounding.productLower(from, to, sum.constant.lower(), sum.constant.upper()));
    }

    /** Adds a constant that is at least this. */
    NodeRows constant(double lowerBound) {
        row.addConstant(lowerBound);
        return this;
    }

    /** Ends a row that says that its terms are at most {@code sign * node}; false if it was left out. */
    boolean under(int sign, int node) {
        row.add(node, -sign, -sign);
        return finish(RelaxedProgram.CONSTRAINT, node);
    }

    /** Ends a row that says that its terms are at most zero, or at most an objective; false if it was left out. */
    boolean finish(int objective, int owner) {
        int index = program.rowCount();
        if (index == owners.length) {
            owners = Arrays.copyOf(owners, 2 * index);
        }
        owners[index] = owner;
        return program.addRow(objective, nextKey < endKey ? nextKey++ : RelaxedProgram.NO_KEY);
    }

    int lastRow() {
        return program.rowCount() - 1;
    }
}
