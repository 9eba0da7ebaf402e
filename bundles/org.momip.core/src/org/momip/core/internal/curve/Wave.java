package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/** The sine or the cosine. */
final class Wave implements Curve {
    private static final Interval TURN = Interval.PI.times(2);

    private final boolean cosine;

    Wave(boolean cosine) {
        this.cosine = cosine;
    }

    @Override
    public double value(double argument) {
        return cosine ? Math.cos(argument) : Math.sin(argument);
    }

    @Override
    public double slope(double argument) {
        return cosine ? -Math.sin(argument) : Math.cos(argument);
    }

    @Override
    public Interval image(Interval arguments) {
        return image(arguments, cosine);
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        Interval reached = values.intersect(Interval.UNIT_BALL);
        if (reached.isEmpty()) {
            return Interval.EMPTY;
        }
        Interval distance = Interval.around(Math.acos(reached.upper()), Math.acos(reached.lower()));
        Interval peak = peak(cosine);
        return Periods.narrow(arguments, peak.plus(distance), TURN)
                .hull(Periods.narrow(arguments, peak.minus(distance), TURN));
    }

    @Override
    public Interval slopes(Interval arguments) {
        return cosine ? image(arguments, false).negate() : image(arguments, true);
    }

    @Override
    public Interval bends(Interval arguments) {
        return image(arguments).negate();
    }

    @Override
    public boolean hasSingleStretch(Interval arguments, double sign) {
        // Two convex stretches have a whole concave one between them: half a turn, with a peak in its middle.
        Interval between = sign > 0 ? peak(cosine) : peak(cosine).plus(Interval.PI);
        Interval inner = new Interval(
                arguments.plus(Interval.HALF_PI).lower(),
                arguments.minus(Interval.HALF_PI).upper());
        return inner.isEmpty() || !Periods.mayHit(inner, between, TURN);
    }

    private static Interval peak(boolean ofCosine) {
        return ofCosine ? Interval.ZERO : Interval.HALF_PI;
    }

    private static Interval image(Interval arguments, boolean ofCosine) {
        if (!arguments.isFinite()) {
            return Interval.UNIT_BALL;
        }
        double first = ofCosine ? Math.cos(arguments.lower()) : Math.sin(arguments.lower());
        if (arguments.isPoint()) {
            return Interval.around(first, first).intersect(Interval.UNIT_BALL);
        }
        double last = ofCosine ? Math.cos(arguments.upper()) : Math.sin(arguments.upper());
        Interval peak = peak(ofCosine);
        return Interval.around(
                        Periods.mayHit(arguments, peak.plus(Interval.PI), TURN) ? -1 : Math.min(first, last),
                        Periods.mayHit(arguments, peak, TURN) ? 1 : Math.max(first, last))
                .intersect(Interval.UNIT_BALL);
    }

    @Override
    public Interval thirdDerivatives(Interval arguments) {
        return slopes(arguments).negate();
    }
}
