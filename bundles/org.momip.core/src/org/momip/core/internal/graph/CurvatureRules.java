package org.momip.core.internal.graph;

import org.momip.core.Curvature;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.interval.Interval;

/** Proves convexity by the rules for sums, maxima and compositions (Boyd and Vandenberghe, section 3.2). */
public final class CurvatureRules {
    private CurvatureRules() {}

    /** The curvature of every node, where the nodes' values lie in these ranges. */
    public static Curvature[] ofNodes(Graph graph, double[] lower, double[] upper) {
        Curvature[] result = new Curvature[graph.size()];
        for (int position = 0; position < result.length; position++) {
            Node node = graph.node(position);
            result[position] = switch (node.kind) {
                case VARIABLE -> Curvature.LINEAR;
                case LINEAR -> ofSum(node, result);
                case CURVE -> ofComposition(node.curve(), node.operand(0, lower, upper), result[node.operands[0]]);
                case MAXIMUM -> of(convex(result[node.operands[0]]) && convex(result[node.operands[1]]), false);
                case PRODUCT, POWER -> Curvature.UNKNOWN;
            };
        }
        return result;
    }

    public static boolean convex(Curvature curvature) {
        return curvature == Curvature.LINEAR || curvature == Curvature.CONVEX;
    }

    public static boolean concave(Curvature curvature) {
        return curvature == Curvature.LINEAR || curvature == Curvature.CONCAVE;
    }

    public static Curvature negate(Curvature curvature) {
        return of(concave(curvature), convex(curvature));
    }

    private static Curvature of(boolean convex, boolean concave) {
        if (convex) {
            return concave ? Curvature.LINEAR : Curvature.CONVEX;
        }
        return concave ? Curvature.CONCAVE : Curvature.UNKNOWN;
    }

    private static Curvature ofSum(Node node, Curvature[] known) {
        boolean convex = true;
        boolean concave = true;
        for (int term = 0; term < node.operands.length; term++) {
            // A weight that is only a residue of rounding does not change the shape.
            Curvature scaled = node.weight[term] == 0
                    ? Curvature.LINEAR
                    : throughSlopes(node.weightRange(term), known[node.operands[term]]);
            convex &= convex(scaled);
            concave &= concave(scaled);
        }
        return of(convex, concave);
    }

    private static Curvature ofComposition(Curve outer, Interval arguments, Curvature inner) {
        // An open end of the domain, such as 0 for the logarithm, does not change the shape inside.
        Interval inside = outer.definedOn(arguments) || arguments.isPoint()
                ? arguments
                : new Interval(Math.nextUp(arguments.lower()), Math.nextDown(arguments.upper()));
        if (inside.isEmpty() || !outer.definedOn(inside)) {
            return Curvature.UNKNOWN;
        }
        Interval bends = outer.bends(inside);
        Curvature carried = throughSlopes(outer.slopes(inside), inner);
        return of(bends.lower() >= 0 && convex(carried), bends.upper() <= 0 && concave(carried));
    }

    /** What an inner curvature contributes through an outer function with these slopes. */
    private static Curvature throughSlopes(Interval slopes, Curvature inner) {
        if (inner == Curvature.LINEAR || slopes.lower() >= 0) {
            return inner;
        }
        return slopes.upper() <= 0 ? negate(inner) : Curvature.UNKNOWN;
    }
}
