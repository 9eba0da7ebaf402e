package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.momip.core.internal.linear.SparseRows;

/**
 * A bounded dual simplex for programs of few columns. It keeps a dense inverse of the active rows alone, so the many
 * slack tangents that such a program gathers cost it little.
 */
final class DenseSimplex implements LinearSolver {
    private static final double FEASIBLE = 1e-9;

    /** An active row that is this near its limit needs no correction. */
    private static final double MET = 1e-14;

    /** Active rows that miss their limits by more than this show that the inverse has decayed. */
    private static final double DECAYED = 1e-8;

    /** Even a fresh inverse of nearly parallel rows can miss by that much. Up to this, its answers are still of use. */
    private static final double HOPELESS = 1e-5;

    /** Only the level has a cost, so nearly every step would be a tie. Tiny unequal costs keep those from cycling. */
    private static final double PERTURBATION = 1e-9;

    private static final double GOLDEN_RATIO = 0.6180339887498949;
    private static final int MOST_REFACTORINGS = 5;

    /**
     * From this many active rows on, a basis is worth passing on, and is checked only now and then and for a verdict.
     */
    private static final int LARGE_BASIS = 12;

    private static final int PIVOTS_PER_CHECK = 16;

    private final BooleanSupplier stopped;
    private final DenseBasis basis = new DenseBasis();
    private final RatioTest ratioTest = new RatioTest();
    private SparseRows rows = new SparseRows();
    private int columns;
    private BitSet fixed = new BitSet();
    private boolean[] atUpper = new boolean[0];
    private double[] reducedCosts = new double[0];
    private double[] columnRates = new double[0];
    private double[] values = new double[0];
    /** By position among the active rows, of which there are no more than columns. */
    private double[] duals = new double[0];

    private double[] rowRates = new double[0];
    private int[] missedPlaces = new int[0];

    /** The worst violation: of a row, or else of a basic column's upper (sign 1) or lower (-1) bound. */
    private int violatedRow;

    private int violatedPlace;
    private int violatedSign;
    private double violation;
    private double decay;

    DenseSimplex(BooleanSupplier stopped) {
        this.stopped = stopped;
    }

    @Override
    public void reset() {
        basis.clear();
        columns = 0;
    }

    private static double perturbation(int index) {
        return PERTURBATION * (1 + index * GOLDEN_RATIO - (int) (index * GOLDEN_RATIO));
    }

    @Override
    public Optional<Vertex> vertex() {
        if (basis.size < LARGE_BASIS) {
            return Optional.empty();
        }
        BitSet upper = new BitSet();
        for (int column = 1; column < columns; column++) {
            upper.set(column, atUpper[column]);
        }
        return Optional.of(new Vertex(
                Arrays.copyOf(basis.rowAt, basis.size),
                Arrays.copyOf(basis.columnAt, basis.size),
                upper,
                new double[0]));
    }

    @Override
    public void suggest(UnitProgram program, Vertex vertex) {
        admit(program);
        for (int row : vertex.rows()) {
            activate(row, vertex.columns());
        }
        if (basis.makeDualFeasible(UnitProgram.LEVEL, PERTURBATION)) {
            price(vertex.atUpper());
        } else {
            reset();
        }
    }

    /** Takes a row into the basis with the best of some columns, unless it depends on the active rows. */
    private void activate(int row, int[] wanted) {
        basis.reserve(rows.count, columns);
        violatedRow = row;
        computeRates();
        int best = -1;
        double largest = DenseBasis.LEAST_START_PIVOT;
        for (int column : wanted) {
            if (basis.placeOfColumn[column] < 0 && Math.abs(columnRates[column]) > largest) {
                best = column;
                largest = Math.abs(columnRates[column]);
            }
        }
        if (best >= 0) {
            basis.grow(rows, row, best, rowRates, columnRates[best]);
        }
    }

    /** Computes the duals of a new basis, and puts each other column at its cheaper bound, or else where it was. */
    private void price(BitSet wasAtUpper) {
        Arrays.fill(reducedCosts, 0, columns, 0);
        for (int place = 0; place < basis.size; place++) {
            duals[place] = Math.max(-basis.inverse[basis.placeOfColumn[UnitProgram.LEVEL]][place], 0);
            rows.addTo(basis.rowAt[place], duals[place], reducedCosts);
            duals[place] += perturbation(place);
        }
        for (int column = 1; column < columns; column++) {
            atUpper[column] = basis.placeOfColumn[column] < 0
                    && !fixed.get(column)
                    && (Math.abs(reducedCosts[column]) < PERTURBATION
                            ? wasAtUpper.get(column)
                            : reducedCosts[column] < 0);
            reducedCosts[column] += atUpper[column] ? -perturbation(column) : perturbation(column);
        }
        reducedCosts[UnitProgram.LEVEL] = 0;
    }

