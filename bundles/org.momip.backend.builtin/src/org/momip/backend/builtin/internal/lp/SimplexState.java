package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import org.momip.core.internal.linear.SparseRows;

/**
 * A basis of a {@link UnitProgram} with its values and reduced costs. Each row has a slack, numbered after the columns.
 * Slacks and the level get upper bounds that no point of the box reaches, so every variable has two bounds, and any
 * basis can be made dual feasible by choosing among them. That is what lets a basis pass to a box with other rows.
 */
final class SimplexState {
    /** Only the level has a cost, so nearly every step would be a tie. Tiny unequal costs keep those from cycling. */
    private static final double PERTURBATION = 1e-9;

    /** A reduced cost that is this near zero may owe its sign to the perturbation. */
    private static final double DUAL_NOISE = 1e-7;

    private static final double GOLDEN_RATIO = 0.6180339887498949;

    final SparseFactors factors = new SparseFactors();
    final MergedRows merged = new MergedRows();
    final SparseRows rows = merged.rows;
    final DormantRows dormant = new DormantRows(merged);
    int rowCount;
    int columnCount;

    /** The number of the first slack. */
    int slacks;

    /** By variable. */
    boolean[] basic = new boolean[0];

    boolean[] atUpper = new boolean[0];
    double[] ranges = new double[0];
    double[] reducedCosts = new double[0];

    /** By place in the basis. */
    int[] variableAt = new int[0];

    double[] values = new double[0];

    /** By variable: about the squared length of its row of the inverse, while it is basic. */
    double[] weights = new double[0];

    private int levelPlace;
    private double[] costs = new double[0];
    private final SparseVector work = new SparseVector();
    private boolean[] active = new boolean[0];
    private boolean[] wanted = new boolean[0];

    void clear() {
        merged.clear();
        dormant.clear();
        rowCount = 0;
        columnCount = 0;
    }

    /** Takes in new columns at their lower bounds and new rows as inactive; true if there were any. */
    boolean admit(UnitProgram program) {
        merged.update(program.rows);
        slacks = program.capacity;
        if (slacks + rows.count > basic.length) {
            int capacity = slacks + 2 * rows.count;
            basic = Arrays.copyOf(basic, capacity);
            atUpper = Arrays.copyOf(atUpper, capacity);
            ranges = Arrays.copyOf(ranges, capacity);
            reducedCosts = Arrays.copyOf(reducedCosts, capacity);
            weights = Arrays.copyOf(weights, capacity);
            costs = Arrays.copyOf(costs, capacity);
            wanted = new boolean[capacity];
        }
        if (rows.count > variableAt.length) {
            variableAt = new int[2 * rows.count];
            values = new double[variableAt.length];

            active = new boolean[variableAt.length];
        }
        boolean grown = columnCount < program.columnCount || rowCount < rows.count;
        for (; columnCount < program.columnCount; columnCount++) {
            start(columnCount, false);
            ranges[columnCount] = program.fixed.get(columnCount) ? 0 : 1;
        }
        for (; rowCount < rows.count; rowCount++) {
            start(slacks + rowCount, true);
        }

        return grown;
    }

    private void start(int variable, boolean isBasic) {
        basic[variable] = isBasic;
        atUpper[variable] = false;
        weights[variable] = 1;
        costs[variable] = variable == UnitProgram.LEVEL ? 1 : 0;
    }

    /** Sets the upper bounds of the level and the slacks, which depend on the rows' limits. */
    void boundByLimits() {
        double level = merged.highestLevel();
        ranges[UnitProgram.LEVEL] = level;
        for (int row = 0; row < rowCount; row++) {
            ranges[slacks + row] = merged.widestSlack(row, level);
        }
    }

    /** Factors the basis afresh. Dependent columns leave it for slacks. */
    void refactor(boolean withOtherRows) {
        if (withOtherRows) {
            factors.load(rows, columnCount, dormant.rows());
        }
        for (int row = 0; row < rowCount; row++) {
            active[row] = !basic[slacks + row];
        }
        System.arraycopy(basic, 0, wanted, 0, columnCount);
        factors.factor(rows, active, wanted, variableAt);
        Arrays.fill(basic, 0, columnCount, false);
        for (int row = 0; row < rowCount; row++) {
            basic[slacks + row] = variableAt[row] == SparseFactors.SLACK;
            variableAt[row] = basic[slacks + row] ? slacks + row : variableAt[row];
            basic[variableAt[row]] = true;
        }
    }

