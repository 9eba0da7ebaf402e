package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/** {@code x * log(x)}, continued by its limit 0 at 0. */
final class Entropy implements Curve {
    /** The function is least at 1/e, where its value is -1/e. */
    private static final Interval TURN = Interval.of(-1).exp();

    @Override
    public double value(double argument) {
        return argument == 0 ? 0 : argument * Math.log(argument);
    }

    @Override
    public double slope(double argument) {
        return Math.log(argument) + 1;
    }

    @Override
    public Interval image(Interval arguments) {
        Interval defined = arguments.intersect(Interval.NOT_NEGATIVE);
        if (defined.isEmpty()) {
            return Interval.EMPTY;
        }
        Interval ends = at(defined.lower()).hull(at(defined.upper()));
        return defined.intersect(TURN).isEmpty() ? ends : ends.hull(TURN.negate());
    }

    private static Interval at(double argument) {
        return argument == 0 ? Interval.ZERO : Interval.of(argument).log().times(argument);
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        // From 1 on, x - 1 is at most the function, which is negative before.
        double greatest =
                Interval.ONE.plus(Interval.of(Math.max(values.upper(), 0))).upper();
        return arguments.intersect(new Interval(values.lower() > 0 ? 1 : 0, greatest));
    }

    @Override
    public Interval slopes(Interval arguments) {
        return beyondZero(arguments).log().plus(Interval.ONE);
    }

    @Override
    public Interval bends(Interval arguments) {
        return beyondZero(arguments).reciprocal();
    }

    /** At the lone argument 0 the derivatives are infinite, and their enclosures must not be empty. */
    private static Interval beyondZero(Interval arguments) {
        return new Interval(arguments.lower(), Math.max(arguments.upper(), Double.MIN_NORMAL));
    }

    @Override
    public boolean definedOn(Interval arguments) {
        return arguments.lower() >= 0;
    }
}
