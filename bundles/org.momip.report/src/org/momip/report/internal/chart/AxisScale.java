package org.momip.report.internal.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.momip.core.Range;

/** Maps an axis's values in view to [0, 1], and has its tick marks. */
public record AxisScale(double lower, double upper, boolean logarithmic) {
    private static final double MARGIN = 0.04;

    /** A share this far outside is as good as infinite, and still safe to draw. */
    private static final double FAR = 100;

    /** The axis's window, or else all its values with a margin. Values that are not finite do not count. */
    static AxisScale of(Axis axis, double[] values) {
        double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
        double greatest = Arrays.stream(values).filter(Double::isFinite).max().orElse(1);
        boolean logarithmic = axis.logarithmic() && least > 0;
        Optional<Range> window =
                axis.window().filter(range -> range.upper() > range.lower() && (!logarithmic || range.lower() > 0));
        if (window.isPresent()) {
            return new AxisScale(window.get().lower(), window.get().upper(), logarithmic);
        }
        if (greatest - least <= 1e-13 * Math.abs(least)) {
            double room = least == 0 ? 1 : 0.5 * Math.abs(least);
            return new AxisScale(least - room, greatest + room, logarithmic);
        }
        AxisScale tight = new AxisScale(least, greatest, logarithmic);
        return new AxisScale(tight.value(-MARGIN), tight.value(1 + MARGIN), logarithmic);
    }

    public double share(double value) {
        double share = logarithmic
                ? Math.log(Math.max(value, 0) / lower) / Math.log(upper / lower)
                : (value - lower) / (upper - lower);
        // An undefined value lies out of sight.
        return Double.isNaN(share) ? -FAR : Math.min(Math.max(share, -FAR), FAR);
    }

    public double value(double share) {
        return logarithmic ? lower * Math.pow(upper / lower, share) : lower + share * (upper - lower);
    }

    /** Round values in view, about this many. Decimal, so that they print without noise. */
    List<BigDecimal> ticks(int wanted) {
        List<BigDecimal> ticks = new ArrayList<>();
        double decades = logarithmic ? Math.log10(upper / lower) : 0;
        if (decades >= 1) {
            int stride = (int) Math.ceil(decades / wanted);
            for (int power = (int) Math.floor(Math.log10(lower)); power <= Math.log10(upper); power += stride) {
                for (int digit : 3 * decades <= wanted + 1 ? List.of(1, 2, 5) : List.of(1)) {
                    ticks.add(BigDecimal.valueOf(digit).scaleByPowerOfTen(power));
                }
            }
            ticks.removeIf(tick -> tick.doubleValue() < lower || tick.doubleValue() > upper);
            return ticks;
        }
        double rough = (upper - lower) / wanted;
        if (!(rough > Double.MIN_NORMAL && Double.isFinite(rough))) {
            return ticks;
        }
        int power = (int) Math.floor(Math.log10(rough));
        double leading = rough / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(leading > 7 ? 10 : leading > 3 ? 5 : leading > 1.4 ? 2 : 1)
                .stripTrailingZeros()
                .scaleByPowerOfTen(power);
        BigDecimal tick =
                new BigDecimal(lower).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; tick.compareTo(new BigDecimal(upper)) <= 0; tick = tick.add(step)) {
            ticks.add(tick);
        }
        return ticks;
    }

    /** The same in every locale, with a typographic minus sign. */
    static String label(BigDecimal tick) {
        BigDecimal bare = tick.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        String text = bare.signum() != 0 && (exponent < -4 || exponent > 6 && bare.precision() < 5)
                ? bare.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
                : tick.toPlainString();
        return text.replace('-', '−');
    }
}
