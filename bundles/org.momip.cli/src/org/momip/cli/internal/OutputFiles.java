package org.momip.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.internal.file.FileFault;
import org.momip.report.ResultFile;
import org.momip.report.internal.ResultFormat;

/** The files of {@code --out}, checked before the solve so that a slip of the hand does not cost its result. */
final class OutputFiles {
    private static final Pattern QUOTED_TABLE = Pattern.compile("(?i)[\"']([\\w ./-]{1,200}\\.(csv|xlsx))[\"']");

    private final List<ResultFile> files = new ArrayList<>();

    /** For a file that holds one solve of a sweep, the position of that solve. */
    private final Map<ResultFile, Integer> solves = new HashMap<>();

    /** @param swept the assignments of a sweep. Each gets a {@code .json} file of its own, named after it */
    OutputFiles(List<Path> paths, List<String> swept) {
        for (Path path : paths) {
            if (swept.isEmpty() || !ModelArguments.hasExtension(path, ".json")) {
                add(path);
                continue;
            }
            Set<String> taken = new HashSet<>();
            for (int solve = 0; solve < swept.size(); solve++) {
                String tag = "-" + swept.get(solve).replace('=', '-').replaceAll("[^A-Za-z0-9_.+-]", "_");
                // Some file systems ignore the case of letters.
                boolean fresh = taken.add(tag.toLowerCase(Locale.ROOT));
                String name = path.getFileName()
                        .toString()
                        .replaceFirst("(?=\\.\\w+$)", fresh ? tag : tag + "-" + (solve + 1));
                solves.put(add(path.resolveSibling(name)), solve);
            }
        }
    }

    private ResultFile add(Path path) {
        ResultFile file = BadInputException.unless("cannot write " + path + ": ", () -> ResultFile.at(path));
        try {
            file.checkWritable();
        } catch (IOException failure) {
            throw new BadInputException("cannot write " + path + ": " + FileFault.reason(failure));
        }
        files.add(file);
        return file;
    }

    /** A stored result does not list its model's tables, but its text names them. */
    void requireOtherThanTablesOf(List<Result> results) {
        for (ResultSource source :
                results.stream().flatMap(result -> result.source().stream()).toList()) {
            requireOtherThan(QUOTED_TABLE
                    .matcher(source.text())
                    .results()
                    .map(found -> source.model().resolveSibling(found.group(1)))
                    .toList());
        }
    }

    /** A table and the points may have the same format, so one could replace the other. */
    void requireOtherThan(List<Path> inputs) {
        for (ResultFile file : files) {
            try {
                for (Path input : inputs) {
                    requireOtherThanModel(file.path(), input);
                }
            } catch (IOException failure) {
                throw new BadInputException("cannot write " + file.path() + ": " + FileFault.reason(failure));
            }
        }
    }

    /**
     * For a model that was not read to its end, whose tables are unknown: any CSV file or workbook that exists may be
     * one.
     */
    void spareTables(PrintWriter err) {
        files.removeIf(file -> {
            boolean spared = (ModelArguments.hasExtension(file.path(), ".csv")
                            || ModelArguments.hasExtension(file.path(), ".xlsx"))
                    && Files.isRegularFile(file.path());
            if (spared) {
                err.println("momip: " + file.path() + " is left as it was, since the model was not read to its end");
            }
            return spared;
        });
    }

    /** About how long all the files take to write, for each point of this problem. */
    Duration timePerPoint(Problem problem) {
        return files.stream()
                .map(file -> ResultFormat.of(file.path()).orElseThrow())
                .map(format -> format.timePerPoint(
                        problem.objectives().size(), problem.variables().size()))
                .reduce(Duration.ZERO, Duration::plus);
    }

    int size() {
        return files.size();
    }

    static void requireOtherThanModel(Path path, Path model) throws IOException {
        if (Files.exists(path) && Files.exists(model) && Files.isSameFile(path, model)) {
            throw new BadInputException("cannot write " + path + ": it is the model, or holds its data");
        }
    }

    /** Writes every file that it can, reports the others, and returns those written. */
    List<Path> write(List<Result> results, Function<Result, Optional<Problem>> problems, PrintWriter err) {
        List<Path> written = new ArrayList<>();
        for (ResultFile file : files) {
            try {
                Integer solve = solves.get(file);
                file.write(solve == null ? results : List.of(results.get(solve)), problems);
                written.add(file.path());
            } catch (IOException failure) {
                err.println("momip: error: cannot write " + file.path() + ": " + FileFault.reason(failure));
            }
        }
        return written;
    }
}
