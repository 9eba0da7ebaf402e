package org.momip.backend.builtin.internal.polyhedral;

import java.util.List;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/**
 * The lines under {@code sign * curve} on a range, which together make its convex envelope: tangents where it is
 * convex, and a secant where it is concave.
 *
 * <p>Slopes and touching points are found in plain floating point. The intercept alone makes a line valid: on a concave
 * stretch, curve minus line is least at an end, and on the one convex stretch it is bounded from an anchor in it.
 */
final class CurveEnvelope {
    private static final int BISECTIONS = 14;

    /** A range has at most one and a half turns of a wave, so one of this many evenly spaced points is convex. */
    private static final int SAMPLES = 5;

    /** Where the slope is infinite, as for a root at zero, the tangent touches this share of the range further in. */
    private static final double INSET = 1e-4;

    /** What the envelope is made of. */
    enum Shape {
        NONE,
        SECANT,
        TANGENTS
    }

    /** The line {@code slope * x + intercept}. Either number may be infinite or NaN, and the line is then no use. */
    record Line(double slope, double intercept) {}

    private final Curve curve;
    private final double sign;
    private final Interval range;
    private final boolean wholeArguments;
    private final boolean convex;
    private Shape shape = Shape.NONE;
    /** The tangents of the envelope touch between these. A secant has its anchor in the first, or NaN if concave. */
    private double first = Double.NaN;

    private double last;

    CurveEnvelope(Curve curve, double sign, Interval range, boolean wholeArguments) {
        this.curve = curve;
        this.sign = sign;
        this.range = range;
        this.wholeArguments = wholeArguments;
        boolean usable = range.isFinite() && !range.isPoint() && curve.definedOn(range);
        Interval bends = usable ? signed(curve.bends(range)) : Interval.ALL;
        convex = bends.lower() >= 0;
        if (bends.upper() <= 0) {
            shape = Shape.SECANT;
        } else if (convex) {
            shape = Shape.TANGENTS;
            first = range.lower();
            last = range.upper();
        } else if (usable && curve.hasSingleStretch(range, sign)) {
            findTouchingPoints();
        }
    }

    Shape shape() {
        return shape;
    }

    double first() {
        return first;
    }

    double last() {
        return last;
    }

    /** A cheap test of whether any line of the envelope can be above this value at this argument. */
    boolean mayExceed(double argument, double value) {
        // Between whole arguments, the secants lie above the curve.
        return wholeArguments && argument != Math.rint(argument) || value(argument) > value;
    }

    Line secant() {
        double slope = (value(range.upper()) - value(range.lower())) / (range.upper() - range.lower());
        double intercept = interceptAtEnds(slope);
        return new Line(
                slope,
                Double.isNaN(first) ? intercept : Math.min(intercept, interceptFrom(first, slopesAt(first), slope)));
    }

    /** A line from each end with the steepest fall on the range, by the mean value theorem. It suits any shape. */
    List<Line> fromEnds() {
        if (!range.isFinite() || range.isPoint() || !curve.definedOn(range)) {
            return List.of();
        }
        Interval slopes = signed(curve.slopes(range));
        return List.of(
                new Line(slopes.lower(), interceptAt(range.lower(), slopes.lower())),
                new Line(slopes.upper(), interceptAt(range.upper(), slopes.upper())));
    }

    /** The tangent that is highest at this argument. For whole arguments it is the secant of the two next to it. */
    Line tangent(double argument) {
        double anchor = Math.min(Math.max(argument, first), last);
        Interval slopes;
        if (convex && wholeArguments && range.magnitude() < 0x1p52) {
            anchor = Math.min(Math.floor(anchor), last - 1);
            slopes = valuesAt(anchor + 1).minus(valuesAt(anchor));
        } else {
            slopes = slopesAt(anchor);
        }
        double slope = slopes.middle();
        double intercept = interceptFrom(anchor, slopes, slope);
        if (convex) {
            return new Line(slope, intercept);
        }
        return new Line(slope, isConvexAt(anchor) ? Math.min(intercept, interceptAtEnds(slope)) : Double.NaN);
    }

    /** The same, but a little further in where that tangent is upright. */
    Line usableTangent(double argument) {
        Line line = tangent(argument);
        if (Double.isFinite(line.intercept())) {
            return line;
        }
        double inset = INSET * (last - first);
        return tangent(Math.min(Math.max(argument, first + inset), last - inset));
    }

    private void findTouchingPoints() {
        double seed = Double.NaN;
        for (int sample = 0; sample < SAMPLES && Double.isNaN(seed); sample++) {
            double share = (double) sample / (SAMPLES - 1);
            double argument = Math.min(range.lower() + share * (range.upper() - range.lower()), range.upper());
            seed = isConvexAt(argument) ? argument : Double.NaN;
        }
        if (Double.isNaN(seed)) {
            return;
        }
        first = touchingPoint(range.lower(), range.upper(), seed);
        last = touchingPoint(range.upper(), range.lower(), seed);
        shape = first < last ? Shape.TANGENTS : Shape.SECANT;
        if (shape == Shape.SECANT) {
            first = isConvexAt(range.upper()) ? range.upper() : isConvexAt(range.lower()) ? range.lower() : seed;
        }
    }

    /** The convex point nearest to one end whose tangent passes below that end; the far end if there is none. */
    private double touchingPoint(double end, double farEnd, double seed) {
        if (isConvexAt(end)) {
            return end;
        }
        double tooNear = end;
        double farEnough = farEnd;
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = 0.5 * tooNear + 0.5 * farEnough;
            boolean near = isConvexAt(middle)
                    ? value(middle) + sign * curve.slope(middle) * (end - middle) > value(end)
                    : Math.abs(middle - end) < Math.abs(seed - end);
            tooNear = near ? middle : tooNear;
            farEnough = near ? farEnough : middle;
        }
        return farEnough;
    }

    /** Valid wherever the curve lies above a line through the anchor that has one of these slopes. */
    private double interceptFrom(double anchor, Interval slopes, double slope) {
        if (!slopes.isFinite() || !Double.isFinite(slope)) {
            return Double.NaN;
        }
        double drift = slopes.minus(Interval.of(slope))
                .times(range.minus(Interval.of(anchor)))
                .lower();
        return Rounding.addDown(interceptAt(anchor, slope), drift);
    }

    private double interceptAtEnds(double slope) {
        return Math.min(interceptAt(range.lower(), slope), interceptAt(range.upper(), slope));
    }

    private double interceptAt(double argument, double slope) {
        return Rounding.addDown(valuesAt(argument).lower(), Rounding.multiplyDown(-slope, argument));
    }

    private boolean isConvexAt(double argument) {
        return signed(curve.bends(Interval.of(argument))).lower() > 0;
    }

    private double value(double argument) {
        return sign * curve.value(argument);
    }

    private Interval valuesAt(double argument) {
        return signed(curve.image(Interval.of(argument)));
    }

    private Interval slopesAt(double argument) {
        return signed(curve.slopes(Interval.of(argument)));
    }

    private Interval signed(Interval interval) {
        return sign > 0 ? interval : interval.negate();
    }
}
