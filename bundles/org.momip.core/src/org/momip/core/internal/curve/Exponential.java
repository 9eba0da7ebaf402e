package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/** The exponential function. */
final class Exponential implements Curve {

    @Override
    public double value(double argument) {
        return Math.exp(argument);
    }

    @Override
    public double slope(double argument) {
        return Math.exp(argument);
    }

    @Override
    public Interval image(Interval arguments) {
        return arguments.exp();
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        return arguments.intersect(values.log());
    }

    @Override
    public Interval slopes(Interval arguments) {
        return arguments.exp();
    }

    @Override
    public Interval bends(Interval arguments) {
        return arguments.exp();
    }

    @Override
    public Interval thirdDerivatives(Interval arguments) {
        return arguments.exp();
    }
}
