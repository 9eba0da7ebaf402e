package org.momip.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Vector;
import org.momip.core.internal.text.Decimals;

/**
 * A result's points in a few classes, by their integer variables. Each class has a colour of its own and a label that
 * names its variables, so only as many variables count as allow that. A result does not say which are integer: those
 * count that are whole at every point and not the same at all.
 */
final class AssignmentGroups {
    private static final int LONGEST_LABEL = 40;

    /** Later variables are not tried, since each costs a pass over the points. */
    private static final int MOST_TRIED = 50;

    private final int[] groupOf;
    private final List<String> labels = new ArrayList<>();

    AssignmentGroups(Result result, boolean byIntegers) {
        List<Point> points = result.enclosure().points();
        groupOf = new int[points.size()];
        List<Integer> integers = IntStream.range(
                        0, byIntegers ? result.variables().size() : 0)
                .filter(variable -> isVaryingInteger(points, variable))
                .limit(MOST_TRIED)
                .boxed()
                .toList();
        // A colour for each point would say nothing.
        if (integers.isEmpty() || assignments(points, integers).size() == points.size()) {
            return;
        }
        List<Integer> chosen = new ArrayList<>();
        for (Integer variable : integers) {
            chosen.add(variable);
            List<Vector> classes = assignments(points, chosen);
            if (classes.size() > Theme.COLOURS
                    || chosen.size() > 1
                            && label(result, chosen, classes.get(0)).length() > LONGEST_LABEL) {
                chosen.remove(variable);
            }
        }
        if (chosen.isEmpty()) {
            groupByRanges(result, integers.get(0));
            return;
        }
        List<Vector> classes = assignments(points, chosen);
        Arrays.setAll(groupOf, point -> classes.indexOf(assignment(points.get(point), chosen)));
        classes.forEach(values -> labels.add(label(result, chosen, values)));
    }

    /** For a variable with more values than there are colours. */
    private void groupByRanges(Result result, int variable) {
        List<Point> points = result.enclosure().points();
        double[] values = points.stream()
                .mapToDouble(point -> point.variables().get(variable))
                .distinct()
                .sorted()
                .toArray();
        int size = (values.length + Theme.COLOURS - 1) / Theme.COLOURS;
        Arrays.setAll(
                groupOf,
                point -> Arrays.binarySearch(
                                values, points.get(point).variables().get(variable))
                        / size);
        for (int first = 0; first < values.length; first += size) {
            int last = Math.min(first + size, values.length) - 1;
            labels.add(result.variables().get(variable) + " = " + Decimals.text(values[first])
                    + (last > first ? " to " + Decimals.text(values[last]) : ""));
        }
    }

    int of(int point) {
        return groupOf[point];
    }

    /** Empty if all points are one group. */
    List<String> labels() {
        return labels;
    }

    private static List<Vector> assignments(List<Point> points, List<Integer> variables) {
        return points.stream()
                .map(point -> assignment(point, variables))
                .distinct()
                .sorted(Comparator.comparing(Vector::toArray, Arrays::compare))
                .toList();
    }

    private static Vector assignment(Point point, List<Integer> variables) {
        return Vector.of(variables.stream().mapToDouble(point.variables()::get).toArray());
    }

    private static String label(Result result, List<Integer> variables, Vector values) {
        return IntStream.range(0, variables.size())
                .mapToObj(place ->
                        result.variables().get(variables.get(place)) + " = " + Decimals.text(values.get(place)))
                .collect(Collectors.joining(", "));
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
