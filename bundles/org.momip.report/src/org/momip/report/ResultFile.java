package org.momip.report;

import java.io.IOException;
import java.nio.file.Path;
import org.momip.core.Result;
import org.momip.report.internal.AtomicFile;
import org.momip.report.internal.ResultFormat;

/**
 * A file to write a result to, in the format that its extension names: {@code .json} for all of it, {@code .csv} for
 * its points, or {@code .png} and {@code .svg} for a chart.
 */
public final class ResultFile {
    private final Path path;
    private final ResultFormat format;

    private ResultFile(Path path, ResultFormat format) {
        this.path = path;
        this.format = format;
    }

    /**
     * Chooses the format, and does not touch the file.
     *
     * @throws IllegalArgumentException with a message for the user, if no format has this extension
     */
    public static ResultFile at(Path path) {
        return new ResultFile(
                path,
                ResultFormat.of(path)
                        .orElseThrow(() ->
                                new IllegalArgumentException("its name must end in " + ResultFormat.extensions())));
    }

    public Path path() {
        return path;
    }

    /** Fails if the file cannot be written, and changes nothing. Call it before a solve whose result would be lost. */
    public void checkWritable() throws IOException {
        format.checkAvailable();
        AtomicFile.checkWritable(path);
    }

    /** Replaces the file in one step. After a failure it is as it was. */
    public void write(Result result) throws IOException {
        AtomicFile.replace(path, stream -> format.write(result, stream));
    }
}
