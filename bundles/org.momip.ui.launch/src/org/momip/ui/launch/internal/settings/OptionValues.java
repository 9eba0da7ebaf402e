package org.momip.ui.launch.internal.settings;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.momip.solver.SolveOptions;
import org.momip.solver.Tolerance;
import org.momip.solver.internal.text.OptionText;

/** A text for each {@link LaunchOption}. */
public record OptionValues(Map<LaunchOption, String> texts) {
    public OptionValues {
        texts = Map.copyOf(texts);
    }

    public static OptionValues of(Function<LaunchOption, String> source) {
        return new OptionValues(
                Arrays.stream(LaunchOption.values()).collect(Collectors.toMap(option -> option, source)));
    }

    public String get(LaunchOption option) {
        String text = texts.getOrDefault(option, "").strip();
        return text.isEmpty() ? option.builtIn() : text;
    }

    /**
     * The options, with the whole time limit.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public SolveOptions toOptions() {
        SolveOptions options = SolveOptions.defaults()
                .withTolerance(
                        get(LaunchOption.EPSILON).isEmpty()
                                ? Tolerance.DEFAULT
                                : Tolerance.parse(get(LaunchOption.EPSILON)))
                .withMethod(OptionText.method(get(LaunchOption.METHOD)));
        if (!get(LaunchOption.THREADS).isEmpty()) {
            options = options.withThreads(OptionText.threads("Threads", get(LaunchOption.THREADS)));
        }
        return get(LaunchOption.TIME_LIMIT).isEmpty()
                ? options
                : options.withTimeLimit(OptionText.seconds("The time limit", get(LaunchOption.TIME_LIMIT)));
    }

    /** What is wrong with these values now, as a sentence for the user. */
    public Optional<String> fault() {
        try {
            toOptions();
            BackendServices.check(get(LaunchOption.BACKEND));
            return Optional.empty();
        } catch (IllegalArgumentException wrong) {
            return Optional.of(sentence(String.valueOf(wrong.getMessage())));
        }
    }

    /** A message of the solver's, which starts in lower case to follow a prefix, on its own. */
    public static String sentence(String message) {
        return message.isEmpty() ? message : Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".";
    }
}
