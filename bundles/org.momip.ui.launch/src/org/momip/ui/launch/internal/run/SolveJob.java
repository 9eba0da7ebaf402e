package org.momip.ui.launch.internal.run;

import static org.momip.core.Status.CANCELLED;
import static org.momip.core.Status.FAILED;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.backend.Backend;
import org.momip.language.Diagnostic;
import org.momip.language.LoadResult;
import org.momip.language.ModelLoader;
import org.momip.language.Severity;
import org.momip.report.internal.text.Verdict;
import org.momip.solver.Conflict;
import org.momip.solver.SolveOptions;
import org.momip.solver.Solver;
import org.momip.solver.internal.text.ExitCode;
import org.momip.ui.launch.internal.settings.BackendServices;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.launch.internal.settings.OptionValues;
import org.momip.ui.launch.internal.settings.SolveSettings;
import org.momip.ui.results.internal.feed.LiveRun;

/** Loads and solves one snapshot of a model. It holds no lock, so several run at once, and editing goes on. */
final class SolveJob extends Job {

    private final String title;
    private final ModelSnapshot model;
    private final SolveSettings settings;
    private final SolveProcess process;
    private final ConflictMarkers markers;

    SolveJob(String title, ModelSnapshot model, SolveSettings settings, SolveProcess process) {
        super("Solving " + title);
        this.title = title;
        this.model = model;
        this.settings = settings;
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

    private int loadAndSolve(IProgressMonitor job, BackendServices services) {
        long start = System.nanoTime();
        SolveOptions options = settings.options().toOptions().withCompanions(services.all());
        Backend backend = services.require(settings.options().get(LaunchOption.BACKEND));
        BooleanSupplier stopped = () -> process.stopRequested() || job.isCanceled();
        LoadResult loaded = model.load(
                new ModelLoader().withParameters(settings.parameters()).withCancellation(stopped));
        loaded.diagnostics().forEach(this::print);
        if (loaded.hasErrors()) {
            loaded.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .ifPresent(FailureNotices::reveal);
            return ExitCode.BAD_INPUT;
        }
        Problem problem = loaded.problem().orElseThrow();
        BooleanSupplier cancelled = () -> stopped.getAsBoolean() || !services.stillOffers(backend);
        LiveRun run = LiveRun.begin(title, model.file(), loaded);
        try {
            Result result = Solver.solve(
                    problem, backend, remaining(options, start), new JobMonitor(cancelled, run, job, process.output));
            run.finish(result);
            int code = report(result, result.status() == CANCELLED && !services.stillOffers(backend));
            if (code == ExitCode.INFEASIBLE) {
                job.subTask("looking for a conflict");
                run.explain("Looking for a conflict\u2026");
                Conflict conflict = Conflict.find(problem, result, backend, remaining(options, start), cancelled);
                new ConflictReport(problem, loaded.sourceMap(), loaded.files(), conflict).tell(markers, process, run);
            }
            return code;
        } finally {
            run.abandon();
        }
    }

    private void print(Diagnostic diagnostic) {
        String rest =
                diagnostic.format().substring(diagnostic.place().toString().length());
        (diagnostic.severity() == Severity.NOTICE ? process.output : process.errors)
                .println(process.link(diagnostic.place()) + rest);
    }

    private static SolveOptions remaining(SolveOptions options, long start) {
        return options.timeLimit()
                .map(limit -> options.withTimeLimit(limit.minusNanos(System.nanoTime() - start)))
                .orElse(options);
    }

    private int report(Result result, boolean backendGone) {
        process.output.println(Verdict.headline(result));
        Verdict.guarantee(result).forEach(process.output::println);
        process.output.println(Verdict.work(result));
        if (backendGone || result.status() == FAILED) {
            complain(
                    backendGone
                            ? "the backend '" + result.backend() + "' was stopped during the solve"
                            : result.message());
            return ExitCode.FAULT;
        }
        return ExitCode.of(result.status());
    }

    private void complain(String message) {
        process.errors.println(OptionValues.sentence(message));
        FailureNotices.show(OptionValues.sentence(message));
    }
}