    @Override
    public Verdict solve(UnitProgram program, double[] point, double[] multipliers) {
        boolean warm = basis.size > 0;
        Verdict verdict = iterate(program, point);
        if (verdict == Verdict.FAILED && warm && !stopped.getAsBoolean()) {
            reset();
            verdict = iterate(program, point);
        }
        if (verdict == Verdict.INFEASIBLE) {
            for (int place = 0; place < basis.size; place++) {
                multipliers[basis.rowAt[place]] = -rowRates[place];
            }
            if (violatedRow >= 0) {
                multipliers[violatedRow] = 1;
            }
        } else if (basis.placeOfColumn[UnitProgram.LEVEL] >= 0) {
            // These belong to the true costs, without the perturbation.
            for (int place = 0; place < basis.size; place++) {
                multipliers[basis.rowAt[place]] = -basis.inverse[basis.placeOfColumn[UnitProgram.LEVEL]][place];
            }
        }
        if (verdict == Verdict.FAILED) {
            reset();
        }
        return verdict;
    }

    private Verdict iterate(UnitProgram program, double[] point) {
        admit(program);
        int refactorings = 0;
        boolean fresh = false;
        boolean checked = true;
        for (int pivot = 0; pivot < 100 + 10 * (rows.count + columns) && !stopped.getAsBoolean(); pivot++) {
            basis.reserve(rows.count, columns);
            computePoint(point, checked);
            findViolation(point, checked);

            if (!(decay <= (fresh ? HOPELESS : DECAYED))) {
                refactorings++;
                if (fresh || refactorings > MOST_REFACTORINGS) {
                    return Verdict.FAILED;
                }
                boolean regular = basis.refactor(rows);
                if (!regular) {
                    return Verdict.FAILED;
                }
                Arrays.fill(values, 0, columns, 0);
                fresh = true;
                checked = true;
            } else {
                boolean optimal = violation <= FEASIBLE || point[UnitProgram.LEVEL] > program.cutoff;
                boolean moved = !optimal && pivot();
                if (!moved && checked) {
                    return optimal ? Verdict.OPTIMAL : Verdict.INFEASIBLE;
                }
                fresh &= !moved;
                checked = !moved || basis.size < LARGE_BASIS || pivot % PIVOTS_PER_CHECK == 0;
            }
        }

        return Verdict.FAILED;
    }

    /** New columns appear in no active row, so at their lower bound they leave the basis dual feasible. */
    private void admit(UnitProgram program) {
        rows = program.rows;
        fixed = program.fixed;
        if (program.columnCount > atUpper.length) {
            int capacity = 2 * program.columnCount;
            atUpper = Arrays.copyOf(atUpper, capacity);
            reducedCosts = Arrays.copyOf(reducedCosts, capacity);
            duals = Arrays.copyOf(duals, capacity);
            values = Arrays.copyOf(values, capacity);
            missedPlaces = new int[capacity];
            columnRates = new double[capacity];
            rowRates = new double[capacity];
        }
        for (; columns < program.columnCount; columns++) {
            atUpper[columns] = false;
            values[columns] = 0;
            reducedCosts[columns] = columns == UnitProgram.LEVEL ? 1 : perturbation(columns);
        }
        basis.reserve(rows.count, columns);
    }

    /**
     * Corrects the last point. A pivot leaves few active rows off their limits, so little of the inverse is read.
     * Unless a column has moved or all are to be checked, only the new row is.
     */
    private void computePoint(double[] point, boolean checked) {
        boolean all = checked;
        for (int column = 0; column < columns; column++) {
            double bound = atUpper[column] ? 1 : 0;
            if (values[column] != bound && basis.placeOfColumn[column] < 0) {
                values[column] = bound;
                all = true;
            }
        }
        int count = 0;
        for (int place = 0; place < basis.size; place++) {
            int row = basis.rowAt[place];
            double miss = all || row == violatedRow ? rows.limits[row] - rows.dot(row, values) : 0;
            if (!(Math.abs(miss) <= MET)) {
                missedPlaces[count] = place;
                rowRates[count++] = miss;
            }
        }
        for (int place = 0; place < basis.size; place++) {
            values[basis.columnAt[place]] += basis.times(place, missedPlaces, rowRates, count);
        }
        System.arraycopy(values, 0, point, 0, columns);
    }

