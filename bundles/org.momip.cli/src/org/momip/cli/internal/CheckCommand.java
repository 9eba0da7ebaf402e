package org.momip.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.momip.cli.internal.text.ModelSummary;
import org.momip.solver.internal.text.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Report a model's faults, size and class, without solving it.")
final class CheckCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    private ModelArguments model = new ModelArguments();

    CheckCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException {
        Optional<Optional<List<String>>> checked = AbandonableTask.run(
                () -> model.read(invocation.err()).map(read -> ModelSummary.lines(read.problem())),
                invocation.signalled());
        if (checked.isEmpty()) {
            return ExitCode.STOPPED;
        }
        Optional<List<String>> summary = checked.get();
        summary.ifPresent(lines -> lines.forEach(invocation.out()::println));
        return summary.isPresent() ? ExitCode.SUCCESS : ExitCode.BAD_INPUT;
    }
}
