package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/** The floor or the ceiling. */
final class FloorOrCeiling extends Staircase {
    private final boolean upwards;

    FloorOrCeiling(boolean upwards) {
        this.upwards = upwards;
    }

    @Override
    public double value(double argument) {
        return upwards ? Math.ceil(argument) : Math.floor(argument);
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        Interval whole = new Interval(Math.ceil(values.lower()), Math.floor(values.upper()));
        return whole.isEmpty() ? Interval.EMPTY : arguments.intersect(whole.minus(offsetFromArgument()));
    }

    @Override
    public Interval offsetFromArgument() {
        return upwards ? new Interval(0, 1) : new Interval(-1, 0);
    }
}
