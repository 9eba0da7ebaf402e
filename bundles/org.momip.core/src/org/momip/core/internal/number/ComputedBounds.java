package org.momip.core.internal.number;

import org.momip.core.Range;
import org.momip.core.internal.interval.Interval;

/** Reads a pair of bounds that may have been computed in doubles. */
public final class ComputedBounds {
    private ComputedBounds() {}

    /** The whole numbers between two bounds. One that was computed as 2.9999999999999996 allows 3. */
    public static Interval wholeRange(double lower, double upper) {
        return new Interval(-wholeBound(-lower), wholeBound(upper));
    }

    private static double wholeBound(double upper) {
        return Math.min(Math.floor(Real.ofTyped(upper).upper()), Math.ceil(upper));
    }

    /** The same bounds, unless only rounding keeps out a whole number that is wanted, or makes them cross. */
    public static Range asMeant(double lower, double upper, boolean integer) {
        Interval whole = integer ? wholeRange(lower, upper) : Interval.EMPTY;
        double least = Math.min(lower, whole.lower());
        double greatest = Math.max(upper, whole.upper());
        boolean crossedByRounding = least > greatest
                && Real.ofTyped(least).lower() <= Real.ofTyped(greatest).upper();
        return crossedByRounding ? new Range(greatest, least) : new Range(least, greatest);
    }
}
