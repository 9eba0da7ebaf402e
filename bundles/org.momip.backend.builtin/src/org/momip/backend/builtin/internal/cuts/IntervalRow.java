package org.momip.backend.builtin.internal.cuts;

import java.util.Arrays;
import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.linear.SparseRows;

/** A sparse inequality {@code terms . x <= limit} under construction, with an interval for each coefficient. */
public final class IntervalRow {
    /** A term that can change a cut by less than this share of the largest is replaced by its bound. */
    private static final double LEAST_TERM = 1e-6;

    private final double[] least;
    private final double[] greatest;
    private final BitSet used = new BitSet();
    private double limit;

    public IntervalRow(int columns) {
        least = new double[columns];
        greatest = new double[columns];
    }

    public void clear() {
        used.clear();
        limit = 0;
    }

    public void add(int column, Interval coefficient) {
        add(column, coefficient.lower(), coefficient.upper());
    }

    void add(int column, double from, double to) {
        boolean known = used.get(column);
        least[column] = known ? Rounding.addDown(least[column], from) : from;
        greatest[column] = known ? Rounding.addUp(greatest[column], to) : to;
        used.set(column);
    }

    /** Adds an amount that is at most this to the limit. */
    public void addToLimit(double upperBound) {
        limit = Rounding.addUp(limit, upperBound);
    }

    /** Adds a multiple of both sides of a row. */
    void addRow(SparseRows rows, int row, double factor) {
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            double entry = rows.entries[position];
            add(rows.columns[position], Rounding.multiplyDown(factor, entry), Rounding.multiplyUp(factor, entry));
        }
        addToLimit(Rounding.multiplyUp(factor, rows.limits[row]));
    }

    /** The first column with a coefficient, or -1. */
    int first() {
        return used.nextSetBit(0);
    }

    int next(int column) {
        return used.nextSetBit(column + 1);
    }

    double least(int column) {
        return least[column];
    }

    double greatest(int column) {
        return greatest[column];
    }

    double limit() {
        return limit;
    }

    /** What it implies on these ranges with one number for each coefficient, and without its tiny terms. */
    public @Nullable CuttingPlane toCut(double[] lower, double[] upper) {
        double largest = 0;
        for (int column = first(); column >= 0; column = next(column)) {
            largest = Math.max(largest, Math.abs(least[column]) * (upper[column] - lower[column]));
        }
        int[] columns = new int[used.cardinality()];
        double[] entries = new double[columns.length];
        int count = 0;
        double safe = limit;
        for (int column = first(); column >= 0; column = next(column)) {
            boolean kept = Math.abs(least[column]) * (upper[column] - lower[column]) > LEAST_TERM * largest;
            double entry = kept ? least[column] : 0;
            double from = Rounding.addDown(least[column], -entry);
            double to = Rounding.addUp(greatest[column], -entry);
            safe = Rounding.addUp(safe, -Rounding.productLower(from, to, lower[column], upper[column]));
            if (kept) {
                columns[count] = column;
                entries[count++] = entry;
            }
        }
        return count > 0 && Double.isFinite(safe) && Double.isFinite(largest)
                ? new CuttingPlane(Arrays.copyOf(columns, count), Arrays.copyOf(entries, count), safe)
                : null;
    }
}
