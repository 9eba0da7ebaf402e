package org.momip.solver.internal.local;

import java.util.Arrays;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.ValueList;
import org.momip.core.internal.interval.Interval;

/** The designs around a point that have its discrete values. */
public final class NeighbourhoodBox {
    private NeighbourhoodBox() {}

    /**
     * A box with these radii for the continuous variables, within their bounds, and with no limit on the objectives.
     */
    public static Box of(Graph graph, double[] point, double[] radii) {
        int objectives = graph.objectiveCount();
        Box box = new Box(point.clone(), point.clone(), new double[objectives], new double[objectives]);
        Arrays.fill(box.objectiveLower(), Double.NEGATIVE_INFINITY);
        Arrays.fill(box.objectiveUpper(), Double.POSITIVE_INFINITY);
        for (int variable = 0; variable < point.length; variable++) {
            ValueList list = graph.values(variable);
            if (list != null) {
                box.lower()[variable] = list.atLeast(point[variable]);
                box.upper()[variable] = list.atMost(point[variable]);
            } else if (!graph.isDiscrete(variable)) {
                Interval declared = graph.declaredRange(variable);
                box.lower()[variable] = Math.max(Math.nextDown(point[variable] - radii[variable]), declared.lower());
                box.upper()[variable] = Math.min(Math.nextUp(point[variable] + radii[variable]), declared.upper());
            }
        }
        return box;
    }
}
