package org.momip.backend.builtin.internal.polyhedral;

import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.interval.Interval;

/**
 * Whether each node needs its epigraph side relaxed, its hypograph side or both. That follows from the direction in
 * which an error in its column would help an objective or a constraint. A convex part thus gets tangents only, and is
 * never a reason to branch. A side left out can weaken a bound, but not make it wrong.
 */
final class NeededSides {
    private static final int UNDER = 1;
    private static final int OVER = 2;
    private static final int BOTH = UNDER | OVER;

    private final Graph graph;
    private final LongSums longSums;
    private final int[] ofRoots;
    private final int[] sides;

    NeededSides(Graph graph, LongSums longSums) {
        this.graph = graph;
        this.longSums = longSums;
        ofRoots = new int[graph.size()];
        sides = new int[graph.size()];
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            ofRoots[graph.objective(objective)] |= UNDER;
        }
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            ofRoots[graph.constraint(constraint)] |=
                    (graph.boundedAbove(constraint) ? UNDER : 0) | (graph.boundedBelow(constraint) ? OVER : 0);
        }
    }

    /** Whether the node needs rows that keep its column from being too small (sign 1) or too large (-1). */
    boolean needs(int node, int sign) {
        return (sides[node] & (sign > 0 ? UNDER : OVER)) != 0;
    }

    void update(double[] lower, double[] upper) {
        System.arraycopy(ofRoots, 0, sides, 0, sides.length);
        for (int position = sides.length - 1; position >= graph.variableCount(); position--) {
            Node node = graph.node(position);
            for (int operand = 0; operand < node.operands.length; operand++) {
                int below = node.operands[operand];
                if (below >= graph.variableCount() && !longSums.replaces(position, operand)) {
                    sides[below] |= passedDown(node, operand, sides[position], lower, upper);
                }
            }
        }
    }

    private static int passedDown(Node node, int operand, int wanted, double[] lower, double[] upper) {
        return switch (node.kind) {
            case LINEAR -> node.weightRange(operand).contains(0) ? 0 : through(node.weightRange(operand), wanted);
            case PRODUCT -> through(node.operand(1 - operand, lower, upper), wanted);
            case MAXIMUM -> wanted;
            case CURVE -> {
                // At the edge of its domain, a function is a constraint on its argument.
                Interval range = node.operand(0, lower, upper);
                Interval wider = new Interval(Math.nextDown(range.lower()), Math.nextUp(range.upper()));
                yield node.curve().definedOn(wider) ? through(node.curve().slopes(range), wanted) : BOTH;
            }
            case POWER, VARIABLE -> BOTH;
        };
    }

    private static int through(Interval slopes, int wanted) {
        int flipped = (wanted & UNDER) << 1 | (wanted & OVER) >> 1;
        return (slopes.upper() > 0 ? wanted : 0) | (slopes.lower() < 0 ? flipped : 0);
    }
}
