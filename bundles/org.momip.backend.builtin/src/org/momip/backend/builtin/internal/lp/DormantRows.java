package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.momip.core.internal.linear.SparseRows;

/**
 * The rows that the pivots leave out until a point breaks them. Real models have many rows that seldom matter, and a
 * box gathers many tangents that soon go slack. Each would otherwise take part in every solve with the basis.
 */
final class DormantRows {
    /** With fewer rows than this beyond the columns, waking rows costs more than carrying them. */
    private static final int LEAST_SURPLUS = 200;

    /** A row is left out once it has not been active for this many solves. */
    private static final int IDLE_SOLVES = 3;

    private static final int NEVER = -IDLE_SOLVES;

    private final MergedRows merged;
    private final BitSet dormant = new BitSet();

    /** By row: the last solve in which it was wanted. */
    private int[] lastWanted = new int[32];

    /** By column, while rows are woken. */
    private final SparseVector excesses = new SparseVector();

    private int[] mostBroken = new int[0];

    private int known;
    private int solve;

    DormantRows(MergedRows merged) {
        this.merged = merged;
    }

    void clear() {
        dormant.clear();
        known = 0;
        solve = 0;
    }

    /** Not to be changed. */
    BitSet rows() {
        return dormant;
    }

    /** Notes that a row is active. */
    void want(int row) {
        lastWanted[row] = solve;
    }

    /**
     * Starts a solve. No row is left out during one, so that it ends.
     *
     * @param inactive tells the rows whose slacks are basic
     */
    void retire(int columns, IntPredicate inactive) {
        int count = merged.rows.count;
        solve++;
        if (lastWanted.length < count) {
            lastWanted = Arrays.copyOf(lastWanted, 2 * count);
        }
        // Rows that come after the first solve were made to cut its point off.
        Arrays.fill(lastWanted, known, count, solve == 1 ? NEVER : solve);
        known = count;
        for (int row = 0; count - columns >= LEAST_SURPLUS && row < count; row++) {
            if (!inactive.test(row) || merged.isEquation(row) || merged.limitsLevel(row)) {
                want(row);
            } else if (solve - lastWanted[row] > IDLE_SOLVES) {
                dormant.set(row);
            }
        }
    }

    /**
     * Brings back rows that a point breaks; false if there are none. Of those that end in the same column, as the
     * tangents of one curve do, it takes the one that is broken most.
     */
    boolean wake(double[] point, int columns) {
        SparseRows rows = merged.rows;
        excesses.clear(columns);
        if (mostBroken.length < columns) {
            mostBroken = new int[2 * columns];
        }
        for (int row = dormant.nextSetBit(0); row >= 0; row = dormant.nextSetBit(row + 1)) {
            double excess = rows.dot(row, point) - rows.limits[row];
            int column = rows.starts[row + 1] > rows.starts[row]
                    ? rows.columns[rows.starts[row + 1] - 1]
                    : UnitProgram.LEVEL;
            if (excess > PrimalInfeasibilities.FEASIBLE && excess > excesses.values[column]) {
                excesses.set(column, excess);
                mostBroken[column] = row;
            }
        }
        for (int position = 0; position < excesses.count; position++) {
            int row = mostBroken[excesses.indices[position]];
            dormant.clear(row);
            want(row);
        }
        return excesses.count > 0;
    }
}
