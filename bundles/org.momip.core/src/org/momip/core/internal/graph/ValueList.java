package org.momip.core.internal.graph;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Variable;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;

/**
 * The values of a variable that takes one of a list, ascending. A value such as 0.1 is no double, so a range holds it
 * by reaching from the double below it to the double above. Immutable.
 */
public final class ValueList {
    private final double[] values;
    private final double[] lowerEnds;
    private final double[] upperEnds;

    private ValueList(List<Double> values) {
        this.values = values.stream().mapToDouble(value -> value).toArray();
        lowerEnds = new double[values.size()];
        upperEnds = new double[values.size()];
        for (int position = 0; position < lowerEnds.length; position++) {
            Interval typed = Real.ofTyped(this.values[position]).enclosure();
            // Values within rounding of each other share the room between them, so that the ends stay in order.
            boolean first = position == 0;
            boolean last = position == lowerEnds.length - 1;
            lowerEnds[position] = first ? typed.lower() : Math.max(typed.lower(), Math.nextUp(upperEnds[position - 1]));
            upperEnds[position] =
                    last ? typed.upper() : Math.min(typed.upper(), Math.nextDown(this.values[position + 1]));
        }
    }

    /** One for each variable; null for an ordinary one. */
    static @Nullable ValueList[] of(List<Variable> variables) {
        @Nullable ValueList[] lists = new @Nullable ValueList[variables.size()];
        for (int variable = 0; variable < lists.length; variable++) {
            List<Double> values = variables.get(variable).values();
            lists[variable] = values.isEmpty() ? null : new ValueList(values);
        }
        return lists;
    }

    /** Where a range that starts with the value at this position starts. */
    public double lowerEnd(int position) {
        return lowerEnds[position];
    }

    public double upperEnd(int position) {
        return upperEnds[position];
    }

    /** The position of the greatest value that may be at most this number; -1 if there is none. */
    public int positionAtMost(double number) {
        int found = Arrays.binarySearch(lowerEnds, number + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    /** The upper end of the greatest value that may be at most this number; negative infinity if there is none. */
    public double atMost(double number) {
        int position = positionAtMost(number);
        return position < 0 ? Double.NEGATIVE_INFINITY : upperEnds[position];
    }

    /** The lower end of the least value that may be at least this number; positive infinity if there is none. */
    public double atLeast(double number) {
        int position = positionAtMost(number);
        if (position >= 0 && upperEnds[position] >= number) {
            return lowerEnds[position];
        }
        return position + 1 < values.length ? lowerEnds[position + 1] : Double.POSITIVE_INFINITY;
    }

    public double nearest(double number) {
        int position = Math.max(positionAtMost(number), 0);
        if (number <= upperEnds[position]) {
            return values[position];
        }
        double next = values[Math.min(position + 1, values.length - 1)];
        return next - number < number - values[position] ? next : values[position];
    }

    /** How far a number is from the nearest value, as a share of the step between the two around it. */
    public double fractionality(double number) {
        int position = positionAtMost(number);
        return position < 0 || position == values.length - 1 || number <= upperEnds[position]
                ? 0
                : Math.abs(number - nearest(number)) / (values[position + 1] - values[position]);
    }
}
