package org.momip.language.internal.data;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.momip.core.internal.text.Decimals;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.text.UnreadableFileException;

/**
 * A sheet or a range of an .xlsx file as CSV with a line for each row, so that {@link CsvTable}'s rules hold for both.
 * A formula gives the value that was saved with it.
 */
public record SheetText(String sheet, int firstRow, String text) {
    private static final int MOST_NAMED = 12;
    private static final int LAST_ROW = 1 << 20;

    /** The library lists a row's cells up to its last, even the empty ones, which takes time. */
    private static final int MOST_PLACES = 10 * Limits.TOKENS;

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /**
     * @param part a named range, a sheet or an address
     * @param fallback if given, and nothing has that name, the first visible sheet whose text it accepts is read */
    public static SheetText read(
            byte[] bytes, String part, Optional<Predicate<String>> fallback, Cancellation cancellation)
            throws UnreadableFileException {
        if (!ReadableWorkbook.isOOXMLZipHeader(Arrays.copyOf(bytes, 8))) {
            throw new UnreadableFileException(
                    "this is no .xlsx workbook, or one with a password; save it as a plain .xlsx file");
        }
        try {
            Map<String, String> ranges = WorkbookArchive.namedRanges(bytes, cancellation);
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
                List<Sheet> sheets = workbook.getSheets().toList();
                Optional<SheetArea> named = area(sheets, ranges, part);
                if (named.isEmpty() && fallback.isPresent()) {
                    return firstFitting(sheets, fallback.get(), cancellation);
                }
                SheetArea area = named.orElse(SheetArea.whole(part));
                return read(
                        sheets.stream()
                                .filter(one -> one.getName().equalsIgnoreCase(area.sheet()))
                                .findFirst()
                                .orElseThrow(() -> missing(area.sheet(), sheets, ranges)),
                        area,
                        cancellation);
            }
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (IOException | XMLStreamException | RuntimeException damage) {
            // The library answers a damaged part with all kinds of unchecked exceptions.
            throw new UnreadableFileException(
                    "the workbook is damaged or cut off; open it, and save it again as .xlsx");
        }
    }

    /** If none fits, the first, whose fault the caller will then report. */
    private static SheetText firstFitting(List<Sheet> sheets, Predicate<String> fits, Cancellation cancellation)
            throws IOException, UnreadableFileException {
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        for (Sheet sheet : visible.size() > 1 ? visible : List.<Sheet>of()) {
            SheetText candidate = read(sheet, SheetArea.whole(sheet.getName()), cancellation);
            if (fits.test(candidate.text())) {
                return candidate;
            }
        }
        return read(visible.get(0), SheetArea.whole(visible.get(0).getName()), cancellation);
    }

    private static SheetText read(Sheet sheet, SheetArea area, Cancellation cancellation)
            throws IOException, UnreadableFileException {
        try (Stream<Row> rows = sheet.openStream()) {
            String text = text(rows.iterator(), area, cancellation);
            // A table may start far down, and rows may be empty but for their formats.
            int start = (int) text.chars()
                    .takeWhile(character -> character == '\n' || character == ',')
                    .count();
            int cut = text.lastIndexOf('\n', start) + 1;
            return new SheetText(
                    sheet.getName(),
                    area.firstRow() + (int) text.substring(0, cut).lines().count(),
                    text.substring(cut));
        }
    }

    private static Optional<SheetArea> area(List<Sheet> sheets, Map<String, String> ranges, String part)
            throws UnreadableFileException {
        Optional<String> formula = ranges.entrySet().stream()
                .filter(range -> range.getKey().equalsIgnoreCase(part))
                .map(Map.Entry::getValue)
                .findFirst();
        if (formula.isPresent()) {
            return Optional.of(SheetArea.parse(formula.get())
                    .orElseThrow(() -> new UnreadableFileException(
                            DiagnosticCode.BAD_TABLE,
                            "the name " + Quoting.quote(part) + " stands for " + Quoting.quote(formula.get())
                                    + ", and not for one rectangle of cells; define it anew, or name the sheet")));
        }
        return sheets.stream().anyMatch(sheet -> sheet.getName().equalsIgnoreCase(part))
                ? Optional.of(SheetArea.whole(part))
                : SheetArea.parse(part);
    }

    private static UnreadableFileException missing(String part, List<Sheet> sheets, Map<String, String> ranges) {
        return new UnreadableFileException(
                DiagnosticCode.BAD_TABLE,
                "it has no sheet or named range " + Quoting.quote(part) + "; choose from "
                        + Stream.concat(sheets.stream().map(Sheet::getName), ranges.keySet().stream())
                                .limit(MOST_NAMED)
                                .map(Quoting::quote)
                                .collect(Collectors.joining(", ")));
    }

    private static String text(Iterator<Row> rows, SheetArea area, Cancellation cancellation)
            throws UnreadableFileException, IOException {
        StringBuilder text = new StringBuilder();
        int line = area.firstRow();
        long places = 0;
        for (int counted = 1; rows.hasNext(); counted++) {
            cancellation.poll();
            Row row = rows.next();
            // A writer may leave out the rows' numbers, and the library then counts from 0.
            int number = Math.max(row.getRowNum(), counted);
            places += row.getCellCount();
            if (number > LAST_ROW) {
                throw new IOException("there is no such row");
            }
            if (places > MOST_PLACES || text.length() > Limits.CHARACTERS) {
                throw new UnreadableFileException(
                        DiagnosticCode.SIZE_LIMIT,
                        "the sheet exceeds the size limit of a table; remove what is not used");
            }
            if (number >= line && number <= area.lastRow()) {
                text.append("\n".repeat(number - line));
                line = number + 1;
                for (int column = area.firstColumn();
                        column < row.getCellCount()
                                && column <= area.lastColumn()
                                && text.length() <= Limits.CHARACTERS;
                        column++) {
                    text.append(column == area.firstColumn() ? "" : ",")
                            .append(row.getOptionalCell(column)
                                    .map(SheetText::text)
                                    .orElse(""));
                }
                text.append('\n');
            }
        }
        return text.toString();
    }

    private static String text(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number && Double.isFinite(number.doubleValue())) {
            String digits = Decimals.text(number.doubleValue());
            // With a fourth decimal, it cannot be taken for thousands.
            return digits.matches("-?\\d{1,3}\\.\\d{3}") ? digits + "0" : digits;
        }
        if (value instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        // A formula that was never computed must not pass for an empty cell.
        String words = value != null ? value.toString() : cell.getFormula() != null ? "=" + cell.getFormula() : "";
        String plain = ESCAPE.matcher(words)
                .replaceAll(
                        escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        return plain.isEmpty() ? "" : '"' + plain.replaceAll("\\R", " ").replace("\"", "\"\"") + '"';
    }
}
