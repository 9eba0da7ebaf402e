package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;

/** A product of matrices that each differ from the identity in one column, kept so as to divide by it. */
final class EtaFile {
    int count;
    private int[] pivotRows = new int[32];
    private double[] pivots = new double[32];
    private int[] starts = new int[33];
    private int[] rows = new int[256];
    private double[] entries = new double[256];
    private int end;

    void clear() {
        count = 0;
        end = 0;
    }

    int entryCount() {
        return end;
    }

    /** Adds an entry off the diagonal to the column that is being written. */
    void put(int row, double entry) {
        if (end == rows.length) {
            rows = Arrays.copyOf(rows, 2 * end);
            entries = Arrays.copyOf(entries, 2 * end);
        }
        rows[end] = row;
        entries[end++] = entry;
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
        }
        pivotRows[count] = pivotRow;
        pivots[count++] = pivot;
        starts[count] = end;
    }

    /** Divides a column by one factor. */
    void solve(int factor, double[] vector) {
        double value = vector[pivotRows[factor]];
        if (value != 0) {
            value /= pivots[factor];
            vector[pivotRows[factor]] = value;
            for (int position = starts[factor]; position < starts[factor + 1]; position++) {
                vector[rows[position]] -= entries[position] * value;
            }
        }
    }

    /** The same, and lists the rows that become nonzero. It returns the list's new length. */
    int solve(int factor, double[] vector, int[] listed, boolean[] isListed, int length) {
        int longer = length;
        if (vector[pivotRows[factor]] != 0) {
            for (int position = starts[factor]; position < starts[factor + 1]; position++) {
                if (!isListed[rows[position]]) {
                    isListed[rows[position]] = true;
                    listed[longer++] = rows[position];
                }
            }
            solve(factor, vector);
        }
        return longer;
    }

    /** Divides a row by one factor. */
    void solveTransposed(int factor, double[] vector) {
        double value = vector[pivotRows[factor]];
        for (int position = starts[factor]; position < starts[factor + 1]; position++) {
            value -= entries[position] * vector[rows[position]];
        }
        vector[pivotRows[factor]] = value / pivots[factor];
    }
}
