package org.momip.exchange.internal.text;

import java.util.Locale;
import java.util.regex.Pattern;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Quoting;

/** A word of a line. */
public record Field(String text, LinePlace place) {
    // Possessive, so that a long run of digits is refused in linear time.
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eEdD][+-]?\\d++)?");
    private static final Pattern INFINITY = Pattern.compile("[+-]?inf(inity)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern COUNT = Pattern.compile("\\d++");

    /** A finite number. */
    public double number() {
        double value = bound();
        if (Double.isInfinite(value)) {
            throw place.refuse(
                    DiagnosticCode.UNDEFINED_VALUE, quoted() + " is infinite, which only a bound can be; change it");
        }
        return value;
    }

    /** A number, which may be infinite. */
    public double bound() {
        if (NUMBER.matcher(text).matches()) {
            return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
        }
        if (INFINITY.matcher(text).matches()) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        throw unexpected("a number such as -1.5e3");
    }

    /** The same in the formats whose writers spell a missing bound as 1e20, 1e30 or more. */
    public double solverBound() {
        double value = bound();
        return Math.abs(value) >= 1e20 ? Math.copySign(Double.POSITIVE_INFINITY, value) : value;
    }

    /** A whole number from 0 up. One too large for an int gives the largest int, which is above every limit. */
    public int count() {
        if (!COUNT.matcher(text).matches()) {
            throw unexpected("a whole number from 0 up");
        }
        return (int) Double.parseDouble(text);
    }

    /** A position among so many things. */
    public int index(int size, String things) {
        int index = count();
        if (index >= size) {
            throw place.inconsistent("the index " + quoted() + " is out of range for " + size + " " + things);
        }
        return index;
    }

    /** All but the first character. */
    public Field rest() {
        return new Field(text.substring(1), new LinePlace(place.file(), place.line(), place.column() + 1));
    }

    public String upperCase() {
        return text.toUpperCase(Locale.ROOT);
    }

    /** The text for a message. */
    public String quoted() {
        return Quoting.quote(text);
    }

    /** The error for a field in place of another. */
    public ImportRefusal unexpected(String expected) {
        return place.refuse(DiagnosticCode.SYNTAX, "expected " + expected + ", but found " + quoted());
    }
}
