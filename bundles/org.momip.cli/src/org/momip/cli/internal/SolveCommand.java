package org.momip.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.momip.cli.internal.text.ResultSummary;
import org.momip.core.Enclosure;
import org.momip.core.Limit;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.core.backend.Backend;
import org.momip.solver.Cluster;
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

    @Mixin
    private QuestionFlags question = new QuestionFlags();

    @Mixin
    private LongSolveFlags longSolve = new LongSolveFlags();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the whole result (.json), the points (.csv, .xlsx),"
                    + " a chart (.png, .svg) or a report (.html)." + " May be repeated.")
    private List<Path> outputPaths = new ArrayList<>();

    @Mixin
    private Plugins plugins = new Plugins();

    SolveCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException {
        List<Backend> backends = plugins.backends();
        SolveOptions options = longSolve.addTo(
                question.addTo(search.options().withCompanions(backends)), question.sweeps(), outputPaths);
        Deadline deadline = new Deadline(invocation, search.timeLimit());
        Backend backend = Plugins.named(backends, search.backend());
        List<Limit> limits = question.limits();
        List<List<String>> solves = question.solves(model.parameters());
        OutputFiles outputs = new OutputFiles(
                outputPaths,
                solves.stream()
                        .filter(solve -> question.sweeps())
                        .map(solve -> solve.get(solve.size() - 1))
                        .toList());
        outputs.requireOtherThan(model.files());

        Optional<List<ReadModel>> reading = AbandonableTask.run(() -> read(solves, limits), deadline::readingIsOverdue);
        List<ReadModel> models = reading.orElse(List.of());
        List<Result> results = new ArrayList<>();
        Map<Result, Optional<Problem>> problems = new IdentityHashMap<>();
        if (reading.isEmpty()) {
            outputs.spareTables(invocation.err());
            solves.forEach(solve -> results.add(unread(options, backend)));
        } else if (models.isEmpty()) {
            return ExitCode.BAD_INPUT;
        }
        models.forEach(read -> outputs.requireOtherThan(read.otherFiles()));
        SolveOptions connected = models.isEmpty()
                ? options
                : longSolve.connect(
                        options, deadline::hasPassed, text -> invocation.err().println(TerminalMonitor.NOTICE + text));
        try {
            for (ReadModel read : models) {
                try (TerminalMonitor monitor = new TerminalMonitor(invocation, outputs.timePerPoint(read.problem()))) {
                    Result result = Solver.solve(
                            read.problem(),
                            backend,
                            deadline.share(connected, models.size() - results.size()),
                            monitor);
                    results.add(result.toBuilder().source(read.source().get()).build());
                    problems.put(results.get(results.size() - 1), Optional.of(read.problem()));
                }
            }
        } finally {
            connected.cluster().ifPresent(Cluster::close);
        }

        // The files come first, since printing may block on a pipe.
        List<Path> written =
                outputs.write(results, result -> problems.getOrDefault(result, Optional.empty()), invocation.err());
        for (int solve = 0; solve < results.size(); solve++) {
            Result result = results.get(solve);
            boolean last = solve == results.size() - 1;
            ResultSummary.lines(result, last ? written : List.of()).forEach(invocation.out()::println);
            if (result.status() == Status.FAILED) {
                invocation.err().println("momip: error: " + result.message());
            }
            if (result.status() == Status.INFEASIBLE) {
                ReadModel read = models.get(solve);
                Conflict conflict =
                        Conflict.find(read.problem(), result, backend, deadline.limit(options), invocation.signalled());
                ConflictText.lines(read.problem(), conflict, read::place).forEach(invocation.err()::println);
            }
            if (!last) {
                invocation.out().println();
            }
        }
        return written.size() == outputs.size() ? ExitCode.of(results) : ExitCode.FAULT;
    }

    /** A model for each solve, or none if one has an error. All are read first, so that a bad value costs no solve. */
    private List<ReadModel> read(List<List<String>> solves, List<Limit> limits) {
        Set<String> said = new HashSet<>();
        List<ReadModel> models = new ArrayList<>();
        for (List<String> assignments : solves) {
            List<String> lines = new ArrayList<>();
            Optional<ReadModel> read = model.read(assignments, lines::add);
            lines.stream().filter(line -> !said.contains(line)).forEach(invocation.err()::println);
            said.addAll(lines);
            if (read.isEmpty()) {
                return List.of();
            }
            models.add(read.get().within(limits));
        }
        return models;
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
