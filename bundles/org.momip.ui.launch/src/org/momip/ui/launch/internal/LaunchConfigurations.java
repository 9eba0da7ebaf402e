package org.momip.ui.launch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.launch.internal.run.FailureNotices;
import org.momip.ui.launch.internal.settings.ModelSelection;
import org.momip.ui.launch.internal.settings.SolveSettings;

/** Finds or makes the launch configuration of a model or a data file. */
final class LaunchConfigurations {
    private LaunchConfigurations() {}

    /** Solves with the file's configuration: a new one if it has none, and the user's choice if it has several. */
    static void launch(IFile file, Shell shell) {
        try {
            Optional<LaunchFiles> paired = ModelSelection.pairedWith(file);
            List<ILaunchConfiguration> existing = of(file);
            if (existing.isEmpty() && paired.isEmpty()) {
                FailureNotices.show("No model is known for " + file.getName()
                        + ". Give the file its model's name, or list it under Run > Run Configurations.");
                return;
            }
            if (existing.isEmpty()) {
                // A file that a model reads is in no configuration, but that model may have one.
                existing = matching(paired.get()::equals);
            }
            Optional<ILaunchConfiguration> chosen = existing.size() > 1
                    ? choose(existing, shell)
                    : Optional.of(existing.isEmpty() ? create(paired.orElseThrow()) : existing.get(0));
            chosen.ifPresent(configuration -> DebugUITools.launch(configuration, ILaunchManager.RUN_MODE));
        } catch (CoreException failure) {
            FailureNotices.show(String.valueOf(failure.getMessage()));
        }
    }

    /** Those that name the file, as their model or among their data. */
    static List<ILaunchConfiguration> of(IFile file) throws CoreException {
        return matching(files -> Stream.concat(Stream.of(files.model()), files.data().stream())
                .map(LaunchFiles::file)
                .anyMatch(Optional.of(file)::equals));
    }

    static List<ILaunchConfiguration> matching(Predicate<LaunchFiles> wanted) throws CoreException {
        List<ILaunchConfiguration> found = new ArrayList<>();
        for (ILaunchConfiguration configuration : manager().getLaunchConfigurations(type())) {
            if (wanted.test(LaunchFiles.read(configuration))) {
                found.add(configuration);
            }
        }
        return found;
    }

    /** It is named after the data, since a model may have several. */
    static ILaunchConfiguration create(LaunchFiles files) throws CoreException {
        String last = files.data().isEmpty()
                ? files.model()
                : files.data().get(files.data().size() - 1);
        String name = manager()
                .generateLaunchConfigurationName(
                        IPath.fromPortableString(last).removeFileExtension().lastSegment());
        ILaunchConfigurationWorkingCopy configuration = type().newInstance(null, name);
        SolveSettings.preferred(files).write(configuration);
        return configuration.doSave();
    }

    private static Optional<ILaunchConfiguration> choose(List<ILaunchConfiguration> configurations, Shell shell) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(shell, DebugUITools.newDebugModelPresentation());
        dialog.setTitle("MOMIP Solve");
        dialog.setMessage("This file has several launch configurations. Solve with:");
        dialog.setElements(configurations.toArray());
        return dialog.open() == Window.OK && dialog.getFirstResult() instanceof ILaunchConfiguration chosen
                ? Optional.of(chosen)
                : Optional.empty();
    }

    private static ILaunchManager manager() {
        return DebugPlugin.getDefault().getLaunchManager();
    }

    static ILaunchConfigurationType type() {
        return manager().getLaunchConfigurationType(SolveSettings.TYPE);
    }
}
