package org.momip.solver.internal.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphEvaluator;
import org.momip.core.internal.graph.Propagator;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.local.NeighbourhoodBox;

/**
 * Finds the ends of a front that run into a pole, as cost = 5000 / q does if a small q is good for another objective.
 * Such an objective's range is whatever the nearest point to the pole makes it, and no measure for an epsilon. This is
 * a judgement from the points, and no part of a proof.
 */
final class UnboundedEnds {
    /** An end lies at a pole if that is within this share of the front's spread in each variable. */
    private static final double AT_POLE = 1e-5;

    /** The points this near to it then do not count for the objective's range. */
    private static final double NEAR_POLE = 0.1;

    /** A step of this share from the end towards the other must leave less than these shares of the spread. */
    private static final double STEP = 1e-2;

    private static final double LEFT_IF_STEEP = 0.01;

    /** This will do where bounds or the points themselves show the trend, as they do for a logarithm. */
    private static final double LEFT_IF_FALLING = 0.7;

    private final Graph graph;
    private final Box root;

    UnboundedEnds(Graph graph, Box root) {
        this.graph = graph;
        this.root = root;
    }

    /** The point at a pole where an objective grows (side 1) or falls (-1) without limit; null if there is none. */
    @Nullable
    FeasiblePoint atPole(List<FeasiblePoint> points, int objective, int side) {
        if (points.size() < 2 || Double.isFinite(end(root, objective, side))) {
            return null;
        }
        FeasiblePoint extreme = Collections.max(points, towards(objective, side));
        if (!reachesPole(extreme, radii(points, AT_POLE), objective, side)) {
            return null;
        }
        // An enclosure may be infinite where the objective is not, and an end may be only a poor point.
        FeasiblePoint opposite = Collections.min(points, towards(objective, side));
        double spread = extreme.objectives()[objective] - opposite.objectives()[objective];
        double left = (valueBetween(extreme, opposite, objective) - opposite.objectives()[objective]) / spread;
        boolean steep = Math.abs(left) < (side > 0 ? LEFT_IF_STEEP : LEFT_IF_FALLING);
        return steep
                        || side > 0
                                && leastBeside(extreme, objective) - opposite.objectives()[objective] > spread / 2
                                && left < LEFT_IF_FALLING
                ? extreme
                : null;
    }

    /** The objective a small step from one point towards another; NaN if it is undefined there. */
    private double valueBetween(FeasiblePoint from, FeasiblePoint to, int objective) {
        double[] point = from.variables().clone();
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] += graph.isDiscrete(variable) ? 0 : STEP * (to.variables()[variable] - point[variable]);
        }
        GraphEvaluator evaluator = new GraphEvaluator(graph);
        return evaluator.moveTo(point) ? evaluator.value(graph.objective(objective)) : Double.NaN;
    }

    /** A lower bound on the objective over the designs that are as good as this point in all others. */
    private double leastBeside(FeasiblePoint point, int objective) {
        Box box = root.copy();
        for (int other = 0; other < point.objectives().length; other++) {
            double value = point.objectives()[other];
            box.objectiveUpper()[other] = other == objective ? Double.POSITIVE_INFINITY : value + 4 * Math.ulp(value);
        }
        return new Propagator(graph).tighten(box) ? box.objectiveLower()[objective] : Double.NEGATIVE_INFINITY;
    }

    /** The points that count for an objective's range. There is at least one. */
    List<FeasiblePoint> awayFromPoles(List<FeasiblePoint> points, int objective) {
        List<FeasiblePoint> kept = points;
        for (int side = 1; side >= -1; side -= 2) {
            if (atPole(points, objective, side) != null) {
                kept = kept.stream().sorted(towards(objective, side)).toList();
                double[] radii = radii(points, NEAR_POLE);
                int away = 1;
                int near = kept.size();
                while (away < near) {
                    int middle = (away + near) >>> 1;
                    boolean reaches = reachesPole(kept.get(middle), radii, objective, side);
                    away = reaches ? away : middle + 1;
                    near = reaches ? middle : near;
                }
                kept = kept.subList(0, away);
            }
        }
        return kept;
    }

    private static Comparator<FeasiblePoint> towards(int objective, int side) {
        return Comparator.comparingDouble(point -> side * point.objectives()[objective]);
    }

    private boolean reachesPole(FeasiblePoint point, double[] radii, int objective, int side) {
        Box box = NeighbourhoodBox.of(graph, point.variables(), radii);
        return new Propagator(graph).tighten(box) && Double.isInfinite(end(box, objective, side));
    }

    private static double end(Box box, int objective, int side) {
        return (side > 0 ? box.objectiveUpper() : box.objectiveLower())[objective];
    }

    private double[] radii(List<FeasiblePoint> points, double share) {
        double[] radii = new double[graph.variableCount()];
        for (int variable = 0; variable < radii.length; variable++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (FeasiblePoint point : points) {
                least = Math.min(least, point.variables()[variable]);
                greatest = Math.max(greatest, point.variables()[variable]);
            }
            radii[variable] = share * (greatest - least);
        }
        return radii;
    }

    /** A box around the point that {@link #atPole} gave, which holds the pole. */
    Box around(FeasiblePoint end, List<FeasiblePoint> points) {
        return NeighbourhoodBox.of(graph, end.variables(), radii(points, AT_POLE));
    }
}
