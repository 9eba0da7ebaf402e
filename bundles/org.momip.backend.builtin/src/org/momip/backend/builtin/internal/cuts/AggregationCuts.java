package org.momip.backend.builtin.internal.cuts;

import java.util.Arrays;
import java.util.BitSet;
import org.momip.backend.builtin.internal.lp.OuterApproximation;
import org.momip.backend.builtin.internal.lp.RelaxedProgram;
import org.momip.backend.builtin.internal.lp.SparseVector;
import org.momip.core.internal.linear.SparseRows;

/**
 * The {@link MixedIntegerRounding} of sums of a few rows, after Marchand and Wolsey, "Aggregation and mixed integer
 * rounding to solve MIPs" (2001). One row of integers gives knapsack covers. A continuous column that an integer bounds
 * is replaced by that bound, which gives flow covers. It only chooses multipliers, and bears on no cut's validity.
 */
public final class AggregationCuts {
    private static final int MOST_ROWS = 6;

    /** In shares of a column's or a row's range: a distance from a bound that is none, and a slack that is small. */
    private static final double AT_BOUND = 1e-6;

    private static final double TIGHT = 0.1;

    /** A round ends after this many visits of terms. */
    private static final int MOST_WORK = 200_000;

    private final RelaxedProgram program;
    private final SparseRows rows;
    private final SparseRows columns = new SparseRows();

    private final CutSelection selection;
    private final double[] point;
    private final MixedIntegerRounding rounding;
    private final MixedKnapsack knapsack;

    /** By row: its slack at the point, and its largest term's range, or 0 if it is not to be used. */
    private final double[] slacks;

    private final double[] sizes;

    /** By continuous column: the distance to its nearest bound, and the row if that bound has an integer, or -1. */
    private final double[] distances;

    private final int[] boundRows;

    /** The integers that are away from their bounds, and the continuous columns that such a one bounds. */
    private final BitSet inside = new BitSet();

    private int work;

    /** The sum of rows that is being extended, and a copy in which variable bounds stand for continuous columns. */
    private final RowSum sum;

    private final RowSum bounded;
    private final double[] multipliers;

    private AggregationCuts(OuterApproximation approximation, CutSelection selection) {
        program = approximation.program();
        rows = program.rows();

        this.selection = selection;
        point = approximation.point();
        rounding = new MixedIntegerRounding(program);
        knapsack = new MixedKnapsack(program.lower(), program.upper(), point);
        rows.transposeInto(columns, point.length, new BitSet());
        sum = new RowSum(rows, point.length);
        bounded = new RowSum(rows, point.length);
        multipliers = new double[rows.count];
        slacks = new double[rows.count];
        sizes = new double[rows.count];
        distances = new double[point.length];
        boundRows = new int[point.length];
        Arrays.fill(boundRows, -1);
        for (int column = 0; column < point.length; column++) {
            distances[column] =
                    Math.min(point[column] - program.lower()[column], program.upper()[column] - point[column]);
        }
        for (int row = 0; row < rows.count; row++) {
            if (program.isConstraint(row) && length(row) <= selection.longest()) {
                measure(row);
            }
        }
        for (int column = 0; column < point.length; column++) {
            int integer = boundRows[column] < 0 ? column : other(boundRows[column], column);
            inside.set(column, program.isIntegral(integer) && distances[integer] > AT_BOUND);
        }
    }

    /** Offers cuts that part the last answer's point from those whose integral columns are whole. */
    public static void separate(OuterApproximation approximation, CutSelection selection) {
        AggregationCuts cuts = new AggregationCuts(approximation, selection);
        for (int row = 0; row < cuts.rows.count && cuts.work < MOST_WORK; row++) {
            if (cuts.slacks[row] < TIGHT * cuts.sizes[row]) {
                cuts.startFrom(row);
            }
        }
    }

    private void measure(int row) {
        slacks[row] = Math.max(rows.limits[row] - rows.dot(row, point), 0);
        int first = rows.starts[row];
        for (int position = first; position < rows.starts[row + 1]; position++) {
            int column = rows.columns[position];
            sizes[row] = Math.max(sizes[row], Math.abs(rows.entries[position]) * program.width(column));
            boolean isVariableBound =
                    length(row) == 2 && !program.isIntegral(column) && program.isIntegral(other(row, column));
            double distance = slacks[row] / Math.abs(rows.entries[position]);
            if (isVariableBound && distance <= distances[column] + AT_BOUND * program.width(column)) {
                distances[column] = distance;
                boundRows[column] = row;
            }
        }
    }

