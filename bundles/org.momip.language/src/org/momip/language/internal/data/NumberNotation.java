package org.momip.language.internal.data;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Numerals;
import org.momip.language.internal.text.Quoting;

/**
 * Reads the numbers of one table. A point or a comma may mark decimals or thousands, and only a number such as 1,234
 * can be read both ways. The other numbers of the table decide which is meant; failing them the delimiter does, if it
 * can.
 */
final class NumberNotation {
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][-+]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile(
            "[-+]?[1-9]\\d{0,2}([., '\u00A0\u202F\u2009\u2019])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");

    /** Longer than any double needs, and short enough for the patterns' recursion. */
    private static final int LONGEST = 400;

    private final char usualMark;
    private final Set<Character> decimalMarks = new HashSet<>();
    private final Set<Character> thousandsMarks = new HashSet<>();

    NumberNotation(char delimiter) {
        // Spreadsheets write semicolons exactly where the comma marks decimals.
        usualMark = delimiter == ';' ? ',' : '.';
    }

    /** Call for each cell before any is read. */
    void observe(String cell) {
        String text = withPlainMinus(cell);
        if (text.length() > LONGEST || mark(text) == 0) {
            return;
        }
        Matcher grouped = GROUPED.matcher(text);
        if (PLAIN.matcher(text).matches()) {
            if (!grouped.matches()) {
                decimalMarks.add(mark(text));
            }
        } else if (grouped.matches()) {
            char thousands = grouped.group(1).charAt(0);
            thousandsMarks.add(thousands);
            decimalMarks.add(grouped.group(2) != null ? mark(text) : other(thousands));
        }
    }

    /**
     * The number in a cell; empty if there is none.
     *
     * @param grouping whether marks of thousands are taken, which would turn a key such as 1.200.300 into a number
     */
    OptionalDouble read(String cell, boolean grouping, ValueOrigin place) {
        String text = withPlainMinus(cell);
        if (text.length() > LONGEST) {
            return OptionalDouble.empty();
        }
        boolean plain = PLAIN.matcher(text).matches();
        Matcher grouped = GROUPED.matcher(text);
        if (plain && (!grouped.matches() || marksDecimals(mark(text)))) {
            return OptionalDouble.of(Double.parseDouble(text.replace(',', '.')));
        }
        if (plain && !(grouping && thousandsMarks.contains(mark(text)) && !decimalMarks.contains(mark(text)))) {
            String message = Quoting.quote(cell) + " may mean " + text.replace(',', '.')
                    + " with decimals, or the whole number " + text.replaceAll("[.,]", "") + "; write " + text
                    + "0 for the first, or " + text.replaceAll("[.,]", "") + " for the second";
            throw new FaultException(place.fault(DiagnosticCode.AMBIGUOUS_NUMBER, message));
        }
        if (grouping && grouped.matches()) {
            return OptionalDouble.of(
                    Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.')));
        }
        return grouping && text.endsWith("Infinity") ? Numerals.signed(text) : OptionalDouble.empty();
    }

    private boolean marksDecimals(char mark) {
        return !decimalMarks.contains(other(mark)) && (decimalMarks.contains(mark) || mark == usualMark);
    }

    /** The last point or comma; 0 if there is none. */
    private static char mark(String text) {
        int position = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
        return position < 0 ? 0 : text.charAt(position);
    }

    private static char other(char mark) {
        return mark == '.' ? ',' : '.';
    }

    private static String withPlainMinus(String cell) {
        return cell.replace('\u2212', '-');
    }
}
