package org.momip.solver.internal.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;

/** Tells a pass to start over once the front has proven so much wider than estimated that its epsilon is wasteful. */
final class EpsilonRestartTest implements BooleanSupplier {
    private static final double NEEDLESSLY_FINE = 3;

    private final Front front;
    private final Function<List<FeasiblePoint>, double[]> wanted;
    private int nextCheck = 128;
    private boolean outgrown;

    EpsilonRestartTest(Front front, Function<List<FeasiblePoint>, double[]> wanted) {
        this.front = front;
        this.wanted = wanted;
    }

    @Override
    public synchronized boolean getAsBoolean() {
        // With one objective, each new point replaces the last, and may change its size at once.
        boolean replaced = front.epsilon().length == 1 && front.roughSize() > 1;
        if (!outgrown && (replaced || front.roughSize() >= nextCheck)) {
            List<FeasiblePoint> points = front.points();
            nextCheck = Math.max(nextCheck, 2 * points.size());
            double[] epsilon = wanted.apply(points);
            for (int objective = 0; objective < epsilon.length; objective++) {
                outgrown |= epsilon[objective] > NEEDLESSLY_FINE * front.epsilon()[objective];
            }
        }
        return outgrown;
    }
}
