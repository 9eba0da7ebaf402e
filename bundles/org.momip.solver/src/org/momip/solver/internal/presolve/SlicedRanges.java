package org.momip.solver.internal.presolve;

import java.util.Arrays;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.interval.Interval;

/**
 * Tighter ranges than plain interval arithmetic gives, which overestimates where a variable occurs twice. A node that
 * depends on one variable alone lies in the hull of its ranges over thin slices of that variable.
 */
final class SlicedRanges {
    private static final int SLICES = 128;
    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    private SlicedRanges() {}

    /**
     * Encloses a node's values over the variables' declared ranges, which are finite, wherever all nodes are defined.
     */
    static Interval of(Graph graph, int node) {
        double[] lower = new double[graph.size()];
        double[] upper = new double[graph.size()];
        Interval[] hulls = new Interval[graph.size()];
        Arrays.fill(hulls, Interval.EMPTY);
        for (int slice = 0; slice < SLICES; slice++) {
            for (int variable = 0; variable < graph.variableCount(); variable++) {
                lower[variable] = edge(graph.declaredRange(variable), slice);
                upper[variable] = edge(graph.declaredRange(variable), slice + 1);
            }
            Propagator.sweepWithoutConstraints(graph, lower, upper);
            Arrays.setAll(hulls, position -> hulls[position].hull(new Interval(lower[position], upper[position])));
        }
        int[] sources = new int[graph.size()];
        for (int position = 0; position <= node; position++) {
            sources[position] = position < graph.variableCount() ? position : NONE;
            for (int operand : graph.node(position).operands) {
                boolean same = sources[position] == NONE || sources[position] == sources[operand];
                sources[position] = same ? sources[operand] : SEVERAL;
            }
            Interval range = sources[position] == SEVERAL ? graph.node(position).image(lower, upper) : hulls[position];
            if (range.isEmpty()) {
                return Interval.ALL;
            }
            lower[position] = range.lower();
            upper[position] = range.upper();
        }
        return new Interval(lower[node], upper[node]);
    }

    /**
     * Edges never fall, the first and last are the variable's bounds, and neighbours share theirs, so nothing is lost.
     */
    private static double edge(Interval range, int slice) {
        double step = range.upper() / SLICES - range.lower() / SLICES;
        return slice == SLICES ? range.upper() : Math.min(range.lower() + slice * step, range.upper());
    }
}
