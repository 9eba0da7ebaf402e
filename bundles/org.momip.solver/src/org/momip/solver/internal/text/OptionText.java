package org.momip.solver.internal.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.momip.core.backend.Backend;
import org.momip.solver.Method;

/**
 * Reads options alike on the command line and in the launch dialog, in any locale. A wrong one gives an
 * {@link IllegalArgumentException} whose message is for the user, and calls the option by the given name.
 */
public final class OptionText {
    public static final String DEFAULT_BACKEND = "polyhedral";

    private static final int MOST_THREADS = 4096;
    private static final int MOST_SWEPT = 40;

    /** Over thirty years, and safe to count in nanoseconds. */
    private static final double MOST_SECONDS = 1e9;

    private OptionText() {}

    /** The order in which to list backends, and to try them as companions. */
    public static Comparator<Backend> defaultFirst() {
        return Comparator.comparing(backend -> backend.id().equals(DEFAULT_BACKEND) ? "" : backend.id());
    }

    public static Method method(String text) {
        return Method.named(text)
                .orElseThrow(() -> new IllegalArgumentException("there is no method '" + text + "'; choose from "
                        + Arrays.stream(Method.values()).map(Method::id).collect(Collectors.joining(", "))));
    }

    public static int threads(String name, String text) {
        int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (count < 1 || count > MOST_THREADS) {
            throw new IllegalArgumentException(
                    name + " needs a whole number from 1 to " + MOST_THREADS + ", not '" + text + "'");
        }
        return count;
    }

    /** A share such as {@code 2%}, as a fraction. */
    public static double percentage(String name, String text) {
        if (!text.strip().matches("(\\d+\\.?\\d*|\\.\\d+) ?%")) {
            throw new IllegalArgumentException(
                    name + " needs a share of each variable's range, such as 2%, not '" + text + "'");
        }
        return new BigDecimal(text.replace("%", "").strip()).movePointLeft(2).doubleValue();
    }

    /** For each value of {@code NAME=VALUE,VALUE,...}, the other assignments and then that one. */
    public static List<List<String>> sweep(String name, String text, List<String> others) {
        String[] sides = text.split("=", 2);
        List<String> values = Arrays.stream(sides[sides.length - 1].split(",", -1))
                .map(String::strip)
                .toList();
        String parameter = sides[0].strip();
        if (sides.length < 2 || parameter.isEmpty() || values.contains("")) {
            throw new IllegalArgumentException(
                    name + " needs a parameter and its values, such as load=1000,2000,3000, not '" + text + "'");
        }
        if (values.size() > MOST_SWEPT || Set.copyOf(values).size() < values.size()) {
            throw new IllegalArgumentException(name + " takes up to " + MOST_SWEPT + " values, each once");
        }
        if (others.stream().anyMatch(other -> other.split("=", 2)[0].strip().equals(parameter))) {
            throw new IllegalArgumentException(parameter + " is both set and swept; leave out one of the two");
        }
        return values.stream()
                .map(value -> Stream.concat(others.stream(), Stream.of(parameter + "=" + value))
                        .toList())
                .toList();
    }

    public static Duration seconds(String name, String text) {
        if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
            throw new IllegalArgumentException(
                    name + " needs a number of seconds, such as 60 or 0.5, not '" + text + "'");
        }
        return Duration.ofNanos(Math.round(Math.min(new BigDecimal(text).doubleValue(), MOST_SECONDS) * 1e9));
    }
}
