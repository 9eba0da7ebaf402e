package org.momip.language.internal.expansion;

import org.momip.core.Expression;
import org.momip.core.internal.number.Real;
import org.momip.language.internal.value.Member;

/** Hands computed numbers on to a problem, which holds doubles, so that none comes out tighter than it was typed. */
final class TypedNumbers {
    /** A recursion that has lost more than this share of a value to rounding goes on from the double. */
    private static final double MOST_DOUBT = 1e-12;

    private TypedNumbers() {}

    /** A literal or a datum: exactly its decimal. */
    static Real of(double value) {
        return Double.isFinite(value) ? Real.ofPrinted(value) : Real.ofBinary(value);
    }

    static Real of(Member member) {
        Real computed = member.computed();
        return computed == null ? of(member.number()) : computed;
    }

    static Expression constant(Real number) {
        return isPlain(number) ? Expression.constant(number.doubleValue()) : Expression.exactly(number);
    }

    private static boolean isPlain(Real number) {
        return !number.isFinite() || number.equals(of(number.doubleValue()));
    }

    /** A double that, read as {@link Real#ofTyped} says, is not above the number. Mostly it is the nearest. */
    static double lowerBound(Real number) {
        double nearest = number.doubleValue();
        if (isPlain(number) || Real.ofTyped(nearest).equals(number)) {
            return nearest;
        }
        for (double bound : new double[] {nearest, Math.nextDown(nearest)}) {
            Real read = Real.ofTyped(bound);
            if ((read.isExact() ? read.upper() : read.lower()) <= number.lower()) {
                return bound;
            }
        }
        return Math.nextDown(number.lower());
    }

    static double upperBound(Real number) {
        return 0.0 - lowerBound(number.negate());
    }

    /** A double that is read as this number, or as a range around it. */
    static double listedValue(Real number) {
        double nearest = number.doubleValue();
        Real read = Real.ofTyped(nearest);
        // By chance, the double nearest to a long fraction may be that of a short decimal. Its neighbour is not.
        boolean misread = number.isExact() && read.isExact() && !read.equals(number) && !isPlain(number);
        return misread ? Math.nextUp(nearest) : nearest;
    }

    /** Enclosures grow without limit along a recursion, even where the doubles stay accurate. */
    static Real ofRecursion(Real number) {
        return number.upper() - number.lower() > MOST_DOUBT * Math.abs(number.doubleValue())
                ? Real.ofTyped(number.doubleValue())
                : number;
    }
}
