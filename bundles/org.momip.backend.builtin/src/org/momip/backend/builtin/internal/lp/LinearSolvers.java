package org.momip.backend.builtin.internal.lp;

import java.util.function.BooleanSupplier;
import org.momip.core.Problem;
import org.momip.core.Variable;

/** Chooses the linear solver. */
public final class LinearSolvers {
    /** To compare the solvers, this system property can name one for all programs: {@code sparse} or {@code ojalgo}. */
    private static final String CHOICE = "momip.lp";

    /** Up to this many columns, a dense inverse is cheaper than sparse factors and their cuts. */
    private static final int MOST_DENSE_COLUMNS = 32;

    /** The same where cuts from the tableau gain little: without integers, or with mostly nonlinear terms. */
    private static final int MOST_DENSE_NONLINEAR = 100;

    /** A program is mostly nonlinear if it has this many columns for each variable. */
    private static final int COLUMNS_PER_VARIABLE = 3;

    private LinearSolvers() {}

    /** The sparse simplex alone, for programs of any size. */
    public static LinearSolver sparse(BooleanSupplier stopped) {
        return new SparseSimplex(stopped);
    }

    /** Our dual simplex, and ojAlgo for the programs on which it fails. */
    public static LinearSolver standard(Problem problem, int columns, BooleanSupplier stopped) {
        String choice = System.getProperty(CHOICE);
        if ("ojalgo".equals(choice)) {
            return new OjAlgoSolver();
        }
        boolean nonlinear =
                columns >= COLUMNS_PER_VARIABLE * problem.variables().size()
                        || problem.variables().stream().noneMatch(Variable::integer);
        LinearSolver simplex =
                columns < (nonlinear ? MOST_DENSE_NONLINEAR : MOST_DENSE_COLUMNS) && !"sparse".equals(choice)
                        ? new DenseSimplex(stopped)
                        : sparse(stopped);
        return new FallbackSolver(simplex, stopped);
    }
}