    private void startFrom(int first) {
        sum.clear();
        sum.add(first, 1 / sizes[first]);
        for (int count = 1; ; count++) {
            boolean useful = offerCut();
            if (useful || count >= MOST_ROWS) {
                return;
            }
            boolean extended = eliminateOne();
            if (!extended) {
                return;
            }
        }
    }

    /** Offers the sum's cut, and tells whether that is of use. */
    private boolean offerCut() {
        work += sum.terms.count;
        if (!hasIntegerInside()) {
            return false;
        }
        substituteVariableBounds();
        SparseVector used = bounded.multipliers;
        knapsack.clear(bounded.limit);
        for (int position = 0; position < used.count; position++) {
            int row = used.indices[position];
            knapsack.addContinuous(used.values[row], slacks[row], sizes[row]);
        }
        for (int position = 0; position < bounded.terms.count; position++) {
            int column = bounded.terms.indices[position];
            knapsack.add(column, bounded.terms.values[column], program.isIntegral(column));
        }
        double divisor = knapsack.findDivisor();
        if (divisor == 0) {
            return false;
        }
        Arrays.fill(multipliers, 0);
        for (int position = 0; position < used.count; position++) {
            multipliers[used.indices[position]] = used.values[used.indices[position]] / divisor;
        }
        return selection.offer(rounding.round(multipliers, rows.count, knapsack.origins()));
    }

    /** Rounding gains nothing unless an integer, of the sum or of a variable bound, is away from its bounds. */
    private boolean hasIntegerInside() {
        for (int position = 0; position < sum.terms.count; position++) {
            if (inside.get(sum.terms.indices[position])) {
                return true;
            }
        }
        return false;
    }

    private void substituteVariableBounds() {
        bounded.copy(sum);
        for (int position = 0; position < sum.terms.count; position++) {
            int column = sum.terms.indices[position];
            if (boundRows[column] >= 0 && !sum.contains(boundRows[column])) {
                bounded.eliminate(column, boundRows[column]);
            }
        }
        bounded.dropCancelled();
    }

    /** Takes out the continuous column that is furthest from its bounds, by a tight row; false if there is none. */
    private boolean eliminateOne() {
        int chosenColumn = -1;
        int chosenRow = -1;
        double furthest = 0;
        for (int position = 0; position < sum.terms.count; position++) {
            int column = sum.terms.indices[position];
            double coefficient = sum.terms.values[column];
            double distance = Math.abs(coefficient) * distances[column];
            int row = distance > furthest
                            && distances[column] > AT_BOUND * program.width(column)
                            && !program.isIntegral(column)
                    ? tightestRow(column, coefficient)
                    : -1;
            if (row >= 0) {
                furthest = distance;
                chosenColumn = column;
                chosenRow = row;
            }
        }
        if (chosenRow >= 0) {
            sum.eliminate(chosenColumn, chosenRow);
            sum.dropCancelled();
        }
        return chosenRow >= 0;
    }

    /** Among equally tight rows it takes a short one, and of an equation's two, the one with a positive multiplier. */
    private int tightestRow(int column, double coefficient) {
        int chosen = -1;
        double best = TIGHT;
        for (int position = columns.starts[column]; position < columns.starts[column + 1]; position++) {
            int row = columns.columns[position];
            boolean positive = columns.entries[position] * coefficient < 0;
            double score = slacks[row] / sizes[row] + AT_BOUND * (length(row) + (positive ? 0 : 0.5));
            if (score < best && !repeats(row)) {
                best = score;
                chosen = row;
            }
        }
        work += columns.starts[column + 1] - columns.starts[column];
        return chosen;
    }

    /** Whether the sum has a row already, or the other side of its equation. */
    private boolean repeats(int row) {
        for (int position = 0; position < sum.multipliers.count; position++) {
            int other = sum.multipliers.indices[position];
            if (Arrays.equals(
                    rows.columns,
                    rows.starts[row],
                    rows.starts[row + 1],
                    rows.columns,
                    rows.starts[other],
                    rows.starts[other + 1])) {
                return true;
            }
        }
        return false;
    }

    /** For a row of two columns. */
    private int other(int row, int column) {
        return rows.columns[rows.starts[row]] + rows.columns[rows.starts[row] + 1] - column;
    }

    private int length(int row) {
        return rows.starts[row + 1] - rows.starts[row];
    }
}
