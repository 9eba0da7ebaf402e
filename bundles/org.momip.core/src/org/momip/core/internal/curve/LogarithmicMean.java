package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/**
 * The logarithmic mean of t and 1 - t, so that {@code (a - b) / log(a / b)} is a + b times this at a / (a + b). It is
 * concave on [0, 1] and symmetric, with the limit 0 at the ends and 1/2 in the middle.
 */
final class LogarithmicMean implements Curve {
    private static final Interval DOMAIN = new Interval(0, 1);
    private static final Curve LOG_PER_DISTANCE = new DividedDifference(new Logarithm(false), 1, 0);

    /** The chords that bound a slope span this share of the distance to the nearer end. */
    private static final double CHORD = 1e-4;

    @Override
    public double value(double argument) {
        double smaller = Math.min(argument, 1 - argument);
        return smaller == 0 ? 0 : (1 - smaller) / LOG_PER_DISTANCE.value(smaller / (1 - smaller));
    }

    @Override
    public double slope(double argument) {
        double step = CHORD * Math.min(argument, 1 - argument);
        return step == 0
                ? (0.5 - argument) * Double.POSITIVE_INFINITY
                : (value(argument + step) - value(argument - step)) / (2 * step);
    }

    @Override
    public Interval image(Interval arguments) {
        Interval defined = arguments.intersect(DOMAIN);
        if (defined.isEmpty()) {
            return Interval.EMPTY;
        }
        Interval ends =
                defined.isPoint() ? at(defined.lower()) : at(defined.lower()).hull(at(defined.upper()));
        return defined.contains(0.5) ? ends.hull(Interval.of(0.5)) : ends;
    }

    private static Interval at(double argument) {
        // From a half on, the subtraction is exact.
        double smaller = Math.min(argument, 1 - argument);
        if (smaller == 0) {
            return Interval.ZERO;
        }
        Interval larger = Interval.ONE.minus(Interval.of(smaller));
        Interval ratio = larger.reciprocal().times(smaller);
        return larger.times(LOG_PER_DISTANCE.image(ratio).reciprocal()).intersect(new Interval(0, 0.5));
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        return arguments.intersect(DOMAIN);
    }

    /** A concave function's slope lies between those of a chord after the point and of one before it. */
    @Override
    public Interval slopes(Interval arguments) {
        return new Interval(
                chord(arguments.upper(), 1).lower(),
                chord(arguments.lower(), -1).upper());
    }

    private static Interval chord(double argument, int direction) {
        double other = argument + direction * CHORD * Math.min(argument, 1 - argument);
        return other == argument
                ? Interval.ALL
                : at(other)
                        .minus(at(argument))
                        .times(Interval.of(other).minus(Interval.of(argument)).reciprocal());
    }

    @Override
    public Interval bends(Interval arguments) {
        return Interval.NOT_NEGATIVE.negate();
    }

    @Override
    public boolean definedOn(Interval arguments) {
        return DOMAIN.contains(arguments);
    }
}
