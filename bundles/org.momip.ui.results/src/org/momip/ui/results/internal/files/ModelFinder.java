package org.momip.ui.results.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.momip.language.Diagnostic;
import org.momip.language.LoadResult;
import org.momip.language.ModelLoader;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.Pairing;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.RunList;
import org.momip.ui.results.internal.runs.SourceModel;

/** Gives a reopened result its model, which the file does not name. Loads models, so keep it off the UI thread. */
public final class ModelFinder {

    /** A guess must not cost much: the user can still name the model. */
    private static final int MOST_CANDIDATES = 20;

    private ModelFinder() {}

    /** Tries the models beside the result and those in the workspace; first those that have its name. */
    public static void search(ListedRun run, Path result, IProgressMonitor monitor) {
        List<Path> candidates = new ArrayList<>();
        candidates.addAll(WorkspaceSnapshot.saved().in(result.toAbsolutePath().getParent(), FileType.MODEL));
        addWorkspaceModels(candidates);
        // An export may have put "-front" after the name.
        String stem = FileType.stem(result).replaceFirst("-front$", "");
        candidates.sort(Comparator.comparing(model -> !FileType.stem(model).equals(stem)));
        for (Path model : candidates.stream().distinct().limit(MOST_CANDIDATES).toList()) {
            if (monitor.isCanceled() || link(run, model, List.of(), monitor).isEmpty()) {
                return;
            }
        }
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
        LoadResult loaded;
        try {
            loaded = new ModelLoader()
                    .withData(pairing.data())
                    .withParameters(parameters)
                    .withCancellation(monitor::isCanceled)
                    .load(pairing.model());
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
        SourceModel model = SourceModel.of(pairing.model().toUri(), loaded);
        Optional<String> mismatch = model.mismatch(run.state().result());
        if (mismatch.isEmpty()) {
            run.attach(model);
            RunList.shared().changed(run);
        }
        return mismatch;
    }
}
