package org.momip.report.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.report.internal.chart.PointChoices;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.report.internal.text.RunNames;
import org.momip.report.internal.text.Verdict;

/**
 * Writes an .xlsx file with the points, their slacks and the guarantee. Each cell is typed, so no text becomes a
 * formula.
 */
public final class ResultWorkbook {
    /** The columns before the values: the run, the point's number and a note. */
    private static final int LABELS = 3;

    /** More slacks would take minutes, and no spreadsheet would open them. */
    private static final int MOST_SLACKS = 5_000_000;

    private static final int LONGEST_TEXT = 30_000;
    private static final int ROWS_IN_MEMORY = 1_000;
    private static final int NARROWEST = 12;
    private static final int WIDEST = 40;

    private final Workbook workbook;
    private final List<Result> results;
    private final List<String> runs;

    /** For each run, the positions of the points to write. */
    private final List<List<Integer>> listed;

    private ResultWorkbook(Workbook workbook, List<Result> results, List<List<Integer>> listed) {
        this.listed = listed;
        this.workbook = workbook;
        this.results = results;
        runs = results.size() > 1 ? RunNames.distinct(results) : List.of();
    }

    /** @param problems for each result, the problem that gives its slacks, if that is known */
    static void write(List<Result> results, List<Optional<Problem>> problems, OutputStream stream) throws IOException {
        write(
                results,
                results.stream()
                        .map(result -> IntStream.range(
                                        0, result.enclosure().points().size())
                                .boxed()
                                .toList())
                        .toList(),
                problems,
                stream);
    }

    /** Only the points at these positions, in this order. */
    public static void write(Result result, List<Integer> listed, Optional<Problem> problem, OutputStream stream)
            throws IOException {
        write(List.of(result), List.of(listed), List.of(problem), stream);
    }

    private static void write(
            List<Result> results, List<List<Integer>> listed, List<Optional<Problem>> problems, OutputStream stream)
            throws IOException {
        long rows = listed.stream().mapToLong(List::size).sum();
        if (rows >= Worksheet.MAX_ROWS) {
            throw new IOException("a sheet holds at most 1,048,575 points; write a .csv file");
        }
        ResultWorkbook file = new ResultWorkbook(new Workbook(stream, "MOMIP", null), results, listed);
        SharedColumns points = new SharedColumns(results);
        file.writeTable("Points", points.names(), points::row);
        SlackTable slacks = new SlackTable(problems);
        List<String> remarks = new ArrayList<>();
        if (problems.stream().anyMatch(Optional::isEmpty)) {
            remarks.add("There are no slacks for a run whose model is gone or has changed.");
        }
        if (rows * slacks.names().size() > MOST_SLACKS) {
            remarks.add("The slacks are left out, as there are more than 5,000,000.");
        } else if (!slacks.names().isEmpty()) {
            file.writeTable("Slacks", slacks.names(), slacks::row);
        }
        file.writeGuarantee(remarks);
        file.workbook.finish();
    }

    /** Columns beyond a sheet's last go on in another. */
    private void writeTable(String title, List<String> names, BiFunction<Integer, Point, double[]> rows)
            throws IOException {
        int room = Worksheet.MAX_COLS - LABELS;
        for (int first = 0; first == 0 || first < names.size(); first += room) {
            List<String> header =
                    new ArrayList<>(runs.isEmpty() ? List.of("point", "note") : List.of("run", "point", "note"));
            int labels = header.size();
            header.addAll(names.subList(first, Math.min(names.size(), first + room)));
            Worksheet sheet = workbook.newWorksheet(first == 0 ? title : title + " " + (first / room + 1));
            for (int column = 0; column < header.size(); column++) {
                text(sheet, 0, column, header.get(column));
                sheet.style(0, column)
                        .bold()
                        .horizontalAlignment(column < labels && column != labels - 2 ? "left" : "right")
                        .set();
                sheet.width(
                        column,
                        column < labels && column != labels - 2
                                ? 2 * NARROWEST
                                : Math.min(
                                        WIDEST,
                                        Math.max(NARROWEST, header.get(column).length() + 3)));
            }
            sheet.freezePane(labels - 1, 1);
            int start = first;
            writeRows(
                    sheet,
                    labels,
                    (run, point) -> Arrays.copyOfRange(rows.apply(run, point), start, start + header.size() - labels));
            sheet.finish();
        }
    }

    private void writeRows(Worksheet sheet, int labels, BiFunction<Integer, Point, double[]> rows) throws IOException {
        int row = 0;
        for (int run = 0; run < results.size(); run++) {
            List<Point> points = results.get(run).enclosure().points();
            Map<Integer, String> notes = new PointChoices(results.get(run), listed.get(run)).notes(results.get(run));
            for (int point : listed.get(run)) {
                row++;
                if (!runs.isEmpty()) {
                    text(sheet, row, 0, runs.get(run));
                }
                sheet.value(row, labels - 2, point + 1);
                text(sheet, row, labels - 1, notes.getOrDefault(point, ""));
                double[] values = rows.apply(run, points.get(point));
                for (int column = 0; column < values.length; column++) {
                    if (Double.isFinite(values[column])) {
                        sheet.value(row, labels + column, values[column] + 0.0);
                    }
                }
                if (row % ROWS_IN_MEMORY == 0) {
                    sheet.flush();
                }
            }
        }
    }

    private void writeGuarantee(List<String> remarks) throws IOException {
        List<String> lines = new ArrayList<>();
        for (int run = 0; run < results.size(); run++) {
            Result result = results.get(run);
            lines.addAll(runs.isEmpty() ? List.of() : List.of(runs.get(run)));
            lines.add(Verdict.headline(result));
            lines.addAll(Verdict.guarantee(result));
            if (listed.get(run).size() < result.enclosure().points().size()) {
                lines.add("Only " + listed.get(run).size()
                        + " points are listed here. The guarantee is about all of them.");
            }
            lines.add("Objectives: "
                    + ResultColumn.all(result).stream()
                            .filter(ResultColumn::objective)
                            .map(column -> column.label(result))
                            .collect(Collectors.joining(", "))
                    + ".");
            result.source()
                    .ifPresent(source -> lines.add(
                            "Model: " + source.model().getFileName() + ", solved by MOMIP " + source.version() + "."));
            lines.add(Verdict.work(result));
            lines.add("");
        }
        lines.add("A slack is the room that a constraint has left, in its own units."
                + " It is 0 where the constraint binds.");
        lines.addAll(remarks);
        Worksheet sheet = workbook.newWorksheet("Guarantee");
        sheet.width(0, 3 * WIDEST);
        for (int row = 0; row < lines.size(); row++) {
            text(sheet, row, 0, lines.get(row));
        }
        sheet.finish();
    }

    /** Spreadsheets read {@code _x0041_} as an escape, so its first character gets one of its own. */
    private static void text(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            sheet.value(
                    row,
                    column,
                    text.substring(0, Math.min(text.length(), LONGEST_TEXT))
                            .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_"));
        }
    }
}
