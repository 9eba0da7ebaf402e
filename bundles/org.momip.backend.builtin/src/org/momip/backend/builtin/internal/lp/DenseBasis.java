package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import org.momip.core.internal.linear.SparseRows;

/**
 * A simplex basis as its active rows, equally many basic columns, and the dense inverse of the square where they cross.
 * That square is small however many inactive rows and columns at a bound there are, and adding either costs nothing.
 */
final class DenseBasis {
    private static final double SINGULAR = 1e-12;

    /** A start from another basis does without what needs a smaller pivot. */
    static final double LEAST_START_PIVOT = 1e-4;

    int size;
    int[] rowAt = new int[0];
    int[] columnAt = new int[0];
    /** The position of each row among the active ones, or -1. */
    int[] placeOfRow = new int[0];

    int[] placeOfColumn = new int[0];
    /** Indexed by the position of a column, then of a row. */
    double[][] inverse = new double[0][0];

    private double[] solved = new double[0];

    void clear() {
        for (int place = 0; place < size; place++) {
            placeOfRow[rowAt[place]] = -1;
            placeOfColumn[columnAt[place]] = -1;
        }
        size = 0;
    }

    /** Makes room for the program, and for one more active row. */
    void reserve(int rows, int columns) {
        placeOfRow = grown(placeOfRow, rows);
        placeOfColumn = grown(placeOfColumn, columns);
        reserveActive(size + 1);
    }

    private void reserveActive(int needed) {
        if (needed > rowAt.length) {
            int capacity = needed + needed / 2 + 8;
            rowAt = Arrays.copyOf(rowAt, capacity);
            columnAt = Arrays.copyOf(columnAt, capacity);
            solved = new double[capacity];
            double[][] larger = new double[capacity][capacity];
            for (int place = 0; place < size; place++) {
                System.arraycopy(inverse[place], 0, larger[place], 0, size);
            }
            inverse = larger;
        }
    }

    private static int[] grown(int[] places, int needed) {
        if (needed <= places.length) {
            return places;
        }
        int[] larger = Arrays.copyOf(places, 2 * needed);
        Arrays.fill(larger, places.length, larger.length, -1);
        return larger;
    }

    /** Puts a row in the place of an active one. The rates are the row's basic part times the inverse. */
    void replaceRow(int place, int row, double[] rates) {
        for (int line = 0; line < size; line++) {
            double[] entries = inverse[line];
            double factor = entries[place] / rates[place];
            subtract(entries, factor, rates);
            entries[place] = factor;
        }
        placeOfRow[rowAt[place]] = -1;
        setRow(place, row);
    }

    /** Adds a row and a column. The pivot is their entry less what the basis explains of it. */
    void grow(SparseRows rows, int row, int column, double[] rates, double pivot) {
        solveColumn(rows, column);
        for (int line = 0; line < size; line++) {
            double factor = -solved[line] / pivot;
            subtract(inverse[line], factor, rates);
            inverse[line][size] = factor;
            inverse[size][line] = -rates[line] / pivot;
        }
        inverse[size][size] = 1 / pivot;
        setRow(size, row);
        setColumn(size++, column);
    }

    void replaceColumn(SparseRows rows, int place, int column) {
        solveColumn(rows, column);
        double[] pivotLine = inverse[place];
        for (int entry = 0; entry < size; entry++) {
            pivotLine[entry] /= solved[place];
        }
        for (int line = 0; line < size; line++) {
            if (line != place) {
                subtract(inverse[line], solved[line], pivotLine);
            }
        }
        placeOfColumn[columnAt[place]] = -1;
        setColumn(place, column);
    }

