package org.momip.core.internal.number;

import java.math.BigInteger;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.MathFunction;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.curve.Curves;
import org.momip.core.internal.curve.Power;
import org.momip.core.internal.curve.VariablePower;
import org.momip.core.internal.interval.Interval;

/**
 * Functions of {@link Real} numbers, which stay exact where the value is a fraction that is easy to see. A result is
 * not finite where the function is undefined in doubles. Where it only may be undefined, the enclosure is unbounded.
 */
public final class RealFunctions {
    /** Exact roots are sought up to this order. */
    private static final int HIGHEST_ROOT = 12;

    /** In data, an enclosure this narrow that holds a whole number is taken for it. */
    private static final double ALL_BUT_WHOLE = 1e-6;

    private RealFunctions() {}

    /** A function of data, which must have one value: the floor of log(1000) / log(10) is 3, and not 2 or 3. */
    public static Real ofData(MathFunction function, Real argument) {
        if (argument.isExact() || function != MathFunction.FLOOR && function != MathFunction.CEIL) {
            return apply(function, argument);
        }
        double whole = Math.rint(argument.doubleValue());
        boolean near = argument.enclosure().contains(whole) && argument.upper() - argument.lower() < ALL_BUT_WHOLE;
        return Real.ofBinary(near ? whole : function.apply(argument.doubleValue()));
    }

    /** Rounds data towards zero. */
    public static Real truncate(Real number) {
        return ofData(number.doubleValue() < 0 ? MathFunction.CEIL : MathFunction.FLOOR, number);
    }

    public static Real apply(MathFunction function, Real argument) {
        return apply(Curves.of(function), argument);
    }

    public static Real apply(Curve curve, Real argument) {
        if (!argument.isFinite()) {
            return Real.ofBinary(curve.value(argument.doubleValue()));
        }
        if (curve == Curves.of(MathFunction.ABS)) {
            return argument.max(argument.negate()).max(Real.ZERO);
        }
        Real exact = argument.isExact() ? exactValue(curve, argument) : null;
        if (exact != null) {
            return exact;
        }
        Interval arguments = argument.enclosure();
        return Real.within(
                curve.value(argument.doubleValue()),
                curve.definedOn(arguments) ? curve.image(arguments) : Interval.ALL);
    }

    public static Real power(Real base, Real exponent) {
        if (exponent.is(2) && !base.mayBeZero()) {
            return base.times(base);
        }
        // Unlike Math.pow, this gives the same data on every machine.
        double estimate = StrictMath.pow(base.doubleValue(), exponent.doubleValue());
        if (!Double.isFinite(estimate) || !base.isFinite() || !exponent.isFinite()) {
            return Real.ofBinary(estimate);
        }
        Real exact = base.isExact() && exponent.isExact() ? exactPower(base, exponent) : null;
        if (exact != null) {
            return exact;
        }
        boolean defined = VariablePower.definedOn(base.enclosure(), exponent.enclosure(), exponent.isWhole());
        return Real.within(
                estimate, defined ? VariablePower.image(base.enclosure(), exponent.enclosure()) : Interval.ALL);
    }

    private static @Nullable Real exactValue(Curve curve, Real argument) {
        if (curve instanceof Power power) {
            return power.exponents().isPoint() ? exactPower(argument, Real.ofBinary(power.exponent())) : null;
        } else if (curve == Curves.of(MathFunction.FLOOR)) {
            return Real.of(argument.fraction().floor());
        } else if (curve == Curves.of(MathFunction.CEIL)) {
            return Real.of(argument.fraction().negate().floor().negate());
        } else if (curve == Curves.of(MathFunction.LOG10)) {
            Real whole = Real.ofBinary(Math.rint(curve.value(argument.doubleValue())));
            return whole.isFinite() && argument.equals(exactPower(Real.ofBinary(10), whole)) ? whole : null;
        }
        // Every function of the language whose double at 0 is 1 has exactly that value.
        return argument.is(0) && curve.value(0) == 1 ? Real.ONE : null;
    }

    private static @Nullable Real exactPower(Real base, Real exponent) {
        Rational power = exponent.fraction();
        if (base.is(0) || power.bitLength() > Short.SIZE || power.denominator().intValue() > HIGHEST_ROOT) {
            return null;
        }
        Rational root = exponent.isWhole()
                ? base.fraction()
                : root(base.fraction(), power.denominator().intValue());
        int times = power.numerator().intValue();
        // Counting the bits less one lets 1 and -1 take any exponent.
        return root == null || (root.bitLength() - 1) * Math.abs(times) > Real.MOST_BITS
                ? null
                : Real.of(root.pow(times));
    }

    private static @Nullable Rational root(Rational number, int order) {
        if (number.signum() < 0 || number.bitLength() > Real.MOST_BITS) {
            return null;
        }
        Rational guess = new Rational(nearRoot(number.numerator(), order), nearRoot(number.denominator(), order));
        return guess.pow(order).equals(number) ? guess : null;
    }

    private static BigInteger nearRoot(BigInteger number, int order) {
        return BigInteger.valueOf(Math.round(Math.pow(number.doubleValue(), 1.0 / order)));
    }
}
