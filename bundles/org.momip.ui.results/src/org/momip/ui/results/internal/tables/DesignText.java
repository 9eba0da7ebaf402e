package org.momip.ui.results.internal.tables;

import java.util.List;
import java.util.Map;
import org.momip.core.internal.text.Decimals;
import org.momip.report.internal.CsvPoints;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.report.internal.text.NumberWords;
import org.momip.ui.results.internal.runs.Design;

/** Designs as text for the clipboard, with every digit. */
public final class DesignText {
    private DesignText() {}

    /** A row for each objective and variable, and a column for each design, separated by tabs. */
    public static String table(List<Design> designs) {
        List<Map<String, ResultColumn>> columns = designs.stream()
                .map(design -> ResultColumn.byName(design.result()))
                .toList();
        boolean oneRun = designs.stream().map(Design::run).distinct().count() == 1;
        StringBuilder text = new StringBuilder("name");
        designs.forEach(design -> text.append('\t').append(cell(point(design, oneRun))));
        for (String name : columns.stream()
                .flatMap(named -> named.keySet().stream())
                .distinct()
                .toList()) {
            text.append(System.lineSeparator()).append(cell(name));
            for (int index = 0; index < designs.size(); index++) {
                ResultColumn column = columns.get(index).get(name);
                double value = column == null
                        ? Double.NaN
                        : column.value(designs.get(index).point());
                text.append('\t').append(Double.isNaN(value) ? "" : Decimals.text(value));
            }
        }
        return text + System.lineSeparator();
    }

    /** Statements that hold a model's variables at each design's values. */
    public static String fixStatements(List<Design> designs) {
        StringBuilder text = new StringBuilder();
        for (Design design : designs) {
            text.append("# ")
                    .append(NumberWords.printable(point(design, false)))
                    .append(System.lineSeparator());
            for (int index = 0; index < design.result().variables().size(); index++) {
                text.append("fix ")
                        .append(NumberWords.printable(
                                design.result().variables().get(index)))
                        .append(" := ")
                        .append(Decimals.text(design.point().variables().get(index)))
                        .append(';')
                        .append(System.lineSeparator());
            }
        }
        return text.toString();
    }

    private static String point(Design design, boolean bare) {
        return "point " + (design.position() + 1)
                + (bare ? "" : " of " + design.run().name());
    }

    private static String cell(String name) {
        return CsvPoints.asText(NumberWords.printable(name));
    }
}
