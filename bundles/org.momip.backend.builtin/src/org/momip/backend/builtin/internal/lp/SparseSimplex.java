package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * A bounded dual simplex on sparse factors, with steepest-edge pricing and long steps. It goes on from its last basis
 * when rows are added or limits change, which ojAlgo cannot. docs/performance.md has the measured gain.
 */
final class SparseSimplex implements LinearSolver {
    private static final double FEASIBLE = 1e-9;

    /** A pivot that differs by more than this share between its row and its column shows that the factors decayed. */
    private static final double DECAYED = 1e-6;

    private static final double NEGLIGIBLE = 1e-13;
    private static final double LEAST_WEIGHT = 1e-4;

    private enum Step {
        MADE,
        BLOCKED,
        INACCURATE
    }

    private final BooleanSupplier stopped;
    private final SimplexState state = new SimplexState();
    private final RatioTest ratioTest = new RatioTest();

    /** The leaving variable's row of the inverse, signed so that it combines the rows into its violation. */
    private double[] inverseRow = new double[0];

    private double[] entering = new double[0];
    private double[] scratch = new double[0];
    private double[] rates = new double[0];
    private boolean factored;

    SparseSimplex(BooleanSupplier stopped) {
        this.stopped = stopped;
    }

    @Override
    public void reset() {
        state.clear();
        factored = false;
    }

    @Override
    public Optional<Vertex> vertex() {
        if (!factored) {
            return Optional.empty();
        }
        int[] active = new int[state.rowCount];
        int[] columns = new int[state.rowCount];
        int activeCount = 0;
        int basicCount = 0;
        for (int row = 0; row < state.rowCount; row++) {
            active[activeCount] = row;
            activeCount += state.basic[state.slacks + row] ? 0 : 1;
            columns[basicCount] = state.variableAt[row];
            basicCount += state.variableAt[row] < state.slacks ? 1 : 0;
        }
        BitSet upper = new BitSet();
        for (int column = 1; column < state.columnCount; column++) {
            upper.set(column, state.atUpper[column] && !state.basic[column]);
        }
        return Optional.of(new Vertex(Arrays.copyOf(active, activeCount), Arrays.copyOf(columns, basicCount), upper));
    }

    @Override
    public void suggest(UnitProgram program, Vertex vertex) {
        state.admit(program);
        factored = false;
        for (int row : vertex.rows()) {
            state.basic[state.slacks + row] = false;
        }
        for (int column : vertex.columns()) {
            state.basic[column] = true;
        }
        for (int column = 1; column < state.columnCount; column++) {
            state.atUpper[column] = vertex.atUpper().get(column);
        }
    }

    @Override
    public boolean tableauRow(int column, double[] multipliers) {
        int place = factored ? state.placeOf(column) : -1;
        if (place >= 0) {
            Arrays.fill(multipliers, 0, state.rowCount, 0);
            multipliers[place] = 1;
            state.factors.solveTransposed(multipliers);
        }
        return place >= 0;
    }

    @Override
    public Verdict solve(UnitProgram program, double[] point, double[] multipliers) {
        boolean warm = state.rowCount > 0;
        Verdict verdict = iterate(program);
        if (verdict == Verdict.FAILED && warm && !stopped.getAsBoolean()) {
            reset();
            verdict = iterate(program);
        }
        state.readPoint(point);
        if (verdict == Verdict.INFEASIBLE) {
            // A negative one leans on a slack's upper bound, which the box implies, so the contradiction stands without
            // it.
            for (int row = 0; row < state.rowCount; row++) {
                multipliers[row] = Math.max(inverseRow[row], 0);
            }
        } else if (tableauRow(UnitProgram.LEVEL, multipliers)) {
            // These belong to the true costs, without the perturbation.
            for (int row = 0; row < state.rowCount; row++) {
                multipliers[row] = state.basic[state.slacks + row] ? 0 : -multipliers[row];
            }
        }
        if (verdict == Verdict.FAILED) {
            reset();
        }
        return verdict;
    }

    private Verdict iterate(UnitProgram program) {
        boolean grown = state.admit(program);
        if (entering.length < state.rowCount || rates.length < state.slacks) {
            inverseRow = new double[2 * state.rowCount];
            entering = new double[inverseRow.length];
            scratch = new double[inverseRow.length];
            rates = new double[state.slacks];
        }
        state.boundByLimits();
        if (grown || !factored) {
            refresh();
        } else {
            state.computeValues();
        }
        int most = 100 + 10 * (state.rowCount + state.columnCount);
        for (int pivot = 0; pivot < most && !stopped.getAsBoolean(); pivot++) {
            int place = worstPlace();
            if (place < 0) {
                return Verdict.OPTIMAL;
            }
            Step step = leave(place);
            if (step != Step.MADE && state.factors.isFresh()) {
                return step == Step.BLOCKED ? Verdict.INFEASIBLE : Verdict.FAILED;
            }
            if (step != Step.MADE || state.factors.isStale()) {
                refresh();
            }
        }
        return Verdict.FAILED;
    }

