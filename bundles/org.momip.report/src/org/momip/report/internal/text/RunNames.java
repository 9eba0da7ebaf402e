package org.momip.report.internal.text;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.momip.core.Limit;
import org.momip.core.Result;

/** What runs are called, so that parameters and limits are never out of sight. */
public final class RunNames {
    private RunNames() {}

    /** As in "load = 8, mass <= 60"; empty for a solve of the model as it stands. */
    public static String settings(Result result) {
        return Stream.concat(
                        parameters(result).stream(), result.limits().stream().map(Limit::toString))
                .collect(Collectors.joining(", "));
    }

    static List<String> parameters(Result result) {
        return result.source().stream()
                .flatMap(source -> source.parameters().entrySet().stream())
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .toList();
    }

    /** The user's name for the run, or else the given title with the run's settings. */
    public static String of(Result result, String title) {
        String settings = settings(result);
        if (!result.name().isEmpty()) {
            return result.name();
        }
        return settings.isEmpty() || title.isEmpty() ? title + settings : title + " (" + settings + ")";
    }

    /** The model's file name without its extension; empty if it is not known. */
    public static String model(Result result) {
        return result.source()
                .map(source -> String.valueOf(source.model().getFileName()).replaceFirst("\\.\\w+$", ""))
                .orElse("");
    }

    /** A different name for each. The model is named only where the runs differ in it, or in nothing else. */
    public static List<String> distinct(List<Result> results) {
        boolean oneModel = results.stream().map(RunNames::model).distinct().count() == 1;
        List<String> names = results.stream()
                .map(result -> of(result, oneModel && !settings(result).isEmpty() ? "" : model(result)))
                .toList();
        return IntStream.range(0, names.size())
                .mapToObj(run -> names.get(run).isEmpty() || Collections.frequency(names, names.get(run)) > 1
                        ? ("run " + (run + 1) + " " + names.get(run)).strip()
                        : names.get(run))
                .toList();
    }
}
