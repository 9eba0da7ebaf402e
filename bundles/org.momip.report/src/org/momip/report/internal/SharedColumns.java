package org.momip.report.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.report.internal.chart.ResultColumn;

/** The columns of several runs' points, matched by name. */
final class SharedColumns {
    private final List<Map<String, ResultColumn>> columns;
    private final List<String> keys;

    SharedColumns(List<Result> results) {
        columns = results.stream().map(SharedColumns::columns).toList();
        keys = columns.stream()
                .flatMap(named -> named.keySet().stream())
                .distinct()
                .toList();
    }

    /** Another tool's file may use a name twice. Each repeat gets a NUL more, so that it keeps its column. */
    private static Map<String, ResultColumn> columns(Result result) {
        Map<String, ResultColumn> columns = new LinkedHashMap<>();
        for (ResultColumn column : ResultColumn.all(result)) {
            String key = column.name(result);
            while (columns.containsKey(key)) {
                key += '\0';
            }
            columns.put(key, column);
        }
        return columns;
    }

    List<String> names() {
        return keys.stream().map(key -> key.replace("\0", "")).toList();
    }

    /** NaN stands for a column that the run lacks, and for an undefined value. */
    double[] row(int run, Point point) {
        double[] row = new double[keys.size()];
        for (int index = 0; index < row.length; index++) {
            ResultColumn column = columns.get(run).get(keys.get(index));
            row[index] = column == null ? Double.NaN : column.value(point);
        }
        return row;
    }
}
