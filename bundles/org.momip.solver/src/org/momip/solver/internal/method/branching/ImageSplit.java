package org.momip.solver.internal.method.branching;

import java.util.Arrays;
import java.util.List;
import org.momip.solver.internal.front.UpperBound;

/**
 * Divides a box's local upper bounds between two nodes. Each then has lower caps on its objectives to propagate,
 * shorter lists to scan, and can go to another worker.
 */
public final class ImageSplit {
    private ImageSplit() {}

    /** Halves the bounds along the objective in which they spread over most epsilons. */
    public static List<UpperBound[]> halves(UpperBound[] bounds, double[] epsilon) {
        int widest = 0;
        for (int objective = 1; objective < epsilon.length; objective++) {
            if (spread(bounds, objective) / epsilon[objective] > spread(bounds, widest) / epsilon[widest]) {
                widest = objective;
            }
        }
        int axis = widest;
        Arrays.sort(bounds, (left, right) -> Double.compare(left.corner()[axis], right.corner()[axis]));
        int half = bounds.length / 2;
        return List.of(Arrays.copyOf(bounds, half), Arrays.copyOfRange(bounds, half, bounds.length));
    }

    private static double spread(UpperBound[] bounds, int objective) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (UpperBound bound : bounds) {
            double value = bound.corner()[objective];
            if (Double.isFinite(value)) {
                least = Math.min(least, value);
                greatest = Math.max(greatest, value);
            }
        }
        return Math.max(0, greatest - least);
    }
}
