package org.momip.backend.builtin.internal.lp;

import java.util.BitSet;
import java.util.Optional;

/** Solves a {@link UnitProgram}. No bound rests on its answers unchecked: see {@link Certificate}. */
public interface LinearSolver {
    /** How a solve ended. */
    enum Verdict {
        OPTIMAL,
        /** The multipliers are meant to combine the rows into a contradiction. */
        INFEASIBLE,
        FAILED
    }

    /**
     * A basis: its active rows, its basic columns, and the others that are at their upper bound. Parts may be missing.
     *
     * @param shares for the first rows, those of the objectives: how much of the level's cost each bears
     *
     */
    record Vertex(int[] rows, int[] columns, BitSet atUpper, double[] shares) {}

    /** The basis of the last solve, if the solver keeps one. */
    default Optional<Vertex> vertex() {
        return Optional.empty();
    }

    /** Suggests a basis for the first solve after a {@link #reset}. */
    default void suggest(UnitProgram program, Vertex vertex) {
        // A start only saves work.
    }

    /** Writes the multipliers that express a basic column of the last solve by the others; false if there are none. */
    default boolean tableauRow(int column, double[] multipliers) {
        return false;
    }

    /** Announces that the next program has nothing to do with the last. */
    void reset();

    /**
     * Solves, and writes its best guesses whatever the verdict.
     *
     * @param point receives a value for each column
     * @param multipliers all zero on entry; receives one for each row
     */
    Verdict solve(UnitProgram program, double[] point, double[] multipliers);
}
