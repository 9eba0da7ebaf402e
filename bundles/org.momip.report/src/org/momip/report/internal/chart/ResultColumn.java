package org.momip.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Sense;

/** An objective or a variable of a result, by its position among those. */
public record ResultColumn(boolean objective, int index) {
    /** The objectives, then the variables. */
    public static List<ResultColumn> all(Result result) {
        List<ResultColumn> columns = new ArrayList<>();
        for (int index = 0; index < result.objectives().size(); index++) {
            columns.add(new ResultColumn(true, index));
        }
        for (int index = 0; index < result.variables().size(); index++) {
            columns.add(new ResultColumn(false, index));
        }
        return columns;
    }

    public String name(Result result) {
        return objective
                ? result.objectives().get(index).name()
                : result.variables().get(index);
    }

    /** The name, and for an objective which way is better. */
    public String label(Result result) {
        if (!objective) {
            return name(result);
        }
        return name(result) + (result.objectives().get(index).sense() == Sense.MINIMIZE ? " (min)" : " (max)");
    }

    public double value(Point point) {
        return (objective ? point.objectives() : point.variables()).get(index);
    }

    /** The column of another result that has this one's name. */
    public Optional<ResultColumn> in(Result other, Result own) {
        return all(other).stream()
                .filter(column -> column.name(other).equals(name(own)))
                .findFirst();
    }
}
