package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import org.momip.core.internal.linear.SparseRows;

/**
 * The rows of a {@link UnitProgram} as the sparse simplex takes them. A row that is followed by its own negation is an
 * equation, and the two become one row whose slack is fixed. That saves a row, and the pivots from one to the other.
 */
final class MergedRows {
    /** Two sides of an equation differ by their outward rounding, which is less than this. */
    private static final double SAME = 1e-11;

    final SparseRows rows = new SparseRows();

    /** By merged row: the first of the program's that it stands for. One more marks the end. */
    private int[] firsts = new int[33];

    /** By merged row: the sums of its positive and of its negative entries, and the level's entry, all without sign. */
    private double[] rises = new double[32];

    private double[] falls = new double[32];
    private double[] levelRates = new double[32];

    void clear() {
        rows.clear();
    }

    /** Takes in the program's new rows, and the new limits of the others. */
    void update(SparseRows source) {
        for (int row = 0; row < rows.count; row++) {
            rows.limits[row] = source.limits[firsts[row]];
        }
        for (int next = firsts[rows.count]; next < source.count; next = firsts[rows.count]) {
            append(source, next);
        }
    }

    private void append(SparseRows source, int first) {
        int row = rows.count;
        if (row == rises.length) {
            firsts = Arrays.copyOf(firsts, 2 * row + 1);
            rises = Arrays.copyOf(rises, 2 * row);
            falls = Arrays.copyOf(falls, 2 * row);
            levelRates = Arrays.copyOf(levelRates, 2 * row);
        }
        rises[row] = 0;
        falls[row] = 0;
        levelRates[row] = 0;
        for (int position = source.starts[first]; position < source.starts[first + 1]; position++) {
            double entry = source.entries[position];
            rows.put(source.columns[position], entry);
            if (source.columns[position] == UnitProgram.LEVEL) {
                levelRates[row] = -entry;
            } else if (entry > 0) {
                rises[row] += entry;
            } else {
                falls[row] -= entry;
            }
        }
        rows.finish(source.limits[first]);
        firsts[row + 1] = first + (isNegatedByNext(source, first) ? 2 : 1);
    }

    private static boolean isNegatedByNext(SparseRows source, int row) {
        int start = source.starts[row];
        int length = source.starts[row + 1] - start;
        boolean negated = row + 1 < source.count
                && source.starts[row + 2] - start == 2 * length
                && Math.abs(source.limits[row] + source.limits[row + 1]) < SAME;
        for (int position = start; negated && position < start + length; position++) {
            negated = source.columns[position] == source.columns[position + length]
                    && Math.abs(source.entries[position] + source.entries[position + length]) < SAME;
        }
        return negated;
    }

    boolean isEquation(int row) {
        return firsts[row + 1] - firsts[row] > 1;
    }

    double levelRate(int row) {
        return levelRates[row];
    }

    boolean limitsLevel(int row) {
        return levelRates[row] > 0;
    }

    /** The program's row for a merged one; the first, if there are two. */
    int origin(int row) {
        return firsts[row];
    }

    /** The merged row for one of the program's. */
    int merged(int programRow) {
        int found = Arrays.binarySearch(firsts, 0, rows.count, programRow);
        return found >= 0 ? found : -found - 2;
    }

    /**
     * Writes a merged row's multiplier among the program's. That of an equation goes to the side where it is positive.
     */
    void assign(int row, double multiplier, double[] multipliers) {
        boolean second = multiplier < 0 && isEquation(row);
        multipliers[firsts[row] + (second ? 1 : 0)] = second ? -multiplier : multiplier;
    }

    /** A level that is well above any that a point of the box needs. */
    double highestLevel() {
        double level = 1;
        for (int row = 0; row < rows.count; row++) {
            level = levelRates[row] > 0
                    ? Math.max(level, 2 * (rises[row] - rows.limits[row]) / levelRates[row] + 1)
                    : level;
        }
        return level;
    }

    /** Zero for an equation, and else more than any point of the box has up to this level. */
    double widestSlack(int row, double level) {
        return isEquation(row) ? 0 : Math.max(rows.limits[row] + falls[row], 0) + 1 + levelRates[row] * level;
    }
}
