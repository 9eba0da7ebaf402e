package org.momip.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Limit;
import org.momip.solver.SolveOptions;
import org.momip.solver.internal.text.OptionText;
import picocli.CommandLine.Option;

/**
 * The flags that ask about a part of the front, about several values of a parameter, or about the efficient designs.
 */
final class QuestionFlags {
    @Option(
            names = "--within",
            paramLabel = "LIMIT",
            description = "Solve only for the designs within a limit on an objective or a variable,"
                    + " such as 'mass<=60'. May be repeated.")
    private List<String> limits = new ArrayList<>();

    @Option(names = "--start", paramLabel = "RESULT.json", description = "Start from an earlier result's points.")
    private @Nullable Path start;

    @Option(
            names = "--sweep",
            paramLabel = "NAME=V1,V2",
            description = "Solve once for each value of a parameter, and write the fronts together.")
    private @Nullable String sweep;

    @Option(
            names = "--cover",
            paramLabel = "SHARE",
            description = "Also enclose the efficient designs, in boxes of this share of each variable's range,"
                    + " such as 2%%. It is costly.")
    private @Nullable String cover;

    List<Limit> limits() {
        return limits.stream()
                .map(text -> BadInputException.unless("--within: ", () -> Limit.parse(text)))
                .toList();
    }

    /** The assignments of each solve. */
    List<List<String>> solves(List<String> parameters) {
        String text = sweep;
        return text == null
                ? List.of(parameters)
                : BadInputException.unless("", () -> OptionText.sweep("--sweep", text, parameters));
    }

    boolean sweeps() {
        return sweep != null;
    }

    SolveOptions addTo(SolveOptions options) {
        String share = cover;
        Path earlier = start;
        SolveOptions covering = share == null
                ? options
                : BadInputException.unless("", () -> options.withCover(OptionText.percentage("--cover", share)));
        return earlier == null ? covering : covering.withStart(ReportCommand.read(earlier));
    }
}
