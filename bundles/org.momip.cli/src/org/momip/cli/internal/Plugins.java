package org.momip.cli.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Backend;
import org.momip.core.internal.file.FileFault;
import org.momip.solver.Backends;
import org.momip.solver.internal.text.OptionText;
import picocli.CommandLine.Option;

/** The {@code --plugins} flag, and the backends that there are with it. */
final class Plugins {
    static final String DEFAULT_BACKEND = OptionText.DEFAULT_BACKEND;

    @Option(names = "--plugins", paramLabel = "DIR", description = "Also look for backends in the jars of this folder.")
    private @Nullable Path folder;

    /** For picocli, which sets the folder. */
    Plugins() {}

    Plugins(Optional<Path> folder) {
        this.folder = folder.isPresent() ? folder.get() : null;
    }

    /** All backends: the default, then the others by id. */
    List<Backend> backends() {
        return backends(Plugins.class.getClassLoader());
    }

    /** @param own has the installation's backends, whose faults are not the folder's */
    List<Backend> backends(ClassLoader own) {
        List<Backend> backends;
        try {
            backends = new ArrayList<>(Backends.discover(loader(own)));
        } catch (ServiceConfigurationError | LinkageError broken) {
            // This throws in turn if the fault is there without the folder.
            Backends.discover(own);
            if (folder == null) {
                throw broken;
            }
            throw new BadInputException("cannot load a backend from " + folder + ": " + broken.getMessage());
        }
        Set<String> ids = new HashSet<>();
        for (Backend backend : backends) {
            if (!ids.add(backend.id())) {
                boolean installed = backend.getClass().getClassLoader() == own;
                throw new BadInputException("two backends are named '" + backend.id() + "'; remove one from "
                        + (installed || folder == null ? "the class path" : folder));
            }
        }
        backends.sort(OptionText.defaultFirst());
        return backends;
    }

    /** For the IDE, which loads the jars itself: the folder, once they have proven readable. */
    Optional<Path> checkedFolder() {
        Path chosen = folder;
        if (chosen == null) {
            return Optional.empty();
        }
        jars(chosen);
        return Optional.of(chosen);
    }

    static Backend named(List<Backend> backends, String id) {
        for (Backend backend : backends) {
            if (backend.id().equals(id)) {
                return backend;
            }
        }
        throw new BadInputException("there is no backend '" + id + "'; choose from "
                + backends.stream().map(Backend::id).collect(Collectors.joining(", ")));
    }

    /** The loader is never closed: its backends load classes until the process ends. */
    private ClassLoader loader(ClassLoader own) {
        Path chosen = folder;
        return chosen == null ? own : new URLClassLoader(jars(chosen).toArray(new URL[0]), own);
    }

    private static List<URL> jars(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("--plugins needs a folder of jars, and " + folder + " is not a folder");
        }
        List<URL> jars = new ArrayList<>();
        Path reading = folder;
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.jar")) {
            for (Path file : files) {
                reading = file;
                // A class loader would pass over a damaged jar in silence.
                new JarFile(file.toFile()).close();
                jars.add(file.toUri().toURL());
            }
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + reading + ": " + FileFault.reason(failure));
        }
        jars.sort(Comparator.comparing(URL::toString));
        return jars;
    }
}
