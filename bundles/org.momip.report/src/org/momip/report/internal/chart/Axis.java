package org.momip.report.internal.chart;

import java.util.Optional;
import org.momip.core.Point;
import org.momip.core.Range;

/**
 * What an axis shows.
 *
 * @param logarithmic ignored unless all values are positive
 * @param window the values in view; empty to show all
 * @param filter points outside it are greyed out
 */
public record Axis(ResultColumn column, boolean logarithmic, Optional<Range> window, Optional<Range> filter) {
    public static Axis of(ResultColumn column) {
        return new Axis(column, false, Optional.empty(), Optional.empty());
    }

    public Axis withLogarithmic(boolean value) {
        return new Axis(column, value, Optional.empty(), filter);
    }

    public Axis withWindow(Optional<Range> value) {
        return new Axis(column, logarithmic, value, filter);
    }

    public Axis withFilter(Optional<Range> value) {
        return new Axis(column, logarithmic, window, value);
    }

    public boolean admits(Point point) {
        return filter.isEmpty()
                || filter.get().lower() <= column.value(point)
                        && column.value(point) <= filter.get().upper();
    }
}
