package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/** The natural or the decimal logarithm. */
final class Logarithm implements Curve {
    private final boolean decimal;
    private final Interval logOfBase;

    Logarithm(boolean decimal) {
        this.decimal = decimal;
        logOfBase = decimal ? Interval.of(10).log() : Interval.ONE;
    }

    @Override
    public double value(double argument) {
        return decimal ? Math.log10(argument) : Math.log(argument);
    }

    @Override
    public double slope(double argument) {
        return 1 / (argument * logOfBase.lower());
    }

    @Override
    public Interval image(Interval arguments) {
        if (arguments.upper() <= 0) {
            return Interval.EMPTY;
        }
        double least = value(Math.max(arguments.lower(), 0));
        double greatest = value(arguments.upper());
        return new Interval(
                isExact(arguments.lower(), least) ? least : Rounding.below(least),
                isExact(arguments.upper(), greatest) ? greatest : Rounding.above(greatest));
    }

    /** The decimal logarithm of a power of ten that is a double, as in ceil(log10(n)). */
    private boolean isExact(double argument, double value) {
        return decimal && value >= 0 && value <= 22 && value == Math.rint(value) && Math.pow(10, value) == argument;
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        return arguments.intersect(values.times(logOfBase).exp());
    }

    @Override
    public Interval slopes(Interval arguments) {
        return arguments.times(logOfBase).reciprocal();
    }

    @Override
    public Interval bends(Interval arguments) {
        return arguments.square().times(logOfBase).reciprocal().negate();
    }

    @Override
    public boolean definedOn(Interval arguments) {
        return arguments.lower() > 0;
    }

    @Override
    public Interval thirdDerivatives(Interval arguments) {
        return bends(arguments).times(arguments.reciprocal()).times(-2);
    }
}
