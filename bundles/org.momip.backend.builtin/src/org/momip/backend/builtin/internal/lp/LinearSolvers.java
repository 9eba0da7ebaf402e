package org.momip.backend.builtin.internal.lp;

import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Chooses the linear solver. */
public final class LinearSolvers {
    /** With the value {@code ojalgo}, this system property leaves our own simplex out, to compare the two. */
    private static final String CHOICE = "momip.lp";

    /** Up to this many columns, a dense inverse is cheaper than sparse factors, a parent's basis and Gomory cuts. */
    private static final int MOST_DENSE_COLUMNS = 32;

    private LinearSolvers() {}

    /** The sparse simplex alone, for programs of any size. */
    public static LinearSolver sparse(BooleanSupplier stopped) {
        return new SparseSimplex(stopped);
    }

    /** Our dual simplex, and ojAlgo for the programs on which it fails. */
    public static LinearSolver standard(BooleanSupplier stopped) {
        if ("ojalgo".equals(System.getProperty(CHOICE))) {
            return new OjAlgoSolver();
        }
        LinearSolver simplex = sparse(stopped);
        DenseSimplex dense = new DenseSimplex(stopped);
        return new LinearSolver() {
            @Override
            public void reset() {
                simplex.reset();
                dense.reset();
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
                Verdict verdict =
                        (program.capacity <= MOST_DENSE_COLUMNS ? dense : simplex).solve(program, point, multipliers);
                return verdict == Verdict.FAILED && !stopped.getAsBoolean()
                        ? new OjAlgoSolver().solve(program, point, multipliers)
                        : verdict;
            }
        };
    }
}
