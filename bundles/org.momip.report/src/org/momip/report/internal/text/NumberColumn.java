package org.momip.report.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** Writes numbers with the same count of decimals, so that their decimal points line up. */
public final class NumberColumn {
    private static final int USUAL_DIGITS = 5;
    private static final int MOST_DIGITS = 16;

    private NumberColumn() {}

    /** Five digits of the largest value, or as many more as show a tenth of the resolution, which may be infinite. */
    public static List<String> cells(double[] values, double resolution) {
        return Arrays.stream(values).mapToObj(writer(values, resolution)).toList();
    }

    /** Writes any one of the values as {@link #cells} does, for a table that shows few of its rows at a time. */
    public static DoubleFunction<String> writer(double[] values, double resolution) {
        DoubleFunction<String> finite =
                finiteWriter(Arrays.stream(values).filter(Double::isFinite).toArray(), resolution);
        return value -> Double.isNaN(value) ? NumberWords.UNDEFINED : finite.apply(value);
    }

    private static DoubleFunction<String> finiteWriter(double[] values, double resolution) {
        double largest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        int exponent = largest == 0 ? 0 : (int) Math.floor(Math.log10(largest));
        int digits =
                (int) Math.min(MOST_DIGITS, Math.max(USUAL_DIGITS, exponent + 2 - Math.floor(Math.log10(resolution))));
        if (exponent < -4 || exponent >= MOST_DIGITS - 1) {
            String format = "%." + (digits - 1) + "e";
            return value -> String.format(Locale.ROOT, format, value);
        }
        int decimals = decimalsNeeded(values, Math.max(0, digits - 1 - exponent));
        return value -> rounded(value, decimals).toPlainString();
    }

    private static int decimalsNeeded(double[] values, int most) {
        int needed = 0;
        for (int index = 0; index < values.length && needed < most; index++) {
            if (values[index] != Math.rint(values[index])) {
                needed = Math.max(
                        needed,
                        rounded(values[index], most).stripTrailingZeros().scale());
            }
        }
        return needed;
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
