package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import org.momip.core.internal.linear.SparseRows;

/**
 * The LU factors of a simplex basis, with updates in product form. Singleton columns and rows come first, and cause no
 * fill. The rest is eliminated column by column, with threshold pivoting on the sparsest row. A basic variable's place
 * in the basis is its pivot row.
 */
final class SparseFactors {
    static final int SLACK = -1;

    /** No entry of a unit program exceeds 1, so a smaller pivot means a dependent column. */
    private static final double SINGULAR = 1e-10;

    private static final double THRESHOLD = 0.05;

    private static final int MOST_UPDATES = 60;

    private final EtaFile lower = new EtaFile();
    private final EtaFile upper = new EtaFile();
    private final EtaFile updates = new EtaFile();

    /** The program's columns: each "row" of this is one of them. */
    private final SparseRows columns = new SparseRows();

    private int size;
    private final SparseVector work = new SparseVector();
    private boolean[] pivoted = new boolean[0];
    private int[] rowCounts = new int[0];
    private int[] columnCounts = new int[0];
    private int[] queue = new int[0];

    /** The first factor of L that can fill a later column. */
    private int firstFilling;

    /** Takes a program's matrix, whenever that has changed. Some inactive rows count as empty. */
    void load(SparseRows rows, int columnCount, BitSet leftOut) {
        size = rows.count;
        rows.transposeInto(columns, columnCount, leftOut);
        if (pivoted.length < size) {
            pivoted = new boolean[2 * size];
            rowCounts = new int[2 * size];
        }
        if (queue.length < size + columnCount) {
            columnCounts = new int[2 * (size + columnCount)];
            queue = new int[columnCounts.length];
        }
    }

    /** Adds a multiple of one of the program's columns to a vector over the rows. */
    void addColumn(int column, double factor, SparseVector vector) {
        vector.addRow(columns, column, factor);
    }

    /**
     * Factors as many of the wanted columns as are independent on the active rows, and slacks for all other rows.
     *
     * @param wanted by column; cleared on return
     * @param places receives for each row its basic column, or {@link #SLACK}
     */
    void factor(SparseRows rows, boolean[] active, boolean[] wanted, int[] places) {
        lower.clear(size);
        upper.clear(size);
        updates.clear(size);
        firstFilling = Integer.MAX_VALUE;
        Arrays.fill(places, 0, size, SLACK);
        Arrays.fill(columnCounts, 0, columns.count, 0);
        for (int row = 0; row < size; row++) {
            pivoted[row] = !active[row];
            rowCounts[row] = 0;
            for (int position = rows.starts[row]; active[row] && position < rows.starts[row + 1]; position++) {
                if (wanted[rows.columns[position]]) {
                    rowCounts[row]++;
                    columnCounts[rows.columns[position]]++;
                }
            }
        }
        takeColumnSingletons(rows, wanted, places);
        takeRowSingletons(rows, wanted, places);
        firstFilling = lower.count();
        int count = 0;
        for (int column = 0; column < columns.count; column++) {
            if (wanted[column]) {
                queue[count++] = column;
            }
        }
        long[] order = new long[count];
        Arrays.setAll(order, index -> (long) columnCounts[queue[index]] << Integer.SIZE | queue[index]);
        Arrays.sort(order);
        for (long entry : order) {
            eliminate((int) entry, -1, wanted, places);
        }
    }

    private void takeColumnSingletons(SparseRows rows, boolean[] wanted, int[] places) {
        int end = 0;
        for (int column = 0; column < columns.count; column++) {
            if (wanted[column] && columnCounts[column] == 1) {
                queue[end++] = column;
            }
        }
        for (int next = 0; next < end; next++) {
            int row = eliminate(queue[next], -1, wanted, places);
            for (int position = row < 0 ? 0 : rows.starts[row];
                    row >= 0 && position < rows.starts[row + 1];
                    position++) {
                int column = rows.columns[position];
                columnCounts[column] -= wanted[column] ? 1 : 0;
                if (wanted[column] && columnCounts[column] == 1) {
                    queue[end++] = column;
                }
            }
        }
    }

