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

    public static final String PARAMETERS_KEY = "org.momip.parameters";
    public static final String SWEEP_KEY = "org.momip.sweep";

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
        return configurations().stream()
                .flatMap(configuration -> pairing(configuration).stream())
                .sorted(Comparator.<Pairing, Boolean>comparing(
                                pairing -> pairing.data().isEmpty())
                        .thenComparing(Pairing::reason))
                .toList();
    }

    private static List<ILaunchConfiguration> configurations() {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(TYPE);
        try {
            return type == null ? List.of() : List.of(manager.getLaunchConfigurations(type));
        } catch (CoreException unreadable) {
            // The launch dialog tells of that.
            return List.of();
        }
    }

    /** A sentence for each launch configuration that solves this file with another value of a parameter. */
    public static List<String> overrides(Path file, String parameter) {
        List<String> sentences = new ArrayList<>();
        try {
            for (ILaunchConfiguration configuration : configurations()) {
                boolean reads = pairing(configuration)
                        .filter(pairing -> pairing.files().contains(file))
                        .isPresent();
                Stream.concat(
                                configuration.getAttribute(PARAMETERS_KEY, List.of()).stream(),
                                Stream.of(configuration.getAttribute(SWEEP_KEY, "")))
                        .map(assignment -> assignment.split("=", 2))
                        .filter(sides ->
                                reads && sides.length == 2 && sides[0].strip().equals(parameter))
                        .forEach(sides -> sentences.add("Solve uses " + sides[1].strip()
                                + ", by the launch configuration '" + configuration.getName() + "'"));
            }
        } catch (CoreException unreadable) {
            // The launch dialog tells of that.
            return sentences;
        }
        return sentences;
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
