package org.momip.language.internal.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Limits;
import org.momip.language.internal.text.Sources;

/** Splits a CSV text into rows of trimmed cells, under one choice of delimiter and quote. */
record CsvRows(Sources.Source file, int[] lineStarts, int firstRow, char delimiter, char quote) {
    /** The parser reads an open quote to the end without a word. If this last row is swallowed, that has happened. */
    private static final String LAST_ROW = "\u0003";

    /**
     * One row.
     *
     * @param number as a spreadsheet counts, from 1; a cell of several lines makes it differ from the line
     */
    record Row(int number, int line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    /** The first rows, read leniently: the delimiter may be the wrong one, and a title may hold any text. */
    List<Row> head(int count) {
        String text = file.text()
                .substring(
                        0,
                        lineStarts.length > count
                                ? lineStarts[count]
                                : file.text().length());
        List<Row> rows = new ArrayList<>();
        try {
            parse(text, true).forEachRemaining(record -> rows.add(row(record, rows.size() + firstRow, 0)));
        } catch (CsvParseException e) {
            // A row beyond the parser's limits is no header, and those before it may hold one.
            return rows;
        }
        return rows;
    }

    /** The header, read strictly this time, and the rows below it that are not blank. */
    List<Row> from(Row header, Cancellation cancellation) {
        Iterator<CsvRecord> records =
                parse(file.text().substring(lineStarts[header.line() - 1]) + "\n" + LAST_ROW, false);
        List<Row> rows = new ArrayList<>();
        Row last = header;
        long cells = 0;
        try {
            for (int number = header.number(); records.hasNext(); number++) {
                cancellation.poll();
                CsvRecord record = records.next();
                if (record.getFields().equals(List.of(LAST_ROW)) && !records.hasNext()) {
                    return rows;
                }
                last = row(record, number, header.line() - 1);
                cells += last.cells().size();
                if (cells > Limits.TOKENS || rows.size() > Limits.ITEMS) {
                    throw fault(
                            last.line(),
                            DiagnosticCode.SIZE_LIMIT,
                            "the table exceeds the size limit of " + Limits.spell(Limits.ITEMS) + " rows or "
                                    + Limits.spell(Limits.TOKENS) + " cells; remove what is not used");
                }
                if (rows.isEmpty() || last.filled() > 0) {
                    rows.add(last);
                }
            }
        } catch (CsvParseException e) {
            String message = "row " + (last == header ? last.number() : last.number() + 1)
                    + " cannot be read, as text follows a closing quote or the row is too long;"
                    + " put the whole cell in quotes, and double each quote in it";
            throw fault(last == header ? last.line() : last.line() + 1, DiagnosticCode.BAD_TABLE, message);
        }
        throw fault(
                last.line(), DiagnosticCode.BAD_TABLE, "row " + last.number() + ": a quote is never closed; close it");
    }

    /** Where a cell starts among all files, or where its row ends if the row is shorter. */
    int offset(Row row, int column) {
        String text = file.text();
        int offset = lineStarts[Math.min(row.line(), lineStarts.length) - 1];
        boolean quoted = false;
        for (int passed = 0; passed < column && offset < text.length(); offset++) {
            char character = text.charAt(offset);
            quoted ^= character == quote;
            if (!quoted && (character == '\n' || character == '\r')) {
                break;
            }
            passed += !quoted && character == delimiter ? 1 : 0;
        }
        return file.base() + offset;
    }

    private FaultException fault(int line, DiagnosticCode code, String message) {
        return new FaultException(
                Fault.at(file.base() + lineStarts[Math.min(line, lineStarts.length) - 1], 0, code, message));
    }

    private Iterator<CsvRecord> parse(String text, boolean lenient) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .quoteCharacter(quote)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(!lenient && delimiter != '\t' && delimiter != ' ')
                .allowExtraCharsAfterClosingQuote(lenient)
                .ofCsvRecord(text)
                .iterator();
    }

    private static Row row(CsvRecord record, int number, int linesBefore) {
        return new Row(
                number,
                linesBefore + (int) record.getStartingLineNumber(),
                record.getFields().stream().map(CsvRows::trim).toList());
    }

    /** Also removes no-break and zero-width spaces, which nobody sees in a spreadsheet. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char character) {
        // 0x1A ended files under DOS.
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT
                || character == 0x1A;
    }
}
