package org.momip.cli.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.momip.solver.SolveOptions;
import org.momip.solver.Tolerance;
import org.momip.solver.internal.text.OptionText;

/**
 * The options of a call as AMPL's solver: {@code key=value} or {@code key value}. Of two for one key the later counts.
 */
final class AmplKeywords {
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\S)++");

    enum Keyword {
        EPS("the tolerance: 0.1, 1%, or one for each objective, as in cost=2,mass=0.5", "eps"),
        TIME_LIMIT("stop after so many seconds", "timelimit", "timelim", "lim:time"),
        THREADS("the default is all cores", "threads", "tech:threads"),
        METHOD("auto, c0, c1, c2, direct or image", "method"),
        BACKEND("one of those that 'momip backends' lists", "backend"),
        PLUGINS("a folder with the jars of more backends", "plugins"),
        WITHIN("limits on objectives or variables, as in \"mass<=60; fins>=8\"", "within"),
        OUT("files as for 'momip solve --out', separated by semicolons", "out"),
        STUB(
                "write the front's points to P1.sol, P2.sol and so on, for this P",
                "sol:stub",
                "solstub",
                "solutionstub",
                "ams_stub"),
        COUNT("with 1, give the number of points in the suffixes nsol and npool", "sol:count", "countsolutions"),
        POOL_LIMIT("give at most so many points, spread over the front", "sol:poollimit", "poollimit", "ams_limit");

        private final String meaning;
        private final List<String> names;

        Keyword(String meaning, String... names) {
            this.meaning = meaning;
            this.names = List.of(names);
        }

        String key() {
            return names.get(0);
        }
    }

    private final Map<Keyword, String> values = new EnumMap<>(Keyword.class);

    /** @param variable the text of {@code momip_options}, which the arguments override */
    AmplKeywords(String variable, List<String> arguments) {
        read(WORD.matcher(variable).results().map(MatchResult::group).toList());
        read(arguments);
    }

    /** The answer to {@code -=}. */
    static List<String> listing() {
        return Arrays.stream(Keyword.values())
                .map(keyword -> String.format("%-15s%s", keyword.key(), keyword.meaning))
                .toList();
    }

    private void read(List<String> words) {
        Iterator<String> remaining = words.iterator();
        while (remaining.hasNext()) {
            String[] sides = remaining.next().split("=", 2);
            Keyword keyword = named(sides[0]);
            String value = sides.length == 2
                    ? sides[1]
                    : remaining.hasNext() ? remaining.next().replaceFirst("^=", "") : "";
            // Spaces may stand on both sides of the equals sign.
            value = value.isEmpty() && remaining.hasNext() ? remaining.next() : value;
            if (value.isEmpty()) {
                throw new BadInputException("the option " + sides[0] + " needs a value");
            }
            values.put(keyword, value.replaceFirst("^([\"'])(.*)\\1$", "$2"));
        }
    }

    private static Keyword named(String name) {
        return Arrays.stream(Keyword.values())
                .filter(keyword -> keyword.names.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no option '" + name + "'; choose from "
                        + Arrays.stream(Keyword.values()).map(Keyword::key).collect(Collectors.joining(", "))));
    }

    /** The reader refuses a text by an {@link IllegalArgumentException}. */
    <T> Optional<T> get(Keyword keyword, Function<String, T> reader) {
        String text = values.get(keyword);
        return text == null
                ? Optional.empty()
                : Optional.of(BadInputException.unless("option " + keyword.key() + ": ", () -> reader.apply(text)));
    }

    /** All but the time limit. */
    SolveOptions options() {
        SolveOptions defaults = SolveOptions.defaults();
        return defaults.withMethod(get(Keyword.METHOD, OptionText::method).orElse(defaults.method()))
                .withTolerance(get(Keyword.EPS, Tolerance::parse).orElse(defaults.tolerance()))
                .withThreads(get(Keyword.THREADS, text -> OptionText.threads("it", text))
                        .orElse(defaults.threads()));
    }

    Optional<Integer> count(Keyword keyword) {
        return get(keyword, text -> {
            if (!text.matches("\\d{1,9}")) {
                throw new IllegalArgumentException("it needs a whole number, not '" + text + "'");
            }
            return Integer.valueOf(text);
        });
    }
}
