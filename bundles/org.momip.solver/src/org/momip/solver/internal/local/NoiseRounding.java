package org.momip.solver.internal.local;

import java.util.BitSet;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;

/** Removes rounding noise from a design, so that users read 0.5 and not 0.49999999999997. */
final class NoiseRounding {
    /** A value moves by at most this share of its variable's range. */
    private static final double NOISE = 1e-11;

    /** Round values are multiples of this share of the range, taken to a power of ten. */
    private static final double GRID = 1e-6;

    private final Graph graph;
    private final Box ranges;
    private final double[] ticksPerUnit;

    NoiseRounding(Graph graph, Box ranges) {
        this.graph = graph;
        this.ranges = ranges;
        ticksPerUnit = new double[ranges.lower().length];
        for (int variable = 0; variable < ticksPerUnit.length; variable++) {
            ticksPerUnit[variable] = Math.max(1, Math.pow(10, Math.ceil(-Math.log10(GRID * size(variable)))));
        }
    }

    private double size(int variable) {
        return Math.max(Math.abs(ranges.lower()[variable]), Math.abs(ranges.upper()[variable]));
    }

    /** The continuous variables whose values are neither round nor at an end of their range. */
    BitSet unround(double[] point) {
        BitSet unround = new BitSet();
        for (int variable = 0; variable < point.length; variable++) {
            double value = point[variable];
            if (!graph.isDiscrete(variable)
                    && value != rounded(point, variable)
                    && value != ranges.lower()[variable]
                    && value != ranges.upper()[variable]) {
                unround.set(variable);
            }
        }
        return unround;
    }

    private double rounded(double[] point, int variable) {
        return Math.rint(point[variable] * ticksPerUnit[variable]) / ticksPerUnit[variable];
    }

    /** A copy in which only the values that are all but zero are changed.  */
    double[] withZeros(double[] point) {
        double[] tidy = point.clone();
        for (int variable = 0; variable < point.length; variable++) {
            boolean noisy = !graph.isDiscrete(variable) && Math.abs(point[variable]) <= NOISE * size(variable);
            tidy[variable] =
                    noisy && ranges.lower()[variable] <= 0 && ranges.upper()[variable] >= 0 ? 0 : point[variable];
        }
        return tidy;
    }

    /** A copy in which values that are all but round are round. It may leave the declared range, so check it. */
    double[] tidy(double[] point) {
        double[] tidy = new double[point.length];
        for (int variable = 0; variable < point.length; variable++) {
            double round = rounded(point, variable);
            boolean noisy = !graph.isDiscrete(variable) && Math.abs(round - point[variable]) <= NOISE * size(variable);
            tidy[variable] = (noisy ? round : point[variable]) + 0.0;
        }
        return tidy;
    }
}
