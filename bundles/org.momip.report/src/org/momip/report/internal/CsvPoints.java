package org.momip.report.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.internal.text.Decimals;
import org.momip.report.internal.text.RunNames;

/**
 * Writes the points as an RFC 4180 table: a header of names, then each point's values. Several runs get a first column
 * that names each.
 */
public final class CsvPoints {
    /**
     * The places before what a spreadsheet would run as a formula, even in quotes. One that splits at semicolons or
     * tabs does not see our quotes, so for it a cell also starts within a name.
     */
    private static final Pattern BEFORE_FORMULA =
            Pattern.compile("^(?=[\\t\\r\\n])|(?:^|(?<=[;\\t\\r\\n]))(?=[ \"]*+[-=+@])");

    /** Spreadsheets may split at these too, and Excel takes a file that starts with ID for another format. */
    private static final Pattern MISLEADING = Pattern.compile("[;\\t]|^ID");

    private static final QuoteStrategy QUOTES = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, @Nullable String value) {
            return (line == 1 || field == 0)
                    && value != null
                    && MISLEADING.matcher(value).find();
        }
    };

    private CsvPoints() {}

    /** A column that a run lacks has empty cells there, as has an undefined value. */
    static void write(List<Result> results, OutputStream stream) throws IOException {
        SharedColumns table = new SharedColumns(results);
        List<String> runs = results.size() > 1 ? RunNames.distinct(results) : List.of();
        List<String> header = new ArrayList<>(runs.isEmpty() ? List.of() : List.of("run"));
        table.names().forEach(name -> header.add(asText(name)));
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", header) + String.join("", runs))) {
            // Excel reads UTF-8 only after a byte-order mark. Plain ASCII goes without, as some scripts trip on it.
            stream.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        try {
            CsvWriter csv = CsvWriter.builder().quoteStrategy(QUOTES).build(stream, StandardCharsets.UTF_8);
            csv.writeRecord(header);
            for (int run = 0; run < results.size(); run++) {
                for (Point point : results.get(run).enclosure().points()) {
                    List<String> cells = new ArrayList<>(runs.isEmpty() ? List.of() : List.of(asText(runs.get(run))));
                    for (double value : table.row(run, point)) {
                        cells.add(Double.isNaN(value) ? "" : Decimals.text(value));
                    }
                    csv.writeRecord(cells);
                }
            }
            csv.flush();
        } catch (UncheckedIOException wrapped) {
            throw wrapped.getCause();
        }
    }

    /** A name as a cell that no spreadsheet runs. */
    public static String asText(String name) {
        return BEFORE_FORMULA.matcher(name).replaceAll("'");
    }
}
