package org.momip.solver.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.momip.core.backend.Box;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;

/**
 * Checks the bounds of a backend that is not rigorous against feasible points. A bound that a known point contradicts
 * is rejected, and one that a later point contradicts makes the pass start over. Thread-safe.
 */
public final class BoundAudit {
    /** Points hold only to a tolerance themselves, so they must beat a bound by this share of epsilon. */
    public static final double TOLERATED = 0.01;

    /** That no feasible point of a box has a value below a bound, where this much below it is still tolerated. */
    public record Claim(Box box, ToDoubleFunction<double[]> valueOfObjectives, double bound, double tolerated) {
        /** The value of a weighted sum. */
        public static Claim ofSum(Box box, double[] weights, double bound, double[] epsilon) {
            return new Claim(box, objectives -> dot(weights, objectives), bound, TOLERATED * dot(weights, epsilon));
        }

        /** The least t with {@code f <= target + t * direction}. */
        public static Claim ofLevel(Box box, double[] target, double[] direction, double bound, double[] epsilon) {
            double tolerated = TOLERATED * Dominance.shortestEdge(new double[epsilon.length], epsilon, direction);
            return new Claim(
                    box, objectives -> -Dominance.shortestEdge(objectives, target, direction), bound, tolerated);
        }

        boolean isContradictedBy(List<FeasiblePoint> points) {
            for (FeasiblePoint point : points) {
                if (valueOfObjectives.applyAsDouble(point.objectives()) < bound - tolerated
                        && Dominance.atMost(box.lower(), point.variables())
                        && Dominance.atMost(point.variables(), box.upper())) {
                    return true;
                }
            }
            return false;
        }

        private static double dot(double[] left, double[] right) {
            double sum = 0;
            for (int index = 0; index < left.length; index++) {
                sum += left[index] * right[index];
            }
            return sum;
        }
    }

    private final List<Claim> believed = new ArrayList<>();
    private int refuted;

    /** Whether none of these points contradicts the claim. */
    public boolean accept(Claim claim, List<FeasiblePoint> points) {
        boolean credible = !claim.isContradictedBy(points);
        synchronized (this) {
            if (credible) {
                believed.add(claim);
            } else {
                refuted++;
            }
        }
        return credible;
    }

    /** Ends a pass: false if one of its final points contradicts a bound that it relied on. */
    public synchronized boolean confirm(List<FeasiblePoint> points) {
        int before = refuted;
        for (Claim claim : believed) {
            refuted += claim.isContradictedBy(points) ? 1 : 0;
        }
        believed.clear();
        return refuted == before;
    }

    /** How many bounds have been contradicted. */
    public synchronized int refuted() {
        return refuted;
    }
}
