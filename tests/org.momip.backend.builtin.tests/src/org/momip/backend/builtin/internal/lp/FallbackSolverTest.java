package org.momip.backend.builtin.internal.lp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.momip.backend.builtin.internal.lp.LinearSolver.Verdict;

class FallbackSolverTest {
    private final double[] point = new double[2];
    private final double[] multipliers = new double[3];

    /** Leaves wrong guesses behind, as a simplex does whose basis has become singular. */
    private static final class Failing implements LinearSolver {
        @Override
        public void reset() {
            // It keeps nothing.
        }

        @Override
        public Verdict solve(UnitProgram program, double[] point, double[] multipliers) {
            Arrays.fill(point, 0.9);
            Arrays.fill(multipliers, 7);
            return Verdict.FAILED;
        }
    }

    /** Minimizes t subject to t >= x, t >= 1 - x and x <= most. */
    private static UnitProgram program(double most) {
        UnitProgram program = new UnitProgram(2);
        program.columnCount = 2;
        for (int slope = 1; slope >= -1; slope -= 2) {
            program.rows.put(1, slope);
            program.rows.put(UnitProgram.LEVEL, -1);
            program.rows.finish(Math.min(slope, 0));
        }
        program.rows.put(1, 1);
        program.rows.finish(most);
        return program;
    }

    @Test
    void ojAlgoReplacesEveryGuessOfTheFailedSolve() {
        assertEquals(
                Verdict.OPTIMAL,
                new FallbackSolver(new Failing(), () -> false).solve(program(0.75), point, multipliers));
        assertArrayEquals(new double[] {0.5, 0.5}, point, 1e-6);
        assertArrayEquals(new double[] {0.5, 0.5, 0}, multipliers, 1e-6);
    }

    @Test
    void ojAlgoProvesInfeasibilityByTheBrokenRowAlone() {
        assertEquals(
                Verdict.INFEASIBLE,
                new FallbackSolver(new Failing(), () -> false).solve(program(-0.5), point, multipliers));
        assertArrayEquals(new double[2], Arrays.copyOf(multipliers, 2), 1e-6);
        assertTrue(multipliers[2] > 0);
    }

    @Test
    void aStoppedSolveIsNotHandedOver() {
        assertEquals(
                Verdict.FAILED, new FallbackSolver(new Failing(), () -> true).solve(program(0.75), point, multipliers));
    }
}