    /** Computes the reduced costs, and moves each variable to the bound that makes them feasible. */
    void price() {
        work.clear(rowCount);
        for (int row = 0; row < rowCount; row++) {
            if (costs[variableAt[row]] != 0) {
                work.set(row, costs[variableAt[row]]);
            }
        }
        factors.solveTransposed(work);
        double[] duals = work.values;
        System.arraycopy(costs, 0, reducedCosts, 0, columnCount);
        for (int row = 0; row < rowCount; row++) {
            reducedCosts[slacks + row] = costs[slacks + row] - duals[row];
            if (duals[row] != 0) {
                rows.addTo(row, -duals[row], reducedCosts);
            }
            settle(slacks + row);
        }
        for (int column = 0; column < columnCount; column++) {
            settle(column);
        }
    }

    private void settle(int variable) {
        if (basic[variable]) {
            return;
        }
        double cost = reducedCosts[variable];
        boolean artificial = variable >= slacks || variable == UnitProgram.LEVEL;
        atUpper[variable] =
                ranges[variable] > 0 && (Math.abs(cost) < DUAL_NOISE ? atUpper[variable] && !artificial : cost < 0);
        double sign = atUpper[variable] ? -1 : 1;
        if (sign * cost < PERTURBATION && ranges[variable] > 0) {
            reducedCosts[variable] =
                    sign * PERTURBATION * (1 + variable * GOLDEN_RATIO - (int) (variable * GOLDEN_RATIO));
            costs[variable] += reducedCosts[variable] - cost;
        }
    }

    /** Computes the basic variables from the others. */
    void computeValues() {
        work.clear(rowCount);
        for (int row = 0; row < rowCount; row++) {
            int slack = slacks + row;
            if (!dormant.rows().get(row)) {
                work.set(row, rows.limits[row] - (!basic[slack] && atUpper[slack] ? ranges[slack] : 0));
            }
        }
        for (int column = 0; column < columnCount; column++) {
            if (!basic[column] && atUpper[column]) {
                factors.addColumn(column, -ranges[column], work);
            }
        }
        factors.solve(work);
        work.prune(EtaFile.DROPPED);
        System.arraycopy(work.values, 0, values, 0, rowCount);
    }

    /** Adds a multiple of a variable's column to a vector over the rows. */
    void addColumn(int variable, double factor, SparseVector vector) {
        if (variable < slacks) {
            factors.addColumn(variable, factor, vector);
        } else {
            vector.set(variable - slacks, vector.values[variable - slacks] + factor);
        }
    }

    /** How much of the level's cost each of the leading rows that limit it bears. */
    double[] shares() {
        int count = 0;
        while (count < rowCount && merged.limitsLevel(count)) {
            count++;
        }
        double[] shares = new double[count];
        for (int row = 0; row < count; row++) {
            shares[row] = basic[slacks + row] ? 0 : reducedCosts[slacks + row] * merged.levelRate(row);
        }
        return shares;
    }

    /** How many active rows have a negative dual, and so sit at their slacks' artificial bounds. */
    int wrongDuals() {
        int count = 0;
        for (int slack = slacks; slack < slacks + rowCount; slack++) {
            count += !basic[slack] && atUpper[slack] ? 1 : 0;
        }
        return count;
    }

    /** Gives an inactive row a dual, through a cost on its slack; zero takes it away again. */
    void imposeDual(int row, double dual) {
        costs[slacks + row] = -dual;
    }

    /** The level's value, which is a lower bound on its optimum; zero while it is not basic. */
    double level() {
        if (levelPlace < 0 || levelPlace >= rowCount || variableAt[levelPlace] != UnitProgram.LEVEL) {
            levelPlace = placeOf(UnitProgram.LEVEL);
        }
        return levelPlace < 0 ? 0 : values[levelPlace];
    }

    /** A basic variable's place, or -1. */
    int placeOf(int variable) {
        for (int place = 0; variable < columnCount && basic[variable] && place < rowCount; place++) {
            if (variableAt[place] == variable) {
                return place;
            }
        }
        return -1;
    }

    void readPoint(double[] point) {
        for (int column = 0; column < columnCount; column++) {
            point[column] = atUpper[column] ? ranges[column] : 0;
        }
        for (int place = 0; place < rowCount; place++) {
            if (variableAt[place] < slacks) {
                point[variableAt[place]] = values[place];
            }
        }
    }
}
