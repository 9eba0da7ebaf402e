package org.momip.backend.gurobi.internal;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** Finds the user's Gurobi and loads its classes, in the same way in OSGi and on a flat class path. */
final class GurobiInstallation {
    static final String PROPERTY = "momip.gurobi.home";
    static final String VARIABLE = "GUROBI_HOME";

    private static final String PACKAGE = "com.gurobi.gurobi.";

    /** The first release with {@code addGenConstrNL}. */
    private static final int OLDEST = 12;

    private static final String CURE = "set " + VARIABLE + ", or the system property " + PROPERTY
            + ", to the folder of Gurobi " + OLDEST + " or later that holds lib/gurobi.jar";

    /** A native library belongs to one class loader for good, so each jar is loaded once. */
    private static final Map<Path, GurobiApi> LOADED = new HashMap<>();

    private GurobiInstallation() {}

    /** The jar that the property names, or else the variable. Each may name the jar itself, or a folder. */
    static Path locate(@Nullable String property, @Nullable String variable) {
        boolean set = property != null && !property.isBlank();
        String home = set ? property : variable;
        if (home == null || home.isBlank()) {
            throw new GurobiException("Gurobi is not installed, or was not found: " + CURE);
        }
        String problem = (set ? PROPERTY : VARIABLE) + " is '" + home + "', where there is no Gurobi: " + CURE;
        try {
            Path path = Path.of(home);
            for (Path jar : List.of(path, path.resolve("lib/gurobi.jar"), path.resolve("gurobi.jar"))) {
                if (Files.isRegularFile(jar)) {
                    return jar.toRealPath();
                }
            }
        } catch (InvalidPathException | IOException failure) {
            throw new GurobiException(GurobiException.NO_CODE, problem, failure);
        }
        throw new GurobiException(problem);
    }

    /** Binds the jar's classes. Its native code is loaded only by the first environment. */
    static synchronized GurobiApi load(Path jar) {
        GurobiApi api = LOADED.get(jar);
        if (api == null) {
            try {
                api = bind(new Loader(jar));
            } catch (IOException | ReflectiveOperationException | LinkageError failure) {
                throw new GurobiException(
                        GurobiException.NO_CODE,
                        jar + " is not the Java library of Gurobi " + OLDEST + " or later: " + CURE,
                        failure);
            }
            LOADED.put(jar, api);
        }
        return api;
    }

    private static GurobiApi bind(Loader loader) throws IOException, ReflectiveOperationException {
        try {
            return new GurobiApi(name -> loader.loadClass(PACKAGE + name));
        } catch (ReflectiveOperationException | LinkageError failure) {
            loader.close();
            throw failure;
        }
    }

    /** Why no environment can be started from this jar; empty if one can. */
    static Optional<String> probe(Path jar) {
        try {
            GurobiApi api = load(jar);
            api.disposeEnvironment.with(api.openEnvironment());
            return Optional.empty();
        } catch (GurobiException failure) {
            return Optional.of(failure.getMessage());
        } catch (LinkageError failure) {
            return Optional.of("the native libraries of " + jar
                    + " did not load: install the whole of Gurobi for this system and processor,"
                    + " and start again. Java says: "
                    + failure.getMessage());
        }
    }

    /** Finds the native libraries of an installation, so that the user need set no library path. */
    private static final class Loader extends URLClassLoader {
        private final Path jar;

        Loader(Path jar) throws IOException {
            super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
            this.jar = jar;
        }

        @Override
        protected @Nullable String findLibrary(@Nullable String name) {
            // Windows has them in bin.
            for (Path folder :
                    List.of(jar.getParent(), jar.resolveSibling("../bin").normalize())) {
                Path bridge = folder.resolve(System.mapLibraryName(name));
                if (name != null && Files.isRegularFile(bridge)) {
                    // GurobiJni120 needs gurobi120, which the system would not look for beside it.
                    Path engine = folder.resolve(System.mapLibraryName(name.replace("GurobiJni", "gurobi")));
                    if (!engine.equals(bridge) && Files.isRegularFile(engine)) {
                        System.load(engine.toString());
                    }
                    return bridge.toString();
                }
            }
            return null;
        }
    }
}
