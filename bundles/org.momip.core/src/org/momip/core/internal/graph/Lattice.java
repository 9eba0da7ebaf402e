package org.momip.core.internal.graph;

import java.math.BigInteger;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Variable;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.number.Rational;
import org.momip.core.internal.number.Real;

/**
 * The fractions that an expression of discrete variables can take: a whole number divided by {@code fixed * d}, for
 * some whole d from 1 to {@code varying}. So n / 3 is whole or at least a third away from that, which decides floor(n /
 * 3) where an enclosure of 3 * (1/3) cannot.
 *
 * @param fixed the denominator that comes from the data
 * @param varying bounds the denominator that comes from dividing by variables
 */
record Lattice(BigInteger fixed, double varying) {
    static final Lattice WHOLE = new Lattice(BigInteger.ONE, 1);

    /** A finer lattice is given up, which keeps its arithmetic cheap. */
    private static final int MOST_BITS = 256;

    /** Null for a continuous variable, and for a list of values that are not all known exactly. */
    static @Nullable Lattice of(Variable variable) {
        if (variable.integer()) {
            return WHOLE;
        }
        List<Double> values = variable.lower() == variable.upper() ? List.of(variable.lower()) : variable.values();
        Lattice lattice = values.isEmpty() ? null : WHOLE;
        for (double value : values) {
            lattice = sum(lattice, of(Real.ofTyped(value)));
        }
        return lattice;
    }

    static @Nullable Lattice of(Real number) {
        if (number.isWhole()) {
            return WHOLE;
        }
        return number.isExact() ? limited(number.fraction().denominator(), 1) : null;
    }

    static @Nullable Lattice sum(@Nullable Lattice first, @Nullable Lattice second) {
        if (first == null || second == null || first == WHOLE || second == WHOLE) {
            return first == WHOLE ? second : second == WHOLE ? first : null;
        }
        return limited(
                first.fixed.divide(first.fixed.gcd(second.fixed)).multiply(second.fixed),
                Rounding.multiplyUp(first.varying, second.varying));
    }

    static @Nullable Lattice product(@Nullable Lattice first, @Nullable Lattice second) {
        if (first == null || second == null || first == WHOLE || second == WHOLE) {
            return sum(first, second);
        }
        return limited(first.fixed.multiply(second.fixed), Rounding.multiplyUp(first.varying, second.varying));
    }

    /** The lattice of a power of these fractions, whose sizes are at most the given one. */
    @Nullable
    Lattice power(double exponent, double size) {
        if (exponent != Math.rint(exponent) || Math.abs(exponent) > MOST_BITS) {
            return null;
        }
        // A reciprocal's denominator is the numerator before.
        Lattice base =
                exponent > 0 ? this : limited(BigInteger.ONE, Math.max(1, Rounding.multiplyUp(size, denominators())));
        Lattice raised = WHOLE;
        for (int factor = 0; factor < Math.abs(exponent); factor++) {
            raised = product(raised, base);
        }
        return raised;
    }

    /** A value that is not whole is at least this far from every whole number. */
    double gap() {
        return this == WHOLE ? 1 : Rounding.divideDown(1, denominators());
    }

    private double denominators() {
        return Rounding.multiplyUp(Real.of(new Rational(fixed, BigInteger.ONE)).upper(), varying);
    }

    private static @Nullable Lattice limited(BigInteger fixed, double varying) {
        return fixed.bitLength() <= MOST_BITS && Math.getExponent(varying) <= MOST_BITS
                ? new Lattice(fixed, varying)
                : null;
    }
}
