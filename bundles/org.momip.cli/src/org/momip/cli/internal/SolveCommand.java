package org.momip.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.momip.cli.internal.text.ResultSummary;
import org.momip.core.Enclosure;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.core.backend.Backend;
import org.momip.solver.Conflict;
import org.momip.solver.SolveOptions;
import org.momip.solver.Solver;
import org.momip.solver.internal.text.ConflictText;
import org.momip.solver.internal.text.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Find the Pareto front of a model, with bounds that enclose it.")
final class SolveCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    private SearchFlags search = new SearchFlags();

    @Mixin
    private ModelArguments model = new ModelArguments();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the whole result (.json), the points (.csv) or a chart (.png, .svg). May be repeated.")
    private List<Path> outputPaths = new ArrayList<>();

    @Mixin
    private Plugins plugins = new Plugins();

    SolveCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException {
        List<Backend> backends = plugins.backends();
        SolveOptions options = search.options().withCompanions(backends);
        Deadline deadline = new Deadline(invocation, search.timeLimit());
        Backend backend = Plugins.named(backends, search.backend());
        OutputFiles outputs = new OutputFiles(outputPaths);
        outputs.requireOtherThan(model.files());

        Optional<Optional<ReadModel>> reading =
                AbandonableTask.run(() -> model.read(invocation.err()), deadline::readingIsOverdue);
        Result result;
        if (reading.isEmpty()) {
            outputs.spareTables(invocation.err());
            result = unread(options, backend);
        } else if (reading.get().isEmpty()) {
            return ExitCode.BAD_INPUT;
        } else {
            outputs.requireOtherThan(reading.get().get().otherFiles());
            Problem problem = reading.get().get().problem();
            try (TerminalMonitor monitor = new TerminalMonitor(invocation, outputs.timePerPoint(problem))) {
                result = Solver.solve(problem, backend, deadline.limit(options), monitor);
            }
        }

        // The files come first, since printing may block on a pipe.
        List<Path> written = outputs.write(result, invocation.err());
        ResultSummary.lines(result, written).forEach(invocation.out()::println);
        if (result.status() == Status.FAILED) {
            invocation.err().println("momip: error: " + result.message());
        }
        if (result.status() == Status.INFEASIBLE) {
            ReadModel read = reading.orElseThrow().orElseThrow();
            Conflict conflict =
                    Conflict.find(read.problem(), result, backend, deadline.limit(options), invocation.signalled());
            ConflictText.lines(read.problem(), conflict, read::place).forEach(invocation.err()::println);
        }
        return written.size() == outputs.size() ? ExitCode.of(result.status()) : ExitCode.FAULT;
    }

    /** A result that claims nothing. It is written all the same, or an older file would pass for this run's. */
    private Result unread(SolveOptions options, Backend backend) {
        Status status = invocation.signalled().getAsBoolean() ? Status.CANCELLED : Status.TIME_LIMIT;
        List<Vector> noBound = List.of(Vector.of());
        return Result.builder(status, List.of(), List.of(), new Enclosure(List.of(), noBound, noBound))
                .solver(options.method().id(), backend.id(), backend.rigorous())
                .message("the model was still being read")
                .build();
    }
}
