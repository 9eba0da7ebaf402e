package org.momip.backend.builtin.internal.lp;

import java.util.BitSet;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.linear.SparseRows;

/** A sparse sum of rows, with an interval for each coefficient. */
final class IntervalRow {
    private final double[] least;
    private final double[] greatest;
    private final BitSet used = new BitSet();

    IntervalRow(int columns) {
        least = new double[columns];
        greatest = new double[columns];
    }

    void clear() {
        used.clear();
    }

    void add(int column, double from, double to) {
        boolean known = used.get(column);
        least[column] = known ? Rounding.addDown(least[column], from) : from;
        greatest[column] = known ? Rounding.addUp(greatest[column], to) : to;
        used.set(column);
    }

    void addRow(SparseRows rows, int row, double factor) {
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            double entry = rows.entries[position];
            add(rows.columns[position], Rounding.multiplyDown(factor, entry), Rounding.multiplyUp(factor, entry));
        }
    }

    int size() {
        return used.cardinality();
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
}