    private void refresh() {
        state.refactor();
        state.price();
        state.computeValues();
        factored = true;
    }

    /** The place of the variable that is furthest outside its bounds, for the length of its row; -1 if none is. */
    private int worstPlace() {
        int worst = -1;
        double greatest = 0;
        for (int place = 0; place < state.rowCount; place++) {
            int variable = state.variableAt[place];
            double value = state.values[place];
            double excess = value < 0 ? -value : value - state.ranges[variable];
            if (excess > FEASIBLE && excess * excess > greatest * state.weights[variable]) {
                greatest = excess * excess / state.weights[variable];
                worst = place;
            }
        }
        return worst;
    }

    private Step leave(int place) {
        int leaving = state.variableAt[place];
        boolean above = state.values[place] > 0;
        double bound = above ? state.ranges[leaving] : 0;
        double sign = above ? -1 : 1;
        computeRates(place, sign);
        int chosen = ratioTest.choose(Math.abs(state.values[place] - bound) - FEASIBLE);
        if (chosen == RatioTest.NONE) {
            return Step.BLOCKED;
        }
        int variable = ratioTest.subject(chosen);
        double rate = variable < state.slacks ? rates[variable] : inverseRow[variable - state.slacks];
        Arrays.fill(entering, 0, state.rowCount, 0);
        state.addColumn(variable, 1, entering);
        state.factors.solve(entering);
        double pivot = entering[place];
        if (!(Math.abs(sign * pivot - rate) <= DECAYED * Math.abs(rate))) {
            return Step.INACCURATE;
        }
        flipPassed();
        double step = ratioTest.step(chosen);
        for (int column = 0; column < state.columnCount; column++) {
            state.reducedCosts[column] += step * rates[column];
        }
        System.arraycopy(inverseRow, 0, scratch, 0, state.rowCount);
        state.factors.solve(scratch);
        double weight = 0;
        for (int row = 0; row < state.rowCount; row++) {
            state.reducedCosts[state.slacks + row] += step * inverseRow[row];
            weight += inverseRow[row] * inverseRow[row];
        }
        double move = (state.values[place] - bound) / pivot;
        for (int row = 0; row < state.rowCount; row++) {
            if (entering[row] != 0) {
                double ratio = entering[row] / pivot;
                int other = state.variableAt[row];
                state.values[row] -= move * entering[row];
                state.weights[other] = Math.max(
                        state.weights[other] + ratio * (ratio * weight - 2 * sign * scratch[row]), LEAST_WEIGHT);
            }
        }
        state.values[place] = (state.atUpper[variable] ? state.ranges[variable] : 0) + move;
        state.weights[variable] = Math.max(weight / (pivot * pivot), LEAST_WEIGHT);
        state.variableAt[place] = variable;
        state.basic[variable] = true;
        state.basic[leaving] = false;
        state.atUpper[leaving] = above && bound > 0;
        state.reducedCosts[leaving] = sign * step;
        state.factors.replace(place, entering);
        return Step.MADE;
    }

    /** How each reduced cost changes with the leaving variable's, and which of them head for zero. */
    private void computeRates(int place, double sign) {
        Arrays.fill(inverseRow, 0, state.rowCount, 0);
        Arrays.fill(rates, 0, state.columnCount, 0);
        inverseRow[place] = sign;
        state.factors.solveTransposed(inverseRow);
        ratioTest.clear();
        for (int row = 0; row < state.rowCount; row++) {
            if (Math.abs(inverseRow[row]) > NEGLIGIBLE) {
                state.rows.addTo(row, inverseRow[row], rates);
                consider(state.slacks + row, inverseRow[row], false);
            }
        }
        for (int column = 0; column < state.columnCount; column++) {
            if (rates[column] != 0) {
                consider(column, rates[column], column != UnitProgram.LEVEL);
            }
        }
    }

    private void consider(int variable, double rate, boolean canFlip) {
        double side = state.atUpper[variable] ? -1 : 1;
        if (-side * rate > RatioTest.LEAST_PIVOT && !state.basic[variable] && state.ranges[variable] > 0) {
            ratioTest.add(variable, side * state.reducedCosts[variable], -side * rate, canFlip);
        }
    }

    /** Moves the columns that the step has passed to their other bounds. */
    private void flipPassed() {
        if (ratioTest.passed() == 0) {
            return;
        }
        Arrays.fill(scratch, 0, state.rowCount, 0);
        for (int position = 0; position < ratioTest.passed(); position++) {
            int column = ratioTest.subject(position);
            state.atUpper[column] ^= true;
            state.addColumn(column, state.atUpper[column] ? 1 : -1, scratch);
        }
        state.factors.solve(scratch);
        for (int row = 0; row < state.rowCount; row++) {
            state.values[row] -= scratch[row];
        }
    }
}
