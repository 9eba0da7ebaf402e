package org.momip.solver.internal.run;

import java.util.List;
import java.util.Objects;
import org.momip.core.backend.Box;
import org.momip.core.internal.point.PointChecker;
import org.momip.solver.internal.front.FeasiblePoint;

/**
 * How large one objective is on the points found so far.
 *
 * @param spread its greatest value less its least
 * @param size its greatest absolute value
 * @param terms the size of its largest term at its best point, which stays large where terms cancel
 * @param span the width of its enclosure over the variables' box
 */
record ObjectiveScale(double spread, double size, double terms, double span) {
    /** A spread is noise below this share of the objective's size or span, since local searches end somewhere. */
    private static final double NOISE_OF_SEARCH = 1e-6;

    /** And below this share of its terms, by rounding. */
    private static final double NOISE_OF_TERMS = 1e-12;

    /** And below this share of its unit, where the terms vanish too. */
    private static final double NOISE_OF_UNIT = 1e-18;

    /** A value below this share of the terms or of the unit cannot be told from an optimum of zero. */
    private static final double ZERO = 1e-9;

    /** An objective that is zero measures at least by this share of its terms. */
    private static final double UNIT_OF_TERMS = 1e-5;

    static ObjectiveScale of(List<FeasiblePoint> points, int objective, Box root, PointChecker checker) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (FeasiblePoint point : points) {
            least = Math.min(least, point.objectives()[objective]);
            greatest = Math.max(greatest, point.objectives()[objective]);
        }
        FeasiblePoint best = Objects.requireNonNull(FeasiblePoint.best(points, objective));
        return new ObjectiveScale(
                Math.min(greatest - least, Double.MAX_VALUE),
                Math.max(-least, greatest),
                checker.objectiveSizes(best.variables())[objective],
                root.objectiveUpper()[objective] - root.objectiveLower()[objective]);
    }

    /** The spread, or zero if that is noise. */
    double range() {
        double bySearch = NOISE_OF_SEARCH * Math.min(span, Math.max(size, Math.min(1, terms)));
        double byRounding = Math.max(NOISE_OF_TERMS * Math.max(size, terms), NOISE_OF_UNIT * unit());
        return spread > Math.max(bySearch, byRounding) ? spread : 0;
    }

    /** Whether the objective has no size of its own to take a share of. */
    boolean isZero() {
        return size <= ZERO * Math.max(terms, unit());
    }

    /** What stands in for the size of an objective that is zero. The span of wide bounds would be no use. */
    double unit() {
        return Math.max(span > Double.MIN_NORMAL ? Math.min(span, 1) : 1, UNIT_OF_TERMS * terms);
    }

    /** What an epsilon is a share of where there is no range. */
    double sizeOrUnit() {
        return isZero() ? unit() : size;
    }

    /** Below this, an epsilon would be lost in rounding. */
    double resolution() {
        return NOISE_OF_TERMS * terms;
    }
}
