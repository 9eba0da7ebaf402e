package org.momip.core.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import org.eclipse.jdt.annotation.Nullable;

/** Recovers the fraction that a finite double was written for. */
final class TypedFractions {
    /** Two decimals of at most this many digits are never the same normal double. */
    private static final int DIGITS = 15;

    /** The chance that some other number lies within rounding of a fraction this simple is about one in 1e8. */
    private static final long LARGEST_DENOMINATOR = 10_000;

    private static final double LARGEST_NUMERATOR = 1e6;

    /** The powers of ten that are longs. All are doubles too. */
    private static final long[] POWERS_OF_TEN = new long[19];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int exponent = 1; exponent < POWERS_OF_TEN.length; exponent++) {
            POWERS_OF_TEN[exponent] = 10 * POWERS_OF_TEN[exponent - 1];
        }
    }

    private TypedFractions() {}

    /** The decimal of up to 15 digits that reads as this double, which is not zero; null if there is none. */
    static @Nullable Rational shortDecimal(double value) {
        int places = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        if (places >= 0 && places < POWERS_OF_TEN.length) {
            // Both operands of the division are exact, so it rounds as reading the decimal does.
            double digits = Math.rint(value * POWERS_OF_TEN[places]);
            if (digits / POWERS_OF_TEN[places] == value) {
                return Rational.of((long) digits, POWERS_OF_TEN[places]);
            }
            // Just below a power of ten, the logarithm may have rounded up, and cost a digit.
            if (Math.abs(digits) > POWERS_OF_TEN[DIGITS - 1]) {
                return null;
            }
        }
        BigDecimal decimal = new BigDecimal(value).round(new MathContext(DIGITS));
        return Math.abs(value) >= Double.MIN_NORMAL && decimal.doubleValue() == value ? Rational.of(decimal) : null;
    }

    /** A fraction such as 1/3 whose nearest double this is, found by a continued fraction; null if there is none. */
    static @Nullable Rational simpleFraction(double value) {
        double rest = Math.abs(value);
        double earlier = 1;
        double denominator = 0;
        while (true) {
            double next = Math.floor(rest) * denominator + earlier;
            earlier = denominator;
            denominator = next;
            double numerator = Math.rint(value * denominator);
            if (!(denominator <= LARGEST_DENOMINATOR && Math.abs(numerator) <= LARGEST_NUMERATOR)) {
                return null;
            }
            if (numerator / denominator == value) {
                return Rational.of((long) numerator, (long) denominator);
            }
            rest = 1 / (rest - Math.floor(rest));
        }
    }
}
