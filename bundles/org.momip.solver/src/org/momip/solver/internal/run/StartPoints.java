package org.momip.solver.internal.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.local.PointSupplier;
import org.momip.solver.internal.method.SolveContext;

/**
 * Guesses that a first search tries: the model's start values, and an earlier result's points. They pass the usual
 * checks.
 */
record StartPoints(Map<Integer, Double> startValues, Optional<Result> earlier) {
    static final StartPoints NONE = new StartPoints(Map.of(), Optional.empty());

    /** Start values may be far from any design, so their repair and descent get no more operations than this. */
    private static final long WORK = 20_000_000;

    /** A variable without a value starts as near to zero as it can. */
    void offer(SolveContext context, Front front, Runnable watcher) {
        if (!startValues.isEmpty()) {
            offerStartValues(context, front);
        }
        earlier.ifPresent(result -> offerPoints(result, context, front, watcher));
    }

    private void offerStartValues(SolveContext context, Front front) {
        double[] guess = new double[context.original().variableCount()];
        startValues.forEach((variable, value) -> guess[variable] = value);
        PointSupplier points = context.pointSupplier(front);
        points.search().limitWork(WORK);
        for (int objective = 0; objective < front.epsilon().length; objective++) {
            boolean feasible = points.search().startAt(guess);
            if (!feasible) {
                return;
            }
            points.offer(0);
            points.search().descendToEnd(objective, front.epsilon());
            points.offer(0);
        }
    }

    private static void offerPoints(Result earlier, SolveContext context, Front front, Runnable watcher) {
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
