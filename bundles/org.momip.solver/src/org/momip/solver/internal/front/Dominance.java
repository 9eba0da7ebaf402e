package org.momip.solver.internal.front;

import java.util.ArrayList;
import java.util.List;

/** Componentwise comparisons of objective vectors. */
public final class Dominance {
    private Dominance() {}

    public static boolean atMost(double[] left, double[] right) {
        for (int objective = 0; objective < left.length; objective++) {
            if (left[objective] > right[objective]) {
                return false;
            }
        }
        return true;
    }

    static boolean below(double[] left, double[] right) {
        for (int objective = 0; objective < left.length; objective++) {
            if (left[objective] >= right[objective]) {
                return false;
            }
        }
        return true;
    }

    /** The least of (upper - lower) / epsilon over the objectives: the paper's shortest edge, in units of epsilon. */
    public static double shortestEdge(double[] lower, double[] upper, double[] epsilon) {
        double shortest = Double.POSITIVE_INFINITY;
        for (int objective = 0; objective < lower.length; objective++) {
            shortest = Math.min(shortest, (upper[objective] - lower[objective]) / epsilon[objective]);
        }
        return shortest;
    }

    /**
     * The vectors that no other of them dominates, each once, and then those of the others that none of these covers.
     */
    public static List<double[]> nondominatedWith(List<double[]> vectors, List<double[]> others, int objectives) {
        UpperBounds bounds = new UpperBounds(ClosingMargin.none(objectives));
        List<double[]> kept = new ArrayList<>();
        for (double[] vector : vectors) {
            if (bounds.insert(vector, true)) {
                kept.add(vector);
            }
        }
        kept.removeIf(vector -> !bounds.isNondominated(vector));
        for (double[] other : others) {
            if (!bounds.covers(other)) {
                kept.add(other);
            }
        }
        return kept;
    }
}
