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
import org.momip.core.Vector;
import org.momip.core.internal.text.Decimals;

/** Writes the points as an RFC 4180 table: a header of names, then each point's objectives and variables. */
final class CsvPoints {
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
            return line == 1 && value != null && MISLEADING.matcher(value).find();
        }
    };

    private CsvPoints() {}

    static void write(Result result, OutputStream stream) throws IOException {
        List<String> header = new ArrayList<>();
        result.objectives().forEach(objective -> header.add(asText(objective.name())));
        result.variables().forEach(variable -> header.add(asText(variable)));
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(String.join("", header))) {
            // Excel reads UTF-8 only after a byte-order mark. Plain ASCII goes without, as some scripts trip on it.
            stream.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
        }
        try {
            CsvWriter csv = CsvWriter.builder().quoteStrategy(QUOTES).build(stream, StandardCharsets.UTF_8);
            csv.writeRecord(header);
            for (Point point : result.enclosure().points()) {
                List<String> cells = new ArrayList<>(header.size());
                addNumbers(point.objectives(), cells);
                addNumbers(point.variables(), cells);
                csv.writeRecord(cells);
            }
            csv.flush();
        } catch (UncheckedIOException wrapped) {
            throw wrapped.getCause();
        }
    }

    private static String asText(String name) {
        return BEFORE_FORMULA.matcher(name).replaceAll("'");
    }

    private static void addNumbers(Vector values, List<String> cells) {
        for (int index = 0; index < values.size(); index++) {
            cells.add(Decimals.text(values.get(index)));
        }
    }
}
