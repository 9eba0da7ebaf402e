package org.momip.language.internal.value;

import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.text.Decimals;
import org.momip.language.internal.syntax.LiteralConverter;

/**
 * A member of a set: a string, or else a number. As in AMPL, 1 and '1' are different. Numbers are told apart by their
 * doubles alone.
 *
 * @param computed the number with all that is known of it, if it came from arithmetic and is not whole
 */
public record Member(
        double number, @Nullable String string, @Nullable Real computed) implements Comparable<Member> {
    public static Member of(double number) {
        // Adding zero turns -0.0 into 0.0, which equals() would tell apart.
        return new Member(number + 0.0, null, null);
    }

    public static Member of(Real number) {
        boolean plain = number.isWhole() && Math.abs(number.doubleValue()) < 0x1p53;
        return new Member(number.doubleValue(), null, plain ? null : number);
    }

    public static Member of(String string) {
        return new Member(0, string, null);
    }

    public boolean isNumber() {
        return string == null;
    }

    /** A string without its quotes. */
    public String text() {
        String own = string;
        return own == null ? Decimals.text(number) : own;
    }

    /** Numbers come before strings. */
    @Override
    public int compareTo(Member other) {
        String own = string;
        String others = other.string;
        if (own != null && others != null) {
            return own.compareTo(others);
        }
        return own == null && others == null ? Double.compare(number, other.number) : own == null ? -1 : 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Member member && compareTo(member) == 0;
    }

    /** Small whole numbers differ only in a double's top bits, which are spread here over the whole hash. */
    @Override
    public int hashCode() {
        String own = string;
        return own != null
                ? own.hashCode()
                : Long.hashCode(Long.reverse(Double.doubleToLongBits(number)) * 0x9E3779B97F4A7C15L);
    }

    @Override
    public String toString() {
        String own = string;
        return own == null ? Decimals.text(number) : LiteralConverter.quote(own);
    }
}