    private void findViolation(double[] point, boolean checked) {
        violation = 0;
        decay = 0;
        violatedRow = -1;
        for (int row = 0; row < rows.count; row++) {
            double excess = checked || basis.placeOfRow[row] < 0 ? rows.dot(row, point) - rows.limits[row] : 0;
            if (basis.placeOfRow[row] >= 0) {
                decay += Math.abs(excess);
            } else if (excess > violation) {
                violation = excess;
                violatedRow = row;
            }
        }
        double largest = 1;
        for (int place = 0; place < basis.size; place++) {
            int column = basis.columnAt[place];
            double value = point[column];
            double excess = value < 0 || column == UnitProgram.LEVEL ? -value : value - (fixed.get(column) ? 0 : 1);
            largest = Math.max(largest, excess);
            if (excess > violation) {
                violation = excess;
                violatedRow = -1;
                violatedPlace = place;
                violatedSign = value < 0 ? -1 : 1;
            }
        }
        decay /= largest;
    }

    /** Makes the violated constraint active; false if nothing can give way to it. */
    private boolean pivot() {
        computeRates();
        ratioTest.clear();
        for (int place = 0; place < basis.size; place++) {
            if (rowRates[place] > RatioTest.LEAST_PIVOT) {
                ratioTest.add(columns + place, duals[place], rowRates[place], false);
            }
        }
        for (int column = 0; column < columns; column++) {
            double sign = atUpper[column] ? -1 : 1;
            if (-sign * columnRates[column] > RatioTest.LEAST_PIVOT
                    && basis.placeOfColumn[column] < 0
                    && !fixed.get(column)) {
                ratioTest.add(
                        column, sign * reducedCosts[column], -sign * columnRates[column], column != UnitProgram.LEVEL);
            }
        }
        int chosen = ratioTest.choose(violation - FEASIBLE);
        if (chosen == RatioTest.NONE) {
            return false;
        }
        for (int position = 0; position < ratioTest.passed(); position++) {
            atUpper[ratioTest.subject(position)] ^= true;
        }
        double step = ratioTest.step(chosen);
        basis.subtract(duals, step, rowRates);
        for (int column = 0; column < columns; column++) {
            reducedCosts[column] += step * columnRates[column];
        }
        exchange(ratioTest.subject(chosen), step);
        return true;
    }

    /** How the active rows' multipliers fall, and the reduced costs rise, with the violated constraint's multiplier. */
    private void computeRates() {
        Arrays.fill(rowRates, 0, basis.size, 0);
        Arrays.fill(columnRates, 0, columns, 0);
        if (violatedRow < 0) {
            basis.subtract(rowRates, -violatedSign, basis.inverse[violatedPlace]);
        } else {
            for (int position = rows.starts[violatedRow]; position < rows.starts[violatedRow + 1]; position++) {
                int place = basis.placeOfColumn[rows.columns[position]];
                columnRates[rows.columns[position]] = rows.entries[position];
                if (place >= 0) {
                    basis.subtract(rowRates, -rows.entries[position], basis.inverse[place]);
                }
            }
        }
        for (int place = 0; place < basis.size; place++) {
            if (rowRates[place] != 0) {
                rows.addTo(basis.rowAt[place], -rowRates[place], columnRates);
            }
        }
    }

    /** Lets a column enter the basis, or for a subject beyond the columns, an active row leave it. */
    private void exchange(int subject, double step) {
        int rowPlace = subject - columns;
        if (rowPlace < 0) {
            atUpper[subject] = false;
        }
        if (violatedRow >= 0 && rowPlace >= 0) {
            basis.replaceRow(rowPlace, violatedRow, rowRates);
            duals[rowPlace] = step;
        } else if (violatedRow >= 0) {
            duals[basis.size] = step;
            basis.grow(rows, violatedRow, subject, rowRates, columnRates[subject]);
        } else {
            int leaving = basis.columnAt[violatedPlace];
            atUpper[leaving] = violatedSign > 0 && !fixed.get(leaving);
            reducedCosts[leaving] = -violatedSign * step;
            if (rowPlace >= 0) {
                basis.shrink(rowPlace, violatedPlace);
                duals[rowPlace] = duals[basis.size];
            } else {
                basis.replaceColumn(rows, violatedPlace, subject);
            }
        }
    }
}
