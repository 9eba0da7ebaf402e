package org.momip.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteState;
import org.apache.ignite.Ignition;
import org.apache.ignite.configuration.IgniteConfiguration;

/** This process as a node of the grid. It joins on a thread of its own, since a caller may wait for ever. */
final class GridMember implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 50;

    @FunctionalInterface
    interface Role {
        IgniteConfiguration configure(ClusterFile file, Path workFolder) throws IOException;
    }

    private final Path workFolder;
    private final String name;
    private final Thread joining;
    private final CompletableFuture<Ignite> joined = new CompletableFuture<>();

    GridMember(ClusterFile file, Role role) throws IOException {
        workFolder = Files.createTempDirectory("momip-cluster");
        IgniteConfiguration configuration;
        try {
            configuration = role.configure(file, workFolder);
        } catch (IOException unfit) {
            Files.delete(workFolder);
            throw unfit;
        }
        name = configuration.getIgniteInstanceName();
        joining = new Thread(() -> join(configuration), "MOMIP joins the cluster");
        joining.setDaemon(true);
        // Ignite looks up its own services there, and its threads inherit it.
        joining.setContextClassLoader(Ignition.class.getClassLoader());
        joining.start();
    }

    private void join(IgniteConfiguration configuration) {
        try {
            Ignite started = Ignition.start(configuration);
            if (!joined.complete(started)) {
                Ignition.stop(name, true);
            }
        } catch (RuntimeException | LinkageError failure) {
            joined.completeExceptionally(failure);
        }
    }

    /** Returns once it has joined, or is told to give up. */
    void await(BooleanSupplier giveUp) throws IOException, InterruptedException {
        while (!joined.isDone() && !giveUp.getAsBoolean()) {
            joining.join(POLL_MILLISECONDS);
        }
        try {
            if (joined.isDone()) {
                joined.join();
            }
        } catch (CompletionException failure) {
            throw new IOException("cannot join the cluster: " + cause(failure), failure);
        }
    }

    private static String cause(Throwable failure) {
        Throwable deepest = failure;
        for (Throwable next = failure; next != null; next = next.getCause()) {
            deepest = next;
            if (next instanceof SSLException
                    || String.valueOf(next.getMessage()).contains("secure connection")) {
                return "its workers and this process do not trust each other's keys";
            }
            if (next instanceof BindException
                    || String.valueOf(next.getMessage()).contains("Failed to bind")) {
                return "all the listed ports of this machine are taken";
            }
        }
        return deepest.toString();
    }

    /** Empty before it has joined, and after it was dropped. */
    Optional<Ignite> grid() {
        return joined.isDone() && !joined.isCompletedExceptionally() && Ignition.state(name) == IgniteState.STARTED
                ? Optional.of(joined.join())
                : Optional.empty();
    }

    @Override
    public void close() {
        if (joined.cancel(false)) {
            joining.interrupt();
        } else {
            Ignition.stop(name, true);
        }
        try (Stream<Path> files = Files.walk(workFolder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException busy) {
            workFolder.toFile().deleteOnExit();
        }
    }
}
