package org.momip.report.internal.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Vector;
import org.momip.report.internal.text.NumberWords;

/**
 * A result's points by their integer assignment. A result does not say which variables are integer, so those count that
 * are whole at every point and not the same at all.
 */
final class AssignmentGroups {
    /** The group of the points whose assignment is too rare to get a colour. */
    static final int OTHER = -1;

    private static final int MOST = 12;
    private static final int LONGEST_LABEL = 40;

    private final int[] groupOf;
    private final List<String> labels = new ArrayList<>();

    AssignmentGroups(Result result, boolean byIntegers) {
        List<Point> points = result.enclosure().points();
        groupOf = new int[points.size()];
        int[] variables = IntStream.range(0, byIntegers ? result.variables().size() : 0)
                .filter(variable -> isVaryingInteger(points, variable))
                .toArray();
        Map<Vector, List<Integer>> members = new LinkedHashMap<>();
        for (int point = 0; point < groupOf.length && variables.length > 0; point++) {
            Vector key = Vector.of(Arrays.stream(variables)
                    .mapToDouble(points.get(point).variables()::get)
                    .toArray());
            members.computeIfAbsent(key, unused -> new ArrayList<>()).add(point);
        }
        // A colour for each point would say nothing.
        if (members.size() == points.size()) {
            return;
        }
        Arrays.fill(groupOf, members.isEmpty() ? 0 : OTHER);
        members.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .limit(MOST)
                .sorted((left, right) ->
                        Arrays.compare(left.getKey().toArray(), right.getKey().toArray()))
                .forEachOrdered(group -> {
                    group.getValue().forEach(point -> groupOf[point] = labels.size());
                    labels.add(label(result, variables, group.getKey()));
                });
    }

    int of(int point) {
        return groupOf[point];
    }

    /** Empty if all points are one group. */
    List<String> labels() {
        return labels;
    }

    boolean hasOthers() {
        return Arrays.stream(groupOf).anyMatch(group -> group == OTHER);
    }

    /** Names the variables where that fits, and else gives their values alone, in order. */
    private static String label(Result result, int[] variables, Vector values) {
        StringJoiner named = new StringJoiner(", ");
        StringJoiner bare = new StringJoiner(", ", "(", ")");
        for (int place = 0; place < variables.length; place++) {
            String value = BigDecimal.valueOf(values.get(place)).toBigInteger().toString();
            named.add(result.variables().get(variables[place]) + " = " + value);
            bare.add(value);
        }
        String text = named.length() <= LONGEST_LABEL ? NumberWords.printable(named.toString()) : bare.toString();
        return text.length() <= LONGEST_LABEL ? text : text.substring(0, LONGEST_LABEL - 1) + "…";
    }

    private static boolean isVaryingInteger(List<Point> points, int variable) {
        boolean varies = false;
        for (Point point : points) {
            double value = point.variables().get(variable);
            if (value != Math.rint(value)) {
                return false;
            }
            varies |= value != points.get(0).variables().get(variable);
        }
        return varies;
    }
}
