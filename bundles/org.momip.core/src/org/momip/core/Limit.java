package org.momip.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.momip.core.internal.text.Decimals;

/** A range that an objective, a variable or a defined variable is to stay in. One end may be infinite. */
public record Limit(String name, double lower, double upper) {
    private static final String NUMBER = "([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,4})?)";

    /** A name is matched lazily, since a subscript may hold any sign. */
    private static final Pattern FORM =
            Pattern.compile("(?:" + NUMBER + "\\s*<=\\s*)?(\\S.*?)\\s*(<=|>=|==?)\\s*" + NUMBER);

    private static final Pattern PART = Pattern.compile("(?:'[^']*+'|[^;])++");

    private static final int LONGEST_TEXT = 2_000;

    public Limit {
        if (!(lower <= upper) || Double.isInfinite(lower) && Double.isInfinite(upper)) {
            throw new IllegalArgumentException(
                    "the limit on " + name + " needs a finite end, and its lower end must not be above its upper");
        }
    }

    /**
     * Reads {@code mass<=60}, {@code fins>=8}, {@code fins=12} or {@code 40<=mass<=60}, in any locale.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Limit parse(String text) {
        Matcher form = FORM.matcher(text.length() > LONGEST_TEXT ? "" : text.strip());
        if (!form.matches() || form.group(1) != null && !form.group(3).equals("<=")) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a limit: write one such as mass<=60, fins>=8, fins=12 or 40<=mass<=60");
        }
        double end = Double.parseDouble(form.group(4));
        double start = form.group(1) == null ? Double.NEGATIVE_INFINITY : Double.parseDouble(form.group(1));
        return switch (form.group(3)) {
            case "<=" -> new Limit(form.group(2), start, end);
            case ">=" -> new Limit(form.group(2), end, Double.POSITIVE_INFINITY);
            default -> new Limit(form.group(2), end, end);
        };
    }

    /** Reads any number of limits, separated by semicolons outside quotes. */
    public static List<Limit> parseAll(String text) {
        return PART.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(part -> !part.isBlank())
                .map(String::strip)
                .map(Limit::parse)
                .toList();
    }

    /** As {@link #parseAll} reads them. */
    public static String text(List<Limit> limits) {
        return limits.stream().map(Limit::toString).collect(Collectors.joining("; "));
    }

    /**
     * One limit for each name, which allows what all of that name allow.
     *
     * @throws IllegalArgumentException with a message for the user, if two contradict each other
     */
    public static List<Limit> merged(List<Limit> limits) {
        Map<String, Limit> byName = new LinkedHashMap<>();
        for (Limit limit : limits) {
            Limit earlier = byName.getOrDefault(limit.name, limit);
            byName.put(
                    limit.name,
                    new Limit(limit.name, Math.max(earlier.lower, limit.lower), Math.min(earlier.upper, limit.upper)));
        }
        return List.copyOf(byName.values());
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        if (lower == upper || Double.isInfinite(upper)) {
            return name + (lower == upper ? " = " : " >= ") + Decimals.text(lower);
        }
        return (Double.isFinite(lower) ? Decimals.text(lower) + " <= " : "") + name + " <= " + Decimals.text(upper);
    }
}
