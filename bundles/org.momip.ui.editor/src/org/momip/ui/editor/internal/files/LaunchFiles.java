package org.momip.ui.editor.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.momip.language.ide.internal.files.Pairing;

/**
 * The files that a launch configuration names, as paths in the workspace. The keys are stored, and must never change.
 */
public record LaunchFiles(String model, List<String> data) {
    public static final String TYPE = "org.momip.ui.launch.solve";

    private static final String MODEL_KEY = "org.momip.model";
    private static final String DATA_KEY = "org.momip.data";

    public LaunchFiles {
        data = List.copyOf(data);
    }

    public static LaunchFiles read(ILaunchConfiguration configuration) throws CoreException {
        return new LaunchFiles(
                configuration.getAttribute(MODEL_KEY, ""), configuration.getAttribute(DATA_KEY, List.of()));
    }

    /** Without data there is no attribute, so that the dialog finds nothing to save in an older configuration. */
    public void write(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(MODEL_KEY, model);
        if (data.isEmpty()) {
            configuration.removeAttribute(DATA_KEY);
        } else {
            configuration.setAttribute(DATA_KEY, new ArrayList<>(data));
        }
    }

    /** The file at a path in the workspace, if it exists. */
    public static Optional<IFile> file(String path) {
        return ResourcesPlugin.getWorkspace().getRoot().findMember(IPath.fromPortableString(path)) instanceof IFile file
                ? Optional.of(file)
                : Optional.empty();
    }

    /** Those with data first, and else by name. A configuration that names a missing file is passed over. */
    public static List<Pairing> pairings() {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(TYPE);
        try {
            return type == null
                    ? List.of()
                    : Stream.of(manager.getLaunchConfigurations(type))
                            .flatMap(configuration -> pairing(configuration).stream())
                            .sorted(Comparator.<Pairing, Boolean>comparing(
                                            pairing -> pairing.data().isEmpty())
                                    .thenComparing(Pairing::reason))
                            .toList();
        } catch (CoreException unreadable) {
            // The launch dialog tells of that.
            return List.of();
        }
    }

    private static Optional<Pairing> pairing(ILaunchConfiguration configuration) {
        try {
            LaunchFiles named = read(configuration);
            List<Path> data = named.data().stream()
                    .flatMap(path -> file(path).stream())
                    .map(ModelFiles::path)
                    .toList();
            return file(named.model())
                    .filter(model -> data.size() == named.data().size())
                    .map(model -> new Pairing(
                            ModelFiles.path(model), data, "launch configuration '" + configuration.getName() + "'"));
        } catch (CoreException unreadable) {
            return Optional.empty();
        }
    }
}
