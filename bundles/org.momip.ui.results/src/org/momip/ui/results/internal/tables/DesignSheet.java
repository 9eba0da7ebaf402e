package org.momip.ui.results.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.momip.core.Cover;
import org.momip.report.internal.text.CoverText;
import org.momip.ui.results.internal.runs.Design;
import org.momip.ui.results.internal.runs.Exploration;

/** The chosen designs as rows of text: one with its slacks and source lines, or several side by side. */
public record DesignSheet(List<String> headings, List<Line> lines) {
    /** More would not fit the view, and each costs an evaluation of the model. */
    public static final int MOST_COMPARED = 12;

    private static final String DIFFERS = "\u2260";

    /** @param first the row of the first design that has this name */
    public record Line(DetailRow first, List<String> cells) {}

    public static DesignSheet of(Exploration shown) {
        List<Design> designs = shown.chosen().stream().limit(MOST_COMPARED).toList();
        if (designs.isEmpty()) {
            return new DesignSheet(List.of("Chosen", "Value", "Slack", "Line"), List.of());
        }
        return designs.size() == 1 ? single(designs.get(0), shown) : comparison(designs, shown);
    }

    private static List<DetailRow> rows(Design design) {
        return DetailRow.of(design.result(), design.point(), design.run().model());
    }

    private static String heading(Design design, Exploration shown) {
        return "#" + (design.position() + 1)
                + (shown.overlays().isEmpty() ? "" : " of " + shown.nameInLegend(design.run()));
    }

    private static DesignSheet single(Design design, Exploration shown) {
        Optional<Cover> cover = design.result().cover();
        List<Line> lines = new ArrayList<>();
        for (DetailRow row : rows(design)) {
            List<String> cells = new ArrayList<>(List.of(
                    row.name(),
                    row.value(),
                    row.slack(),
                    row.place().map(at -> Integer.toString(at.line())).orElse("")));
            int position = lines.size();
            cover.ifPresent(boxes ->
                    cells.add(position < design.result().variables().size() ? CoverText.range(boxes, position) : ""));
            lines.add(new Line(row, cells));
        }
        List<String> headings = new ArrayList<>(
                List.of("Chosen", design.run() == shown.run() ? "Value" : heading(design, shown), "Slack", "Line"));
        cover.ifPresent(boxes -> headings.add("In all efficient designs"));
        return new DesignSheet(headings, lines);
    }

    /** Rows are matched by name, and the two sides of a constraint in their order. */
    private static DesignSheet comparison(List<Design> designs, Exploration shown) {
        Map<List<Object>, Line> lines = new LinkedHashMap<>();
        List<String> headings = new ArrayList<>(List.of("Chosen", ""));
        for (Design design : designs) {
            Map<String, Integer> seen = new HashMap<>();
            for (DetailRow row : rows(design)) {
                int occurrence = seen.getOrDefault(row.name(), 0);
                seen.put(row.name(), occurrence + 1);
                List<Object> key = List.of(row.name(), occurrence);
                Line line = lines.getOrDefault(
                        key, new Line(row, new ArrayList<>(Collections.nCopies(designs.size() + 2, ""))));
                lines.put(key, line);
                line.cells().set(headings.size(), row.value());
            }
            headings.add(heading(design, shown));
        }
        for (Line line : lines.values()) {
            line.cells().set(0, line.first().name());
            line.cells().set(1, line.cells().stream().skip(2).distinct().count() > 1 ? DIFFERS : "");
        }
        return new DesignSheet(headings, List.copyOf(lines.values()));
    }
}
