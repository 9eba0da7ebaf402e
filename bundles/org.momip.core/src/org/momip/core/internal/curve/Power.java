package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/**
 * The argument raised to a constant exponent. A negative argument needs a whole exponent, and zero one that is not
 * negative.
 *
 * @param exponents encloses the exponent as it was typed, since 0.8 is no double. Unless it is a single number, it
 *     holds no whole one
 */
public record Power(double exponent, Interval exponents) implements Curve {
    /** Up to this exponent, repeated multiplication is faster than {@link Math#pow}, and exact on small integers. */
    private static final int MULTIPLIED = 16;

    /** With exactly this exponent. */
    public Power(double exponent) {
        this(exponent, Interval.of(exponent));
    }

    @Override
    public double value(double argument) {
        if (exponent == 2) {
            return argument * argument;
        }
        return exponent == 0.5 ? Math.sqrt(argument) : Math.pow(argument, exponent);
    }

    @Override
    public double slope(double argument) {
        if (exponent == 2) {
            return 2 * argument;
        }
        return exponent == 0 ? 0 : exponent * Math.pow(argument, exponent - 1);
    }

    @Override
    public Interval image(Interval arguments) {
        if (!exponents.isPoint()) {
            return arguments.upper() < 0
                    ? Interval.EMPTY
                    : raiseToRange(arguments.intersect(Interval.NOT_NEGATIVE), exponents);
        }
        return exponent == 2 ? arguments.square() : raise(arguments, exponent);
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        if (exponent == 0) {
            return values.contains(1) ? arguments : Interval.EMPTY;
        }
        Interval roots = roots(values);
        if (!whole(exponent)) {
            return arguments.intersect(roots);
        }
        Interval mirrored = odd(exponent) ? roots(values.negate()) : roots;
        return arguments.intersect(roots).hull(arguments.intersect(mirrored.negate()));
    }

    @Override
    public Interval slopes(Interval arguments) {
        return exponent == 2 ? arguments.times(2) : derivative(arguments, 1, exponents);
    }

    @Override
    public Interval bends(Interval arguments) {
        if (exponent == 2) {
            return Interval.of(2);
        }
        return derivative(arguments, 2, exponents.minus(Interval.ONE).times(exponents));
    }

    @Override
    public Interval thirdDerivatives(Interval arguments) {
        return derivative(
                arguments,
                3,
                exponents
                        .minus(Interval.of(2))
                        .times(exponents.minus(Interval.ONE))
                        .times(exponents));
    }

    @Override
    public boolean definedOn(Interval arguments) {
        return (exponent >= 0 || !arguments.contains(0)) && (whole(exponent) || arguments.lower() >= 0);
    }

    @Override
    public boolean isWhole(boolean wholeArguments) {
        return wholeArguments && whole(exponent) && exponent >= 0;
    }

    private Interval derivative(Interval arguments, int order, Interval factor) {
        if (factor.isPoint() && factor.lower() == 0) {
            return Interval.ZERO;
        }
        Interval lowered = exponents.minus(Interval.of(order));
        Interval powers;
        if (lowered.isPoint()) {
            powers = raise(arguments, lowered.lower());
        } else {
            powers = arguments.lower() < 0 ? Interval.ALL : raiseToRange(arguments, lowered);
        }
        // Empty at the lone argument 0, where the derivative is infinite.
        return factor.times(powers.isEmpty() ? Interval.NOT_NEGATIVE : powers);
    }

    /** The arguments, not negative, whose power lies in the given set. */
    private Interval roots(Interval values) {
        Interval reached = values.intersect(Interval.NOT_NEGATIVE);
        if (reached.isEmpty()) {
            return Interval.EMPTY;
        }
        return exponent == 2 ? reached.sqrt() : raiseToRange(reached, exponents.reciprocal());
    }

    /** For bases that are not negative, the power is monotone in the exponent, so the two ends enclose the rest. */
    static Interval raiseToRange(Interval bases, Interval exponents) {
        Interval first = raiseNotNegative(bases, exponents.lower());
        if (exponents.isPoint()) {
            return first;
        }
        Interval ends = first.hull(raiseNotNegative(bases, exponents.upper()));
        // 0^0 is 1, though no other exponent gives it.
        return exponents.contains(0) ? ends.hull(Interval.ONE) : ends;
    }

    private static Interval raise(Interval bases, double power) {
        Interval result =
                bases.upper() < 0 ? Interval.EMPTY : raiseNotNegative(bases.intersect(Interval.NOT_NEGATIVE), power);
        if (bases.lower() < 0 && whole(power)) {
            Interval sizes = raiseNotNegative(bases.negate().intersect(Interval.NOT_NEGATIVE), power);
            return result.hull(odd(power) ? sizes.negate() : sizes);
        }
        return result;
    }

    private static Interval raiseNotNegative(Interval bases, double power) {
        double size = Math.abs(power);
        Interval raised;
        if (size == 0.5) {
            raised = bases.sqrt();
        } else if (size <= MULTIPLIED && whole(size)) {
            double lower = 1;
            double upper = 1;
            for (int factor = 0; factor < size; factor++) {
                lower = Rounding.multiplyDown(lower, bases.lower());
                upper = Rounding.multiplyUp(upper, bases.upper());
            }
            raised = new Interval(lower, upper);
        } else {
            raised = new Interval(powerDown(bases.lower(), size), powerUp(bases.upper(), size));
        }
        return power < 0 ? raised.reciprocal() : raised;
    }

    private static double powerDown(double base, double size) {
        return base == 1 ? 1 : Rounding.below(Math.pow(Math.abs(base), size));
    }

    private static double powerUp(double base, double size) {
        return base == 0 || base == 1 ? base : Math.max(Rounding.above(Math.pow(base, size)), Double.MIN_NORMAL);
    }

    private static boolean whole(double number) {
        return number == Math.rint(number);
    }

    private static boolean odd(double number) {
        return !whole(number / 2);
    }
}
