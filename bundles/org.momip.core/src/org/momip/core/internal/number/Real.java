package org.momip.core.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/**
 * A real number with a double to compute with, an interval that certainly holds it, and its exact fraction where that
 * is known and short. Arithmetic keeps all three, so 1000.4 - 1000.1 is exactly three tenths. Immutable.
 */
public final class Real extends Number {
    public static final Real ZERO = ofBinary(0);
    public static final Real ONE = ofBinary(1);
    public static final Real MINUS_ONE = ofBinary(-1);

    private static final long serialVersionUID = 1L;

    /** A longer fraction is dropped for its enclosure, so that no operation takes more than microseconds. */
    static final int MOST_BITS = 256;

    /** What another program computed in doubles is taken to be right to this share of itself, 128 ulps or more. */
    private static final double COMPUTED = 0x1p-45;

    private final double value;
    private final double lower;
    private final double upper;

    /** Null if the number is unknown within its enclosure, and also if that is a single double. */
    private final transient @Nullable Rational fraction;

    private Real(double value, double lower, double upper, @Nullable Rational fraction) {
        // Adding zero turns -0 into 0.
        this.value = value + 0.0;
        this.lower = lower + 0.0;
        this.upper = upper + 0.0;
        this.fraction = fraction;
    }

    /**
     * The number that a double in a model stands for: a whole number, a decimal of up to 15 digits, or a simple
     * fraction such as 1/3. Any other was computed, and stands for all that is within 3e-14 of it.
     */
    public static Real ofTyped(double value) {
        if (isSmallWhole(value) || !Double.isFinite(value)) {
            return ofBinary(value);
        }
        Rational typed = TypedFractions.shortDecimal(value);
        typed = typed == null ? TypedFractions.simpleFraction(value) : typed;
        if (typed != null) {
            return of(typed);
        }
        double doubt = Rounding.multiplyUp(Math.abs(value), COMPUTED);
        return new Real(value, Rounding.addDown(value, -doubt), Rounding.addUp(value, doubt), null);
    }

    /** The decimal that a finite double is printed as. */
    public static Real ofPrinted(double value) {
        if (isSmallWhole(value)) {
            return ofBinary(value);
        }
        Rational decimal = TypedFractions.shortDecimal(value);
        return of(decimal == null ? Rational.of(BigDecimal.valueOf(value)) : decimal);
    }

    /** Only an enclosure of {@link #ofPrinted}, which is far cheaper to compute with. */
    public static Real aroundPrinted(double value) {
        return isSmallWhole(value) ? ofBinary(value) : new Real(value, Math.nextDown(value), Math.nextUp(value), null);
    }

    /** Exactly this double. */
    public static Real ofBinary(double value) {
        return new Real(value, value, value, null);
    }

    public static Real of(Rational fraction) {
        double nearest = fraction.toDouble();
        if (!Double.isFinite(nearest)) {
            return ofBinary(nearest);
        }
        Interval enclosure = fraction.enclosure(nearest);
        boolean needless = enclosure.isPoint() || fraction.bitLength() > MOST_BITS;
        return new Real(nearest, enclosure.lower(), enclosure.upper(), needless ? null : fraction);
    }

    /** Java's exact types count exactly, and a double as {@link #ofTyped} says. */
    public static Real of(Number number) {
        if (number instanceof Real real) {
            return real;
        }
        double nearest = number.doubleValue();
        boolean exact = number instanceof BigDecimal || number instanceof BigInteger || number instanceof Long;
        if (exact && nearest == 0 && new BigDecimal(number.toString()).signum() != 0) {
            return within(0, new Interval(-Double.MIN_VALUE, Double.MIN_VALUE));
        }
        return exact && nearest != 0 && Double.isFinite(nearest)
                ? of(Rational.of(new BigDecimal(number.toString())))
                : ofTyped(nearest);
    }

    /** A number that is known only to lie in an interval. */
    public static Real within(double estimate, Interval enclosure) {
        return within(estimate, enclosure.lower(), enclosure.upper());
    }

