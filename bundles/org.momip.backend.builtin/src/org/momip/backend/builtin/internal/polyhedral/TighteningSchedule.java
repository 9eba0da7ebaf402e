package org.momip.backend.builtin.internal.polyhedral;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.backend.builtin.internal.lp.LinearSolver;
import org.momip.backend.builtin.internal.lp.OuterApproximation;
import org.momip.backend.builtin.internal.lp.RangeTightening;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;

/**
 * Runs a {@link RangeTightening} on the variables of the nonconvex terms, within a budget. That allows a run at the
 * root of a small program, and a rare one in the tree, where splits narrow ranges more cheaply. Runs that take much off
 * the ranges are nearly free of charge, and so go on.
 */
final class TighteningSchedule {
    /** A run has paid if each of its solves took this many halvings off the ranges. */
    private static final double WORTHWHILE = 0.25;

    /** A range counts for no more halvings than this. */
    private static final double MOST_HALVINGS = 3;

    /** Work counts in solves times the program's rows. This much is there at the start, ... */
    private static final double FIRST_WORK = 10_000;

    /** ... each box earns this many solves, and a run that has paid gets this share back. */
    private static final double SOLVES_PER_BOX = 0.05;

    private static final double REFUND = 0.9;

    private final OuterApproximation approximation;
    private final int[] variables;
    private final Supplier<LinearSolver> solvers;
    private final BooleanSupplier stopped;
    private @Nullable RangeTightening tightening;
    private double credit = FIRST_WORK;

    TighteningSchedule(
            Graph graph, OuterApproximation approximation, Supplier<LinearSolver> solvers, BooleanSupplier stopped) {
        this.approximation = approximation;
        this.solvers = solvers;
        this.stopped = stopped;
        BitSet curved = new BitSet();
        for (int position = graph.size() - 1; position >= graph.variableCount(); position--) {
            Node node = graph.node(position);
            for (int operand = 0;
                    (node.isNonlinear() || curved.get(position)) && operand < node.operands.length;
                    operand++) {
                curved.set(node.operands[operand]);
            }
        }
        variables = curved.get(0, graph.variableCount()).stream().toArray();
    }

    /** Counts a box that is about to be split. */
    void countBox() {
        credit += SOLVES_PER_BOX * approximation.program().rowCount();
    }

    boolean isDue() {
        return variables.length > 0
                && credit > 2.0 * variables.length * approximation.program().rowCount();
    }

    void narrow(Box box, double ceiling) {
        RangeTightening own = tightening;
        if (own == null) {
            own = new RangeTightening(approximation, variables, solvers.get(), stopped);
            tightening = own;
        }
        Box before = box.copy();
        int solves = own.narrow(box, ceiling);
        double halvings = 0;
        for (int variable : variables) {
            double ratio = (before.upper()[variable] - before.lower()[variable])
                    / (box.upper()[variable] - box.lower()[variable]);
            halvings += ratio > 1 ? Math.min(Math.log(ratio) / Math.log(2), MOST_HALVINGS) : 0;
        }
        // Copying the program costs about a solve.
        credit -=
                (1.0 + solves) * approximation.program().rowCount() * (halvings > WORTHWHILE * solves ? 1 - REFUND : 1);
    }
}
