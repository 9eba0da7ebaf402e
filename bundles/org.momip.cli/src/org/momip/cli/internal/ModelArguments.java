package org.momip.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.momip.core.ResultSource;
import org.momip.exchange.internal.ForeignFormat;
import org.momip.exchange.internal.ImportResult;
import org.momip.language.DiagnosticCode;
import org.momip.language.LoadResult;
import org.momip.language.ModelLoader;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which problem is meant. */
final class ModelArguments {

    @Parameters(
            index = "0",
            paramLabel = "MODEL",
            description = "The model (.momip or .mod), or an " + ForeignFormat.EXTENSIONS + " file.")
    private Path file = Path.of("");

    @Parameters(index = "1..*", paramLabel = "DATA", description = "Data files in AMPL's format, read in this order.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--param",
            paramLabel = "NAME=VALUE",
            description = "Replace the value of a parameter. May be repeated.")
    private List<String> parameters = new ArrayList<>();

    /** The model and its data files. */
    List<Path> files() {
        return Stream.concat(Stream.of(file), data.stream()).toList();
    }

    /** Prints the diagnostics, and returns the problem unless one is an error. An interrupt cancels it. */
    Optional<ReadModel> read(PrintWriter err) {
        return read(parameters, err::println);
    }

    List<String> parameters() {
        return parameters;
    }

    /** The same with other assignments than those of {@code --param}. */
    Optional<ReadModel> read(List<String> assignments, Consumer<String> err) {
        requireModelFirst();
        Optional<ForeignFormat> format = ForeignFormat.of(file);
        if (format.isPresent()) {
            if (!assignments.isEmpty()) {
                throw new BadInputException(
                        file + " has no parameters, as its format has none; leave out --param and --sweep");
            }
            if (!data.isEmpty()) {
                throw new BadInputException(
                        file + " holds all its data, as its format demands; leave out " + data.get(0));
            }
            ImportResult imported = format.get().read(file);
            imported.diagnostics().forEach(diagnostic -> err.accept(diagnostic.toString()));
            return imported.problem()
                    .map(problem -> new ReadModel(
                            file,
                            problem,
                            Optional.empty(),
                            List.of(),
                            () -> ResultSource.of(file, "", data, assignments, problem)));
        }
        // Read here, so that the result has the very text that was solved.
        Optional<String> text = shortText();
        LoadResult loaded = new ModelLoader()
                .withTexts(text.map(known -> Map.of(file, known)).orElse(Map.of()))
                .withParameters(assignments)
                .withData(data)
                .withCancellation(Thread.currentThread()::isInterrupted)
                .load(file);
        loaded.diagnostics().forEach(diagnostic -> err.accept(diagnostic.format()));
        suggestData(loaded, err);

        return loaded.problem()
                .map(problem -> new ReadModel(
                        file,
                        problem,
                        Optional.of(loaded.sourceMap()),
                        loaded.files(),
                        () -> ResultSource.of(file, text.orElse(""), data, assignments, problem)));
    }

    /** Empty if the file is too long for a result to keep, or has a fault that the loader will report. */
    private Optional<String> shortText() {
        return Files.isRegularFile(file) && file.toFile().length() <= ResultSource.LONGEST_TEXT
                ? WorkspaceSnapshot.saved().read(file)
                : Optional.empty();
    }

    /** These slips would each give a page of syntax errors, none of which names the cause. */
    private void requireModelFirst() {
        if (hasExtension(file, ".dat")) {
            throw new BadInputException(
                    file + " is a data file; name the model first, as in 'momip solve plant.mod plant.dat'");
        }
        for (Path other : files()) {
            if (hasExtension(other, ".csv") || hasExtension(other, ".xlsx")) {
                throw new BadInputException(other + " is a table; name it in the model, as in: table items IN \""
                        + (hasExtension(other, ".csv") ? "CSV" : "XLSX") + "\" \"" + other.getFileName()
                        + "\": ITEMS <- [name], weight;");
            }
            if (other != file && (hasExtension(other, ".mod") || hasExtension(other, ".momip"))) {
                throw new BadInputException(other + " is a second model; name one model, and after it only data files");
            }
        }
    }

    static boolean hasExtension(Path path, String extension) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(extension);
    }

    /** A data file is never read unless it is named, since a folder often holds several for one model. */
    private void suggestData(LoadResult loaded, Consumer<String> err) {
        if (data.isEmpty()
                && loaded.diagnostics().stream()
                        .anyMatch(diagnostic -> diagnostic.code() == DiagnosticCode.MISSING_VALUE)) {
            Path beside = Path.of(file.toString().replaceFirst("\\.\\w+$", "") + ".dat");
            if (Files.isRegularFile(beside) && !loaded.files().contains(beside)) {
                err.accept("momip: to use the data in " + beside + ", name that file after the model");
            }
        }
    }
}
