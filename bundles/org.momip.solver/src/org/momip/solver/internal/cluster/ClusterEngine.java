package org.momip.solver.internal.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.momip.solver.Cluster;

/** The service of the optional bundle org.momip.cluster. A fault is an {@link IOException} for the user to read. */
public interface ClusterEngine {
    String MISSING = "a cluster needs the feature MOMIP Cluster, which is not installed";

    /** The packages of java.base that the JVM must open to the engine. */
    List<String> OPENED = List.of(
            "java.io",
            "java.lang",
            "java.lang.invoke",
            "java.math",
            "java.net",
            "java.nio",
            "java.time",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "java.util.concurrent.locks",
            "jdk.internal.access",
            "jdk.internal.misc",
            "sun.nio.ch",
            "sun.util.calendar");

    static List<String> jvmFlags() {
        return OPENED.stream()
                .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
                .toList();
    }

    static Optional<ClusterEngine> find(ClassLoader loader) {
        return ServiceLoader.load(ClusterEngine.class, loader).findFirst();
    }

    /** Waits a few seconds for the workers that the file lists. Those that are later can still join. */
    Cluster connect(Path file, BooleanSupplier cancelled, Consumer<String> notices)
            throws IOException, InterruptedException;

    /** Is a worker until it is told to stop. */
    void work(Path file, JobRunner runner, BooleanSupplier stop, Consumer<String> notices)
            throws IOException, InterruptedException;
}
