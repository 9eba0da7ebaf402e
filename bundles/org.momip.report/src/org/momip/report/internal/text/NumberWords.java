package org.momip.report.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.momip.core.Vector;

/** Counts and numbers within a sentence, the same in every locale. */
public final class NumberWords {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    static final String UNDEFINED = "undefined";

    private NumberWords() {}

    /** A user's text with spaces for control characters, and for all else that XML has no way to write. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** As in "1 point" and "1,200 points". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Three digits, rounded so that a gap below 1 never reads as 1. */
    public static String gap(double gap) {
        return rounded(gap, new MathContext(3, gap > 0.999 && gap < 1 ? RoundingMode.DOWN : RoundingMode.HALF_UP));
    }

    /** A finite value, to six digits at most. */
    public static String number(double value) {
        return rounded(value, new MathContext(6));
    }

    /** A finite value, to four digits at most. */
    public static String brief(double value) {
        return rounded(value, new MathContext(4));
    }

    /** A finite value, to nine digits at most. */
    public static String precise(double value) {
        return rounded(value, new MathContext(9));
    }

    /** A finite value to so many digits, rounded up (direction 1) or down (-1) so that it still holds as a bound. */
    static String bound(double value, int digits, int direction) {
        // Rounding twice keeps an error in the last place from making 0.3 read as 0.301.
        double plain = BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
        return rounded(plain, new MathContext(digits, direction > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR));
    }

    /** As in "a, b and c". There is at least one part. */
    static String list(List<String> parts) {
        int last = parts.size() - 1;
        return (last > 0 ? String.join(", ", parts.subList(0, last)) + " and " : "") + parts.get(last);
    }

    /** How far a running solve has got: its gap once epsilon is known, and its width in each objective's own units. */
    public static String closeness(OptionalDouble gap, Optional<Vector> width) {
        if (width.isEmpty()) {
            return "no finite gap yet";
        }
        String sizes = Arrays.stream(width.get().toArray())
                .mapToObj(size -> bound(size, 3, 1))
                .collect(Collectors.joining(" / "));
        return "within " + sizes + (gap.isPresent() ? " (" + gap(gap.getAsDouble()) + " times epsilon)" : "");
    }

    private static String rounded(double value, MathContext digits) {
        if (Double.isNaN(value)) {
            return UNDEFINED;
        }
        BigDecimal decimal = BigDecimal.valueOf(value).round(digits).stripTrailingZeros();
        return Math.abs(value) < 1e9 && decimal.scale() <= 8
                ? decimal.toPlainString()
                : decimal.toString().toLowerCase(Locale.ROOT);
    }
}
