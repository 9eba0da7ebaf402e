package org.momip.cli.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.momip.core.internal.file.AtomicFile;
import org.momip.core.internal.file.FileFault;
import org.momip.exchange.internal.Conversion;
import org.momip.exchange.internal.ForeignFormat;
import org.momip.solver.internal.text.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        description = "Write an " + ForeignFormat.EXTENSIONS + " file as a model in MOMIP's language.",
        footer = "%nExample: momip convert plant.nl plant.momip")
final class ConvertCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(index = "0", paramLabel = "IN", description = "The other tool's file.")
    private Path input = Path.of("");

    @Parameters(index = "1", paramLabel = "OUT.momip", description = "The model to write, or to replace.")
    private Path output = Path.of("");

    ConvertCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException {
        ForeignFormat format = ForeignFormat.of(input)
                .orElseThrow(() -> new BadInputException(
                        "cannot convert " + input + ": its name must end in " + ForeignFormat.EXTENSIONS));
        try {
            OutputFiles.requireOtherThanModel(output, input);
            if (!output.toString().endsWith(".momip")) {
                throw new BadInputException("cannot write " + output + ": its name must end in .momip");
            }
            AtomicFile.checkWritable(output);
            Optional<Conversion> conversion = AbandonableTask.run(
                    () -> Conversion.of(format, input, Thread.currentThread()::isInterrupted), invocation.signalled());
            if (conversion.isEmpty()) {
                return ExitCode.STOPPED;
            }
            conversion.get().diagnostics().forEach(invocation.err()::println);
            Optional<String> model = conversion.get().model();
            if (model.isEmpty()) {
                return ExitCode.BAD_INPUT;
            }
            byte[] bytes = model.get().getBytes(StandardCharsets.UTF_8);
            AtomicFile.replace(output, stream -> stream.write(bytes));
        } catch (IOException failure) {
            throw new BadInputException("cannot write " + output + ": " + FileFault.reason(failure));
        }
        invocation.out().println("Wrote " + output);
        return ExitCode.SUCCESS;
    }
}
