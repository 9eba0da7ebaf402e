package org.momip.backend.builtin.internal.lp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.backend.builtin.internal.lp.LinearSolver.Verdict;

/** Compares our simplex with ojAlgo's on random programs, cold and after rows are added and limits change. */
class SimplexTest {
    private static void addRow(UnitProgram program, Random random, boolean degenerate) {
        for (int column = 1; column < program.columnCount; column++) {
            if (random.nextInt(3) > 0) {
                program.rows.put(column, degenerate ? random.nextInt(-1, 2) : random.nextDouble(-1, 1));
            }
        }
        boolean objective = program.rowCount() == 0 || random.nextInt(4) == 0;
        if (objective) {
            program.rows.put(UnitProgram.LEVEL, -1);
        }
        program.rows.finish(
                objective ? -program.columnCount : degenerate ? random.nextInt(-1, 3) : random.nextDouble(-0.3, 1));
    }

    /** The least of {@code cost * level + multipliers . (rows - limits)} on the unit box. */
    private static double dualValue(UnitProgram program, double[] multipliers, double cost) {
        double[] reduced = new double[program.columnCount];
        reduced[UnitProgram.LEVEL] = cost;
        double value = 0;
        for (int row = 0; row < program.rowCount(); row++) {
            assertTrue(multipliers[row] > -1e-6);
            program.rows.addTo(row, multipliers[row], reduced);
            value -= multipliers[row] * program.rows.limits[row];
        }
        assertTrue(reduced[UnitProgram.LEVEL] > -1e-6);
        return value
                + Arrays.stream(reduced)
                        .skip(1)
                        .map(entry -> Math.min(entry, 0))
                        .sum();
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void agreesWithOjAlgo(boolean dense, boolean degenerate) {
        Random random = new Random(1);
        LinearSolver simplex = dense ? new DenseSimplex(() -> false) : new SparseSimplex(() -> false);
        Set<Verdict> seen = EnumSet.noneOf(Verdict.class);
        for (int trial = 0; trial < 200; trial++) {
            UnitProgram program = new UnitProgram(32);
            program.columnCount = random.nextInt(2, 12);
            simplex.reset();
            for (int step = 0; step < 6; step++) {
                program.columnCount += random.nextInt(2);
                for (int row = random.nextInt(1, 6); row > 0; row--) {
                    addRow(program, random, degenerate);
                }
                program.rows.limits[0] -= random.nextInt(2);
                double[] point = new double[program.columnCount];
                double[] expected = new double[program.columnCount];
                double[] multipliers = new double[program.rowCount()];
                double[] theirMultipliers = new double[program.rowCount()];
                Verdict verdict = simplex.solve(program, point, multipliers);
                assertEquals(new OjAlgoSolver().solve(program, expected, theirMultipliers), verdict, "trial " + trial);
                seen.add(verdict);
                for (double[] either : List.of(multipliers, theirMultipliers)) {
                    if (verdict == Verdict.OPTIMAL) {
                        assertEquals(expected[UnitProgram.LEVEL], point[UnitProgram.LEVEL], 1e-4);
                        assertEquals(point[UnitProgram.LEVEL], dualValue(program, either, 1), 1e-4);
                    } else {
                        assertTrue(dualValue(program, either, 0) > 0);
                    }
                }
            }
        }
        assertEquals(EnumSet.of(Verdict.OPTIMAL, Verdict.INFEASIBLE), seen);
    }

    /** With far more rows than columns, most lie dormant. A row that its negation follows is taken as an equation. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void agreesWithOjAlgoOnEquationsAndManyIdleRows(boolean dense) {
        Random random = new Random(3);
        for (int trial = 0; trial < 12; trial++) {
            UnitProgram program = new UnitProgram(32);
            program.columnCount = 20;
            double[] inside = random.doubles(program.columnCount).toArray();
            LinearSolver simplex = dense ? new DenseSimplex(() -> false) : new SparseSimplex(() -> false);
            addRow(program, random, false);
            for (int step = 0; step < 6; step++) {
                for (int row = step == 0 ? 250 : 3; row > 0; row--) {
                    addRowAround(
                            inside,
                            program,
                            random.doubles(inside.length, -1, 1).toArray(),
                            row == 1 && step % 2 == 0 ? 0 : random.nextDouble());
                }
                double[] point = new double[program.columnCount];
                double[] expected = new double[program.columnCount];
                double[] multipliers = new double[program.rowCount()];
                assertEquals(Verdict.OPTIMAL, simplex.solve(program, point, multipliers));
                assertEquals(
                        Verdict.OPTIMAL, new OjAlgoSolver().solve(program, expected, new double[program.rowCount()]));
                assertEquals(expected[UnitProgram.LEVEL], point[UnitProgram.LEVEL], 1e-4);
                assertEquals(point[UnitProgram.LEVEL], dualValue(program, multipliers, 1), 1e-6);
                assertTrue(IntStream.range(0, program.rowCount())
                        .allMatch(row -> program.rows.dot(row, point) <= program.rows.limits[row] + 1e-7));
            }
        }
    }

    /** A row that a point meets with this slack; both sides of an equation if that is zero. */
    private static void addRowAround(double[] point, UnitProgram program, double[] entries, double slack) {
        for (int sign = 1; sign >= (slack == 0 ? -1 : 1); sign -= 2) {
            double value = 0;
            for (int column = 1; column < point.length; column++) {
                program.rows.put(column, sign * entries[column]);
                value += sign * entries[column] * point[column];
            }
            program.rows.finish(value + slack);
        }
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void goesOnFromAnotherSolversBasisAfterABasicColumnIsFixed(boolean dense, boolean degenerate) {
        Random random = new Random(2);
        int compared = 0;
        for (int trial = 0; trial < 300; trial++) {
            UnitProgram program = new UnitProgram(32);
            program.columnCount = random.nextInt(4, 12);
            for (int row = 0; row < 8; row++) {
                addRow(program, random, degenerate);
            }
            double[] point = new double[program.columnCount];
            SparseSimplex parent = new SparseSimplex(() -> false);
            if (parent.solve(program, point, new double[8]) == Verdict.OPTIMAL) {
                LinearSolver.Vertex vertex = parent.vertex().orElseThrow();
                assertIsTaken(program, vertex);
                Arrays.stream(vertex.columns())
                        .filter(column -> column != UnitProgram.LEVEL)
                        .limit(2)
                        .forEach(program.fixed::set);
                // A narrower box changes entries too, and with them the signs of duals.
                for (int position = 0; position < program.rows.starts[8]; position += 3) {
                    program.rows.entries[position] *= program.rows.columns[position] == UnitProgram.LEVEL ? 1 : 0.3;
                }
                LinearSolver child = dense ? new DenseSimplex(() -> false) : new SparseSimplex(() -> false);
                child.suggest(program, vertex);

                double[] expected = new double[program.columnCount];
                Verdict verdict = child.solve(program, point, new double[8]);
                assertEquals(new OjAlgoSolver().solve(program, expected, new double[8]), verdict, "trial " + trial);
                if (verdict == Verdict.OPTIMAL) {
                    assertEquals(expected[UnitProgram.LEVEL], point[UnitProgram.LEVEL], 1e-4);
                    compared++;
                }
            }
        }
        assertTrue(compared > 100, "compared " + compared);
    }

    /**
     * With all entries changed, many duals of the old basis are negative, and the start goes by the objectives'
     * weights.
     */
    @Test
    void goesOnFromABasisWithTwoActiveObjectivesAfterItsEntriesChange() {
        Random random = new Random(4);
        for (int trial = 0; trial < 30; trial++) {
            UnitProgram program = new UnitProgram(32);
            program.columnCount = 30;
            for (int objective = 0; objective < 2; objective++) {
                IntStream.range(1, 30).forEach(column -> program.rows.put(column, random.nextDouble(-1, 1)));
                program.rows.put(UnitProgram.LEVEL, -1);
                program.rows.finish(-30);
            }
            for (int row = 0; row < 60; row++) {
                addRowAround(new double[30], program, random.doubles(30, -1, 1).toArray(), random.nextDouble(0.1, 1));
            }
            double[] point = new double[30];
            SparseSimplex parent = new SparseSimplex(() -> false);
            assertEquals(Verdict.OPTIMAL, parent.solve(program, point, new double[62]));
            LinearSolver.Vertex vertex = parent.vertex().orElseThrow();
            assertEquals(1, Arrays.stream(vertex.shares()).sum(), 1e-6);
            for (int position = 0; position < program.rows.starts[62]; position++) {
                program.rows.entries[position] *=
                        program.rows.columns[position] == UnitProgram.LEVEL ? 1 : random.nextDouble();
            }
            SparseSimplex child = new SparseSimplex(() -> false);
            child.suggest(program, vertex);
            double[] multipliers = new double[62];
            double[] expected = new double[30];
            assertEquals(Verdict.OPTIMAL, child.solve(program, point, multipliers));
            new OjAlgoSolver().solve(program, expected, new double[62]);
            assertEquals(expected[UnitProgram.LEVEL], point[UnitProgram.LEVEL], 1e-4);
            assertEquals(point[UnitProgram.LEVEL], dualValue(program, multipliers, 1), 1e-6);
        }
    }

    /** Among the many optimal bases of a degenerate program, a solver stays at the one that it was given. */
    private static void assertIsTaken(UnitProgram program, LinearSolver.Vertex vertex) {
        SparseSimplex again = new SparseSimplex(() -> false);
        again.suggest(program, vertex);
        assertEquals(Verdict.OPTIMAL, again.solve(program, new double[program.columnCount], new double[8]));
        assertArrayEquals(vertex.rows(), again.vertex().orElseThrow().rows());
    }
}
