package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A bounded dual simplex on sparse factors, with Devex pricing and long steps. It goes on from its last basis
 * when rows are added or limits change, which ojAlgo cannot. docs/performance.md has the measured gain.
 */
final class SparseSimplex implements LinearSolver {

    /** A pivot that differs by more than this share between its row and its column shows that the factors decayed. */
    private static final double DECAYED = 1e-6;

    private static final double NEGLIGIBLE = 1e-13;
    private static final double LEAST_WEIGHT = 1e-4;

    /** A start with more negative duals than this has lost the weights of the objectives. */
    private static final int FEW_WRONG_DUALS = 5;

    private enum Step {
        MADE,
        BLOCKED,
        INACCURATE
    }

    private final BooleanSupplier stopped;
    private final SimplexState state = new SimplexState();
    private final PrimalInfeasibilities infeasibilities = new PrimalInfeasibilities(state);
    private final RatioTest ratioTest = new RatioTest();

    /** The leaving variable's row of the inverse, signed so that it combines the rows into its violation. */
    private final SparseVector inverseRow = new SparseVector();

    private final SparseVector entering = new SparseVector();
    private final SparseVector scratch = new SparseVector();
    private final SparseVector rates = new SparseVector();
    private boolean factored;
    private @Nullable Vertex suggested;

    SparseSimplex(BooleanSupplier stopped) {
        this.stopped = stopped;
    }

