package org.momip.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.report.internal.text.NumberColumn;
import org.momip.report.internal.text.NumberWords;

/** A table that fits a screen: points from end to end of the front, all objectives, and the variables that fit. */
final class TerminalTable {
    private static final int MOST_ROWS = 12;
    private static final int MOST_WIDTH = 100;
    private static final String GUTTER = "  ";

    private final List<Point> points;
    private final int[] shown;

    /** The header, then one for each point shown. All have the same length. */
    private final List<StringBuilder> rows = new ArrayList<>();

    private TerminalTable(List<Point> points) {
        this.points = points;
        int count = Math.min(points.size(), MOST_ROWS);
        double step = count == 1 ? 0 : (points.size() - 1.0) / (count - 1);
        shown = IntStream.range(0, count)
                .map(row -> (int) Math.round(row * step))
                .toArray();
        for (int row = 0; row <= count; row++) {
            rows.add(new StringBuilder());
        }
    }

    /** The table of a result that has a point. */
    static List<String> lines(Result result) {
        return new TerminalTable(result.enclosure().points()).build(result);
    }

    private List<String> build(Result result) {
        append(
                "point",
                IntStream.of(shown)
                        .mapToObj(index -> Integer.toString(index + 1))
                        .toList());
        for (int index = 0; index < result.objectives().size(); index++) {
            ResultColumn objective = new ResultColumn(true, index);
            append(objective.name(result), cells(objective::value, objective.resolution(result)));
        }
        int variables = appendVariables(Stream.concat(result.variables().stream(), result.defined().stream())
                .toList());

        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(row.toString()));
        List<String> cut = new ArrayList<>();
        if (shown.length < points.size()) {
            cut.add(shown.length + " of " + NumberWords.count(points.size(), "point"));
        }
        if (variables < result.variables().size()) {
            cut.add(variables + " of " + NumberWords.count(result.variables().size(), "variable"));
        }
        if (!cut.isEmpty()) {
            lines.add(GUTTER + "(" + String.join(" and ", cut) + "; a file from --out has all)");
        }
        return lines;
    }

    private int appendVariables(List<String> names) {
        for (int index = 0; index < names.size(); index++) {
            int variable = index;
            List<String> cells = cells(new ResultColumn(false, variable)::value, Double.POSITIVE_INFINITY);
            String divider = index == 0 ? GUTTER + "|" : "";
            if (rows.get(0).length() + divider.length() + GUTTER.length() + width(names.get(index), cells)
                    > MOST_WIDTH) {
                return index;
            }
            rows.forEach(row -> row.append(divider));
            append(names.get(index), cells);
        }
        return names.size();
    }

    private List<String> cells(ToDoubleFunction<Point> value, double resolution) {
        return NumberColumn.cells(
                IntStream.of(shown).mapToObj(points::get).mapToDouble(value).toArray(), resolution);
    }

    private void append(String heading, List<String> cells) {
        int width = width(heading, cells);
        for (int row = 0; row < rows.size(); row++) {
            String cell = row == 0 ? heading : cells.get(row - 1);
            rows.get(row)
                    .append(GUTTER)
                    .append(" ".repeat(width - cell.length()))
                    .append(cell);
        }
    }

    private static int width(String heading, List<String> cells) {
        return cells.stream().mapToInt(String::length).reduce(heading.length(), Math::max);
    }
}
