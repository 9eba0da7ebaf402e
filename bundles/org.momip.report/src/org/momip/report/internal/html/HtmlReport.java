package org.momip.report.internal.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.Status;
import org.momip.report.internal.chart.ChartFiles;
import org.momip.report.internal.chart.ChartLayout;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.text.CoverText;
import org.momip.report.internal.text.RunNames;
import org.momip.report.internal.text.Verdict;

/**
 * Writes a chart's runs as a page. All content is in the markup, escaped, and the script only reads it from there. So
 * the chart and the tables show without scripts too, and no text of the user's is ever code.
 */
public final class HtmlReport {
    private static final int MOST_COVER_LINES = 100;

    private final StringBuilder page = new StringBuilder();

    private HtmlReport() {}

    /** The chart's chosen points start as the chosen designs; without any, the knees do. Leaves the stream open. */
    public static void write(ChartSpec chart, OutputStream stream) throws IOException {
        stream.write(new HtmlReport().build(chart).getBytes(StandardCharsets.UTF_8));
    }

    private String build(ChartSpec chart) throws IOException {
        ChartSpec.Emphasis shown = chart.emphasis();
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        ChartLayout layout = ChartFiles.writeSvg(
                chart.withEmphasis(
                        new ChartSpec.Emphasis(List.of(), shown.marked(), shown.colouredByIntegers(), shown.kept())),
                svg);
        String picture = svg.toString(StandardCharsets.UTF_8);
        String model = RunNames.model(chart.result());
        String title = Html.escape(model.isEmpty() ? "Pareto front" : "Pareto front of " + model);
        page.append("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy"
                 content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <title>%s</title><style>%s</style></head><body><h1>%s</h1>
                <div id="top"><figure id="chart">%s<div id="tip" hidden></div></figure>
                <section><h2>Chosen designs</h2><p class="hint">Click a point or a row to add or remove it.</p>
                <div class="scroll"><table id="chosen"></table></div></section></div>
                <h2>What is proven</h2>
                """.formatted(title, resource("report.css"), title, picture.substring(picture.indexOf("<svg"))));
        List<ChartSpec.Source> runs = chart.drawn();
        runs.forEach(run -> verdict(run, runs.size() > 1));
        chart.overlays().stream()
                .filter(run -> !runs.contains(run))
                .forEach(run -> element("p", run.name() + " is left out, since it has other objectives."));
        page.append("<h2>Points</h2>\n").append(HtmlPoints.table(layout, shown.chosen()));
        sources(runs);
        return page.append("<script>")
                .append(resource("report.js"))
                .append("</script></body></html>\n")
                .toString();
    }

    private void verdict(ChartSpec.Source run, boolean named) {
        Result result = run.result();
        if (named || !result.name().isEmpty()) {
            element("h3", run.name());
        }
        element(
                "p",
                Verdict.headline(result) + " " + String.join(" ", Verdict.guarantee(result))
                        + (result.status() == Status.FAILED ? " " + result.message() : ""));
        if (result.cover().isPresent()) {
            element("pre", String.join("\n", CoverText.lines(result, MOST_COVER_LINES)));
        }
        page.append("<p class=\"hint\">")
                .append(Html.escape(Verdict.work(result)))
                .append("</p>\n");
    }

    /** Each model once. Folders are left out, since the page is for other people. */
    private void sources(List<ChartSpec.Source> runs) {
        Set<List<Object>> seen = new HashSet<>();
        for (ResultSource source :
                runs.stream().flatMap(run -> run.result().source().stream()).toList()) {
            String data = source.data().stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .collect(Collectors.joining(", "));
            String name = String.valueOf(source.model().getFileName());
            boolean first = seen.add(List.of(name, data, source.text()));
            if (first) {
                element("h2", "Model " + name);
                element(
                        "p",
                        (data.isEmpty() ? "" : "With the data in " + data + ". ") + "Solved by MOMIP "
                                + source.version() + ".");
                element("pre", source.text().isEmpty() ? "The result does not hold the model's text." : source.text());
            }
        }
    }

    private void element(String tag, String text) {
        page.append(Html.element(tag, text)).append('\n');
    }

    private static String resource(String name) throws IOException {
        try (InputStream stream = HtmlReport.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
