package org.momip.solver.internal.local;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The nearest point that meets some inequalities and bounds, by Goldfarb and Idnani's dual active-set method. A
 * variable at a bound is fixed and not carried as a row, so the cost follows the few active rows and not the many
 * variables. Written here because the solver depends on no library, and calls this many thousands of times on tiny
 * problems.
 */
final class Projection {
    private static final double MET = 1e-13;

    /** On a wide range every step is tiny, so a condition is also met only to this share of the first violation. */
    private static final double MET_OF_FIRST = 1e-4;

    /** A normal with less than this squared length outside the span of the active ones depends on them. */
    private static final double DEPENDENT = 1e-14;

    /** An update that leaves less than this share of a squared diagonal entry has lost too many digits. */
    private static final double CANCELLED = 1e-4;

    /** What a row is reckoned to cost, in operations. */
    private static final int TERMS_PER_ROW = 8;

    private final NormalizedRows rows;
    private final ReducedConditions reduced;
    private final BooleanSupplier stopped;
    private final int size;
    /** For each variable: 1 if fixed at its upper bound, -1 at its lower, 0 if free. */
    private final int[] side;

    private final double[] boundMultiplier;
    private final double[] direction;
    private final double[] scratch;
    private final int[] active;
    private final double[] multiplier;
    private final double[] rate;
    /** The Cholesky factor of the active rows' inner products over the free variables. */
    private final double[][] factor;

    /** The positions at which the last forward solve's result is not zero. */
    private final int[] nonzero;

    private final double[] change;
    private final int[] turned;
    private final double[] cosines;
    private final double[] sines;
    private int activeCount;
    private int factored;
    private long work;

    Projection(NormalizedRows rows, int size, BooleanSupplier stopped) {
        this.rows = rows;
        this.size = size;
        reduced = new ReducedConditions(rows.all(), size);
        nonzero = new int[size + 1];
        this.stopped = stopped;
        side = new int[size];
        boundMultiplier = new double[size];
        direction = new double[size];
        scratch = new double[size];
        active = new int[size + 1];
        multiplier = new double[size + 1];
        rate = new double[size + 1];
        factor = new double[size + 1][0];
        change = new double[size + 1];
        turned = new int[size + 1];
        cosines = new double[size + 1];
        sines = new double[size + 1];
    }

    /** About how many operations all projections have taken. Unlike a clock, it is the same in every run. */
    long work() {
        return work;
    }

    /** Moves the point in place. If the conditions conflict it returns false, with the point as far as it got. */
    boolean project(double[] point, double[] givenLower, double[] givenUpper) {
        reduced.reduce(givenLower, givenUpper);
        double[] lower = reduced.lower;
        double[] upper = reduced.upper;
        activeCount = 0;
        factored = 0;
        double first = clamp(point);
        double met = 0;
        for (int step = 0; step < 3 * (size + rows.count()) && !stopped.getAsBoolean(); step++) {
            work += (long) TERMS_PER_ROW * reduced.keptCount;
            int row = -1;
            int variable = -1;
            double worst = met;
            for (int position = 0; position < reduced.keptCount; position++) {
                int candidate = reduced.kept[position];
                double excess = rows.dot(candidate, point) - rows.limit(candidate);
                if (excess > worst) {
                    worst = excess;
                    row = candidate;
                }
            }
            for (int candidate = 0; candidate < size; candidate++) {
                double excess = Math.max(lower[candidate] - point[candidate], point[candidate] - upper[candidate]);
                if (excess > worst && side[candidate] == 0) {
                    worst = excess;
                    variable = candidate;
                }
            }
            if (row < 0 && variable < 0) {
                return true;
            }
            met = step == 0 ? Math.min(MET, MET_OF_FIRST * Math.max(worst, first)) : met;
            int sign = variable < 0 ? 0 : point[variable] > upper[variable] ? 1 : -1;
            if (!enforce(point, row, variable, sign, worst)) {
                return false;
            }
        }
        return false;
    }

    /** Starts with the nearest point within the bounds, and returns the longest move. */
    private double clamp(double[] point) {
        double longest = 0;
        for (int variable = 0; variable < size; variable++) {
            double lower = reduced.lower[variable];
            double upper = reduced.upper[variable];
            double inside = point[variable] > upper ? upper : point[variable] < lower ? lower : point[variable];
            double move = Math.abs(inside - point[variable]);
            side[variable] = point[variable] > upper || lower == upper ? 1 : point[variable] < lower ? -1 : 0;
            // A fixed variable is never released.
            boundMultiplier[variable] = lower == upper ? Double.POSITIVE_INFINITY : move;
            point[variable] = inside;
            longest = move > longest ? move : longest;
        }
        return longest;
    }

    /** Makes a violated row active, or a bound if the sign is not zero, releasing whatever stands in its way. */
    private boolean enforce(double[] point, int row, int variable, int sign, double violation) {
        double remaining = violation;
        double gained = 0;
        while (refactor()) {
            work += 8L * size;
            double squares = findDirection(row, variable, sign);
            double full = squares > DEPENDENT ? remaining / squares : Double.POSITIVE_INFINITY;
            double length = full;
            int releasedRow = -1;
            int releasedVariable = -1;
            for (int position = 0; position < activeCount; position++) {
                if (rate[position] > DEPENDENT && multiplier[position] < length * rate[position]) {
                    length = multiplier[position] / rate[position];
                    releasedRow = position;
                }
            }
            for (int index = 0; index < size; index++) {
                double boundRate = side[index] * direction[index];
                if (boundRate > DEPENDENT && boundMultiplier[index] < length * boundRate) {
                    length = boundMultiplier[index] / boundRate;
                    releasedVariable = index;
                }
            }
            if (!Double.isFinite(length)) {
                return false;
            }
            advance(point, length);
            gained += length;
            remaining -= length * squares;
            if (releasedVariable >= 0) {
                side[releasedVariable] = 0;
                updateFactor(releasedVariable, 1);
            } else if (releasedRow >= 0) {
                release(releasedRow);
            } else {
                activate(row, variable, sign, gained);
                return activeCount <= size;
            }
        }
        return false;
    }

