package org.momip.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.solver.SolveOptions;
import org.momip.solver.internal.cluster.ClusterEngine;
import picocli.CommandLine.Option;

/** The flags that save a solve, resume it, or spread it over a cluster. */
final class LongSolveFlags {
    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save the search to this file at intervals, and when it stops.")
    private @Nullable Path checkpoint;

    @Option(
            names = "--resume",
            paramLabel = "FILE",
            description = "Go on from a checkpoint of the same model and epsilon, and keep saving to it.")
    private @Nullable Path resume;

    @Option(
            names = "--cluster",
            paramLabel = "FILE",
            description = "Search on the workers that this file lists; see 'momip worker'.")
    private @Nullable Path cluster;

    static ClusterEngine engine() {
        return ClusterEngine.find(LongSolveFlags.class.getClassLoader())
                .orElseThrow(() -> new BadInputException(ClusterEngine.MISSING));
    }

    private List<Path> files() {
        List<Path> files = new ArrayList<>();
        Path saved = checkpoint;
        Path resumed = resume;
        if (saved != null) {
            files.add(saved);
        }
        if (resumed != null) {
            files.add(resumed);
        }
        return files;
    }

    /** @param outputs the files that the result goes to */
    SolveOptions addTo(SolveOptions options, boolean sweeps, List<Path> outputs) {
        for (Path file : files()) {
            if (sweeps) {
                throw new BadInputException(
                        "a checkpoint holds one solve: leave out --sweep, and give each value with --param");
            }
            if (outputs.stream().anyMatch(output -> output.toAbsolutePath()
                    .normalize()
                    .equals(file.toAbsolutePath().normalize()))) {
                throw new BadInputException(file + " cannot be both the checkpoint and an output");
            }
        }
        Path saved = checkpoint;
        Path resumed = resume;
        SolveOptions saving = saved == null ? options : options.withCheckpoint(saved);
        return resumed == null ? saving : saving.withResume(resumed);
    }

    /** The options, with a cluster that the caller must close, if one was asked for. */
    SolveOptions connect(SolveOptions options, BooleanSupplier cancelled, Consumer<String> notices)
            throws InterruptedException {
        Path file = cluster;
        try {
            return file == null ? options : options.withCluster(engine().connect(file, cancelled, notices));
        } catch (IOException unfit) {
            throw new BadInputException(String.valueOf(unfit.getMessage()));
        }
    }
}
