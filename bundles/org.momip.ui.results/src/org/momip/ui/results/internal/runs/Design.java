package org.momip.ui.results.internal.runs;

import org.momip.core.Point;
import org.momip.core.Result;

/** One point of one run, by its position in the result that the run had when it was chosen. */
public record Design(ListedRun run, Result result, int position) {
    public Point point() {
        return result.enclosure().points().get(position);
    }
}
