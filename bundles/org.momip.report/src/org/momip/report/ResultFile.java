package org.momip.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.internal.file.AtomicFile;
import org.momip.report.internal.ResultFormat;
import org.momip.report.internal.read.ResultReader;

/**
 * A result's file, in the format that its extension names: {@code .json} for all of it, {@code .csv} for its points,
 * {@code .xlsx} for those with their slacks and the guarantee, {@code .png} and {@code .svg} for a chart, or {@code
 * .html} for a report.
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
        write(List.of(result));
    }

    /**
     * Writes several results together, as of a sweep.
     *
     * @throws IllegalArgumentException if there is none, or more than one for a {@code .json} file
     */
    public void write(List<Result> results) throws IOException {
        write(results, result -> Optional.empty());
    }

    /** The same with each result's problem, where that is known. Only a workbook asks for it, for the slacks. */
    public void write(List<Result> results, Function<Result, Optional<Problem>> problems) throws IOException {
        if (results.isEmpty() || results.size() > 1 && format == ResultFormat.JSON) {
            throw new IllegalArgumentException("a .json file holds one result, and any other at least one");
        }
        List<Result> placed = results.stream().map(this::withRelativeSource).toList();
        List<Optional<Problem>> known =
                format == ResultFormat.XLSX ? results.stream().map(problems).toList() : List.of();
        AtomicFile.replace(path, stream -> format.write(placed, known, stream));
    }

    /** So that a result and its model can move together. */
    private Result withRelativeSource(Result result) {
        Path folder = path.toAbsolutePath().normalize().getParent();
        return result.source()
                .map(source -> source.withPaths(
                        file -> folder.getRoot().equals(file.getRoot()) ? folder.relativize(file) : file))
                .map(source -> result.toBuilder().source(source).build())
                .orElse(result);
    }

    /**
     * Reads a {@code .json} file of this or any earlier release.
     *
     * @throws IOException with a message for the user, also if the file is no result
     */
    public Result read() throws IOException {
        if (format != ResultFormat.JSON) {
            throw new IOException("only a .json file holds a whole result");
        }
        return ResultReader.read(path);
    }
}
