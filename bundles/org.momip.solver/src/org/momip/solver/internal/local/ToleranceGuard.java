package org.momip.solver.internal.local;

import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphEvaluator;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.point.PointValues;

/**
 * Keeps out the points that owe their place to the tolerance. A point that may break a constraint stands for an exact
 * design next to it, so bound propagation on a small box around it must neither rule such a design out, nor find that
 * all of them are worse, nor meet a pole. A budget that is exceeded by one cent in a million fails the first test, and
 * a point that lies a rounding error beyond a jump or a pole fails the others.
 */
final class ToleranceGuard {
    /** The least excess that the box allows for, which covers rounding. */
    private static final double LEAST_EXCESS = 1e-14;

    /** A variable at zero has no size of its own, and counts as this share of its range. */
    private static final double SIZE_AT_ZERO = 1e-3;

    /** The exact designs may be worse than the point by this share of epsilon. */
    private static final double LOSS = 1e-3;

    /** A jump must be this many times the excess away. */
    private static final double CLEARANCE = 100;

    private final Graph graph;
    private final Box ranges;
    private @Nullable Propagator propagator;

    ToleranceGuard(Graph graph, Box ranges) {
        this.graph = graph;
        this.ranges = ranges;
    }

    boolean admits(double[] point, PointValues values, double[] epsilon) {
        if (values.inexact().isEmpty()) {
            return true;
        }
        Propagator own = propagator;
        if (own == null) {
            own = new Propagator(graph);
            propagator = own;
        }
        // Where two constraints touch, the distance to an exact design goes with the root of the excess.
        double share = Math.sqrt(Math.max(values.excess(), LEAST_EXCESS));
        double[] radii = new double[point.length];
        for (int variable = 0; variable < radii.length; variable++) {
            double width = ranges.upper()[variable] - ranges.lower()[variable];
            radii[variable] = share * (point[variable] == 0 ? SIZE_AT_ZERO * width : Math.abs(point[variable]));
        }
        Box box = NeighbourhoodBox.of(graph, point, radii);
        if (!own.tighten(box)) {
            return false;
        }
        for (int objective = 0; objective < epsilon.length; objective++) {
            double least = box.objectiveLower()[objective];
            if (least > values.objectives()[objective] + values.errors()[objective] + LOSS * epsilon[objective]
                            && least > Math.nextUp(values.objectives()[objective])
                    || !Double.isFinite(least)) {
                return false;
            }
        }
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            int node = graph.constraint(constraint);
            if (Double.isInfinite(own.lower()[node]) || Double.isInfinite(own.upper()[node])) {
                return false;
            }
        }
        return !leansOnJump(point, values.excess(), own);
    }

    /** Whether a jump that propagation leaves open lies nearer to the point than its excess, and not exactly at it. */
    private boolean leansOnJump(double[] point, double excess, Propagator ranged) {
        GraphEvaluator evaluator = null;
        double[] sizes = {};
        for (int position = point.length; position < graph.size(); position++) {
            Node node = graph.node(position);
            if (node.kind == Node.Kind.CURVE
                    && node.curve().isWhole(false)
                    && ranged.lower()[position] < ranged.upper()[position]) {
                if (evaluator == null) {
                    evaluator = new GraphEvaluator(graph);
                    evaluator.moveTo(point);
                    sizes = evaluator.sizes();
                }
                double argument = evaluator.value(node.operands[0]);
                double distance = Math.abs(argument - Math.rint(argument));
                if (distance > 0 && distance < CLEARANCE * Math.max(excess, LEAST_EXCESS) * sizes[node.operands[0]]) {
                    return true;
                }
            }
        }
        return false;
    }
}
