package org.momip.core.internal.text;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The quick way to the shortest decimal that reads back as a double, which a result with a million numbers needs. It
 * scales the value to 15, 16 and 17 digits in twice a double's precision, and takes the first whose nearest whole
 * number is within half the distance to the next double.
 */
final class ShortestDigits {
    private static final int FEWEST = 15;
    private static final int MOST = 17;
    private static final int LARGEST_EXPONENT = 60;

    /** The scaled value errs by about 1e-15. A case that is closer than this to going the other way is left open. */
    private static final double CLOSE_CALL = 1e-6;

    /** Each power of ten as the sum of two doubles. */
    private static final double[] HEADS = new double[2 * LARGEST_EXPONENT + 1];

    private static final double[] TAILS = new double[HEADS.length];

    static {
        for (int index = 0; index < HEADS.length; index++) {
            BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(index - LARGEST_EXPONENT);
            HEADS[index] = power.doubleValue();
            TAILS[index] = power.subtract(new BigDecimal(HEADS[index])).doubleValue();
        }
    }

    private ShortestDigits() {}

    /** Null for a close call, a very large or small value, and a power of two, whose neighbours are unevenly far. */
    static @Nullable BigDecimal of(double value) {
        double size = Math.abs(value);
        double exponent = Math.floor(Math.log10(size));
        if (!(Math.abs(exponent) < LARGEST_EXPONENT - MOST) || size == Math.scalb(1.0, Math.getExponent(size))) {
            return null;
        }
        for (int digits = FEWEST; digits <= MOST; digits++) {
            int scale = digits - 1 - (int) exponent;
            double power = HEADS[scale + LARGEST_EXPONENT];
            double head = size * power;
            double tail = Math.fma(size, power, -head) + size * TAILS[scale + LARGEST_EXPONENT];
            double rest = head - Math.floor(head) + tail;
            double miss = Math.abs(rest - Math.rint(rest));
            double allowed = Math.ulp(size) / 2 * power;
            if (Math.abs(miss - allowed) < CLOSE_CALL) {
                return null;
            }
            if (miss < allowed) {
                long whole = (long) head + (long) Math.rint(rest);
                return BigDecimal.valueOf(value < 0 ? -whole : whole, scale).stripTrailingZeros();
            }
        }
        return null;
    }
}
