package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/**
 * A function in a conditional's branch, taken as 0 where it is undefined. Being undefined there makes a point
 * infeasible only if the branch is taken, so its domain must not narrow anything.
 */
public record GuardedCurve(Curve inner) implements Curve {
    @Override
    public double value(double argument) {
        double value = inner.value(argument);
        return Double.isFinite(value) ? value : 0;
    }

    @Override
    public double slope(double argument) {
        return Double.isFinite(inner.value(argument)) ? inner.slope(argument) : 0;
    }

    @Override
    public Interval image(Interval arguments) {
        return inner.image(arguments).hull(definedOn(arguments) ? Interval.EMPTY : Interval.ZERO);
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        return values.contains(0) && !definedOn(arguments) ? arguments : inner.preimage(values, arguments);
    }

    @Override
    public Interval slopes(Interval arguments) {
        return inner.slopes(arguments);
    }

    @Override
    public Interval bends(Interval arguments) {
        return inner.bends(arguments);
    }

    @Override
    public boolean definedOn(Interval arguments) {
        return inner.definedOn(arguments);
    }

    @Override
    public boolean hasSingleStretch(Interval arguments, double sign) {
        return inner.hasSingleStretch(arguments, sign);
    }
}
