package org.momip.report.internal.chart;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.momip.core.Point;
import org.momip.core.Result;

/**
 * Helps to choose among a result's points, which it names by position. Objectives count by their range over the points.
 */
public final class PointChoices {
    /** For each point and objective: 0 at the best value of any point, 1 at the worst. */
    private final double[][] regrets;

    private final int objectives;

    public PointChoices(Result result) {
        List<Point> points = result.enclosure().points();
        objectives = result.objectives().size();
        regrets = new double[points.size()][objectives];
        for (int objective = 0; objective < objectives; objective++) {
            double sign = result.objectives().get(objective).sense().sign();
            double best = Double.POSITIVE_INFINITY;
            double worst = Double.NEGATIVE_INFINITY;
            for (Point point : points) {
                best = Math.min(best, sign * point.objectives().get(objective));
                worst = Math.max(worst, sign * point.objectives().get(objective));
            }
            for (int point = 0; point < regrets.length && worst > best; point++) {
                regrets[point][objective] =
                        (sign * points.get(point).objectives().get(objective) - best) / (worst - best);
            }
        }
    }

    /** The best point in an objective; -1 if there are no points. */
    public int best(int objective) {
        return least(regret -> regret[objective]);
    }

    /**
     * The point nearest to the ideal one, where every objective is at its best; -1 with fewer than three points. Where
     * the front bends, that is its knee, and unlike a measure of bend it exists on every front.
     */
    public int knee() {
        double[] ideal = new double[objectives];
        return regrets.length < 3 ? -1 : least(regret -> squaredDistance(regret, ideal));
    }

    /** Up to this many of the candidates: each objective's best first, then always the farthest from those chosen. */
    public Set<Integer> spread(List<Integer> candidates, int count) {
        Set<Integer> chosen = new LinkedHashSet<>();
        double[] distances = new double[candidates.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int round = 0; chosen.size() < Math.min(count, candidates.size()) && round < count + objectives; round++) {
            int next = 0;
            for (int place = 1; place < distances.length; place++) {
                boolean better = round < objectives
                        ? regrets[candidates.get(place)][round] < regrets[candidates.get(next)][round]
                        : distances[place] > distances[next];
                next = better ? place : next;
            }
            chosen.add(candidates.get(next));
            for (int place = 0; place < distances.length; place++) {
                distances[place] = Math.min(
                        distances[place],
                        squaredDistance(regrets[candidates.get(place)], regrets[candidates.get(next)]));
            }
        }
        return chosen;
    }

    private int least(ToDoubleFunction<double[]> measure) {
        int least = -1;
        for (int point = 0; point < regrets.length; point++) {
            if (least < 0 || measure.applyAsDouble(regrets[point]) < measure.applyAsDouble(regrets[least])) {
                least = point;
            }
        }
        return least;
    }

    private static double squaredDistance(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += (first[index] - second[index]) * (first[index] - second[index]);
        }
        return sum;
    }
}
