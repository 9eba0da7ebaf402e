package org.momip.backend.builtin.internal.lp;

import org.momip.core.internal.linear.SparseRows;

/** A dense array with a list of its nonzero entries, so that work on it costs no more than there are of those. */
public final class SparseVector {
    /** Stands for a listed entry that has cancelled, so that zero always means unlisted. */
    public static final double CANCELLED = 1e-100;

    public double[] values = new double[0];
    public int[] indices = new int[0];
    public int count;

    /** Makes it zero, with room for this many entries. */
    public void clear(int size) {
        if (values.length < size) {
            values = new double[2 * size];
            indices = new int[2 * size + 1];
        } else {
            for (int position = 0; position < count; position++) {
                values[indices[position]] = 0;
            }
        }
        count = 0;
    }

    public void set(int index, double value) {
        if (values[index] == 0) {
            indices[count++] = index;
        }
        values[index] = value == 0 ? CANCELLED : value;
    }

    public void setAll(SparseVector other) {
        for (int position = 0; position < other.count; position++) {
            set(other.indices[position], other.values[other.indices[position]]);
        }
    }

    /** Adds a multiple of one of some rows. */
    void addRow(SparseRows rows, int row, double factor) {
        add(rows.columns, rows.entries, rows.starts[row], rows.starts[row + 1], factor);
    }

    /** Adds a multiple of a stretch of entries. */
    void add(int[] places, double[] entries, int from, int to, double factor) {
        double[] dense = values;
        int length = count;
        for (int position = from; position < to; position++) {
            int index = places[position];
            double old = dense[index];
            // Whether an entry is new is hard to predict, so it is counted without a branch.
            long bits = Double.doubleToRawLongBits(old);
            indices[length] = index;
            length += (int) (~(bits | -bits) >>> Long.SIZE - 1);
            double sum = old + factor * entries[position];
            dense[index] = sum == 0 ? CANCELLED : sum;
        }
        count = length;
    }

    /** Makes the entries zero that are no greater than this. */
    public void prune(double noise) {
        int kept = 0;
        for (int position = 0; position < count; position++) {
            int index = indices[position];
            if (values[index] > noise || values[index] < -noise) {
                indices[kept++] = index;
            } else {
                values[index] = 0;
            }
        }
        count = kept;
    }
}
