package org.momip.solver.internal.local;

import org.momip.core.internal.linear.SparseRows;

/** Inequalities {@code row . z <= limit}, each scaled to length 1 as it is finished. */
final class NormalizedRows {
    private final SparseRows rows = new SparseRows();
    /** The sum of the squares of the row that is being written. */
    private double squares;

    void clear() {
        rows.clear();
        squares = 0;
    }

    /** Not to be changed. */
    SparseRows all() {
        return rows;
    }

    int count() {
        return rows.count;
    }

    /** Adds an entry to the row that is being written. */
    void put(int column, double entry) {
        rows.put(column, entry);
        squares += entry * entry;
    }

    /** The length of the row that is being written. */
    double pendingLength() {
        return Math.sqrt(squares);
    }

    void discard() {
        rows.finish(0);
        rows.removeLast();
        squares = 0;
    }

    /** Ends the row that is being written, whose length must be finite and not zero. */
    void finish(double limit) {
        double scale = 1 / pendingLength();
        rows.finish(limit * scale);
        for (int position = rows.starts[rows.count - 1]; position < rows.starts[rows.count]; position++) {
            rows.entries[position] *= scale;
        }
        squares = 0;
    }

    double limit(int row) {
        return rows.limits[row];
    }

    double dot(int row, double[] vector) {
        return rows.dot(row, vector);
    }

    void addTo(int row, double factor, double[] vector) {
        rows.addTo(row, factor, vector);
    }

    double entry(int row, int column) {
        return rows.entry(row, column);
    }
}
