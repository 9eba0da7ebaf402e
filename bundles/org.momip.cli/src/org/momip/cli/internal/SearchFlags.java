package org.momip.cli.internal;

import java.time.Duration;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.solver.Method;
import org.momip.solver.SolveOptions;
import org.momip.solver.Tolerance;
import org.momip.solver.internal.text.OptionText;
import picocli.CommandLine.Option;

/** The flags that steer a solve. They are taken as text, so that a wrong one gets a message in the user's terms. */
final class SearchFlags {
    @Option(
            names = "--eps",
            paramLabel = "E",
            description = "The tolerance: one value (0.1), one for each objective (2,5e-05 or cost=2,mass=5e-05),"
                    + " or a share of each objective's"
                    + " range over the front (1%%, the default) or of a single"
                    + " objective's value (0.01%% by default).")
    private @Nullable String epsilon;

    @Option(
            names = "--method",
            paramLabel = "ID",
            description = "auto (the default, and the fastest); MOMIBB as c0, c1, c2 or direct; or image.")
    private String method = Method.AUTO.id();

    @Option(
            names = "--backend",
            paramLabel = "ID",
            description = "One of those that 'momip backends' lists; the default is " + Plugins.DEFAULT_BACKEND + ".")
    private String backend = Plugins.DEFAULT_BACKEND;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The default is all cores. With 1, every run gives the same result.")
    private @Nullable String threads;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Stop after this time, reading the model included, with the enclosure so far.")
    private @Nullable String timeLimit;

    String backend() {
        return backend;
    }

    /** All but the time limit, of which only a part is left when the search starts. */
    SolveOptions options() {
        SolveOptions options =
                SolveOptions.defaults().withMethod(BadInputException.unless("", () -> OptionText.method(method)));
        String tolerance = epsilon;
        if (tolerance != null) {
            options = options.withTolerance(BadInputException.unless("--eps: ", () -> Tolerance.parse(tolerance)));
        }
        String count = threads;
        return count == null
                ? options
                : options.withThreads(BadInputException.unless("", () -> OptionText.threads("--threads", count)));
    }

    Optional<Duration> timeLimit() {
        String text = timeLimit;
        return text == null
                ? Optional.empty()
                : Optional.of(BadInputException.unless("", () -> OptionText.seconds("--time-limit", text)));
    }
}
