package org.momip.backend.builtin.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import org.momip.backend.builtin.internal.lp.OuterApproximation;
import org.momip.backend.builtin.internal.lp.RelaxedProgram;

/** Gomory's mixed-integer cuts: the {@link MixedIntegerRounding} of the fractional columns' rows of the tableau. */
public final class GomoryCuts {
    private static final int MOST_TRIED = 150;

    private GomoryCuts() {}

    /** Offers cuts that part the last answer's point from those whose integral columns are whole. */
    public static void separate(OuterApproximation approximation, CutSelection selection) {
        MixedIntegerRounding rounding = new MixedIntegerRounding(approximation.program());
        double[] point = approximation.point();
        double[] multipliers = new double[approximation.solvedRows()];
        for (int column : fractional(point, approximation.program())) {
            if (approximation.tableauRow(column, multipliers)) {
                selection.offer(rounding.round(multipliers, multipliers.length, point));
            }
        }
    }

    /** The most fractional first. */
    private static List<Integer> fractional(double[] point, RelaxedProgram program) {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < point.length; column++) {
            if (program.isIntegral(column) && fractionality(point[column]) > MixedIntegerRounding.LEAST_FRACTION) {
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
