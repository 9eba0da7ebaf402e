package org.momip.backend.builtin.internal.cuts;

import org.eclipse.jdt.annotation.Nullable;
import org.momip.backend.builtin.internal.lp.RelaxedProgram;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.linear.SparseRows;

/**
 * Turns any multipliers on a program's rows into a valid cut, by mixed-integer rounding with every step rounded to the
 * safe side, after Cook, Dash, Fukasawa and Goycoolea, "Numerically safe Gomory mixed-integer cuts" (2009). A row of
 * the simplex tableau gives Gomory's cut. Wrong multipliers give a useless cut, never a wrong one.
 */
final class MixedIntegerRounding {
    /** A right side nearer than this to a whole number gives huge coefficients, or a shallow cut. */
    static final double LEAST_FRACTION = 0.01;

    private static final double LARGEST_SIDE = 1e9;

    private final RelaxedProgram program;
    private final double[] lower;
    private final double[] upper;

    private final IntervalRow sum;
    private final IntervalRow cut;

    MixedIntegerRounding(RelaxedProgram program) {
        this.program = program;
        lower = program.lower();
        upper = program.upper();

        sum = new IntervalRow(lower.length);
        cut = new IntervalRow(lower.length);
    }

    /**
     * @param multipliers of either sign, for the first so many of the exact rows; those of objectives are ignored
     * @param point chooses the bound from which each column is measured
     */
    @Nullable
    CuttingPlane round(double[] multipliers, int count, double[] point) {
        SparseRows rows = program.rows();
        sum.clear();
        cut.clear();
        // With a slack s >= 0 in each row, sum . x + multipliers . s is at most the sum's limit.
        for (int row = 0; row < count; row++) {
            if (takesPart(row, multipliers)) {
                sum.addRow(rows, row, multipliers[row]);
            }
        }
        double side = sum.limit();
        for (int column = sum.first(); column >= 0; column = sum.next(column)) {
            double origin = origin(column, point);
            side = Rounding.addUp(
                    side, -Rounding.productLower(sum.least(column), sum.greatest(column), origin, origin));
        }
        double fraction = side - Math.floor(side);
        if (!(Math.abs(side) < LARGEST_SIDE && fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION)) {
            return null;
        }
        // The subtraction above may round for a negative side. Any side that is no smaller is valid too.
        fraction = Rounding.addUp(side, -Math.floor(side));
        cut.addToLimit(Math.floor(side));
        for (int column = sum.first(); column >= 0; column = sum.next(column)) {
            double origin = origin(column, point);
            double direction = origin == lower[column] ? 1 : -1;
            double weight = direction > 0 ? sum.least(column) : -sum.greatest(column);
            double rounded =
                    direction * rounded(weight, fraction, program.isIntegral(column) && origin == Math.rint(origin));
            cut.add(column, rounded, rounded);
            cut.addToLimit(Rounding.multiplyUp(rounded, origin));
        }
        for (int row = 0; row < count; row++) {
            double rounded = takesPart(row, multipliers) ? rounded(multipliers[row], fraction, hasWholeSlack(row)) : 0;
            if (rounded != 0) {

                cut.addRow(rows, row, -rounded);
            }
        }
        return cut.toCut(lower, upper);
    }

    private boolean takesPart(int row, double[] multipliers) {
        return multipliers[row] != 0 && program.isConstraint(row);
    }

    /** The nearer of a column's bounds. */
    private double origin(int column, double[] point) {
        return point[column] - lower[column] <= upper[column] - point[column] ? lower[column] : upper[column];
    }

    /** At most the cut's coefficient for a variable that is not negative and has this weight. */
    private static double rounded(double weight, double fraction, boolean whole) {
        double base = whole ? Math.floor(weight) : 0;
        double rest =
                whole ? Math.max(Rounding.addDown(Rounding.addDown(weight, -base), -fraction), 0) : Math.min(weight, 0);
        double gap = rest < 0 ? Rounding.addDown(1, -fraction) : Rounding.addUp(1, -fraction);
        return Rounding.addDown(base, Rounding.divideDown(rest, gap));
    }

    private boolean hasWholeSlack(int row) {
        SparseRows rows = program.rows();
        boolean whole = rows.limits[row] == Math.rint(rows.limits[row]);
        for (int position = rows.starts[row]; whole && position < rows.starts[row + 1]; position++) {
            whole = program.isIntegral(rows.columns[position])
                    && rows.entries[position] == Math.rint(rows.entries[position]);
        }
        return whole;
    }
}
