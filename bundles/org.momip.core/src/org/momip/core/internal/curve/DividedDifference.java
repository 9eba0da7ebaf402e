package org.momip.core.internal.curve;

import org.momip.core.internal.interval.Interval;

/**
 * {@code (g(x) - level) / (x - center)}, continued by its limit at the center, where the smooth function g has exactly
 * that level. An example is sin(x) / x. Next to the center the quotient is rounding noise, so each enclosure is cut
 * with one from the mean value theorem: the k-th derivative is g's next one at some point between x and the center,
 * divided by k + 1.
 */
public record DividedDifference(Curve function, double center, double level) implements Curve {
    /** Nearer to the center than this, a derivative half way is more accurate than the quotient. */
    private static final double NEAR = 1e-5;

    private static final Interval THIRD = Interval.of(3).reciprocal();

    @Override
    public double value(double argument) {
        double distance = argument - center;
        return Math.abs(distance) < NEAR
                ? function.slope(center + distance / 2)
                : (function.value(argument) - level) / distance;
    }

    @Override
    public double slope(double argument) {
        double distance = argument - center;
        return Math.abs(distance) < NEAR
                ? slopes(Interval.of(argument)).middle()
                : (function.slope(argument) - value(argument)) / distance;
    }

    @Override
    public Interval image(Interval arguments) {
        Interval plain = enclose(arguments);
        if (arguments.isPoint() || !arguments.isFinite() || !isSmoothUpTo(arguments)) {
            return plain;
        }
        Interval bends = function.bends(withCenter(arguments));
        if (bends.lower() >= 0 || bends.upper() <= 0) {
            // The chords of a convex or concave function have monotone slopes.
            return enclose(Interval.of(arguments.lower())).hull(enclose(Interval.of(arguments.upper())));
        }
        Interval middle = Interval.of(arguments.middle());
        return plain.intersect(enclose(middle).plus(slopes(arguments).times(arguments.minus(middle))));
    }

    private Interval enclose(Interval arguments) {
        Interval values = function.image(arguments);
        if (values.isEmpty()) {
            return values;
        }
        Interval quotient = perDistance(values.minus(Interval.of(level)), arguments);
        if (!isSmoothUpTo(arguments)) {
            return quotient;
        }
        Interval byTaylor = function.slopes(Interval.of(center))
                .plus(function.bends(withCenter(arguments)).times(0.5).times(arguments.minus(Interval.of(center))));
        return quotient.intersect(function.slopes(withCenter(arguments))).intersect(byTaylor);
    }

    @Override
    public Interval preimage(Interval values, Interval arguments) {
        return function.preimage(Interval.ALL, arguments);
    }

    @Override
    public Interval slopes(Interval arguments) {
        Interval quotient = perDistance(function.slopes(arguments).minus(enclose(arguments)), arguments);
        return isSmoothUpTo(arguments)
                ? quotient.intersect(function.bends(withCenter(arguments)).times(0.5))
                : quotient;
    }

    @Override
    public Interval bends(Interval arguments) {
        Interval quotient =
                perDistance(function.bends(arguments).minus(slopes(arguments).times(2)), arguments);
        return isSmoothUpTo(arguments)
                ? quotient.intersect(
                        function.thirdDerivatives(withCenter(arguments)).times(THIRD))
                : quotient;
    }

    @Override
    public boolean definedOn(Interval arguments) {
        return function.definedOn(arguments);
    }

    @Override
    public boolean hasSingleStretch(Interval arguments, double sign) {
        return false;
    }

    private Interval perDistance(Interval dividend, Interval arguments) {
        return arguments.contains(center)
                ? Interval.ALL
                : dividend.times(arguments.minus(Interval.of(center)).reciprocal());
    }

    private boolean isSmoothUpTo(Interval arguments) {
        return function.definedOn(withCenter(arguments));
    }

    private Interval withCenter(Interval arguments) {
        return arguments.hull(Interval.of(center));
    }
}
