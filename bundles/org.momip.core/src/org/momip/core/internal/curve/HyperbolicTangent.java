package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/** The hyperbolic tangent. */
final class HyperbolicTangent implements Curve {

    @Override
    public double value(double argument) {
        return Math.tanh(argument);
    }

    @Override
    public double slope(double argument) {
        double cosine = Math.cosh(argument);
        return 1 / (cosine * cosine);
    }

    @Override
    public Interval image(Interval arguments) {
        return Interval.around(Math.tanh(arguments.lower()), Math.tanh(arguments.upper()))
                .intersect(Interval.UNIT_BALL);
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        // Beyond 20 the value rounds to 1, so a value of 1 must keep such arguments.
        double edge = Math.nextDown(1.0);
        return arguments.intersect(new Interval(
                values.lower() <= -1
                        ? Double.NEGATIVE_INFINITY
                        : inverse(Math.min(values.lower(), edge)).lower(),
                values.upper() >= 1
                        ? Double.POSITIVE_INFINITY
                        : inverse(Math.max(values.upper(), -edge)).upper()));
    }

    @Override
    public Interval slopes(Interval arguments) {
        return HyperbolicCosine.of(arguments).square().reciprocal();
    }

    @Override
    public Interval bends(Interval arguments) {
        return image(arguments).times(-2).times(slopes(arguments));
    }

    private static Interval inverse(double value) {
        Interval point = Interval.of(value);
        return Interval.ONE
                .plus(point)
                .log()
                .minus(Interval.ONE.minus(point).log())
                .times(0.5);
    }

    @Override
    public Interval thirdDerivatives(Interval arguments) {
        return image(arguments).square().times(6).minus(Interval.of(2)).times(slopes(arguments));
    }
}