    void shrink(int rowPlace, int columnPlace) {
        double[] pivotLine = inverse[columnPlace];
        int last = size - 1;
        for (int line = 0; line < size; line++) {
            if (line != columnPlace) {
                subtract(inverse[line], inverse[line][rowPlace] / pivotLine[rowPlace], pivotLine);
                inverse[line][rowPlace] = inverse[line][last];
            }
        }
        inverse[columnPlace] = inverse[last];
        inverse[last] = pivotLine;
        int row = rowAt[rowPlace];
        int column = columnAt[columnPlace];
        setRow(rowPlace, rowAt[last]);
        setColumn(columnPlace, columnAt[last]);
        placeOfRow[row] = -1;
        placeOfColumn[column] = -1;
        size = last;
    }

    /**
     * Removes the rows whose multipliers for one column's cost are below minus a tolerance, each with another column;
     * false if that fails.
     */
    boolean makeDualFeasible(int costly, double tolerance) {
        while (placeOfColumn[costly] >= 0) {
            double[] negated = inverse[placeOfColumn[costly]];
            int worst = 0;
            for (int place = 1; place < size; place++) {
                worst = negated[place] > negated[worst] ? place : worst;
            }
            if (negated[worst] < tolerance) {
                return true;
            }
            int leaving = -1;
            double largest = LEAST_START_PIVOT;
            for (int line = 0; line < size; line++) {
                if (columnAt[line] != costly && Math.abs(inverse[line][worst]) > largest) {
                    leaving = line;
                    largest = Math.abs(inverse[line][worst]);
                }
            }
            if (leaving < 0) {
                return false;
            }
            shrink(worst, leaving);
        }
        return false;
    }

    /** Computes the inverse afresh by Gauss-Jordan elimination; false if the square is singular. */
    boolean refactor(SparseRows rows) {
        double[][] square = new double[size][size];
        for (int place = 0; place < size; place++) {
            for (int position = rows.starts[rowAt[place]]; position < rows.starts[rowAt[place] + 1]; position++) {
                int columnPlace = placeOfColumn[rows.columns[position]];
                if (columnPlace >= 0) {
                    square[place][columnPlace] = rows.entries[position];
                }
            }
            Arrays.fill(inverse[place], 0, size, 0);
            inverse[place][place] = 1;
        }
        for (int step = 0; step < size; step++) {
            int best = step;
            for (int line = step + 1; line < size; line++) {
                best = Math.abs(square[line][step]) > Math.abs(square[best][step]) ? line : best;
            }
            double pivot = square[best][step];
            if (!(Math.abs(pivot) > SINGULAR)) {
                return false;
            }
            swap(square, step, best);
            swap(inverse, step, best);
            for (int entry = 0; entry < size; entry++) {
                square[step][entry] /= pivot;
                inverse[step][entry] /= pivot;
            }
            for (int line = 0; line < size; line++) {
                double factor = line == step ? 0 : square[line][step];
                subtract(square[line], factor, square[step]);
                subtract(inverse[line], factor, inverse[step]);
            }
        }
        return true;
    }

    /** The product of one line of the inverse and a vector with these entries at these active rows. */
    double times(int line, int[] places, double[] vector, int count) {
        double[] entries = inverse[line];
        double sum = 0;
        for (int entry = 0; entry < count; entry++) {
            sum += entries[places[entry]] * vector[entry];
        }
        return sum;
    }

    /** Subtracts a multiple of one vector over the active rows from another. */
    void subtract(double[] from, double factor, double[] vector) {
        if (factor != 0) {
            for (int place = 0; place < size; place++) {
                from[place] -= factor * vector[place];
            }
        }
    }

    private void solveColumn(SparseRows rows, int column) {
        Arrays.fill(solved, 0, size, 0);
        for (int place = 0; place < size; place++) {
            double entry = rows.entry(rowAt[place], column);
            for (int line = 0; entry != 0 && line < size; line++) {
                solved[line] += inverse[line][place] * entry;
            }
        }
    }

    private static void swap(double[][] lines, int first, int second) {
        double[] line = lines[first];
        lines[first] = lines[second];
        lines[second] = line;
    }

    private void setRow(int place, int row) {
        rowAt[place] = row;
        placeOfRow[row] = place;
    }

    private void setColumn(int place, int column) {
        columnAt[place] = column;
        placeOfColumn[column] = place;
    }
}
