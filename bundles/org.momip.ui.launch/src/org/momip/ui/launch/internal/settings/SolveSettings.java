package org.momip.ui.launch.internal.settings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.momip.ui.editor.internal.files.LaunchFiles;

/**
 * What a launch configuration holds.
 *
 * @param files paths in the workspace, such as {@code /examples/p1.momip}
 * @param parameters each {@code NAME=VALUE}
 */
public record SolveSettings(LaunchFiles files, List<String> parameters, OptionValues options) {
    public static final String BUNDLE = "org.momip.ui.launch";
    public static final String TYPE = LaunchFiles.TYPE;
    public static final String PREFIX = "org.momip.";

    /** Rises when an attribute changes its meaning. A new attribute needs only a default. */
    static final int FORMAT = 2;

    static final String FORMAT_KEY = PREFIX + "format";

    public SolveSettings {
        parameters = List.copyOf(parameters);
    }

    /** The preferred options, for these files. */
    public static SolveSettings preferred(LaunchFiles files) {
        return new SolveSettings(files, List.of(), OptionValues.of(LaunchOption::preferred));
    }

    public static SolveSettings read(ILaunchConfiguration configuration) throws CoreException {
        int format = configuration.getAttribute(FORMAT_KEY, 1);
        if (format > FORMAT) {
            throw new CoreException(Status.error(
                    "The launch configuration '" + configuration.getName() + "' is from a later release of MOMIP."));
        }
        Map<LaunchOption, String> texts = new HashMap<>();
        for (LaunchOption option : LaunchOption.values()) {
            texts.put(option, option.migrated(configuration.getAttribute(option.key(), option.builtIn()), format));
        }

        return new SolveSettings(
                LaunchFiles.read(configuration),
                configuration.getAttribute(LaunchFiles.PARAMETERS_KEY, List.of()),
                new OptionValues(texts));
    }

    public void write(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(FORMAT_KEY, FORMAT);
        files.write(configuration);
        configuration.setAttribute(LaunchFiles.PARAMETERS_KEY, new ArrayList<>(parameters));
        for (LaunchOption option : LaunchOption.values()) {
            configuration.setAttribute(option.key(), options.get(option));
        }
        Optional<IFile> file = file();
        configuration.setMappedResources(file.isPresent() ? new IResource[] {file.get()} : null);
    }

    /** The model, if it exists. */
    public Optional<IFile> file() {
        return LaunchFiles.file(files.model());
    }

    /** The data files that exist. */
    public List<IFile> data() {
        return files.data().stream()
                .flatMap(path -> LaunchFiles.file(path).stream())
                .toList();
    }

    /** What is wrong, as a sentence for the user. The model's own faults show when it is solved. */
    public Optional<String> fault() {
        if (files.model().isBlank()) {
            return Optional.of("Choose a model.");
        }
        for (String path :
                Stream.concat(Stream.of(files.model()), files.data().stream()).toList()) {
            if (LaunchFiles.file(path).isEmpty()) {
                return Optional.of("The workspace has no file " + path + ".");
            }
        }
        if (data().stream().distinct().count() < files.data().size()) {
            return Optional.of("A data file is listed twice.");
        }
        for (String parameter : parameters) {
            if (!parameter.matches("[^=]+=.+")) {
                return Optional.of(
                        "Write each parameter as NAME=VALUE on a line of its own, not as '" + parameter + "'.");
            }
        }
        return options.fault();
    }
}
