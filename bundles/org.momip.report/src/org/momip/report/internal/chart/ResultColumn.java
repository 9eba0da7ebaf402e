package org.momip.report.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Sense;

/**
 * An objective, a variable or a defined variable of a result.
 *
 * @param index among the objectives, or else among the variables and then the defined ones
 */
public record ResultColumn(boolean objective, int index) {
    /** The objectives, the variables, and the defined variables. */
    public static List<ResultColumn> all(Result result) {
        List<ResultColumn> columns = new ArrayList<>();
        for (int index = 0; index < result.objectives().size(); index++) {
            columns.add(new ResultColumn(true, index));
        }
        for (int index = 0; index < result.variables().size() + result.defined().size(); index++) {
            columns.add(new ResultColumn(false, index));
        }
        return columns;
    }

    /** Of two with one name, the first. */
    public static Map<String, ResultColumn> byName(Result result) {
        Map<String, ResultColumn> columns = new LinkedHashMap<>();
        all(result).forEach(column -> columns.putIfAbsent(column.name(result), column));
        return columns;
    }

    public boolean isDefined(Result result) {
        return !objective && index >= result.variables().size();
    }

    public String name(Result result) {
        if (isDefined(result)) {
            return result.defined().get(index - result.variables().size());
        }
        return objective
                ? result.objectives().get(index).name()
                : result.variables().get(index);
    }

    /** The name, and for an objective which way is better. */
    public String label(Result result) {
        return objective ? name(result) + " (" + better(result.objectives().get(index)) + ")" : name(result);
    }

    public static String better(Result.Goal goal) {
        return goal.sense() == Sense.MINIMIZE ? "lower is better" : "higher is better";
    }

    /** The least difference that matters: an objective's epsilon, and else infinity. */
    public double resolution(Result result) {
        return result.epsilon()
                .filter(epsilon -> objective)
                .map(epsilon -> epsilon.get(index))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** NaN for a defined variable that is undefined there. */
    public double value(Point point) {
        int variables = point.variables().size();
        if (objective) {
            return point.objectives().get(index);
        }
        return index < variables
                ? point.variables().get(index)
                : point.defined().get(index - variables);
    }

    /** The column of another result that has this one's name. */
    public Optional<ResultColumn> in(Result other, Result own) {
        String name = name(own);
        return all(other).stream()
                .filter(column -> column.name(other).equals(name))
                .findFirst();
    }
}
