package org.momip.backend.builtin.internal.lp;

import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.linear.SparseRows;

/**
 * Collects a sum of terms whose coefficients are known only as intervals, and writes a row with plain coefficients that
 * is nowhere greater on the box. A column without a finite range is replaced by its bound, so programs stay boxed.
 */
public final class RowBuilder {
    /** Beyond this, a bound counts as infinite: products of two such numbers would overflow. */
    private static final double HUGE = 1e150;

    private final double[] least;
    private final double[] greatest;
    private final boolean[] listed;
    private final int[] touched;
    private int count;
    private double constant;

    RowBuilder(int columns) {
        least = new double[columns];
        greatest = new double[columns];
        listed = new boolean[columns];
        touched = new int[columns];
    }

    static boolean boxed(double lower, double upper) {
        return lower > -HUGE && upper < HUGE;
    }

    /** Adds a term whose coefficient lies between these two. */
    public void add(int column, double from, double to) {
        if (listed[column]) {
            least[column] = Rounding.addDown(least[column], from);
            greatest[column] = Rounding.addUp(greatest[column], to);
        } else {
            listed[column] = true;
            touched[count++] = column;
            least[column] = from;
            greatest[column] = to;
        }
    }

    /** Adds a constant that is at least this. */
    public void addConstant(double lowerBound) {
        constant = Rounding.addDown(constant, lowerBound);
    }

    /**
     * Appends {@code sum <= 0} to the rows and starts afresh; false, with no row, if the sum has no finite bound. A
     * column without a span becomes a constant, and so does one whose coefficient may be zero.
     */
    boolean writeTo(SparseRows rows, double[] lower, double[] upper, double[] spans) {
        boolean finite = true;
        for (int position = 0; position < count; position++) {
            int column = touched[position];
            listed[column] = false;
            double from = least[column];
            double to = greatest[column];
            if (spans[column] == 0
                    || from <= 0 && to >= 0
                    || !boxed(lower[column], upper[column])
                    || !boxed(from, to)) {
                finite &= from <= to;
                addConstant(Rounding.productLower(from, to, lower[column], upper[column]));
            } else {
                // The coefficient's excess over its least value is not negative, so it matters only below zero.
                if (to > from && lower[column] < 0) {
                    addConstant(Rounding.multiplyDown(Rounding.addUp(to, -from), lower[column]));
                }
                rows.put(column, from);
            }
        }
        rows.finish(-constant);
        finite &= Double.isFinite(constant);
        if (!finite) {
            rows.removeLast();
        }
        count = 0;
        constant = 0;
        return finite;
    }

    /** Adds a multiple of a row's terms less its limit. */
    void addRow(SparseRows rows, int row, double factor) {
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            double entry = rows.entries[position];
            add(rows.columns[position], Rounding.multiplyDown(factor, entry), Rounding.multiplyUp(factor, entry));
        }
        addConstant(Rounding.multiplyDown(factor, -rows.limits[row]));
    }
}
