package org.momip.core.internal.curve;

import org.momip.core.MathFunction;
import org.momip.core.internal.interval.Interval;

/**
 * A function of one argument. This is all that evaluation, propagation, differentiation, convexity detection and the
 * relaxations need, so a new function is one implementation, a constant in {@link MathFunction} and a
 * line in {@link Curves}.
 *
 * <p>Intervals passed in are never empty. Intervals returned are rounded outwards.
 */
public interface Curve {
    /** The value in plain floating point; not finite where the function is undefined. */
    double value(double argument);

    /** The first derivative in plain floating point. */
    double slope(double argument);

    /** Encloses the values at the arguments where the function is defined; empty only if there are none. */
    Interval image(Interval arguments);

    /** Narrows the arguments without losing one that is defined and has its value in the given set. */
    Interval preimage(Interval values, Interval arguments);

    /** Encloses the first derivative, both one-sided ones at a kink. The function is defined on all the arguments. */
    Interval slopes(Interval arguments);

    /**
     * Encloses the second derivative, which is infinite at a kink or a jump. The function is defined on all the
     * arguments.
     */
    Interval bends(Interval arguments);

    /** Encloses the third derivative, for a {@link DividedDifference}. The function is defined on the arguments. */
    default Interval thirdDerivatives(Interval arguments) {
        return Interval.ALL;
    }

    /** Whether the function is certainly defined, and so free of poles, on all the arguments. */
    default boolean definedOn(Interval arguments) {
        return true;
    }

    /** Whether it is certain that the function has no two separate convex stretches here (sign 1), or concave (-1). */
    default boolean hasSingleStretch(Interval arguments, double sign) {
        return true;
    }

    /** Whether the values are whole, given whether the arguments are. */
    default boolean isWhole(boolean wholeArguments) {
        return false;
    }

    /** Encloses the value less the argument. It bounds a function that has too many jumps for tangents. */
    default Interval offsetFromArgument() {
        return Interval.ALL;
    }
}
