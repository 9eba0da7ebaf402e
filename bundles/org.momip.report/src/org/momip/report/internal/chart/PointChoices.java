package org.momip.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.internal.point.KneeScale;

/**
 * Helps to choose among a result's points, which it names by position. Objectives count by their range over the points.
 */
public final class PointChoices {
    private final List<double[]> minimized = new ArrayList<>();
    private final List<Integer> among;
    private final int objectives;

    /**
     * For each point and objective, by the {@link KneeScale}. Only the rows of the points to choose among are filled.
     */
    private final double[][] regrets;

    private final int knee;

    /** Among some of the points, as if there were no others. */
    public PointChoices(Result result, List<Integer> among) {
        this.among = among;
        objectives = result.objectives().size();
        for (Point point : result.enclosure().points()) {
            double[] values = point.objectives().toArray();
            Arrays.setAll(
                    values,
                    objective -> result.objectives().get(objective).sense().sign() * values[objective]);
            minimized.add(values);
        }
        regrets = new double[minimized.size()][objectives];
        if (among.isEmpty()) {
            knee = -1;
            return;
        }
        KneeScale scale = new KneeScale(among.stream().map(minimized::get).toList());
        for (int point : among) {
            Arrays.setAll(regrets[point], objective -> scale.regret(minimized.get(point), objective));
        }
        knee = among.size() < 3 ? -1 : least(Comparator.comparingDouble(scale::imbalance));
    }

    /** The best point in an objective, and of those the best in the next; -1 if there are no points. */
    public int best(int objective) {
        return least(KneeScale.lexicographic(objective));
    }

    /** The most balanced point; -1 with fewer than three. Unlike a measure of bend, it exists on every front. */
    public int knee() {
        return knee;
    }

    /** The knee and each objective's best, in words, by point. */
    public Map<Integer, String> notes(Result result) {
        Map<Integer, String> notes = new LinkedHashMap<>();
        if (knee >= 0) {
            notes.put(knee, "knee");
        }
        for (int objective = 0; among.size() > 1 && objective < objectives; objective++) {
            notes.merge(
                    best(objective),
                    "best " + result.objectives().get(objective).name(),
                    (first, second) -> first + ", " + second);
        }
        return notes;
    }

    /** Up to this many of the points: each objective's best first, then always the farthest from those chosen. */
    public Set<Integer> spread(int count) {
        Set<Integer> chosen = new LinkedHashSet<>();
        double[] distances = new double[among.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        for (int round = 0; chosen.size() < Math.min(count, among.size()) && round < count + objectives; round++) {
            int next = 0;
            for (int place = 1; place < distances.length; place++) {
                boolean better = round < objectives
                        ? regrets[among.get(place)][round] < regrets[among.get(next)][round]
                        : distances[place] > distances[next];
                next = better ? place : next;
            }
            chosen.add(among.get(next));
            for (int place = 0; place < distances.length; place++) {
                distances[place] = Math.min(
                        distances[place], squaredDistance(regrets[among.get(place)], regrets[among.get(next)]));
            }
        }
        return chosen;
    }

    private int least(Comparator<double[]> order) {
        return among.stream().min(Comparator.comparing(minimized::get, order)).orElse(-1);
    }

    private static double squaredDistance(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < first.length; index++) {
            sum += (first[index] - second[index]) * (first[index] - second[index]);
        }
        return sum;
    }
}
