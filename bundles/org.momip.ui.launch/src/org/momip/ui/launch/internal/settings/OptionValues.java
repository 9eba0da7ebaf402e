package org.momip.ui.launch.internal.settings;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.momip.solver.SolveOptions;
import org.momip.solver.Tolerance;
import org.momip.solver.internal.text.OptionText;

/** A text for each {@link Option}. */
public record OptionValues(Map<Option, String> texts) {
    public OptionValues {
        texts = Map.copyOf(texts);
    }

    public static OptionValues of(Function<Option, String> source) {
        return new OptionValues(Arrays.stream(Option.values()).collect(Collectors.toMap(option -> option, source)));
    }

    public String get(Option option) {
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
                .withTolerance(get(Option.EPSILON).isEmpty() ? Tolerance.DEFAULT : Tolerance.parse(get(Option.EPSILON)))
                .withMethod(OptionText.method(get(Option.METHOD)));
        if (!get(Option.THREADS).isEmpty()) {
            options = options.withThreads(OptionText.threads("Threads", get(Option.THREADS)));
        }
        return get(Option.TIME_LIMIT).isEmpty()
                ? options
                : options.withTimeLimit(OptionText.seconds("The time limit", get(Option.TIME_LIMIT)));
    }

    /** What is wrong with these values now, as a sentence for the user. */
    public Optional<String> fault() {
        try {
            toOptions();
            BackendServices.check(get(Option.BACKEND));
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
