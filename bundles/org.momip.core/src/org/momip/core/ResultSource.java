package org.momip.core;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.momip.core.internal.graph.ProblemDigest;
import org.momip.core.internal.text.ProductVersion;

/**
 * What was solved.
 *
 * @param data the data files that were named beside the model, in their order
 * @param parameters the values that replaced the model's own, as they were typed, in their order
 * @param digest equal for two problems only if their variables, objectives and constraints are, apart from limits
 * @param version that of MOMIP
 * @param text the model as it was solved; empty if it was too long to keep, or another tool's file
 */
public record ResultSource(
        Path model, List<Path> data, Map<String, String> parameters, String digest, String version, String text) {
    /** The most characters of a model that a result keeps. */
    public static final int LONGEST_TEXT = 200_000;

    public ResultSource {
        data = List.copyOf(data);
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    /**
     * The source of a problem that has just been loaded.
     *
     * @param assignments each {@code NAME=VALUE}; of two for one name, the last counts
     */
    public static ResultSource of(Path model, String text, List<Path> data, List<String> assignments, Problem problem) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            parameters.put(sides[0].strip(), sides[sides.length - 1].strip());
        }
        return new ResultSource(
                        model,
                        data,
                        parameters,
                        ProblemDigest.of(problem),
                        ProductVersion.get(),
                        text.length() > LONGEST_TEXT ? "" : text)
                .withPaths(path -> path.toAbsolutePath().normalize());
    }

    /** Each as {@code NAME=VALUE}. */
    public List<String> assignments() {
        return parameters.entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .toList();
    }

    /** Whether the problem is the one that was solved. */
    public boolean describes(Problem problem) {
        return digest.equals(ProblemDigest.of(problem));
    }

    /** The same with its files elsewhere. */
    public ResultSource withPaths(UnaryOperator<Path> move) {
        return new ResultSource(move.apply(model), data.stream().map(move).toList(), parameters, digest, version, text);
    }
}
