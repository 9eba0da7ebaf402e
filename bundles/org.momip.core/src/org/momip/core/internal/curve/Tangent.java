package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/** The tangent, with its poles at the odd multiples of pi/2. */
final class Tangent implements Curve {

    @Override
    public double value(double argument) {
        return Math.tan(argument);
    }

    @Override
    public double slope(double argument) {
        double tangent = Math.tan(argument);
        return 1 + tangent * tangent;
    }

    @Override
    public Interval image(Interval arguments) {
        return definedOn(arguments)
                ? Interval.around(Math.tan(arguments.lower()), Math.tan(arguments.upper()))
                : Interval.ALL;
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        Interval principal = Interval.around(Math.atan(values.lower()), Math.atan(values.upper()));
        return Periods.narrow(arguments, principal, Interval.PI);
    }

    @Override
    public Interval slopes(Interval arguments) {
        return image(arguments).square().plus(Interval.ONE);
    }

    @Override
    public Interval bends(Interval arguments) {
        return image(arguments).times(2).times(slopes(arguments));
    }

    @Override
    public boolean definedOn(Interval arguments) {
        // No double is a pole.
        return arguments.isPoint() || !Periods.mayHit(arguments, Interval.HALF_PI, Interval.PI);
    }

    @Override
    public Interval thirdDerivatives(Interval arguments) {
        return image(arguments).square().times(6).plus(Interval.of(2)).times(slopes(arguments));
    }
}