    /** Splits the new normal into a combination of the active rows, in rate, and the rest, in direction. */
    private double findDirection(int row, int variable, int sign) {
        Arrays.fill(direction, 0);
        if (sign == 0) {
            rows.addTo(row, 1, direction);
        } else {
            direction[variable] = sign;
        }
        for (int index = 0; index < size; index++) {
            scratch[index] = side[index] == 0 ? direction[index] : 0;
        }
        solveForwards(rate, activeCount);
        for (int position = activeCount - 1; position >= 0; position--) {
            if (rate[position] != 0) {
                double[] line = factor[position];
                double share = rate[position] / line[position];
                rate[position] = share;
                work += position + TERMS_PER_ROW;
                for (int earlier = 0; earlier < position; earlier++) {
                    rate[earlier] -= line[earlier] * share;
                }
                rows.addTo(active[position], -share, direction);
            }
        }
        double squares = 0;
        for (int index = 0; index < size; index++) {
            squares += side[index] == 0 ? direction[index] * direction[index] : 0;
        }
        return squares;
    }

    private void advance(double[] point, double length) {
        for (int index = 0; index < size; index++) {
            if (side[index] == 0) {
                point[index] -= length * direction[index];
            } else {
                boundMultiplier[index] -= length * side[index] * direction[index];
            }
        }
        for (int position = 0; position < activeCount; position++) {
            multiplier[position] -= length * rate[position];
        }
    }

    private void activate(int row, int variable, int sign, double value) {
        if (sign == 0) {
            active[activeCount] = row;
            multiplier[activeCount++] = value;
        } else {
            side[variable] = sign;
            boundMultiplier[variable] = value;
            updateFactor(variable, -1);
        }
    }

    private void release(int position) {
        activeCount--;
        // Without this row, the later ones' part of the factor takes up its column.
        for (int later = position; later < activeCount; later++) {
            double[] line = factor[later + 1];
            change[later] = line[position];
            System.arraycopy(line, 0, factor[later], 0, position);
            System.arraycopy(line, position + 1, factor[later], position, later + 1 - position);
        }
        factored = activeCount;
        rotate(position, 1);
        System.arraycopy(active, position + 1, active, position, activeCount - position);
        System.arraycopy(multiplier, position + 1, multiplier, position, activeCount - position);
    }

    /** Adds (sign 1) or removes (-1) one variable's share of the active rows' inner products. */
    private void updateFactor(int variable, int sign) {
        int first = factored;
        for (int position = factored - 1; position >= 0; position--) {
            change[position] = rows.entry(active[position], variable);
            first = change[position] == 0 ? first : position;
        }
        rotate(first, sign);
    }

    /** A rank-one update of the factor by the vector in change, from a row on. Rows that it would spoil are redone. */
    private void rotate(int first, int sign) {
        int turns = 0;
        for (int position = first; position < factored; position++) {
            double[] line = factor[position];
            double value = change[position];
            for (int turn = 0; turn < turns; turn++) {
                int column = turned[turn];
                line[column] = (line[column] + sign * sines[turn] * value) / cosines[turn];
                value = cosines[turn] * value - sines[turn] * line[column];
            }
            work += turns + 4;
            if (value != 0) {
                double square = line[position] * line[position] + sign * value * value;
                if (!(square > CANCELLED * line[position] * line[position])) {
                    factored = position;
                    return;
                }
                turned[turns] = position;
                cosines[turns] = Math.sqrt(square) / line[position];
                sines[turns++] = value / line[position];
                line[position] = Math.sqrt(square);
            }
        }
    }

    private boolean refactor() {
        for (; factored < activeCount; factored++) {
            if (factor[factored].length == 0) {
                factor[factored] = new double[factored + 1];
            }
            Arrays.fill(scratch, 0);
            rows.addTo(active[factored], 1, scratch);
            for (int index = 0; index < size; index++) {
                scratch[index] = side[index] == 0 ? scratch[index] : 0;
            }
            work += 2L * size + factored;
            double[] line = factor[factored];
            solveForwards(line, factored);
            double rest = rows.dot(active[factored], scratch);
            for (int earlier = 0; earlier < factored; earlier++) {
                rest -= line[earlier] * line[earlier];
            }
            if (!(rest > 0) || stopped.getAsBoolean()) {
                return false;
            }
            line[factored] = Math.sqrt(rest);
        }
        return true;
    }

    /** Solves with the factor for the products of the first active rows and the scratch vector. */
    private void solveForwards(double[] result, int count) {
        int found = 0;
        for (int position = 0; position < count; position++) {
            double sum = rows.dot(active[position], scratch);
            double[] line = factor[position];
            for (int index = 0; index < found; index++) {
                sum -= line[nonzero[index]] * result[nonzero[index]];
            }
            work += found + TERMS_PER_ROW;
            result[position] = sum / line[position];
            nonzero[found] = position;
            found += sum == 0 ? 0 : 1;
        }
    }
}