    private static Real within(double estimate, double least, double greatest) {
        if (!Double.isFinite(estimate)) {
            return ofBinary(estimate);
        }
        return new Real(estimate < least ? least : estimate > greatest ? greatest : estimate, least, greatest, null);
    }

    private static boolean isSmallWhole(double value) {
        return value == Math.rint(value) && Math.abs(value) <= 0x1p53;
    }

    public double lower() {
        return lower;
    }

    public double upper() {
        return upper;
    }

    public Interval enclosure() {
        return new Interval(lower, upper);
    }

    /** This without its fraction. Arithmetic on such numbers takes no more than intervals do. */
    public Real blurred() {
        return fraction == null ? this : new Real(value, lower, upper, null);
    }

    /** False after an overflow or an undefined operation. Only {@link #doubleValue()} means anything then. */
    public boolean isFinite() {
        return Double.isFinite(value);
    }

    public boolean isExact() {
        return fraction != null || lower == upper && isFinite();
    }

    /** The number, which must be {@link #isExact() exact}. */
    public Rational fraction() {
        Rational known = fraction;
        return known == null ? Rational.ofBinary(value) : known;
    }

    /** Whether it is certainly this double. */
    public boolean is(double number) {
        return lower == number && upper == number;
    }

    /** Whether it is certainly a whole number, and a double. */
    public boolean isWhole() {
        return is(Math.rint(value));
    }

    public boolean mayBeZero() {
        return lower <= 0 && upper >= 0;
    }

    public Real negate() {
        Rational known = fraction;
        return new Real(-value, -upper, -lower, known == null ? null : known.negate());
    }

    public Real plus(Real other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        }
        Real sum =
                within(value + other.value, Rounding.addDown(lower, other.lower), Rounding.addUp(upper, other.upper));
        return gainsByFractions(other, sum) ? of(fraction().plus(other.fraction())) : sum;
    }

    public Real minus(Real other) {
        return plus(other.negate());
    }

    public Real times(Real other) {
        if (is(1) || other.is(1)) {
            return is(1) ? other : this;
        }
        if (is(-1) || other.is(-1)) {
            return (is(-1) ? other : this).negate();
        }
        Real product = within(
                value * other.value,
                Rounding.productLower(lower, upper, other.lower, other.upper),
                Rounding.productUpper(lower, upper, other.lower, other.upper));
        return gainsByFractions(other, product) ? of(fraction().times(other.fraction())) : product;
    }

    /** The enclosure is unbounded if the divisor may be zero. */
    public Real dividedBy(Real other) {
        if (!isFinite() || !other.isFinite() || other.mayBeZero()) {
            return within(value / other.value, other.isFinite() ? Interval.ALL : Interval.ZERO);
        }
        Real quotient = within(
                value / other.value,
                new Interval(
                        Rounding.quotientLower(lower, upper, other.lower, other.upper),
                        Rounding.quotientUpper(lower, upper, other.lower, other.upper)));
        return gainsByFractions(other, quotient) ? of(fraction().dividedBy(other.fraction())) : quotient;
    }

    private boolean gainsByFractions(Real other, Real rounded) {
        return rounded.lower != rounded.upper && isExact() && other.isExact();
    }

    public Real max(Real other) {
        if (lower >= other.upper || other.lower >= upper) {
            return lower >= other.upper ? this : other;
        }
        if (isExact() && other.isExact()) {
            return fraction().compare(other.fraction()) >= 0 ? this : other;
        }
        return within(
                Math.max(value, other.value), new Interval(Math.max(lower, other.lower), Math.max(upper, other.upper)));
    }

    public Real min(Real other) {
        return negate().max(other.negate()).negate();
    }

    /** The nearest double if the number is exact, and else what arithmetic in doubles gives. */
    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    @Override
    public long longValue() {
        return (long) value;
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    /** Two that are not exact are equal if all that is known of them is, as for two results of one computation. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Real real
                && Double.compare(value, real.value) == 0
                && Double.compare(lower, real.lower) == 0
                && Double.compare(upper, real.upper) == 0
                && Objects.equals(fraction, real.fraction);
    }

    @Override
    public int hashCode() {
        return Double.hashCode(value);
    }

    @Override
    public String toString() {
        return Double.toString(value);
    }
}
