package org.momip.language.internal.text;

import java.util.OptionalDouble;

/** Reads the numbers of the language, whatever the locale. */
public final class Numerals {
    private Numerals() {}

    /** The end of the unsigned number that starts at the offset; the offset itself if none does. */
    public static int end(String text, int start) {
        int end = digitsEnd(text, start);
        // In "1..n" the point belongs to the range.
        if (text.startsWith(".", end) && !text.startsWith("..", end)) {
            int fractionEnd = digitsEnd(text, end + 1);
            end = fractionEnd > start + 1 ? fractionEnd : start;
        }
        if (end > start && end < text.length() && "eEdD".indexOf(text.charAt(end)) >= 0) {
            int digits = text.startsWith("+", end + 1) || text.startsWith("-", end + 1) ? end + 2 : end + 1;
            int exponentEnd = digitsEnd(text, digits);
            return exponentEnd > digits ? exponentEnd : end;
        }
        return end;
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    /** The value of a text that {@link #end} accepts as a whole; infinite if it is too large. */
    public static double parse(String numeral) {
        return Double.parseDouble(numeral.replace('d', 'e').replace('D', 'e'));
    }

    /** The value of a text that is one number, with or without a sign, or Infinity. Too large a number is infinite. */
    public static OptionalDouble signed(String text) {
        double sign = text.startsWith("-") ? -1 : 1;
        String digits = text.startsWith("-") || text.startsWith("+") ? text.substring(1) : text;
        if (digits.equals("Infinity")) {
            return OptionalDouble.of(sign * Double.POSITIVE_INFINITY);
        }
        boolean valid = !digits.isEmpty() && end(digits, 0) == digits.length();
        return valid ? OptionalDouble.of(sign * parse(digits)) : OptionalDouble.empty();
    }
}
