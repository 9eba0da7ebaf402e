package org.momip.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.momip.cli.internal.text.ResultSummary;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.internal.file.FileFault;
import org.momip.exchange.internal.ForeignFormat;
import org.momip.language.ModelLoader;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.read.ResultReader;
import org.momip.report.internal.text.RunNames;
import org.momip.solver.internal.text.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Write a report, a chart or a table from stored results.",
        footer = "%nExample: momip report light.json heavy.json --out report.html")
final class ReportCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Parameters(arity = "1..*", paramLabel = "RESULT.json", description = "Several are drawn and listed together.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "An .html, .png, .svg, .csv, .xlsx or .json file. May be repeated.")
    private List<Path> outputPaths = new ArrayList<>();

    ReportCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        if (inputs.size() > 1 && outputPaths.stream().anyMatch(path -> ModelArguments.hasExtension(path, ".json"))) {
            throw new BadInputException(
                    "a .json file holds one result; write several as .html, .png, .svg, .csv or .xlsx");
        }
        OutputFiles outputs = new OutputFiles(outputPaths, List.of());
        List<Result> results = inputs.stream().map(ReportCommand::read).toList();
        outputs.requireOtherThanTablesOf(results);
        List<String> names = results.stream()
                .map(result -> RunNames.of(result, RunNames.model(result)))
                .toList();
        List<Result> named = new ArrayList<>();
        for (int run = 0; run < results.size(); run++) {
            Result result = results.get(run);
            String own = names.get(run);
            boolean alike = Collections.frequency(names, own) > 1;
            named.add(
                    results.size() > 1 && (alike || own.isEmpty())
                            ? result.toBuilder()
                                    .name(inputs.get(run).toString())
                                    .build()
                            : result);
        }
        if (ChartSpec.of(named).drawn().size() < named.size()) {
            throw new BadInputException(
                    "the results cannot be shown together: each must have the objectives of " + inputs.get(0));
        }
        List<Path> written = outputs.write(named, ReportCommand::problemOf, invocation.err());
        ResultSummary.written(written).forEach(invocation.out()::println);
        return written.size() == outputs.size() ? ExitCode.SUCCESS : ExitCode.FAULT;
    }

    /** The problem that was solved, if its files still state it. */
    private static Optional<Problem> problemOf(Result result) {
        return result.source()
                .filter(source -> Stream.concat(Stream.of(source.model()), source.data().stream())
                        .allMatch(Files::isRegularFile))
                .flatMap(source -> ForeignFormat.of(source.model())
                        .map(format -> format.read(source.model()).problem())
                        .orElseGet(() -> new ModelLoader()
                                .withParameters(source.assignments())
                                .withData(source.data())
                                .withTexts(source.text().isEmpty() ? Map.of() : Map.of(source.model(), source.text()))
                                .load(source.model())
                                .problem())
                        .filter(source::describes));
    }

    static Result read(Path file) {
        try {
            return ResultReader.read(file);
        } catch (IOException failure) {
            throw new BadInputException("cannot read " + file + ": " + FileFault.reason(failure));
        }
    }
}
