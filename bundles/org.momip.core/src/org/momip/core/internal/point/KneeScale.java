package org.momip.core.internal.point;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Measures how balanced a point is, alike for the solver and the charts. An objective's <em>regret</em> is 0 at its
 * best value and 1 at its worst among the ends of the front. The knee is the point whose largest regret, plus half its
 * mean regret, is least: an augmented Chebyshev distance. The first term keeps it from giving up one of many objectives
 * altogether, as a sum of squares would. The second keeps it from paying much in one objective for a little in another.
 * All objectives are minimized here.
 */
public final class KneeScale {
    private static final double WEIGHT_OF_MEAN = 0.5;

    /** With three objectives or more, the ends may show less than this share of a range, and are then no measure. */
    private static final double LEAST_SHARE_AT_ENDS = 0.5;

    private final double[] ideal;
    private final double[] ranges;

    /** There is at least one point. */
    public KneeScale(List<double[]> points) {
        int objectives = points.get(0).length;
        List<double[]> ends = IntStream.range(0, objectives)
                .mapToObj(first -> Collections.min(points, lexicographic(first)))
                .toList();
        ideal = new double[objectives];
        ranges = new double[objectives];
        for (int objective = 0; objective < objectives; objective++) {
            ideal[objective] = ends.get(objective)[objective];
            // The ends are solved for, so they are the same in each run, and the worst of all points is not.
            double atEnds = worst(ends, objective) - ideal[objective];
            double whole = worst(points, objective) - ideal[objective];
            ranges[objective] = atEnds < LEAST_SHARE_AT_ENDS * whole ? whole : atEnds;
        }
    }

    /** By one objective, and then by each that follows it, round to the one before. */
    public static Comparator<double[]> lexicographic(int first) {
        return (left, right) -> {
            int order = 0;
            for (int turn = 0; turn < left.length && order == 0; turn++) {
                int objective = (first + turn) % left.length;
                order = Double.compare(left[objective] + 0.0, right[objective] + 0.0);
            }
            return order;
        };
    }

    private static double worst(List<double[]> points, int objective) {
        return points.stream().mapToDouble(point -> point[objective]).max().orElseThrow();
    }

    /** The best value of each objective. */
    public double[] ideal() {
        return ideal.clone();
    }

    /** What a regret of 1 is in each objective; zero where all points agree. */
    public double[] ranges() {
        return ranges.clone();
    }

    public double regret(double[] point, int objective) {
        return ranges[objective] > 0 ? (point[objective] - ideal[objective]) / ranges[objective] : 0;
    }

    public double largestRegret(double[] point) {
        double largest = 0;
        for (int objective = 0; objective < point.length; objective++) {
            largest = Math.max(largest, regret(point, objective));
        }
        return largest;
    }

    /** What is least at the knee. */
    public double imbalance(double[] point) {
        double sum = 0;
        for (int objective = 0; objective < point.length; objective++) {
            sum += regret(point, objective);
        }
        return largestRegret(point) + WEIGHT_OF_MEAN * sum / point.length;
    }
}
