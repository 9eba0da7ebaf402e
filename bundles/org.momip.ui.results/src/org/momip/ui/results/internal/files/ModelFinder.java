package org.momip.ui.results.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.momip.core.ResultSource;
import org.momip.language.Diagnostic;
import org.momip.language.LoadResult;
import org.momip.language.ModelLoader;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.Pairing;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.report.internal.text.RunNames;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.RunList;
import org.momip.ui.results.internal.runs.SourceModel;

/** Gives a reopened result its model. Loads models, so keep it off the UI thread. */
public final class ModelFinder {

    /** A guess must not cost much: the user can still name the model. */
    private static final int MOST_CANDIDATES = 20;

    private ModelFinder() {}

    /**
     * Goes by the result's source. If it has none, or that has moved, tries the models beside it and those in the
     * workspace.
     */
    public static void search(ListedRun run, IProgressMonitor monitor) {
        Optional<ResultSource> source = run.state().result().source();
        boolean linked = source.isPresent() && linkSource(run, source.get(), monitor);
        if (linked) {
            return;
        }
        List<String> parameters = source.map(ResultSource::assignments).orElse(List.of());
        List<Path> candidates = new ArrayList<>();
        run.file().ifPresent(file -> candidates.addAll(WorkspaceSnapshot.saved().in(file.getParent(), FileType.MODEL)));
        addWorkspaceModels(candidates);
        // An export may have put "-front" after the name.
        String stem = source.isPresent()
                ? RunNames.model(run.state().result())
                : run.title().replaceFirst("(-front)?\\.json$", "");
        candidates.sort(Comparator.comparing(model -> !FileType.stem(model).equals(stem)));
        for (Path model : candidates.stream().distinct().limit(MOST_CANDIDATES).toList()) {
            if (monitor.isCanceled() || link(run, model, parameters, monitor).isEmpty()) {
                return;
            }
        }
    }

    /** Loads the text that was solved, so that a later edit of the model does not matter. */
    private static boolean linkSource(ListedRun run, ResultSource source, IProgressMonitor monitor) {
        ModelLoader loader = new ModelLoader()
                .withData(source.data())
                .withParameters(source.assignments())
                .withTexts(source.text().isEmpty() ? Map.of() : Map.of(source.model(), source.text()));
        return link(run, loader, source.model(), monitor).isEmpty();
    }

    private static void addWorkspaceModels(List<Path> candidates) {
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            proxy -> {
                                if (proxy.getType() == IResource.FILE
                                        && FileType.of(Path.of(proxy.getName())) == FileType.MODEL) {
                                    IPath location = proxy.requestResource().getLocation();
                                    if (location != null) {
                                        candidates.add(location.toPath());
                                    }
                                }
                                return true;
                            },
                            IResource.NONE);
        } catch (CoreException failure) {
            ILog.get().warn("Cannot list the workspace's models", failure);
        }
    }

    /**
     * Makes the model, with its paired data, the run's own if it matches, and otherwise says why it does not.
     *
     * @param parameters each {@code NAME=VALUE}
     */
    public static Optional<String> link(ListedRun run, Path file, List<String> parameters, IProgressMonitor monitor) {
        Pairing pairing = WorkspaceSnapshot.saved()
                .pairing(file.toAbsolutePath().normalize())
                .orElse(new Pairing(file, List.of(), ""));
        return link(
                run, new ModelLoader().withData(pairing.data()).withParameters(parameters), pairing.model(), monitor);
    }

    private static Optional<String> link(ListedRun run, ModelLoader loader, Path file, IProgressMonitor monitor) {
        LoadResult loaded;
        try {
            loaded = loader.withCancellation(monitor::isCanceled).load(file);
        } catch (CancellationException cancelled) {
            return Optional.of("loading it was cancelled");
        }
        if (loaded.hasErrors()) {
            return Optional.of(loaded.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .orElseThrow()
                    .format());
        }
        SourceModel model = SourceModel.of(file.toUri(), loaded);
        Optional<String> mismatch = model.mismatch(run.state().result());
        if (mismatch.isEmpty()) {
            run.attach(model);
            RunList.shared().changed(run);
        }
        return mismatch;
    }
}
