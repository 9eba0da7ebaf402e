package org.momip.core.internal.linear;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Inequalities {@code row . x <= limit} in compressed form. The storage is reused, and open to its users' inner loops.
 */
public final class SparseRows {
    public int count;
    public int[] starts = new int[33];
    public double[] limits = new double[32];
    public int[] columns = new int[128];
    public double[] entries = new double[128];
    private int end;

    public void clear() {
        count = 0;
        end = 0;
    }

    /** Adds an entry to the row that is being written. */
    public void put(int column, double entry) {
        if (end == columns.length) {
            columns = Arrays.copyOf(columns, 2 * end);
            entries = Arrays.copyOf(entries, 2 * end);
        }
        columns[end] = column;
        entries[end++] = entry;
    }

    /** Ends the row that is being written. */
    public void finish(double limit) {
        if (count == limits.length) {
            limits = Arrays.copyOf(limits, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count + 1);
        }
        limits[count++] = limit;
        starts[count] = end;
    }

    public void removeLast() {
        end = starts[--count];
    }

    public double dot(int row, double[] vector) {
        double sum = 0;
        for (int position = starts[row]; position < starts[row + 1]; position++) {
            sum += entries[position] * vector[columns[position]];
        }
        return sum;
    }

    public void addTo(int row, double factor, double[] vector) {
        for (int position = starts[row]; position < starts[row + 1]; position++) {
            vector[columns[position]] += factor * entries[position];
        }
    }

    /** Replaces another's rows by this one's columns, without some rows. Its limits mean nothing then. */
    public void transposeInto(SparseRows transposed, int columnCount, BitSet leftOut) {
        int size = starts[count];
        if (transposed.limits.length < columnCount) {
            transposed.limits = new double[2 * columnCount];
            transposed.starts = new int[2 * columnCount + 1];
        }
        if (transposed.columns.length < size) {
            transposed.columns = new int[2 * size];
            transposed.entries = new double[2 * size];
        }
        int[] ends = transposed.starts;
        Arrays.fill(ends, 0, columnCount + 1, 0);
        for (int row = leftOut.nextClearBit(0); row < count; row = leftOut.nextClearBit(row + 1)) {
            for (int position = starts[row]; position < starts[row + 1]; position++) {
                ends[columns[position]]++;
            }
        }
        for (int column = 0; column < columnCount; column++) {
            ends[column + 1] += ends[column];
        }
        // Filling each column from its end leaves that at its start.
        for (int row = leftOut.previousClearBit(count - 1); row >= 0; row = leftOut.previousClearBit(row - 1)) {
            for (int position = starts[row]; position < starts[row + 1]; position++) {
                int place = --ends[columns[position]];
                transposed.columns[place] = row;
                transposed.entries[place] = entries[position];
            }
        }
        transposed.count = columnCount;
        transposed.end = ends[columnCount];
    }

    /** One entry, found by a search along its row. */
    public double entry(int row, int column) {
        for (int position = starts[row]; position < starts[row + 1]; position++) {
            if (columns[position] == column) {
                return entries[position];
            }
        }
        return 0;
    }
}
