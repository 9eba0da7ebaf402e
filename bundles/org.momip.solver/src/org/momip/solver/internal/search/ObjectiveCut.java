package org.momip.solver.internal.search;

import org.momip.core.internal.interval.Rounding;

/** The inequality {@code weights . f >= bound} in the image space, valid for a box and all boxes inside it. */
public final class ObjectiveCut {
    private final double[] weights;
    private final double bound;
    private final double perEpsilon;

    /** The weights are not negative, and not all zero. */
    public ObjectiveCut(double[] weights, double bound, double[] epsilon) {
        this.weights = weights;
        this.bound = bound;
        double sum = 0;
        for (int objective = 0; objective < weights.length; objective++) {
            sum += weights[objective] * epsilon[objective];
        }
        perEpsilon = 1 / sum;
    }

    /** Not to be changed. */
    public double[] weights() {
        return weights;
    }

    public double bound() {
        return bound;
    }

    /**
     * How many epsilons the target can move down before the cut excludes it. It is negative only if the cut certainly
     * excludes everything at or below the target: an overflow or underflow gives NaN or zero, never a wrong sign.
     */
    public double depth(double[] target) {
        double sum = -bound;
        double size = Math.abs(bound);
        for (int objective = 0; objective < weights.length; objective++) {
            if (weights[objective] != 0) {
                double term = weights[objective] * target[objective];
                sum += term;
                size += Math.abs(term);
            }
        }
        // Each of the 2m operations above errs by at most half an ulp of the size.
        return (sum + (size * 0x1p-52 * (weights.length + 1) + Double.MIN_NORMAL)) * perEpsilon;
    }

    /** Raises the lower ends of the objectives' ranges as far as the cut and the upper ends imply. */
    public void raise(double[] lower, double[] upper) {
        for (int objective = 0; objective < weights.length; objective++) {
            if (weights[objective] > 0) {
                double rest = bound;
                for (int other = 0; other < weights.length; other++) {
                    if (other != objective) {
                        rest = Rounding.addDown(rest, -Rounding.multiplyUp(weights[other], upper[other]));
                    }
                }
                lower[objective] = Math.max(lower[objective], Rounding.divideDown(rest, weights[objective]));
            }
        }
    }
}
