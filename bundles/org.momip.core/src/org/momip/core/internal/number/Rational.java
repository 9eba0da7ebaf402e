package org.momip.core.internal.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator) {
    public static final Rational ZERO = of(0, 1);
    public static final Rational ONE = of(1, 1);

    /** Whole numbers of up to this many bits are doubles. */
    private static final int DOUBLE_BITS = 53;

    /** The denominator is not zero. */
    public static Rational of(long numerator, long denominator) {
        long common = gcd(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
        return new Rational(BigInteger.valueOf(numerator / common), BigInteger.valueOf(denominator / common));
    }

    public static Rational of(BigDecimal decimal) {
        return decimal.scale() <= 0
                ? new Rational(decimal.toBigInteger(), BigInteger.ONE)
                : reduced(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    /** The exact value of a finite double: for 0.1, a little more than a tenth. */
    public static Rational ofBinary(double value) {
        return value == (int) value ? of((int) value, 1) : of(new BigDecimal(value));
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        if (denominator.equals(BigInteger.ONE)) {
            return new Rational(numerator, denominator);
        }
        if (numerator.bitLength() < Long.SIZE - 1 && denominator.bitLength() < Long.SIZE - 1) {
            return of(numerator.longValue(), denominator.longValue());
        }
        BigInteger common = numerator.gcd(denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return new Rational(numerator.divide(divisor), denominator.divide(divisor));
    }

    private static long gcd(long first, long second) {
        long larger = first;
        long smaller = second;
        while (smaller != 0) {
            long rest = larger % smaller;
            larger = smaller;
            smaller = rest;
        }
        return larger;
    }

    public Rational plus(Rational other) {
        return denominator.equals(other.denominator)
                ? reduced(numerator.add(other.numerator), denominator)
                : reduced(
                        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                        denominator.multiply(other.denominator));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        return reduced(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Rational dividedBy(Rational other) {
        return reduced(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    /** Zero takes no negative exponent. */
    Rational pow(int exponent) {
        Rational raised = new Rational(numerator.pow(Math.abs(exponent)), denominator.pow(Math.abs(exponent)));
        return exponent < 0 ? ONE.dividedBy(raised) : raised;
    }

    Rational floor() {
        return new Rational(numerator.subtract(numerator.mod(denominator)).divide(denominator), BigInteger.ONE);
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational abs() {
        return signum() < 0 ? negate() : this;
    }

    public int signum() {
        return numerator.signum();
    }

    /** The sign of this minus the other. */
    public int compare(Rational other) {
        return denominator.equals(other.denominator)
                ? numerator.compareTo(other.numerator)
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    /** The length of the longer of its two numbers. */
    int bitLength() {
        return Math.max(numerator.bitLength(), denominator.bitLength());
    }

    /** The nearest double. */
    public double toDouble() {
        return bitLength() <= DOUBLE_BITS
                ? numerator.doubleValue() / denominator.doubleValue()
                : new BigDecimal(numerator)
                        .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                        .doubleValue();
    }

    /** The doubles next to it, or the one that it is. The argument is {@link #toDouble()}, and is finite. */
    Interval enclosure(double nearest) {
        if (bitLength() <= DOUBLE_BITS) {
            return new Interval(
                    Rounding.divideDown(numerator.doubleValue(), denominator.doubleValue()),
                    Rounding.divideUp(numerator.doubleValue(), denominator.doubleValue()));
        }
        int side = new BigDecimal(numerator).compareTo(new BigDecimal(nearest).multiply(new BigDecimal(denominator)));
        return new Interval(side < 0 ? Math.nextDown(nearest) : nearest, side > 0 ? Math.nextUp(nearest) : nearest);
    }

    // Written out, since the first call of a record's own methods costs a cold JVM some 30 ms.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational fraction
                && numerator.equals(fraction.numerator)
                && denominator.equals(fraction.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }
}
