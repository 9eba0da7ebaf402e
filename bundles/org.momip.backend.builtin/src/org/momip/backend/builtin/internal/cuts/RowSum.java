package org.momip.backend.builtin.internal.cuts;

import org.momip.backend.builtin.internal.lp.SparseVector;
import org.momip.core.internal.linear.SparseRows;

/** A weighted sum of rows, computed roughly. */
final class RowSum {
    /** What is left of a coefficient below this share of what was added to it is rounding noise. */
    private static final double CANCELLED = 1e-12;

    /** By row, and by column. */
    final SparseVector multipliers = new SparseVector();

    final SparseVector terms = new SparseVector();
    double limit;

    private final SparseRows rows;
    private final int columns;

    RowSum(SparseRows rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    void clear() {
        multipliers.clear(rows.count);
        terms.clear(columns);
        limit = 0;
    }

    void copy(RowSum other) {
        clear();
        multipliers.setAll(other.multipliers);
        terms.setAll(other.terms);
        limit = other.limit;
    }

    boolean contains(int row) {
        return multipliers.values[row] != 0;
    }

    void add(int row, double multiplier) {
        multipliers.set(row, multipliers.values[row] + multiplier);
        limit += multiplier * rows.limits[row];
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            double change = multiplier * rows.entries[position];
            double coefficient = terms.values[rows.columns[position]] + change;
            terms.set(rows.columns[position], Math.abs(coefficient) > CANCELLED * Math.abs(change) ? coefficient : 0);
        }
    }

    /** Adds the multiple of a row that takes a column out. */
    void eliminate(int column, int row) {
        add(row, -terms.values[column] / rows.entry(row, column));
    }

    void dropCancelled() {
        terms.prune(SparseVector.CANCELLED);
    }
}
