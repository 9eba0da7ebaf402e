package org.momip.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.momip.core.Objective;
import org.momip.core.internal.text.Decimals;

/** Epsilon: how much better than every listed point a design that was missed can be. Immutable. */
public final class Tolerance {
    /** One percent of each objective's range over the front, and with one objective, 0.01% of its value. */
    public static final Tolerance DEFAULT = new Tolerance(new double[] {0.01}, true);

    /** The share of its size that an objective without a range gets by default, and at most among several. */
    private static final double OF_SIZE = 1e-4;

    private final double[] values;
    private final boolean relative;

    /** The objective of each value; empty if they go by position. */
    private final List<String> names;

    private Tolerance(double[] values, boolean relative) {
        this(values, relative, List.of());
    }

    private Tolerance(double[] values, boolean relative, List<String> names) {
        if (values.length == 0) {
            throw new IllegalArgumentException("epsilon needs at least one value");
        }
        for (double value : values) {
            if (!(value >= Double.MIN_NORMAL && value < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("epsilon must be a finite number above 0");
            }
        }
        this.values = values;
        this.relative = relative;
        this.names = names;
    }

    /** One value for all objectives, or one for each, in the objectives' own units. */
    public static Tolerance absolute(double... values) {
        return new Tolerance(values.clone(), false);
    }

    /** A value for each objective by its name, in its own units. */
    public static Tolerance named(Map<String, Double> values) {
        return new Tolerance(
                values.values().stream().mapToDouble(Double::doubleValue).toArray(),
                false,
                List.copyOf(values.keySet()));
    }

    /** A share, above 0 and at most 1, of each objective's range over the front, or of a single objective's value. */
    public static Tolerance relative(double share) {
        if (share > 1) {
            throw new IllegalArgumentException("a relative epsilon must be at most 100%");
        }
        return new Tolerance(new double[] {share}, true);
    }

    /**
     * Reads {@code 0.1}, {@code 2,5e-05}, {@code cost=2,mass=5e-05} or {@code 1%}, in any locale.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Tolerance parse(String text) {
        String trimmed = text.strip();
        try {
            if (trimmed.contains("=")) {
                return parseNamed(trimmed);
            }
            if (trimmed.endsWith("%")) {
                return relative(number(trimmed.substring(0, trimmed.length() - 1)) / 100);
            }
            String[] parts = trimmed.split(",", -1);
            double[] parsed = new double[parts.length];
            for (int index = 0; index < parts.length; index++) {
                parsed[index] = number(parts[index]);
            }
            return absolute(parsed);
        } catch (NumberFormatException notANumber) {
            throw new IllegalArgumentException(
                    "'" + text
                            + "' is not an epsilon: write one value (0.1), one for each objective"
                            + " (2,5e-05 or cost=2,mass=5e-05)"
                            + " or a share of the front's range (1%)",
                    notANumber);
        }
    }

    /** A name may hold commas, as in {@code cost[1,2]}, so it is the value that ends at one. */
    private static Tolerance parseNamed(String text) {
        Map<String, Double> values = new LinkedHashMap<>();
        String[] parts = text.split("=", -1);
        String name = parts[0].strip();
        for (int index = 1; index < parts.length; index++) {
            String[] valueAndName = parts[index].split(",", index == parts.length - 1 ? 1 : 2);
            if (values.containsKey(name)) {
                throw new IllegalArgumentException("epsilon names '" + name + "' twice");
            }
            values.put(name, number(valueAndName[0]));
            name = valueAndName.length == 2 ? valueAndName[1].strip() : "";
        }
        return named(values);
    }

    private static double number(String text) {
        // Unlike Double.parseDouble, this refuses "1d", "NaN" and hexadecimal.
        return new BigDecimal(text.strip()).doubleValue();
    }

    OptionalDouble share() {
        return relative ? OptionalDouble.of(values[0]) : OptionalDouble.empty();
    }

    /** For a relative epsilon, the share of its size that an objective gets if it has no range. */
    double shareOfSize(int objectives) {
        return objectives == 1 && this != DEFAULT ? values[0] : Math.min(values[0], OF_SIZE);
    }

    /** As {@link #parse} reads it, and the same for all ways of asking for one epsilon. */
    String canonicalText(List<Objective> objectives) {
        if (!relative) {
            return Arrays.stream(absoluteValues(objectives))
                    .mapToObj(Decimals::text)
                    .collect(Collectors.joining(","));
        }
        double share = objectives.size() == 1 ? shareOfSize(1) : values[0];
        // Rounded, since a percentage does not survive its division by 100 to the last digit.
        return new BigDecimal(100 * share, new MathContext(12))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    double[] absoluteValues(List<Objective> objectives) {
        if (names.isEmpty()) {
            return byPosition(objectives.size());
        }
        List<String> wanted = objectives.stream().map(Objective::name).toList();
        if (!Set.copyOf(wanted).equals(Set.copyOf(names))) {
            throw new SolveRefusedException("epsilon names " + String.join(", ", names) + ", but the objectives are "
                    + String.join(", ", wanted) + ": give a value for each of those");
        }
        return wanted.stream().mapToDouble(name -> values[names.indexOf(name)]).toArray();
    }

    private double[] byPosition(int objectives) {
        if (values.length != 1 && values.length != objectives) {
            throw new SolveRefusedException("epsilon has " + values.length + " values, but the model has " + objectives
                    + (objectives == 1 ? " objective" : " objectives") + ": give one value, or one for each objective");
        }
        double[] each = Arrays.copyOf(values, objectives);
        Arrays.fill(each, values.length, objectives, values[0]);
        return each;
    }
}
