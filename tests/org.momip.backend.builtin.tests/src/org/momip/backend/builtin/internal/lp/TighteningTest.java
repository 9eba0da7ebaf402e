package org.momip.backend.builtin.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.linear.SparseRows;

/** Tighter coefficients and ranges remove no point that matters of an enumerated program. */
class TighteningTest {
    private static final int PROGRAMS = 300;

    @Test
    void aRowWithSmallerCoefficientsKeepsItsPoints() {
        int changed = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            EnumeratedProgram program = new EnumeratedProgram(seed);
            List<double[]> grid = program.grid();
            for (double[] row : program.rows) {
                SparseRows rows = new SparseRows();
                IntStream.range(0, EnumeratedProgram.COLUMNS).forEach(column -> rows.put(column, row[column]));
                double limit = row[EnumeratedProgram.COLUMNS];
                rows.finish(limit);
                CoefficientTightening.apply(rows, 0, program.lower, program.upper, program.integral);
                double[] tightened = new double[EnumeratedProgram.COLUMNS];
                rows.addTo(0, 1, tightened);
                for (double[] point : grid) {
                    assertTrue(
                            !EnumeratedProgram.holds(row, limit, point)
                                    || EnumeratedProgram.holds(tightened, rows.limits[0], point),
                            "seed " + seed);
                }
                changed += IntStream.range(0, tightened.length).anyMatch(column -> tightened[column] != row[column])
                        ? 1
                        : 0;
            }
        }
        assertTrue(changed > PROGRAMS / 2, "changed " + changed);
    }

    @Test
    void aBigMShrinksToTheBoundOfItsAmount() {
        SparseRows rows = new SparseRows();
        rows.put(0, -1e6);
        rows.put(1, 1);
        rows.finish(0);
        CoefficientTightening.apply(rows, 0, new double[2], new double[] {1, 40}, BitSet.valueOf(new long[] {1}));
        assertEquals(-40, rows.entry(0, 0));
        assertEquals(0, rows.limits[0], 0);
    }

    @Test
    void narrowedRangesKeepEveryPointBelowTheCeiling() {
        int narrowed = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            EnumeratedProgram program = new EnumeratedProgram(seed);
            OuterApproximation approximation = program.load();
            Answer answer = EnumeratedProgram.minimize(approximation);
            if (answer.infeasible()) {
                continue;
            }
            double weight = answer.weights()[0];
            double highestCost = Math.ceil(answer.bound() / weight) + seed % 4;
            Box box = program.box();
            new RangeTightening(
                            approximation,
                            IntStream.range(0, EnumeratedProgram.COLUMNS).toArray(),
                            new SparseSimplex(() -> false),
                            () -> false)
                    .narrow(box, Rounding.multiplyUp(weight, highestCost));
            for (double[] point : program.feasiblePoints()) {
                boolean inside = IntStream.range(0, point.length)
                        .allMatch(
                                column -> box.lower()[column] <= point[column] && point[column] <= box.upper()[column]);
                assertTrue(inside || !EnumeratedProgram.holds(program.costs, highestCost, point), "seed " + seed);
            }
            narrowed += Arrays.equals(box.lower(), program.lower) && Arrays.equals(box.upper(), program.upper) ? 0 : 1;
        }
        assertTrue(narrowed > PROGRAMS / 2, "narrowed " + narrowed);
    }

    /** Scaled to a unit range, such a column would turn the rounding of a row into a contradiction. */
    @Test
    void aRangeAsNarrowAsRoundingLeavesTheBoundSharp() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            EnumeratedProgram program = new EnumeratedProgram(trial);
            program.rows.clear();
            Arrays.fill(program.costs, 0);
            program.costs[0] = 1;
            program.rows.add(new double[] {-1, 0, 0, 0, 0, -1});
            double[] row = {0, 0, 0, random.nextDouble(1, 9), -random.nextDouble(1, 9), 0};
            BigDecimal value = BigDecimal.ZERO;
            for (int column = EnumeratedProgram.INTEGERS; column < EnumeratedProgram.COLUMNS; column++) {
                program.upper[column] = random.nextDouble(1, 9);
                program.lower[column] = program.upper[column] - random.nextInt(1, 4) * Math.ulp(program.upper[column]);
                value = value.add(new BigDecimal(row[column])
                        .multiply(new BigDecimal((row[column] > 0 ? program.lower : program.upper)[column])));
            }
            row[EnumeratedProgram.COLUMNS] = Math.nextUp(value.doubleValue());
            program.rows.add(row);
            Answer answer = EnumeratedProgram.minimize(program.load());
            assertEquals(1, answer.bound() / answer.weights()[0], 1e-6, "trial " + trial);
        }
    }
}
