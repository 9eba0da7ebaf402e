package org.momip.backend.builtin.internal.lp;

import java.util.Arrays;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.linear.SparseRows;

/**
 * Turns any multipliers into a valid inequality {@code weights . f >= bound} by weak duality, after Neumaier and
 * Shcherbina, "Safe bounds in linear and mixed-integer linear programming" (2004). Wrong multipliers give a weak bound,
 * never a wrong one. It reads only the program's exact rows.
 */
final class Certificate {
    /** Stands in for the size of a product that underflowed, so that the error bound covers it. */
    private static final double UNDERFLOW = 1e-290;

    private final RelaxedProgram program;
    private final double[] weights;
    private final double[] reducedCosts;
    private final double[] sizes;
    private double[] multipliers = new double[32];
    private double last = Double.NEGATIVE_INFINITY;

    Certificate(RelaxedProgram program, int columns, int objectives) {
        this.program = program;
        weights = new double[objectives];
        reducedCosts = new double[columns];
        sizes = new double[columns];
    }

    /** The objectives' weights in the last bound. The array is reused. */
    double[] weights() {
        return weights;
    }

    /** A row's multiplier in the last bound. */
    double multiplier(int row) {
        return multipliers[row];
    }

    /**
     * The bound from the unit program's multipliers. An objective whose target is infinite gets no weight; if that is
     * every objective, a positive bound proves the box infeasible.
     */
    double bound(double[] unitMultipliers, double[] target) {
        SparseRows rows = program.rows;
        adopt(unitMultipliers, target);
        Arrays.fill(reducedCosts, 0);
        Arrays.fill(sizes, 0);
        double bound = 0;
        double size = UNDERFLOW;
        int operations = 2;
        for (int row = 0; row < rows.count; row++) {
            double multiplier = multipliers[row];
            if (multiplier > 0) {
                bound -= multiplier * rows.limits[row];
                size += Math.abs(multiplier * rows.limits[row]);
                operations += 2;
                for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
                    double term = multiplier * rows.entries[position];
                    reducedCosts[rows.columns[position]] += term;
                    sizes[rows.columns[position]] += Math.abs(term) + UNDERFLOW;
                }
            }
        }
        for (int column = 0; column < sizes.length; column++) {
            if (sizes[column] > 0) {
                double cost = reducedCosts[column];
                bound += cost * (cost > 0 ? program.lower[column] : program.upper[column]);
                size += sizes[column] * Math.max(-program.lower[column], program.upper[column]);
                operations++;
            }
        }
        // No term passes through more than this many roundings of half an ulp; twice that covers the rest.
        double safe = bound - operations * 0x1p-52 * size;
        last = Double.isFinite(safe) ? safe : Double.NEGATIVE_INFINITY;
        return last;
    }

    /**
     * The last bound holds with each column at its cheaper end, and rises by the reduced cost as the column leaves it.
     * This is how far the column can go before the bound passes the ceiling: positive from its lower end, and negative
     * from its upper.
     */
    double leeway(int column, double ceiling) {
        double room = Math.max(Rounding.addUp(ceiling, -last), Double.MIN_NORMAL);
        double cost = reducedCosts[column];
        return cost == 0 ? Double.POSITIVE_INFINITY : Math.copySign(Rounding.divideUp(room, Math.abs(cost)), cost);
    }

    private void adopt(double[] unitMultipliers, double[] target) {
        int count = program.rows.count;
        if (multipliers.length < count) {
            multipliers = new double[2 * count];
        }
        Arrays.fill(weights, 0);
        for (int row = 0; row < count; row++) {
            int objective = program.objectiveOf[row];
            double multiplier = unitMultipliers[row] * program.scales[row];
            boolean usable = multiplier > 0 && multiplier < 1e300 / count;
            multipliers[row] = usable && (objective == RelaxedProgram.CONSTRAINT || Double.isFinite(target[objective]))
                    ? multiplier
                    : 0;
            if (objective != RelaxedProgram.CONSTRAINT) {
                weights[objective] += multipliers[row];
            }
        }
        for (int objective = 0; objective < weights.length; objective++) {
            if (weights[objective] > 0) {
                roundToGrid(objective);
            }
        }
    }

    /** On this grid an objective's multipliers add up exactly, as they must: f itself may be unbounded. */
    private void roundToGrid(int objective) {
        double grid = 2 * Math.ulp(weights[objective]);
        weights[objective] = 0;
        for (int row = 0; row < program.rows.count; row++) {
            if (program.objectiveOf[row] == objective && multipliers[row] > 0) {
                multipliers[row] = Math.floor(multipliers[row] / grid) * grid;
                weights[objective] += multipliers[row];
            }
        }
    }
}
