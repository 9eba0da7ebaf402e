package org.momip.language.internal.data;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Quoting;
import org.momip.language.internal.text.SourceText;
import org.momip.language.internal.text.Sources;
import org.momip.language.internal.text.Spelling;
import org.momip.language.internal.value.Member;

/** A CSV file as people save it. The columns that the model asks for tell its delimiter and its header. */
public final class CsvTable {
    /** The delimiters that are tried unless the model names one. */
    public static final String DELIMITERS = ",;\t|";

    /** How far down the header may be. */
    private static final int HEAD_LINES = 100;

    private static final int MOST_COLUMNS_NAMED = 12;

    /**
     * How to cut the text into cells.
     *
     * @param delimiters those to try
     * @param ofSheet whether it is a {@link SheetText}, whose cells cannot have shifted
     */
    public record Layout(String delimiters, char quote, int firstRow, boolean ofSheet) {}

    private record Header(CsvRows source, CsvRows.Row row, int matches) {}

    private final CsvRows source;
    private final CsvRows.Row header;
    private final List<CsvRows.Row> rows;
    private final Map<String, List<Integer>> columns = new HashMap<>();
    private final NumberNotation notation;

    private CsvTable(Header found, Cancellation cancellation) {
        source = found.source();
        List<CsvRows.Row> all = source.from(found.row(), cancellation);
        header = all.get(0);
        notation = new NumberNotation(source.delimiter());
        rows = all.subList(1, all.size());
        for (int column = 0; column < header.cells().size(); column++) {
            columns.computeIfAbsent(fold(header.cell(column)), key -> new ArrayList<>())
                    .add(column);
        }
    }

    /**
     * Finds the first row that has the wanted columns, and reads the rows below it.
     *
     * @param hasMore whether other columns will be asked for too
     */
    public static CsvTable read(
            Sources.Source file, Layout layout, List<String> wanted, boolean hasMore, Cancellation cancellation) {
        int[] lineStarts = SourceText.lineStarts(file.text());
        Set<String> folded = wanted.stream().map(CsvTable::fold).collect(Collectors.toSet());
        List<Header> candidates = new ArrayList<>();
        for (char delimiter : layout.delimiters().toCharArray()) {
            CsvRows source = new CsvRows(file, lineStarts, layout.firstRow(), delimiter, layout.quote());
            for (CsvRows.Row row : source.head(HEAD_LINES)) {
                long matches = row.filled() < (hasMore ? 2 : 1)
                        ? 0
                        : row.cells().stream()
                                .map(cell -> fold(cell.replaceAll("^\"(.*)\"$", "$1")))
                                .distinct()
                                .filter(folded::contains)
                                .count();
                if (row.filled() > 0) {
                    candidates.add(new Header(source, row, (int) matches));
                }
            }
        }
        Header best = candidates.stream()
                .min(Comparator.comparingInt((Header header) -> -header.matches())
                        .thenComparing(
                                header -> header.matches() == 0 && header.row().filled() < 2)
                        .thenComparingInt(header -> header.row().line())
                        .thenComparingInt(header -> -header.row().cells().size()))
                .orElseThrow(() -> new FaultException(Fault.at(
                        file.base(),
                        0,
                        DiagnosticCode.BAD_TABLE,
                        "the table is empty; its first row should name the columns")));
        CsvTable sheet = new CsvTable(best, cancellation);
        List<Integer> used = wanted.stream().map(sheet::column).toList();
        for (CsvRows.Row row : sheet.rows) {
            if (!layout.ofSheet()) {
                sheet.requireWidth(row);
            }
            (hasMore ? row.cells() : used.stream().map(row::cell).toList()).forEach(sheet.notation::observe);
        }
        return sheet;
    }

    /** Whether a {@link SheetText} has a header with all these columns. */
    public static boolean hasColumns(String sheet, List<String> wanted) {
        List<String> folded = wanted.stream().map(CsvTable::fold).toList();
        return new CsvRows(new Sources.Source("", sheet, 0), SourceText.lineStarts(sheet), 1, ',', '"')
                .head(HEAD_LINES).stream().anyMatch(row -> row.cells().stream()
                        .map(CsvTable::fold)
                        .toList()
                        .containsAll(folded));
    }

