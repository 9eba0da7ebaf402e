package org.momip.backend.builtin.internal.polyhedral;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/**
 * What each value of each binary variable implies for the ranges of the other nodes, found by probing: bound
 * propagation with that value fixed. It holds on every box, and gives implied-bound cuts and perspective cuts.
 */
final class Implications {
    /** Probing ends after this many visits of nodes, summed over all probes. */
    private static final long MOST_WORK = 6_000_000;

    /** An implication must narrow a range by this share. */
    private static final double LEAST_GAIN = 0.05;

    /** A range of less than this share of the node's whole is a point but for rounding. */
    private static final double POINT = 1e-9;

    private static final double LEAST_DEPTH = 1e-3;

    /** If the binary has this value, the node lies in this range. */
    record Implication(int binary, int value, int node, Interval range) {}

    private final List<Implication> all = new ArrayList<>();
    private final CliqueCuts cliques = new CliqueCuts();

    /** For each node, one that switches it off: it leaves the node a single value. */
    private final @Nullable Implication[] switches;

    Implications(Graph graph, NodeRows rows, BooleanSupplier stopped) {
        switches = new @Nullable Implication[graph.size()];
        Propagator propagator = new Propagator(graph);
        if (!propagator.deriveRanges()) {
            return;
        }
        Box root = propagator.box();
        double[] lower = propagator.lower().clone();
        double[] upper = propagator.upper().clone();
        long work = 0;
        for (int binary = 0; binary < graph.variableCount() && work < MOST_WORK && !stopped.getAsBoolean(); binary++) {
            for (int value = 0;
                    value <= 1 && graph.node(binary).integral && lower[binary] == 0 && upper[binary] == 1;
                    value++) {
                Box box = root.copy();
                box.lower()[binary] = value;
                box.upper()[binary] = value;
                work += graph.size();
                if (!propagator.tighten(box)) {
                    // This value is impossible, so it implies the other.
                    all.add(new Implication(binary, value, binary, Interval.of(1 - value)));
                    continue;
                }
                for (int node = 0; node < lower.length; node++) {
                    double left = (propagator.upper()[node] - propagator.lower()[node]) / (upper[node] - lower[node]);
                    if (node != binary
                            && left == 0
                            && graph.node(node).integral
                            && lower[node] == 0
                            && upper[node] == 1) {
                        cliques.addConflict(
                                binary, value, node, 1 - (int) propagator.lower()[node]);
                    }
                    if (node != binary && left < 1 - LEAST_GAIN) {
                        note(
                                new Implication(
                                        binary,
                                        value,
                                        node,
                                        new Interval(
                                                propagator.lower()[node],
                                                propagator.upper()[node])),
                                left,
                                rows);
                    }
                }
            }
        }
    }

    private void note(Implication implication, double left, NodeRows rows) {
        if (rows.hasColumn(implication.node())) {
            all.add(implication);
        }
        if (left < POINT && switches[implication.node()] == null) {
            switches[implication.node()] = implication;
        }
    }

    CliqueCuts cliques() {
        return cliques;
    }

    @Nullable
    Implication switchOf(int node) {
        return switches[node];
    }

    /** For each column and side, the deepest implied bound that a point breaks, on a box with these ranges. */
    List<CuttingPlane> separate(double[] point, double[] lower, double[] upper) {
        Map<Integer, CuttingPlane> cuts = new TreeMap<>();
        double[] depths = new double[2 * point.length];
        for (Implication implication : all) {
            int node = implication.node();
            double active = implication.value() == 1 ? point[implication.binary()] : 1 - point[implication.binary()];
            for (int sign = 1; sign >= -1 && active > 0; sign -= 2) {
                double loose = sign > 0 ? upper[node] : -lower[node];
                double tight = sign > 0
                        ? implication.range().upper()
                        : -implication.range().lower();
                double depth = (sign * point[node] - loose + active * (loose - tight)) / (upper[node] - lower[node]);
                int side = 2 * node + (sign > 0 ? 0 : 1);
                if (tight < loose && depth > Math.max(LEAST_DEPTH, depths[side]) && depth < Double.POSITIVE_INFINITY) {
                    depths[side] = depth;
                    cuts.put(side, cut(implication, sign, loose, Rounding.addDown(loose, -tight)));
                }
            }
        }
        return List.copyOf(cuts.values());
    }

    /** {@code sign * node} is at most the loose bound, less the gain where the binary has its value. */
    private static CuttingPlane cut(Implication implication, int sign, double loose, double gain) {
        double weight = implication.value() == 1 ? gain : -gain;
        double limit = implication.value() == 1 ? loose : Rounding.addUp(loose, -gain);
        if (implication.node() == implication.binary()) {
            return new CuttingPlane(new int[] {implication.node()}, new double[] {sign}, loose - gain);
        }
        return implication.node() < implication.binary()
                ? new CuttingPlane(
                        new int[] {implication.node(), implication.binary()}, new double[] {sign, weight}, limit)
                : new CuttingPlane(
                        new int[] {implication.binary(), implication.node()}, new double[] {weight, sign}, limit);
    }
}
