package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.linear.SparseRows;

/**
 * Turns any multipliers on a program's rows into a valid cut, by mixed-integer rounding with every step rounded to the
 * safe side, after Cook, Dash, Fukasawa and Goycoolea, "Numerically safe Gomory mixed-integer cuts" (2009). A row of
 * the simplex tableau gives Gomory's cut. Wrong multipliers give a useless cut, never a wrong one.
 */
final class MixedIntegerRounding {
    /** A right side nearer than this to a whole number gives huge coefficients, or a shallow cut. */
    private static final double LEAST_FRACTION = 0.01;

    /** A term that can change a cut by less than this share of the largest is replaced by its bound. */
    private static final double LEAST_TERM = 1e-6;

    private static final double LARGEST_SIDE = 1e9;

    private final Program program;
    private final IntPredicate integral;
    private final IntervalRow sum;
    private final IntervalRow cut;

    MixedIntegerRounding(Program program, int columns, IntPredicate integral) {
        this.program = program;
        this.integral = integral;
        sum = new IntervalRow(columns);
        cut = new IntervalRow(columns);
    }

    /**
     * @param multipliers of either sign, for the first so many of the exact rows; those of objectives are ignored
     * @param point chooses the bound from which each column is measured
     */
    @Nullable
    CuttingPlane round(double[] multipliers, int count, double[] point) {
        SparseRows rows = program.rows;
        sum.clear();
        cut.clear();
        // With a slack s >= 0 in each row, sum . x + multipliers . s is at most this side.
        double side = 0;
        for (int row = 0; row < count; row++) {
            if (takesPart(row, multipliers)) {
                side = Rounding.addUp(side, Rounding.multiplyUp(multipliers[row], rows.limits[row]));
                sum.addRow(rows, row, multipliers[row]);
            }
        }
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
        double limit = Math.floor(side);
        for (int column = sum.first(); column >= 0; column = sum.next(column)) {
            double origin = origin(column, point);
            double direction = origin == program.lower[column] ? 1 : -1;
            double weight = direction > 0 ? sum.least(column) : -sum.greatest(column);
            double rounded =
                    direction * rounded(weight, fraction, integral.test(column) && origin == Math.rint(origin));
            cut.add(column, rounded, rounded);
            limit = Rounding.addUp(limit, Rounding.multiplyUp(rounded, origin));
        }
        for (int row = 0; row < count; row++) {
            double rounded = takesPart(row, multipliers) ? rounded(multipliers[row], fraction, hasWholeSlack(row)) : 0;
            if (rounded != 0) {
                limit = Rounding.addUp(limit, Rounding.multiplyUp(-rounded, rows.limits[row]));
                cut.addRow(rows, row, -rounded);
            }
        }
        return plain(limit);
    }

    private boolean takesPart(int row, double[] multipliers) {
        return multipliers[row] != 0 && program.objectiveOf[row] == Program.CONSTRAINT;
    }

    /** The nearer of a column's bounds. */
    private double origin(int column, double[] point) {
        double lower = program.lower[column];
        double upper = program.upper[column];
        return point[column] - lower <= upper - point[column] ? lower : upper;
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
        SparseRows rows = program.rows;
        boolean whole = rows.limits[row] == Math.rint(rows.limits[row]);
        for (int position = rows.starts[row]; whole && position < rows.starts[row + 1]; position++) {
            whole = integral.test(rows.columns[position])
                    && rows.entries[position] == Math.rint(rows.entries[position]);
        }
        return whole;
    }

    /** The cut with one number for each coefficient, and without its tiny terms. */
    private @Nullable CuttingPlane plain(double limit) {
        double largest = 0;
        for (int column = cut.first(); column >= 0; column = cut.next(column)) {
            largest = Math.max(largest, Math.abs(cut.least(column)) * (program.upper[column] - program.lower[column]));
        }
        int[] columns = new int[cut.size()];
        double[] entries = new double[columns.length];
        int count = 0;
        double safe = limit;
        for (int column = cut.first(); column >= 0; column = cut.next(column)) {
            double lower = program.lower[column];
            double upper = program.upper[column];
            double entry = Math.abs(cut.least(column)) * (upper - lower) > LEAST_TERM * largest ? cut.least(column) : 0;
            double from = Rounding.addDown(cut.least(column), -entry);
            double to = Rounding.addUp(cut.greatest(column), -entry);
            safe = Rounding.addUp(safe, -Rounding.productLower(from, to, lower, upper));
            if (entry != 0) {
                columns[count] = column;
                entries[count++] = entry;
            }
        }
        return count > 0 && Double.isFinite(safe) && Double.isFinite(largest)
                ? new CuttingPlane(Arrays.copyOf(columns, count), Arrays.copyOf(entries, count), safe)
                : null;
    }
}
