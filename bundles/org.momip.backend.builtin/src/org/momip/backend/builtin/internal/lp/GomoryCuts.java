package org.momip.backend.builtin.internal.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Chooses among the cuts from the tableau rows of the fractional columns. Nothing here bears on their validity. */
final class GomoryCuts {
    private static final double LEAST_FRACTION = 0.01;
    private static final double LEAST_DEPTH = 1e-5;

    /** A multiplier on a row of the unit program below this is rounding noise. */
    private static final double NOISE = 1e-11;

    /** A cut that is more nearly parallel than this to a deeper one adds little. */
    private static final double PARALLEL = 0.9;

    private static final int MOST_TRIED = 150;
    private static final int MOST_TAKEN = 60;

    /** A cut may have this many terms, plus that share of the columns. Longer ones slow every later pivot. */
    private static final int LONGEST = 40;

    private static final double LONGEST_SHARE = 0.15;

    private record Candidate(CuttingPlane cut, double depth) {}

    private final Program program;
    private final LinearSolver solver;
    private final IntPredicate integral;
    private final MixedIntegerRounding rounding;

    GomoryCuts(Program program, LinearSolver solver, int columns, IntPredicate integral) {
        this.program = program;
        this.solver = solver;
        this.integral = integral;
        rounding = new MixedIntegerRounding(program, columns, integral);
    }

    /** The solver has just found this point, on a program with so many rows. */
    List<CuttingPlane> separate(double[] point, int rowCount) {
        double[] multipliers = new double[rowCount];
        List<Candidate> candidates = new ArrayList<>();
        for (int column : fractional(point)) {
            if (program.unitColumnOf(column) > 0 && solver.tableauRow(program.unitColumnOf(column), multipliers)) {
                double width = program.upper[column] - program.lower[column];
                for (int row = 0; row < rowCount; row++) {
                    multipliers[row] =
                            Math.abs(multipliers[row]) > NOISE ? multipliers[row] * program.scales[row] * width : 0;
                }
                CuttingPlane cut = rounding.round(multipliers, rowCount, point);
                double depth = cut == null ? 0 : cut.depth(point, program.lower, program.upper);
                if (cut != null
                        && depth > LEAST_DEPTH
                        && cut.columns().length <= LONGEST + LONGEST_SHARE * program.unit.columnCount) {
                    candidates.add(new Candidate(cut, depth));
                }
            }
        }
        candidates.sort((first, second) -> Double.compare(second.depth(), first.depth()));
        List<CuttingPlane> taken = new ArrayList<>();
        for (Candidate candidate : candidates) {
            boolean novel = taken.size() < MOST_TAKEN;
            for (int earlier = 0; novel && earlier < taken.size(); earlier++) {
                novel = candidate.cut().cosine(taken.get(earlier), program.lower, program.upper) < PARALLEL;
            }
            if (novel) {
                taken.add(candidate.cut());
            }
        }
        return taken;
    }

    /** The most fractional first. */
    private List<Integer> fractional(double[] point) {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < point.length; column++) {
            if (integral.test(column) && fractionality(point[column]) > LEAST_FRACTION) {
                columns.add(column);
            }
        }
        columns.sort((first, second) -> Double.compare(fractionality(point[second]), fractionality(point[first])));
        return columns.subList(0, Math.min(columns.size(), MOST_TRIED));
    }

    private static double fractionality(double value) {
        return Math.abs(value - Math.rint(value));
    }
}
