package org.momip.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.internal.text.Decimals;
import org.momip.report.internal.chart.ChartLayout;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.chart.PointChoices;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.report.internal.text.NumberColumn;

/** The report's table of points. Each row has its place in the chart, and each cell its exact value to sort by. */
final class HtmlPoints {
    /** Browsers grow slow beyond these, for all runs together. A longer front is listed by well-spread points. */
    private static final int MOST_ROWS = 2_000;

    private static final int MOST_CELLS = 200_000;

    private final StringBuilder html = new StringBuilder();
    private final ChartLayout layout;
    private final List<ChartSpec.Source> runs;
    private final List<String> names;

    private final List<Integer> given;

    private HtmlPoints(ChartLayout layout, List<Integer> given) {
        this.given = given;
        this.layout = layout;
        runs = layout.spec().drawn();
        names = runs.stream()
                .flatMap(run -> ResultColumn.byName(run.result()).keySet().stream())
                .distinct()
                .toList();
    }

    /** @param chosen points as the chart numbers them */
    static String table(ChartLayout layout, List<Integer> chosen) {
        return new HtmlPoints(layout, chosen).build();
    }

    private String build() {
        html.append("<div class=\"scroll\"><table id=\"points\"><thead><tr>");
        Stream.of(runs.size() > 1 ? List.of("Run") : List.<String>of(), List.of("#", "Note"), names)
                .flatMap(List::stream)
                .forEach(name ->
                        html.append("<th>").append(Html.element("button", name)).append("</th>"));
        html.append("</tr></thead><tbody>\n");
        int first = 0;
        int listed = 0;
        for (ChartSpec.Source run : runs) {
            listed += rows(run, first);
            first += run.result().enclosure().points().size();
        }
        html.append("</tbody></table></div>\n");
        if (listed < first) {
            html.append(Html.element("p", String.format(Locale.ROOT, "%,d of %,d points are listed.", listed, first)));
        }
        return html.toString();
    }

    /** Returns how many it has written. The chart numbers the run's points from the first. */
    private int rows(ChartSpec.Source run, int first) {
        Result result = run.result();
        List<Point> points = result.enclosure().points();
        List<Integer> shown = IntStream.range(0, points.size())
                .filter(point -> layout.spec().shows(first + point))
                .boxed()
                .toList();
        PointChoices choices = new PointChoices(result, shown);
        Map<Integer, String> notes = choices.notes(result);

        Set<Integer> chosen = chosenOf(first, points.size(), choices);
        int most = Math.max(1, Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, names.size())) / runs.size());
        Set<Integer> listed = new TreeSet<>(shown.size() <= most ? shown : choices.spread(most));
        listed.addAll(notes.keySet());
        listed.addAll(chosen);
        List<Function<Point, String>> cells = cells(result, listed);
        for (int point : listed) {
            String stops = IntStream.range(0, layout.x().length)
                    .mapToObj(stop -> String.format(
                            Locale.ROOT, "%.1f,%.1f", layout.x()[stop][first + point], layout.y()[stop][first + point]))
                    .collect(Collectors.joining(" "));
            html.append("<tr tabindex=\"0\" data-at=\"")
                    .append(stops)
                    .append(chosen.contains(point) ? "\" class=\"chosen\">" : "\">");
            html.append(runs.size() > 1 ? Html.element("td", run.name()) : "");
            html.append("<td data-v=\"")
                    .append(point + 1)
                    .append("\">")
                    .append(point + 1)
                    .append("</td>");
            html.append(Html.element("td", notes.getOrDefault(point, "")));
            cells.forEach(cell -> html.append(cell.apply(points.get(point))));
            html.append("</tr>\n");
        }
        return listed.size();
    }

    private Set<Integer> chosenOf(int first, int count, PointChoices choices) {
        Stream<Integer> chosen = given.isEmpty() && count > 0
                ? Stream.of(choices.knee() >= 0 ? choices.knee() : choices.best(0))
                : given.stream().map(point -> point - first);
        return chosen.filter(point -> point >= 0 && point < count).collect(Collectors.toSet());
    }

    private List<Function<Point, String>> cells(Result result, Set<Integer> listed) {
        Map<String, ResultColumn> columns = ResultColumn.byName(result);
        List<Function<Point, String>> cells = new ArrayList<>();
        for (String name : names) {
            ResultColumn column = columns.get(name);
            if (column == null) {
                cells.add(point -> "<td></td>");
                continue;
            }
            DoubleFunction<String> writer = NumberColumn.writer(
                    listed.stream()
                            .map(result.enclosure().points()::get)
                            .mapToDouble(column::value)
                            .toArray(),
                    column.resolution(result));
            cells.add(point -> "<td data-v=\"" + Decimals.text(column.value(point)) + "\">"
                    + writer.apply(column.value(point)) + "</td>");
        }
        return cells;
    }
}
