package org.momip.ui.launch.internal.run;

import static org.momip.core.Status.CANCELLED;
import static org.momip.core.Status.FAILED;
import static org.momip.core.Status.INFEASIBLE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Limit;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.backend.Backend;
import org.momip.language.Diagnostic;
import org.momip.language.LoadResult;
import org.momip.language.ModelLoader;
import org.momip.language.Severity;
import org.momip.report.internal.text.CoverText;
import org.momip.report.internal.text.Verdict;
import org.momip.solver.Cluster;
import org.momip.solver.Conflict;
import org.momip.solver.SolveOptions;
import org.momip.solver.Solver;
import org.momip.solver.internal.checkpoint.CheckpointKeeper;
import org.momip.solver.internal.text.ExitCode;
import org.momip.ui.launch.internal.settings.BackendServices;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.launch.internal.settings.OptionValues;
import org.momip.ui.launch.internal.settings.SolveQuestion;
import org.momip.ui.launch.internal.settings.SolveSettings;
import org.momip.ui.results.internal.feed.LiveRun;

/** Loads and solves one snapshot of a model. It holds no lock, so several run at once, and editing goes on. */
final class SolveJob extends Job {

    private static final int MOST_COVER_LINES = 100;

    private final String title;
    private final ModelSnapshot model;
    private final SolveSettings settings;
    private final SolveQuestion question;
    private final SolveProcess process;
    private final List<LiveRun> runs = new ArrayList<>();
    private final List<Result> results = new ArrayList<>();
    private final ConflictMarkers markers;

    SolveJob(String title, ModelSnapshot model, SolveSettings settings, SolveQuestion question, SolveProcess process) {
        super("Solving " + title);
        this.title = title;
        this.model = model;
        this.settings = settings;
        this.question = question;
        this.process = process;
        markers = ConflictMarkers.begin(model);
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return SolveSettings.TYPE.equals(family);
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        IProgressMonitor job = SubMonitor.convert(monitor, IProgressMonitor.UNKNOWN);
        int code = ExitCode.FAULT;
        try (BackendServices services = new BackendServices(() -> {})) {
            code = loadAndSolve(job, services);
        } catch (CancellationException stopped) {
            process.output.println("Stopped while the model was being read.");
            code = ExitCode.STOPPED;
        } catch (IllegalArgumentException refused) {
            complain(String.valueOf(refused.getMessage()));
            code = ExitCode.BAD_INPUT;
        } finally {
            markers.end();
            process.ended(code);
        }
        return Status.OK_STATUS;
    }

    /** One solve's model. */
    private record Loaded(LoadResult model, Problem limited, ResultSource source) {}

    private int loadAndSolve(IProgressMonitor job, BackendServices services) {
        long start = System.nanoTime();
        SolveOptions options = question.addTo(settings.options().toOptions().withCompanions(services.all()));
        Backend backend = services.require(settings.options().get(LaunchOption.BACKEND));
        List<Loaded> models = load(() -> isStopped(job));
        if (models.isEmpty() || question.clusterFile().isEmpty()) {
            return solve(models, backend, remaining(options, start, 1), job, services);
        }
        job.subTask("looking for the cluster's workers");
        try (Cluster cluster = ClusterConnection.open(
                question.clusterFile().get(),
                () -> isStopped(job),
                text -> process.output.println(OptionValues.sentence(text)))) {
            return solve(models, backend, remaining(options, start, 1).withCluster(cluster), job, services);
        }
    }

    private boolean isStopped(IProgressMonitor job) {
        return process.stopRequested() || job.isCanceled();
    }

