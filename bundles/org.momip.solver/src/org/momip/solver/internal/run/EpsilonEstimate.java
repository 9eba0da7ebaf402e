package org.momip.solver.internal.run;

import java.util.List;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.method.SolveContext;

/**
 * Turns a relative epsilon into absolute values, from the points found so far: a share of each objective's range over
 * the front, or where that is nil, as with one objective, a share of its size.
 */
final class EpsilonEstimate {
    /** Coarse passes work at this share of the range. Their ends are refined, so the range is known far better. */
    private static final double COARSE_SHARE = 0.1;

    /** A pass refines a nil range by at most this factor, since a range may yet appear and make the work needless. */
    private static final double NIL_STEP = 0.03;

    /** A pass is fine enough if its epsilon is within this factor of what its own points call for. */
    private static final double LEEWAY = 1.25;

    /** Each look for a small optimum behind a value that seems to be zero is this much finer than the last. */
    private static final double ZERO_STEP = 1e-4;

    /** Behind an exact zero, it looks down to this share of the epsilon that was asked for. */
    private static final double ZERO_DEPTH = 1e-4;

    private final double ofRange;
    private final double ofSize;
    private final SolveContext context;
    private final UnboundedEnds ends;
    private final int objectives;

    EpsilonEstimate(double ofRange, double ofSize, SolveContext context) {
        this.ofRange = ofRange;
        this.ofSize = ofSize;
        this.context = context;
        ends = new UnboundedEnds(context.graph(), context.root());
        objectives = context.graph().objectiveCount();
    }

    /** An epsilon for the search for a first point. */
    double[] first() {
        double[] epsilon = new double[objectives];
        for (int objective = 0; objective < objectives; objective++) {
            double span =
                    context.root().objectiveUpper()[objective] - context.root().objectiveLower()[objective];
            epsilon[objective] = COARSE_SHARE * (span > Double.MIN_NORMAL && span < 1 ? span : 1);
        }
        return epsilon;
    }

    /** Epsilon for another coarse pass after one with the given values; those again if that one was fine enough. */
    double[] coarse(List<FeasiblePoint> points, double[] previous, boolean previousCompleted) {
        double[] epsilon = coarseWanted(points);
        boolean fineEnough = previousCompleted;
        for (int objective = 0; objective < objectives; objective++) {
            fineEnough &= previous[objective] <= 2 * epsilon[objective];
            ObjectiveScale scale = scale(points, objective);
            if (scale.range() == 0 && (objectives > 1 || !previousCompleted)) {
                double gentle = previousCompleted
                        ? NIL_STEP * previous[objective]
                        : COARSE_SHARE * Math.max(scale.unit(), scale.size());
                epsilon[objective] = Math.max(epsilon[objective], gentle);
            }
        }
        return fineEnough ? previous : epsilon;
    }

    /** Epsilon for the last coarse pass, if the front has the range of these points. */
    double[] coarseWanted(List<FeasiblePoint> points) {
        // One objective never gets a range, and only its size needs to be known.
        return shares(
                points,
                Math.max(ofRange, COARSE_SHARE),
                objectives == 1 ? Math.max(ofSize, COARSE_SHARE) : ofSize / NIL_STEP);
    }

    /** Epsilon as the user asked for it, if the front has the range of these points. */
    double[] wanted(List<FeasiblePoint> points) {
        return shares(points, ofRange, ofSize);
    }

    private double[] shares(List<FeasiblePoint> points, double rangeShare, double sizeShare) {
        double[] epsilon = new double[objectives];
        for (int objective = 0; objective < objectives; objective++) {
            ObjectiveScale scale = scale(points, objective);
            double share = scale.range() > 0 ? rangeShare * scale.range() : sizeShare * scale.sizeOrUnit();
            epsilon[objective] = Math.max(share, Double.MIN_NORMAL);
        }
        return epsilon;
    }

    /** Whether a pass with this epsilon, which found these points, gave the user what they asked for. */
    boolean suffices(double[] epsilon, List<FeasiblePoint> points) {
        double[] wanted = wanted(points);
        for (int objective = 0; objective < objectives; objective++) {
            // A size, unlike a range, is known to within the epsilon.
            double leeway = objectives == 1 ? Math.min(LEEWAY, 1 + 2 * ofSize) : LEEWAY;
            if (epsilon[objective] > leeway * wanted[objective]) {
                return false;
            }
        }
        return true;
    }

    /** A finer epsilon for the objectives that seem to be zero, and may only be small; the same array if none is. */
    double[] behindZero(List<FeasiblePoint> points, double[] previous) {
        double[] epsilon = previous;
        for (int objective = 0; objective < objectives; objective++) {
            ObjectiveScale scale = scale(points, objective);
            boolean noise = scale.size() <= scale.resolution();
            double finest = Math.max(scale.resolution(), ofSize * (noise ? ZERO_DEPTH * scale.unit() : scale.size()));
            double next = Math.max(finest, ZERO_STEP * previous[objective]);
            if (scale.range() == 0 && scale.isZero() && scale.span() > 0 && LEEWAY * next < previous[objective]) {
                epsilon = epsilon.clone();
                epsilon[objective] = next;
            }
        }
        return epsilon;
    }

    private ObjectiveScale scale(List<FeasiblePoint> points, int objective) {
        return ObjectiveScale.of(ends.awayFromPoles(points, objective), objective, context.root(), context.checker());
    }
}
