package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/** The inverse of the tangent. */
final class ArcTangent implements Curve {

    @Override
    public double value(double argument) {
        return Math.atan(argument);
    }

    @Override
    public double slope(double argument) {
        return 1 / (1 + argument * argument);
    }

    @Override
    public Interval image(Interval arguments) {
        return Interval.around(Math.atan(arguments.lower()), Math.atan(arguments.upper()));
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        // The double nearest to pi/2 lies below it, so the tangent is finite and rising up to there.
        double edge = Math.PI / 2;
        return arguments.intersect(Interval.around(
                values.lower() < -edge ? Double.NEGATIVE_INFINITY : Math.tan(Math.min(values.lower(), edge)),
                values.upper() > edge ? Double.POSITIVE_INFINITY : Math.tan(Math.max(values.upper(), -edge))));
    }

    @Override
    public Interval slopes(Interval arguments) {
        return arguments.square().plus(Interval.ONE).reciprocal();
    }

    @Override
    public Interval bends(Interval arguments) {
        return arguments.times(-2).times(slopes(arguments).square());
    }

    @Override
    public Interval thirdDerivatives(Interval arguments) {
        Interval slopes = slopes(arguments);
        return arguments.square().times(6).minus(Interval.of(2)).times(slopes).times(slopes.square());
    }
}
