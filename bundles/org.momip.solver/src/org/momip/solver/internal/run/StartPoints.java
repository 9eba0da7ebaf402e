package org.momip.solver.internal.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.local.PointSupplier;
import org.momip.solver.internal.method.SolveContext;

/** Offers the points of an earlier result to a front, as guesses that pass the same checks as any other. */
final class StartPoints {
    private StartPoints() {}

    /** A variable that the earlier result lacks starts as near to zero as it can. */
    static void offer(Result earlier, SolveContext context, Front front, Runnable watcher) {
        Map<String, Integer> positions = new HashMap<>();
        for (int position = 0; position < earlier.variables().size(); position++) {
            positions.put(earlier.variables().get(position), position);
        }
        int[] sources = context.original().problem().variables().stream()
                .mapToInt(variable -> positions.getOrDefault(variable.name(), -1))
                .toArray();
        PointSupplier points = context.pointSupplier(front);
        for (Point point : earlier.enclosure().points()) {
            watcher.run();
            if (context.control().getAsBoolean()) {
                return;
            }
            double[] guess = Arrays.stream(sources)
                    .mapToDouble(source -> source < 0 ? 0 : point.variables().get(source))
                    .toArray();
            boolean feasible = points.search().startAt(guess);
            if (feasible) {
                points.offer(0);
            }
        }
    }
}