    @Override
    public void reset() {
        state.clear();
        suggested = null;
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
            active[activeCount] = state.merged.origin(row);
            activeCount += state.basic[state.slacks + row] ? 0 : 1;
            columns[basicCount] = state.variableAt[row];
            basicCount += state.variableAt[row] < state.slacks ? 1 : 0;
        }
        BitSet upper = new BitSet();
        for (int column = 1; column < state.columnCount; column++) {
            upper.set(column, state.atUpper[column] && !state.basic[column]);
        }
        return Optional.of(new Vertex(
                Arrays.copyOf(active, activeCount), Arrays.copyOf(columns, basicCount), upper, state.shares()));
    }

    @Override
    public void suggest(UnitProgram program, Vertex vertex) {
        state.admit(program);
        factored = false;
        suggested = vertex;
        for (int row : vertex.rows()) {
            state.basic[state.slacks + state.merged.merged(row)] = false;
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
        return writeInverseRow(column, 1, multipliers);
    }

    /** Writes a multiple of a basic column's row of the inverse, on the program's rows; false if it is not basic. */
    private boolean writeInverseRow(int column, double factor, double[] multipliers) {
        int place = factored ? state.placeOf(column) : -1;
        if (place < 0) {
            return false;
        }
        Arrays.fill(multipliers, 0, state.merged.origin(state.rowCount), 0);
        scratch.clear(state.rowCount);
        scratch.set(place, factor);
        state.factors.solveTransposed(scratch);
        for (int position = 0; position < scratch.count; position++) {
            int row = scratch.indices[position];
            state.merged.assign(row, state.basic[state.slacks + row] ? 0 : scratch.values[row], multipliers);
        }
        return true;
    }

    @Override
    public Verdict solve(UnitProgram program, double[] point, double[] multipliers) {
        boolean warm = state.rowCount > 0;
        int size = program.rowCount() + program.columnCount;
        // Going on from a far basis can take much longer than a cold start.
        Verdict verdict = iterate(program, point, 100 + (warm ? 1 : 10) * size);
        if (verdict == Verdict.FAILED && warm && !stopped.getAsBoolean()) {
            reset();
            verdict = iterate(program, point, 100 + 10 * size);
        }
        state.readPoint(point);
        if (verdict == Verdict.INFEASIBLE) {
            // A negative multiplier stands for a slack's upper bound. The box implies that bound, so the proof of
            // infeasibility holds without it.
            for (int position = 0; position < inverseRow.count; position++) {
                int row = inverseRow.indices[position];
                double multiplier = inverseRow.values[row];
                state.merged.assign(
                        row, state.merged.isEquation(row) ? multiplier : Math.max(multiplier, 0), multipliers);
            }
        } else {
            // These belong to the true costs, without the perturbation.
            writeInverseRow(UnitProgram.LEVEL, -1, multipliers);
        }
        if (verdict == Verdict.FAILED) {
            reset();
        }
        return verdict;
    }

    private Verdict iterate(UnitProgram program, double[] point, int most) {
        boolean grown = state.admit(program);

        state.boundByLimits();
        if (grown || !factored) {
            begin();
            Vertex start = suggested;
            suggested = null;
            if (start != null && start.shares().length > 1 && state.wrongDuals() > FEW_WRONG_DUALS) {
                startFromShares(program, start);
            }
        } else {
            state.computeValues();
            infeasibilities.findAll();
        }

        for (int pivot = 0; pivot < most && !stopped.getAsBoolean(); pivot++) {
            if (state.level() > program.cutoff) {
                return Verdict.OPTIMAL;
            }
            int place = infeasibilities.worst();
            if (place < 0) {
                if (!wakeRows(point)) {
                    return Verdict.OPTIMAL;
                }
                refresh(true);
                continue;
            }
            Step step = leave(place);
            if (step != Step.MADE && state.factors.isFresh()) {
                return step == Step.BLOCKED ? Verdict.INFEASIBLE : Verdict.FAILED;
            }
            if (step != Step.MADE || state.factors.isStale()) {
                refresh(wakeRows(point));
            }
        }
        return Verdict.FAILED;
    }

    private void begin() {
        state.dormant.retire(state.columnCount, row -> state.basic[state.slacks + row]);
        refresh(true);
    }

    /**
     * Repairs a warm start in which several objectives' rows are active. Their duals, the objectives' weights, depend
     * on a few entries of the basis, and if those change with the box, most other duals turn infeasible. So the old
     * weights are first imposed as costs, which leaves few duals infeasible, and then each of those rows is made active
     * again by one pivot.
     */
    private void startFromShares(UnitProgram program, Vertex start) {
        double[] shares = start.shares();
        int heaviest = 0;
        for (int row = 0; row < shares.length; row++) {
            heaviest = shares[row] > shares[heaviest] ? row : heaviest;
        }
        BitSet imposed = new BitSet();
        for (int row = 0; row < Math.min(shares.length, state.rowCount); row++) {
            imposed.set(row, row != heaviest && shares[row] > 0 && state.merged.limitsLevel(row));
        }
        if (imposed.isEmpty()) {
            return;
        }
        reset();
        suggest(program, start);
        suggested = null;
        state.boundByLimits();
        for (int row = imposed.nextSetBit(0); row >= 0; row = imposed.nextSetBit(row + 1)) {
            state.basic[state.slacks + row] = true;
            state.imposeDual(row, shares[row] / state.merged.levelRate(row));
        }
        begin();
        for (int row = imposed.nextSetBit(0); row >= 0; row = imposed.nextSetBit(row + 1)) {
            // A basic slack's place is its own row. Without a range, it leaves at zero from either side.
            state.ranges[state.slacks + row] = 0;
            leave(row);
        }
        for (int row = imposed.nextSetBit(0); row >= 0; row = imposed.nextSetBit(row + 1)) {
            state.imposeDual(row, 0);
        }
        state.boundByLimits();
        refresh(false);
    }

    private boolean wakeRows(double[] point) {
        if (state.dormant.rows().isEmpty()) {
            return false;
        }
        state.readPoint(point);
        return state.dormant.wake(point, state.columnCount);
    }

    private void refresh(boolean withOtherRows) {
        state.refactor(withOtherRows);
        state.price();
        state.computeValues();
        infeasibilities.findAll();
        factored = true;
    }

    private Step leave(int place) {
        int leaving = state.variableAt[place];
        boolean above = state.values[place] > 0;
        double bound = above ? state.ranges[leaving] : 0;
        double sign = above ? -1 : 1;
        computeRates(place, sign);
        int chosen = ratioTest.choose(Math.abs(state.values[place] - bound) - PrimalInfeasibilities.FEASIBLE);
        if (chosen == RatioTest.NONE) {
            return Step.BLOCKED;
        }
        int variable = ratioTest.subject(chosen);
        double rate = variable < state.slacks ? rates.values[variable] : inverseRow.values[variable - state.slacks];
        entering.clear(state.rowCount);
        state.addColumn(variable, 1, entering);
        state.factors.solve(entering);
        entering.prune(EtaFile.DROPPED);
        double pivot = entering.values[place];
        if (!(Math.abs(sign * pivot - rate) <= DECAYED * Math.abs(rate))) {
            return Step.INACCURATE;
        }
        flipPassed();
        double step = ratioTest.step(chosen);
        moveDuals(step);
        state.weights[variable] = updateWeights(pivot);
        double move = (state.values[place] - bound) / pivot;
        moveValues(entering, move);
        state.values[place] = (state.atUpper[variable] ? state.ranges[variable] : 0) + move;
        state.variableAt[place] = variable;
        state.basic[variable] = true;
        state.basic[leaving] = false;
        if (leaving >= state.slacks) {
            state.dormant.want(leaving - state.slacks);
        }
        state.atUpper[leaving] = above && bound > 0;
        state.reducedCosts[leaving] = sign * step;
        state.factors.replace(place, entering);
        infeasibilities.update(place);
        return Step.MADE;
    }

    private void moveDuals(double step) {
        for (int position = 0; position < rates.count; position++) {
            int column = rates.indices[position];
            state.reducedCosts[column] += step * rates.values[column];
        }
        for (int position = 0; position < inverseRow.count; position++) {
            int row = inverseRow.indices[position];
            state.reducedCosts[state.slacks + row] += step * inverseRow.values[row];
        }
    }

    /** Lowers the basic variables by a multiple of a column that has been divided by the basis. */
    private void moveValues(SparseVector solved, double move) {
        for (int position = 0; position < solved.count; position++) {
            int place = solved.indices[position];
            state.values[place] -= move * solved.values[place];
            infeasibilities.update(place);
        }
    }

    /**
     * Harris's Devex update of the weights, from the leaving row's true length. It returns that of the entering
     * variable. Exact steepest edges saved a fifth of the pivots, and made each cost half as much again.
     */
    private double updateWeights(double pivot) {
        double weight = 0;
        for (int position = 0; position < inverseRow.count; position++) {
            double entry = inverseRow.values[inverseRow.indices[position]];
            weight += entry * entry;
        }
        weight /= pivot * pivot;
        for (int position = 0; position < entering.count; position++) {
            int place = entering.indices[position];
            double grown = entering.values[place] * entering.values[place] * weight;
            if (grown > state.weights[state.variableAt[place]]) {
                state.weights[state.variableAt[place]] = grown;
            }
        }
        return Math.max(weight, LEAST_WEIGHT);
    }

    /** How each reduced cost changes with the leaving variable's, and which of them head for zero. */
    private void computeRates(int place, double sign) {
        inverseRow.clear(state.rowCount);
        rates.clear(state.columnCount);
        inverseRow.set(place, sign);
        state.factors.solveTransposed(inverseRow);
        inverseRow.prune(NEGLIGIBLE);
        ratioTest.clear();
        for (int position = 0; position < inverseRow.count; position++) {
            int row = inverseRow.indices[position];
            rates.addRow(state.rows, row, inverseRow.values[row]);
            consider(state.slacks + row, inverseRow.values[row], false);
        }
        for (int position = 0; position < rates.count; position++) {
            int column = rates.indices[position];
            consider(column, rates.values[column], column != UnitProgram.LEVEL);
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
        scratch.clear(state.rowCount);
        for (int position = 0; position < ratioTest.passed(); position++) {
            int column = ratioTest.subject(position);
            state.atUpper[column] ^= true;
            state.addColumn(column, state.atUpper[column] ? 1 : -1, scratch);
        }
        state.factors.solve(scratch);
        moveValues(scratch, 1);
    }
}
