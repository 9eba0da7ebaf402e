package org.momip.backend.builtin.internal.cuts;

/**
 * A row {@code weights . integers - slack <= side} at a point, where the slack stands for all continuous terms. It
 * finds the divisor, and the bounds to measure from, that give the deepest {@link MixedIntegerRounding}. Measured from
 * above, the integers of a cover give a lifted cover inequality. It computes roughly, and bears on no cut's validity.
 */
final class MixedKnapsack {
    private static final double INSIDE = 1e-6;
    private static final double LEAST_DEPTH = 1e-4;
    private static final int MOST_DIVISORS = 6;
    private static final int HALVINGS = 3;
    private static final int MOST_FLIPS = 20;

    /** A fraction nearer than this to a whole number gives steep cuts that are of little use. */
    private static final double LEAST_FRACTION = 0.05;

    private final double[] lower;
    private final double[] upper;
    private final double[] point;

    /** By term. A weight belongs to the distance from the bound that the term is measured from. */
    private final int[] columns;

    private final double[] weights;
    private final boolean[] fromUpper;

    private int count;
    private double side;
    private double slack;
    private double slackSquares;
    private double divisor;
    private double depth;

    MixedKnapsack(double[] lower, double[] upper, double[] point) {
        this.lower = lower;
        this.upper = upper;
        this.point = point;
        columns = new int[point.length];
        weights = new double[point.length];
        fromUpper = new boolean[point.length];
    }

    void clear(double limit) {
        count = 0;
        side = limit;
        slack = 0;
        slackSquares = 0;
    }

    /** Each column comes at most once, and is measured from its nearer bound. */
    void add(int column, double coefficient, boolean integral) {
        boolean above = point[column] - lower[column] > upper[column] - point[column];
        double origin = above ? upper[column] : lower[column];
        double weight = above ? -coefficient : coefficient;
        side -= coefficient * origin;
        if (integral) {
            columns[count] = column;
            weights[count] = weight;
            fromUpper[count++] = above;
        } else {
            addContinuous(weight, Math.abs(point[column] - origin), width(column));
        }
    }

    /** Adds a quantity that lies between 0 and a width. Rounding drops one whose weight is positive. */
    void addContinuous(double weight, double value, double width) {
        if (weight < 0) {
            slack -= weight * value;
            slackSquares += weight * width * weight * width;
        }
    }

    /** The best divisor, or 0 if none cuts the point off. */
    double findDivisor() {
        depth = Double.NEGATIVE_INFINITY;
        divisor = 0;
        double previous = 0;
        for (int term = 0, tried = 0; term < count && tried < MOST_DIVISORS; term++) {
            if (isInside(term) && Math.abs(weights[term]) != previous) {
                previous = Math.abs(weights[term]);
                tryDivisor(previous);
                tried++;
            }
        }
        double whole = divisor;
        for (int halving = 1; halving <= HALVINGS && whole > 0; halving++) {
            tryDivisor(Math.scalb(whole, -halving));
        }
        for (int term = 0, tried = 0; term < count && tried < MOST_FLIPS && whole > 0; term++) {
            if (isInside(term)) {
                tried++;
                flip(term);
                double before = depth;
                tryDivisor(divisor);
                if (depth == before) {
                    flip(term);
                }
            }
        }
        return depth > LEAST_DEPTH ? divisor : 0;
    }

    /** A copy of the point with each integer at the bound that it is measured from. */
    double[] origins() {
        double[] origins = point.clone();
        for (int term = 0; term < count; term++) {
            origins[columns[term]] = fromUpper[term] ? upper[columns[term]] : lower[columns[term]];
        }
        return origins;
    }

    private void tryDivisor(double candidate) {
        double scaled = side / candidate;
        double fraction = scaled - Math.floor(scaled);
        if (!(fraction > LEAST_FRACTION && fraction < 1 - LEAST_FRACTION)) {
            return;
        }
        double perSlack = 1 / (candidate * (1 - fraction));
        double excess = -Math.floor(scaled) - perSlack * slack;
        double squares = perSlack * perSlack * slackSquares;
        for (int term = 0; term < count; term++) {
            double weight = weights[term] / candidate;
            double base = Math.floor(weight);
            double rounded = base + Math.max(weight - base - fraction, 0) / (1 - fraction);
            excess += rounded * distance(term);
            squares += rounded * width(columns[term]) * rounded * width(columns[term]);
        }
        if (excess / Math.sqrt(squares) > depth) {
            depth = excess / Math.sqrt(squares);
            divisor = candidate;
        }
    }

    private void flip(int term) {
        side -= weights[term] * width(columns[term]);
        weights[term] = -weights[term];
        fromUpper[term] ^= true;
    }

    private boolean isInside(int term) {
        return distance(term) > INSIDE && distance(term) < width(columns[term]) - INSIDE;
    }

    private double distance(int term) {
        int column = columns[term];
        return fromUpper[term] ? upper[column] - point[column] : point[column] - lower[column];
    }

    private double width(int column) {
        return upper[column] - lower[column];
    }
}
