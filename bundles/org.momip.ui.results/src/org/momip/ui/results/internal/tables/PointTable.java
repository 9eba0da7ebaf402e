package org.momip.ui.results.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.report.internal.text.NumberColumn;

/** The listed points, one on a row. Points go by their index in the result, which the user reads counted from 1. */
public final class PointTable {
    /** Native tables grow slow with many columns. The chosen point shows every variable. */
    private static final int MOST_VARIABLES = 40;

    private static final String NOTE = "Note";
    private static final int SAMPLED_ROWS = 20;
    private static final int PADDING = 20;

    private final Table table;
    private List<Column> columns = List.of();
    private List<String> headings = List.of();
    private List<Integer> rows = List.of();
    private List<Point> points = List.of();
    private List<Object> content = List.of();
    private int sortColumn;
    private boolean descending;
    private List<Integer> chosen = List.of();

    private record Column(String heading, IntFunction<String> text, IntToDoubleFunction order) {}

    public PointTable(Composite parent, Consumer<List<Integer>> choose) {
        table = VirtualTables.create(parent, SWT.MULTI, row -> columns.stream()
                .map(column -> column.text().apply(rows.get(row)))
                .toArray(String[]::new));
        table.addListener(SWT.Selection, event -> {
            if (table.getSelectionCount() > 0) {
                chosen = Arrays.stream(table.getSelectionIndices())
                        .mapToObj(rows::get)
                        .toList();
                choose.accept(chosen);
            }
        });
    }

    /** @param notes what sets a point apart, such as being the knee */
    public void show(Result result, List<Integer> listed, Map<Integer, String> notes) {
        if (content.equals(List.of(result, listed, notes))) {
            return;
        }
        // A running solve must not scroll the table under the reader, but a filter may.
        boolean filtered = points == result.enclosure().points();
        content = List.of(result, listed, notes);
        points = result.enclosure().points();
        List<Column> next = columnsOf(result, notes);
        List<String> nextHeadings = next.stream().map(Column::heading).toList();
        boolean rebuild = !nextHeadings.equals(headings);
        // The table may ask for any of its rows at any time, so it never has more than there are.
        VirtualTables.resize(table, rebuild ? 0 : Math.min(rows.size(), listed.size()));
        columns = next;
        headings = nextHeadings;
        rows = listed;
        if (rebuild) {
            rebuildColumns();
        }
        VirtualTables.resize(table, rows.size());
        sort();
        widenColumns(notes);
        if (filtered || rebuild) {
            revealChosen();
        }
    }

    /** Selects the rows of these points, and scrolls to them. */
    public void select(List<Integer> selected) {
        if (!Set.copyOf(selected).equals(Set.copyOf(chosen))) {
            chosen = selected;
            markChosen();
            revealChosen();
        }
    }

    /** The listed points, in the order of the rows. */
    public List<Integer> rows() {
        return rows;
    }

    public Table control() {
        return table;
    }

    private static List<Column> columnsOf(Result result, Map<Integer, String> notes) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("#", point -> Integer.toString(point + 1), point -> point));
        List<ResultColumn> all = ResultColumn.all(result);
        int objectives = result.objectives().size();
        all.subList(0, objectives).forEach(column -> columns.add(numbers(result, column)));
        columns.add(
                new Column(NOTE, point -> notes.getOrDefault(point, ""), point -> notes.containsKey(point) ? 0 : 1));
        all.stream().skip(objectives).limit(MOST_VARIABLES).forEach(column -> columns.add(numbers(result, column)));
        // GTK stretches the last column, which would take its numbers far from the others.
        columns.add(new Column("", point -> "", point -> 0));
        return columns;
    }

    private static Column numbers(Result result, ResultColumn column) {
        List<Point> points = result.enclosure().points();
        IntToDoubleFunction value = point -> column.value(points.get(point));
        DoubleFunction<String> writer =
                NumberColumn.writer(points.stream().mapToDouble(column::value).toArray(), column.resolution(result));
        return new Column(column.name(result), point -> writer.apply(value.applyAsDouble(point)), value);
    }

    private void rebuildColumns() {
        table.setRedraw(false);
        for (TableColumn old : table.getColumns()) {
            old.dispose();
        }
        for (String heading : headings) {
            TableColumn column = new TableColumn(table, heading.equals(NOTE) ? SWT.LEFT : SWT.RIGHT);
            column.setText(heading.replace("&", "&&"));
            column.addListener(SWT.Selection, event -> sortBy(table.indexOf(column)));
        }
        sortColumn = 0;
        descending = false;
        table.setRedraw(true);
    }

    /** Never narrows, so that columns neither flicker during a solve nor lose the width that the user gave them. */
    private void widenColumns(Map<Integer, String> notes) {
        List<Integer> sample = new ArrayList<>(notes.keySet());
        for (int step = 0; step <= SAMPLED_ROWS && !rows.isEmpty(); step++) {
            sample.add(rows.get(step * (rows.size() - 1) / SAMPLED_ROWS));
        }
        GC measure = new GC(table);
        try {
            for (int index = 0; index < columns.size(); index++) {
                Column column = columns.get(index);
                String longest = sample.stream()
                        .map(column.text()::apply)
                        .max(Comparator.comparingInt(String::length))
                        .orElse("");
                int width = PADDING
                        + Math.max(measure.textExtent(longest).x, measure.textExtent(column.heading()).x + PADDING / 2);
                if (width > table.getColumn(index).getWidth()) {
                    table.getColumn(index).setWidth(width);
                }
            }
        } finally {
            measure.dispose();
        }
    }

    private void sortBy(int column) {
        descending = column == sortColumn && !descending;
        sortColumn = column;
        table.setSortColumn(table.getColumn(column));
        table.setSortDirection(descending ? SWT.DOWN : SWT.UP);
        sort();
        revealChosen();
    }

    private void sort() {
        Comparator<Integer> order =
                Comparator.comparingDouble(columns.get(sortColumn).order()::applyAsDouble);
        rows = rows.stream()
                .sorted((descending ? order.reversed() : order).thenComparingInt(Integer::intValue))
                .toList();
        table.clearAll();
        markChosen();
    }

    /** Unlike marking a row, this scrolls to it and moves the cursor that the arrow keys start from. */
    private void revealChosen() {
        int[] selected = chosenRows();
        if (selected.length > 0) {
            table.setSelection(selected);
        }
    }

    private void markChosen() {
        table.deselectAll();
        table.select(chosenRows());
    }

    private int[] chosenRows() {
        Set<Integer> wanted = Set.copyOf(chosen);
        return IntStream.range(0, rows.size())
                .filter(row -> wanted.contains(rows.get(row)))
                .toArray();
    }
}
