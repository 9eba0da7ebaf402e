package org.momip.backend.gurobi.internal;

import java.util.ArrayList;
import java.util.List;
import org.momip.backend.gurobi.internal.GurobiProgram.Formula;

/** An expression over columns. The translation keeps it shallow, so it may be walked by recursion. */
record ExpressionTree(Opcode opcode, double data, List<ExpressionTree> operands, int depth) {
    /** What Gurobi expects as an operation's data, and as the root's parent. */
    private static final int NONE = -1;

    static ExpressionTree constant(double value) {
        return new ExpressionTree(Opcode.CONSTANT, value, List.of(), 0);
    }

    static ExpressionTree variable(int column) {
        return new ExpressionTree(Opcode.VARIABLE, column, List.of(), 0);
    }

    static ExpressionTree of(Opcode opcode, ExpressionTree... operands) {
        int deepest = 0;
        for (ExpressionTree operand : operands) {
            deepest = Math.max(deepest, operand.depth);
        }
        return new ExpressionTree(opcode, NONE, List.of(operands), deepest + 1);
    }

    ExpressionTree times(double factor) {
        return factor == 1 ? this : of(Opcode.MULTIPLY, constant(factor), this);
    }

    /** The constraint that a column equals this expression, with each node before its operands. */
    Formula defining(int result) {
        List<ExpressionTree> nodes = new ArrayList<>();
        List<Integer> parents = new ArrayList<>();
        flatten(NONE, nodes, parents);
        int size = nodes.size();
        Formula formula = new Formula(result, new int[size], new double[size], new int[size]);
        for (int position = 0; position < size; position++) {
            formula.opcodes()[position] = nodes.get(position).opcode.code;
            formula.data()[position] = nodes.get(position).data;
            formula.parents()[position] = parents.get(position);
        }
        return formula;
    }

    private void flatten(int parent, List<ExpressionTree> nodes, List<Integer> parents) {
        int position = nodes.size();
        nodes.add(this);
        parents.add(parent);
        for (ExpressionTree operand : operands) {
            operand.flatten(position, nodes, parents);
        }
    }
}