    public int rows() {
        return rows.size();
    }

    /** The position of the column with this header. Case and spaces count only where they tell two columns apart. */
    public int column(String name) {
        List<Integer> similar = columns.getOrDefault(fold(name), List.of());
        List<Integer> exact = similar.stream()
                .filter(column -> header.cell(column).equals(name))
                .toList();
        List<Integer> found = exact.isEmpty() ? similar : exact;
        if (found.isEmpty()) {
            List<String> names =
                    header.cells().stream().filter(cell -> !cell.isEmpty()).toList();
            String advice = Spelling.nearest(name, names)
                    .map(near -> "did you mean " + Quoting.quote(near) + "?")
                    .orElse("its columns are "
                            + names.stream()
                                    .limit(MOST_COLUMNS_NAMED)
                                    .map(Quoting::quote)
                                    .collect(Collectors.joining(", "))
                            + (names.size() > MOST_COLUMNS_NAMED ? " and more" : ""));
            throw new FaultException(Fault.at(
                    source.offset(header, 0),
                    0,
                    DiagnosticCode.MISSING_COLUMN,
                    "row " + header.number() + ": the header has no column " + Quoting.quote(name) + "; " + advice));
        }
        // Of the columns without a header, the first holds the rows' labels.
        if (found.size() > 1 && !name.isEmpty()) {
            throw new FaultException(new Cell(header, found.get(1))
                    .fault(DiagnosticCode.BAD_TABLE, "two columns have this header; rename one"));
        }
        return found.get(0);
    }

    public Cell cell(int row, int column) {
        return new Cell(rows.get(row), column);
    }

    /** An unquoted decimal comma would shift every cell after it. */
    private void requireWidth(CsvRows.Row row) {
        for (int column = header.cells().size(); column < row.cells().size(); column++) {
            if (!row.cell(column).isEmpty()) {
                throw new FaultException(new Cell(row, column)
                        .fault(
                                DiagnosticCode.BAD_TABLE,
                                "this cell lies beyond the header; "
                                        + "if a cell before it holds the delimiter, put that one in quotes"));
            }
        }
    }

    private static String fold(String header) {
        return Normalizer.normalize(CsvRows.trim(header), Normalizer.Form.NFKC)
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }

    /** Whether it has quotes makes no difference, since programs differ in what they quote. */
    public final class Cell implements ValueOrigin {
        private final CsvRows.Row row;
        private final int column;

        private Cell(CsvRows.Row row, int column) {
            this.row = row;
            this.column = column;
        }

        /** AMPL writes a point for a missing value. */
        public boolean isEmpty() {
            return row.cell(column).isEmpty() || row.cell(column).equals(".");
        }

        /** A number if it looks like one, as in a data file, and else a string. */
        public Member member() {
            OptionalDouble number = notation.read(row.cell(column), false, this);
            return number.isPresent() && Double.isFinite(number.getAsDouble())
                    ? Member.of(number.getAsDouble())
                    : Member.of(Normalizer.normalize(row.cell(column), Normalizer.Form.NFC));
        }

        public Member number() {
            String text = row.cell(column);
            double number = notation.read(text, true, this)
                    .orElseThrow(() -> new FaultException(fault(
                            DiagnosticCode.BAD_DATA,
                            Quoting.quote(text)
                                    + " is not a number; write one without a unit, "
                                    + "or declare the parameter 'symbolic'")));
            if (Double.isInfinite(number) && !text.endsWith("Infinity")) {
                throw new FaultException(
                        fault(DiagnosticCode.UNDEFINED_VALUE, "this number is too large; stay below 1.8e308"));
            }
            return Member.of(number);
        }

        @Override
        public int offset() {
            return source.offset(row, column);
        }

        @Override
        public Fault fault(DiagnosticCode code, String message) {
            String name =
                    header.cell(column).isEmpty() ? Integer.toString(column + 1) : Quoting.quote(header.cell(column));
            int length = Math.min(
                    row.cell(column).length(),
                    source.file().base() + source.file().text().length() - offset());
            return Fault.at(offset(), length, code, "row " + row.number() + ", column " + name + ": " + message);
        }
    }
}
