package org.momip.ui.launch.internal.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.momip.solver.Cluster;
import org.momip.solver.internal.cluster.ClusterEngine;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** Reaches a launch's cluster through the optional bundle, which nothing here depends on. */
final class ClusterConnection {
    private static final String BUNDLE = "org.momip.cluster";

    private ClusterConnection() {}

    /** @throws IllegalArgumentException with a message for the user */
    static Cluster open(Path file, BooleanSupplier stopped, Consumer<String> notices) {
        Bundle bundle = Platform.getBundle(BUNDLE);
        Optional<ClusterEngine> engine = bundle == null
                ? Optional.empty()
                : ClusterEngine.find(bundle.adapt(BundleWiring.class).getClassLoader());
        try {
            return engine.orElseThrow(() -> new IllegalArgumentException(ClusterEngine.MISSING))
                    .connect(file, stopped, notices);
        } catch (IOException unfit) {
            throw new IllegalArgumentException(unfit.getMessage(), unfit);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
