package org.momip.backend.scip.internal;

import org.momip.core.internal.interval.Interval;

/**
 * SCIP's tolerances are absolute: it works to 1e-6, and takes anything below 1e-9 for zero. So a small variable, or a
 * small argument of a logarithm or a power, is handed over as a multiple of itself. Each factor is a power of two.
 */
final class VariableScaling {
    /** A range that stays below this is brought to about 1. */
    private static final double SMALL = 1e-2;

    /** A range that keeps away from zero is moved this far away, as long as it stays below the next. */
    private static final double NEAREST = 1e-5;

    private static final double FARTHEST = 1e9;

    /** SCIP keeps arguments 1e-9 away from a pole, and so loses those that are still nearer than this. */
    private static final double LOST = 1e-8;

    /** Values this near to zero differ from it only by the rounding of bounds. */
    private static final double NOISE = 1e-100;

    private VariableScaling() {}

    /** The factor that brings a small range to about 1; 1 for any other. */
    static double ofSmall(Interval range) {
        return range.magnitude() > NOISE && range.magnitude() < SMALL ? 1 / range.magnitude() : 1;
    }

    /** The factor for a value in this range, which is at least 1. */
    static double of(Interval range) {
        Interval sizes = range.abs();
        double factor = ofSmall(range);
        if (sizes.lower() > NOISE) {
            factor = Math.max(factor, Math.min(NEAREST / sizes.lower(), FARTHEST / sizes.upper()));
        }
        return Math.scalb(1.0, Math.getExponent(factor));
    }

    /** Whether a range that keeps away from zero spans too many powers of ten for any factor. */
    static boolean isTooWide(Interval range) {
        double least = range.abs().lower();
        return least > NOISE && least * of(range) < LOST;
    }
}