    private int solve(
            List<Loaded> models,
            Backend backend,
            SolveOptions options,
            IProgressMonitor job,
            BackendServices services) {
        long start = System.nanoTime();
        for (Loaded loaded : models) {
            LiveRun run = LiveRun.begin(
                    title,
                    model.file(),
                    loaded.model(),
                    Optional.of(loaded.source()),
                    loaded.limited().limits(),
                    runs);
            runs.add(run);
            BooleanSupplier cancelled = () -> isStopped(job) || run.stopRequested() || !services.stillOffers(backend);
            try {
                Result result = Solver.solve(
                                loaded.limited(),
                                backend,
                                remaining(
                                        CheckpointKeeper.canSave(backend, options.method())
                                                ? options.withCheckpoint(run.checkpoint())
                                                : options,
                                        start,
                                        models.size() - results.size()),
                                new JobMonitor(cancelled, run, job, process.output))
                        .toBuilder()
                        .source(loaded.source())
                        .build();
                run.finish(result);
                boolean sound = report(result, result.status() == CANCELLED && !services.stillOffers(backend));
                if (!sound) {
                    return ExitCode.FAULT;
                }
                // There is one set of markers, so a sweep explains only its first infeasible value.
                if (result.status() == INFEASIBLE
                        && results.stream().noneMatch(earlier -> earlier.status() == INFEASIBLE)) {
                    job.subTask("looking for a conflict");
                    run.explain("Looking for a conflict\u2026");
                    Conflict conflict =
                            Conflict.find(loaded.limited(), result, backend, remaining(options, start, 1), cancelled);
                    new ConflictReport(
                                    loaded.limited(),
                                    loaded.model().sourceMap(),
                                    loaded.model().files(),
                                    conflict)
                            .tell(markers, process, run);
                }
                results.add(result);
            } finally {
                run.abandon();
            }
            if (cancelled.getAsBoolean() && results.size() < models.size()) {
                return ExitCode.STOPPED;
            }
        }
        return models.isEmpty() ? ExitCode.BAD_INPUT : ExitCode.of(results);
    }

    /** A model for each solve, or none if one has an error. */
    private List<Loaded> load(BooleanSupplier stopped) {
        ModelSnapshot frozen = model.frozen();
        Set<Diagnostic> said = new HashSet<>();
        List<Loaded> models = new ArrayList<>();
        for (List<String> assignments : question.solves(settings.parameters())) {
            LoadResult loaded =
                    frozen.load(new ModelLoader().withParameters(assignments).withCancellation(stopped));
            loaded.diagnostics().stream()
                    .filter(diagnostic -> !said.contains(diagnostic))
                    .forEach(this::print);
            said.addAll(loaded.diagnostics());
            if (loaded.hasErrors()) {
                loaded.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .findFirst()
                        .ifPresent(FailureNotices::reveal);
                return List.of();
            }
            Problem problem = loaded.problem().orElseThrow();
            models.add(new Loaded(
                    loaded,
                    problem.within(Limit.parseAll(question.within())),
                    ResultSource.of(
                            model.path(),
                            frozen.unsavedText(model.file()).orElse(""),
                            model.data(),
                            assignments,
                            problem)));
        }
        return models;
    }

    private void print(Diagnostic diagnostic) {
        String rest =
                diagnostic.format().substring(diagnostic.place().toString().length());
        (diagnostic.severity() == Severity.NOTICE ? process.output : process.errors)
                .println(process.link(diagnostic.place()) + rest);
    }

    /** For the first of so many solves, which share the time that is left. */
    private static SolveOptions remaining(SolveOptions options, long start, int solves) {
        return options.timeLimit()
                .map(limit -> options.withTimeLimit(
                        limit.minusNanos(System.nanoTime() - start).dividedBy(solves)))
                .orElse(options);
    }

    /** False if the solve has failed. */
    private boolean report(Result result, boolean backendGone) {
        process.output.println(Verdict.headline(result));
        Verdict.guarantee(result).forEach(process.output::println);
        CoverText.lines(result, MOST_COVER_LINES).forEach(process.output::println);
        process.output.println(Verdict.work(result));
        if (backendGone || result.status() == FAILED) {
            complain(
                    backendGone
                            ? "the backend '" + result.backend() + "' was stopped during the solve"
                            : result.message());
            return false;
        }
        return true;
    }

    private void complain(String message) {
        process.errors.println(OptionValues.sentence(message));
        FailureNotices.show(OptionValues.sentence(message));
    }
}
