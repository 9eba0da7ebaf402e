package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;

/** A product of matrices that each differ from the identity in one column, kept so as to divide by it. */
final class EtaFile {
    /** No entry of a unit program exceeds 1, so a value below this is rounding noise, and is not passed on. */
    static final double DROPPED = 1e-15;

    private int count;
    private int[] pivotRows = new int[32];
    private double[] pivots = new double[32];
    private int[] starts = new int[33];
    private int end;

    /** By entry off the diagonal: its row, its value, its factor, and the entry before it in its row, or -1. */
    private int[] rows = new int[256];

    private double[] entries = new double[256];
    private int[] factors = new int[256];
    private int[] earlier = new int[256];

    /** By row: its last entry, or -1. */
    private int[] lastOfRow = new int[0];

    /** By factor: its column times the vector, during {@link #solveTransposed}, and else zero. */
    private double[] products = new double[32];

    /** Makes it the identity of this size. */
    void clear(int size) {
        count = 0;
        end = 0;
        if (lastOfRow.length < size) {
            lastOfRow = new int[2 * size];
        }
        Arrays.fill(lastOfRow, 0, size, -1);
    }

    int count() {
        return count;
    }

    int entryCount() {
        return end;
    }

    /** Adds an entry off the diagonal to the column that is being written. */
    void put(int row, double entry) {
        if (end == rows.length) {
            rows = Arrays.copyOf(rows, 2 * end);
            entries = Arrays.copyOf(entries, 2 * end);
            factors = Arrays.copyOf(factors, 2 * end);
            earlier = Arrays.copyOf(earlier, 2 * end);
        }
        rows[end] = row;
        entries[end] = entry;
        factors[end] = count;
        earlier[end] = lastOfRow[row];
        lastOfRow[row] = end++;
    }

    /** Ends the column that is being written. One of the identity's is left out. */
    void finish(int pivotRow, double pivot) {
        if (pivot == 1 && end == starts[count]) {
            return;
        }
        if (count == pivots.length) {
            pivots = Arrays.copyOf(pivots, 2 * count);
            pivotRows = Arrays.copyOf(pivotRows, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count + 1);
            products = new double[2 * count];
        }
        pivotRows[count] = pivotRow;
        pivots[count++] = pivot;
        starts[count] = end;
    }

    /** Divides a column by the factors from this one on, in turn. */
    void solve(int first, SparseVector vector) {
        double[] values = vector.values;
        for (int factor = first; factor < count; factor++) {
            if (values[pivotRows[factor]] != 0) {
                divide(factor, vector);
            }
        }
    }

    /** Divides a column by all factors, the last first. */
    void solveBackwards(SparseVector vector) {
        double[] values = vector.values;
        for (int factor = count - 1; factor >= 0; factor--) {
            if (values[pivotRows[factor]] != 0) {
                divide(factor, vector);
            }
        }
    }

    private void divide(int factor, SparseVector vector) {
        double value = vector.values[pivotRows[factor]] / pivots[factor];
        vector.set(pivotRows[factor], value);
        if (value > DROPPED || value < -DROPPED) {
            vector.add(rows, entries, starts[factor], starts[factor + 1], -value);
        }
    }

    /**
     * Divides a row by all factors, in the opposite order to that for a column. Each factor needs its column's product
     * with the row. Those are gathered from the row's nonzero entries, so that the zeros cost nothing.
     *
     * @param backwards whether columns are divided by {@link #solveBackwards}
     */
    void solveTransposed(SparseVector vector, boolean backwards) {
        double[] values = vector.values;
        for (int position = 0; position < vector.count; position++) {
            spread(vector.indices[position], values[vector.indices[position]]);
        }
        for (int turn = 0; turn < count; turn++) {
            int factor = backwards ? turn : count - 1 - turn;
            int row = pivotRows[factor];
            double old = values[row];
            if (old != 0 || products[factor] != 0) {
                vector.set(row, (old - products[factor]) / pivots[factor]);
                spread(row, values[row] - old);
            }
        }
        Arrays.fill(products, 0, count, 0);
    }

    private void spread(int row, double change) {
        if (change > DROPPED || change < -DROPPED) {
            for (int entry = lastOfRow[row]; entry >= 0; entry = earlier[entry]) {
                products[factors[entry]] += change * entries[entry];
            }
        }
    }
}