    private void takeRowSingletons(SparseRows rows, boolean[] wanted, int[] places) {
        int end = 0;
        for (int row = 0; row < size; row++) {
            if (!pivoted[row] && rowCounts[row] == 1) {
                queue[end++] = row;
            }
        }
        for (int next = 0; next < end; next++) {
            int row = queue[next];
            for (int position = rows.starts[row]; !pivoted[row] && position < rows.starts[row + 1]; position++) {
                int column = rows.columns[position];
                // No other column has an entry in this row, so a small pivot can spoil none of them.
                if (wanted[column] && Math.abs(rows.entries[position]) > SINGULAR) {
                    eliminate(column, row, wanted, places);
                    for (int below = columns.starts[column]; below < columns.starts[column + 1]; below++) {
                        if (!pivoted[columns.columns[below]] && rowCounts[columns.columns[below]] == 1) {
                            queue[end++] = columns.columns[below];
                        }
                    }
                }
            }
        }
    }

    /** Takes a column in, on the given row or else on the best. Returns that row, or -1 if the column is dependent. */
    private int eliminate(int column, int givenRow, boolean[] wanted, int[] places) {
        wanted[column] = false;
        work.clear(size);
        addColumn(column, 1, work);
        for (int position = 0; position < work.count; position++) {
            rowCounts[work.indices[position]]--;
        }
        lower.solve(firstFilling, work);
        int pivotRow = givenRow >= 0 ? givenRow : choosePivot();
        if (pivotRow < 0) {
            return pivotRow;
        }
        double pivot = work.values[pivotRow];
        for (int position = 0; position < work.count; position++) {
            int row = work.indices[position];
            if (row != pivotRow && Math.abs(work.values[row]) > EtaFile.DROPPED) {
                if (pivoted[row]) {
                    upper.put(row, work.values[row]);
                } else {
                    lower.put(row, work.values[row] / pivot);
                }
            }
        }
        lower.finish(pivotRow, 1);
        upper.finish(pivotRow, pivot);
        pivoted[pivotRow] = true;
        places[pivotRow] = column;
        return pivotRow;
    }

    private int choosePivot() {
        double largest = 0;
        for (int position = 0; position < work.count; position++) {
            int row = work.indices[position];
            largest = pivoted[row] ? largest : Math.max(largest, Math.abs(work.values[row]));
        }
        int chosen = -1;
        for (int position = 0; position < work.count && largest > SINGULAR; position++) {
            int row = work.indices[position];
            if (!pivoted[row]
                    && Math.abs(work.values[row]) >= THRESHOLD * largest
                    && (chosen < 0 || rowCounts[row] < rowCounts[chosen])) {
                chosen = row;
            }
        }
        return chosen;
    }

    /** Divides a column by the basis, in place. */
    void solve(SparseVector vector) {
        lower.solve(0, vector);
        upper.solveBackwards(vector);
        updates.solve(0, vector);
    }

    /** Divides a row by the basis, in place. */
    void solveTransposed(SparseVector vector) {
        updates.solveTransposed(vector, false);
        upper.solveTransposed(vector, true);
        lower.solveTransposed(vector, false);
    }

    /** Puts a column, which has been divided by the basis, in a place. */
    void replace(int place, SparseVector solved) {
        for (int position = 0; position < solved.count; position++) {
            int row = solved.indices[position];
            if (row != place) {
                updates.put(row, solved.values[row]);
            }
        }
        updates.finish(place, solved.values[place]);
    }

    boolean isFresh() {
        return updates.count() == 0;
    }

    /** Whether the updates cost more than new factors would. */
    boolean isStale() {
        return updates.count() >= MOST_UPDATES
                || updates.entryCount() > 4 * (upper.entryCount() + lower.entryCount() + size);
    }
}
