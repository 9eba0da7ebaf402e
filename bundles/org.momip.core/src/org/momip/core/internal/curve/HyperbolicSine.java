package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/** The hyperbolic sine. */
final class HyperbolicSine implements Curve {

    @Override
    public double value(double argument) {
        return Math.sinh(argument);
    }

    @Override
    public double slope(double argument) {
        return Math.cosh(argument);
    }

    @Override
    public Interval image(Interval arguments) {
        return Interval.around(Math.sinh(arguments.lower()), Math.sinh(arguments.upper()));
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        return arguments.intersect(new Interval(
                Double.isFinite(values.lower()) ? inverse(values.lower()).lower() : values.lower(),
                Double.isFinite(values.upper()) ? inverse(values.upper()).upper() : values.upper()));
    }

    @Override
    public Interval slopes(Interval arguments) {
        return HyperbolicCosine.of(arguments);
    }

    @Override
    public Interval bends(Interval arguments) {
        return image(arguments);
    }

    private static Interval inverse(double value) {
        Interval size = Interval.of(Math.abs(value));
        Interval result = size.square().plus(Interval.ONE).sqrt().plus(size).log();
        return value < 0 ? result.negate() : result;
    }

    @Override
    public Interval thirdDerivatives(Interval arguments) {
        return slopes(arguments);
    }
}
