package org.momip.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.momip.solver.internal.cluster.JobRunner;
import org.momip.solver.internal.text.ExitCode;
import org.momip.solver.internal.text.OptionText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "worker", description = "Search for those who solve with --cluster, until Ctrl-C.")
final class WorkerCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Option(
            names = "--cluster",
            required = true,
            paramLabel = "FILE",
            description = "The cluster's addresses and keys. An empty file stands for this machine alone.")
    private Path cluster = Path.of("");

    @Option(names = "--threads", paramLabel = "N", description = "The default is all cores.")
    private String threads = String.valueOf(Runtime.getRuntime().availableProcessors());

    @Mixin
    private Plugins plugins = new Plugins();

    WorkerCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException {
        int count = BadInputException.unless("", () -> OptionText.threads("--threads", threads));
        try (JobRunner runner = new JobRunner(plugins.backends(), count)) {
            LongSolveFlags.engine().work(cluster, runner, invocation.signalled(), invocation.out()::println);
            return ExitCode.SUCCESS;
        } catch (IOException unfit) {
            throw new BadInputException(String.valueOf(unfit.getMessage()));
        }
    }
}
