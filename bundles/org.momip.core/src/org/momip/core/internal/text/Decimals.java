package org.momip.core.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes a double with the fewest digits that read back as the same double, alike in every locale. */
public final class Decimals {
    /** Two decimals of at most fifteen digits are never the same normal double, so such a text cannot be improved. */
    private static final int UNAMBIGUOUS_DIGITS = 15;

    private Decimals() {}

    /** Whole numbers have no fraction, zero has no sign, and infinity is "Infinity". */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        BigDecimal quick = ShortestDigits.of(value);
        BigDecimal decimal = quick == null ? shortest(value) : quick;
        int exponent = decimal.precision() - decimal.scale() - 1;
        if (exponent >= -6 && exponent < 16) {
            return decimal.toPlainString();
        }
        return decimal.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static BigDecimal shortest(double value) {
        // Before Java 19 this always reads back, but may have digits to spare: 2e23 gives 1.9999999999999998E23.
        BigDecimal best = BigDecimal.valueOf(value).stripTrailingZeros();
        int fewest = Math.abs(value) >= Double.MIN_NORMAL ? UNAMBIGUOUS_DIGITS : 1;
        while (best.precision() > fewest) {
            // The decimals that read as the value form an interval, so if a shorter one does, a neighbour does.
            BigDecimal near = best.setScale(best.scale() - 1, RoundingMode.HALF_UP);
            BigDecimal far = near.compareTo(best) > 0 ? near.subtract(near.ulp()) : near.add(near.ulp());
            if (readsAs(near, best, value)) {
                best = near.stripTrailingZeros();
            } else if (readsAs(far, best, value)) {
                best = far.stripTrailingZeros();
            } else {
                break;
            }
        }
        return best;
    }

    private static boolean readsAs(BigDecimal candidate, BigDecimal known, double value) {
        // Parsing is slow, and most candidates are plainly too far from a decimal that is known to read back.
        return Math.abs(candidate.subtract(known).doubleValue()) <= 2 * Math.ulp(value)
                && Double.parseDouble(candidate.toString()) == value;
    }
}
