package org.momip.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.report.ResultFile;
import org.momip.report.internal.ResultFormat;

/** The files of {@code --out}, checked before the solve so that a slip of the hand does not cost its result. */
final class OutputFiles {
    private final List<ResultFile> files = new ArrayList<>();

    OutputFiles(List<Path> paths) {
        for (Path path : paths) {
            try {
                ResultFile file = ResultFile.at(path);
                file.checkWritable();
                files.add(file);
            } catch (IllegalArgumentException unknownFormat) {
                throw new BadInputException("cannot write " + path + ": " + unknownFormat.getMessage());
            } catch (IOException failure) {
                throw new BadInputException("cannot write " + path + ": " + FaultMessages.reason(failure));
            }
        }
    }

    /** A table and the points are both CSV files, so one could replace the other. */
    void requireOtherThan(List<Path> inputs) {
        for (ResultFile file : files) {
            try {
                for (Path input : inputs) {
                    requireOtherThanModel(file.path(), input);
                }
            } catch (IOException failure) {
                throw new BadInputException("cannot write " + file.path() + ": " + FaultMessages.reason(failure));
            }
        }
    }

    /** For a model that was not read to its end, whose tables are unknown: any CSV file that exists may be one. */
    void spareTables(PrintWriter err) {
        files.removeIf(file -> {
            boolean spared = ModelArguments.hasExtension(file.path(), ".csv") && Files.isRegularFile(file.path());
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
    List<Path> write(Result result, PrintWriter err) {
        List<Path> written = new ArrayList<>();
        for (ResultFile file : files) {
            try {
                file.write(result);
                written.add(file.path());
            } catch (IOException failure) {
                err.println("momip: error: cannot write " + file.path() + ": " + FaultMessages.reason(failure));
            }
        }
        return written;
    }
}
