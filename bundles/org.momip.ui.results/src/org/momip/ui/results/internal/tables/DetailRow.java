package org.momip.ui.results.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Variable;
import org.momip.core.internal.point.PointChecker.Sides;
import org.momip.language.SourceMap;
import org.momip.language.SourcePlace;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.report.internal.text.NumberWords;
import org.momip.ui.results.internal.runs.SourceModel;

/** One row about the chosen point. A variable's slack is the distance to its nearer bound. */
public record DetailRow(String name, String value, String slack, Optional<SourcePlace> place) {
    /** Variables and constraints come first, since the table of points has the objectives in sight. */
    static List<DetailRow> of(Result result, Point point, Optional<SourceModel> model) {
        List<DetailRow> rows = new ArrayList<>();
        for (int index = 0; index < result.variables().size(); index++) {
            double value = point.variables().get(index);
            String slack =
                    model.isPresent() ? slack(model.get().problem().variables().get(index), value) : "";
            rows.add(new DetailRow(
                    result.variables().get(index),
                    NumberWords.precise(value),
                    slack,
                    place(model, SourceMap::variables, index)));
        }
        for (int index = 0; index < result.defined().size(); index++) {
            rows.add(new DetailRow(
                    result.defined().get(index),
                    NumberWords.precise(point.defined().get(index)),
                    "",
                    Optional.empty()));
        }
        if (model.isPresent()) {
            List<Sides> sides =
                    model.get().checker().constraintsAt(point.variables().toArray());
            for (int index = 0; index < sides.size(); index++) {
                Sides constraint = sides.get(index);
                rows.add(new DetailRow(
                        model.get().problem().constraints().get(index).name(),
                        comparison(constraint),
                        constraint.active() ? "0, active" : NumberWords.number(constraint.slack()),
                        place(model, SourceMap::constraints, index)));
            }
        }
        for (int index = 0; index < result.objectives().size(); index++) {
            Result.Goal goal = result.objectives().get(index);
            String value = NumberWords.precise(point.objectives().get(index));
            rows.add(new DetailRow(
                    goal.name(), value, ResultColumn.better(goal), place(model, SourceMap::objectives, index)));
        }
        return rows;
    }

    private static Optional<SourcePlace> place(
            Optional<SourceModel> model, Function<SourceMap, List<SourcePlace>> kind, int index) {
        return model.map(SourceModel::sourceMap)
                .map(kind)
                .filter(places -> index < places.size())
                .map(places -> places.get(index));
    }

    private static String slack(Variable variable, double value) {
        if (value == variable.lower()) {
            return value == variable.upper() ? "0, fixed" : "0, at lower";
        }
        if (value == variable.upper()) {
            return "0, at upper";
        }
        double distance = Math.min(value - variable.lower(), variable.upper() - value);
        return Double.isFinite(distance) ? NumberWords.number(distance) : "";
    }

    private static String comparison(Sides sides) {
        String relation =
                switch (sides.relation()) {
                    case AT_MOST -> " \u2264 ";
                    case AT_LEAST -> " \u2265 ";
                    case EQUAL -> " = ";
                };
        return NumberWords.brief(sides.left()) + relation + NumberWords.brief(sides.right());
    }
}
