package org.momip.backend.builtin.internal.lp;

import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Hands a program on which our simplex fails over to ojAlgo's. The next program goes to ours again. */
record FallbackSolver(LinearSolver simplex, BooleanSupplier stopped) implements LinearSolver {
    @Override
    public void reset() {
        simplex.reset();
    }

    @Override
    public Optional<Vertex> vertex() {
        return simplex.vertex();
    }

    @Override
    public void suggest(UnitProgram program, Vertex vertex) {
        simplex.suggest(program, vertex);
    }

    @Override
    public boolean tableauRow(int column, double[] multipliers) {
        return simplex.tableauRow(column, multipliers);
    }

    @Override
    public Verdict solve(UnitProgram program, double[] point, double[] multipliers) {
        Verdict verdict = simplex.solve(program, point, multipliers);
        if (verdict != Verdict.FAILED || stopped.getAsBoolean()) {
            return verdict;
        }
        return new OjAlgoSolver().solve(program, point, multipliers);
    }
}
