package org.momip.solver.internal.front;

import org.momip.core.internal.interval.Rounding;

/**
 * How far below a local upper bound p a box must reach to stay open. If no feasible point is at or below p - margin for
 * any p, then every feasible point is at or above q - margin for some point q.
 *
 * @param sizes one for each objective; zero in the paper's methods
 * @param integral the objectives whose values are whole, so that both shifted values may be rounded inwards
 */
public record ClosingMargin(double[] sizes, boolean[] integral) {
    public static ClosingMargin none(int objectives) {
        return new ClosingMargin(new double[objectives], new boolean[objectives]);
    }

    /** A local upper bound less the margin, rounded so that it excludes no less than the proof needs. */
    double[] target(double[] corner) {
        double[] target = new double[corner.length];
        for (int objective = 0; objective < target.length; objective++) {
            double shifted = Rounding.addUp(corner[objective], -sizes[objective]);
            target[objective] = integral[objective] ? Math.floor(shifted) : shifted;
        }
        return target;
    }

    /**
     * A point less the margin. It is rounded up just as a target is, and so claims exactly what excluding the targets
     * has proven, even where the margin is below the point's last digit.
     */
    public double[] optimistic(double[] point) {
        double[] bound = new double[point.length];
        for (int objective = 0; objective < bound.length; objective++) {
            double shifted = Rounding.addUp(point[objective], -sizes[objective]);
            bound[objective] = integral[objective] ? Math.ceil(shifted) : shifted;
        }
        return bound;
    }
}
