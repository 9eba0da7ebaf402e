package org.momip.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.report.internal.chart.ChartFiles;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.html.HtmlReport;

/** The kinds of result file, each named after its extension. */
public enum ResultFormat {
    JSON,
    CSV,
    XLSX,
    PNG,
    SVG,
    HTML;

    private static final long NANOSECONDS_PER_NUMBER = 1_000;
    private static final long NANOSECONDS_PER_CELL = 10_000;
    private static final long NANOSECONDS_PER_FLAT_POINT = 5_000;
    private static final long NANOSECONDS_PER_DRAWN_VALUE = 20_000;

    /** Writes the whole file, and leaves the stream open. JSON takes one result, and the others any number.
     *
     * @param problems for each result, the problem that gives a workbook its slacks, if that is known
     */
    public void write(List<Result> results, List<Optional<Problem>> problems, OutputStream stream) throws IOException {
        switch (this) {
            case JSON -> JsonResult.write(results.get(0), stream);
            case CSV -> CsvPoints.write(results, stream);
            case XLSX -> ResultWorkbook.write(results, problems, stream);
            case PNG -> ChartFiles.writePng(ChartSpec.of(results), stream);
            case SVG -> ChartFiles.writeSvg(ChartSpec.of(results), stream);
            default -> HtmlReport.write(ChartSpec.of(results), stream);
        }
    }

    /** A generous estimate of the time that writing takes for each point, with its share of the bounds. */
    public Duration timePerPoint(int objectives, int variables) {
        long numbers = objectives + variables;
        return Duration.ofNanos(
                switch (this) {
                    case JSON -> NANOSECONDS_PER_NUMBER * (numbers + (long) objectives * objectives);
                    case CSV -> NANOSECONDS_PER_NUMBER * numbers;
                    case XLSX -> NANOSECONDS_PER_CELL * numbers;
                    case PNG, SVG, HTML ->
                        objectives == 2 ? NANOSECONDS_PER_FLAT_POINT : NANOSECONDS_PER_DRAWN_VALUE * objectives;
                });
    }

    /** The format that a file's extension names. */
    public static Optional<ResultFormat> of(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith(format.extension()))
                .findFirst();
    }

    /** Fails if this machine lacks something that the format needs. */
    public void checkAvailable() throws IOException {
        if (this != JSON && this != CSV && this != XLSX) {
            ChartFiles.checkFonts();
        }
    }

    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /** All extensions, for a message. */
    public static String extensions() {
        String all = Arrays.stream(values()).map(ResultFormat::extension).collect(Collectors.joining(", "));
        return all.replaceFirst(", ([^,]*)$", " or $1");
    }
}
