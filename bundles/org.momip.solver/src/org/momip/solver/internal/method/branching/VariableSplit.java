package org.momip.solver.internal.method.branching;

import java.util.List;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.ValueList;
import org.momip.solver.internal.method.SolveContext;

/** A division of one variable's range into the values up to leftEnd and those from rightStart. */
public record VariableSplit(int variable, double leftEnd, double rightStart) {
    /** A range is not split below this share of its values' size: beyond, rounding decides the bounds. */
    private static final double RELATIVE_RESOLUTION = 1e-13;

    /** Nor below this share of the variable's whole range, which ends the search next to a pole at zero. */
    private static final double ABSOLUTE_RESOLUTION = 1e-18;

    public static boolean possible(SolveContext context, Box box, int variable) {
        double lower = box.lower()[variable];
        double upper = box.upper()[variable];
        if (!context.graph().isUsed(variable)) {
            return false;
        }
        ValueList list = context.graph().values(variable);
        if (list != null) {
            return list.positionAtMost(lower) < list.positionAtMost(upper);
        }
        if (context.graph().node(variable).integral) {
            // Beyond 2^53, whole numbers have no successor among the doubles.
            return upper - lower
                    > (Math.max(-lower, upper) < 0x1p53 ? 0 : RELATIVE_RESOLUTION * Math.max(-lower, upper));
        }
        double rootWidth = context.root().upper()[variable] - context.root().lower()[variable];
        return upper - lower > Math.max(RELATIVE_RESOLUTION * Math.max(-lower, upper), ABSOLUTE_RESOLUTION * rootWidth);
    }

    /** Halves a range, or a list by the number of its values. */
    public static VariableSplit halving(SolveContext context, Box box, int variable) {
        return towards(context, box, variable, box.lower()[variable], 0);
    }

    /**
     * Splits a share of the way from the middle to a value. An integer's range [l, u] becomes [l, c] and [c + 1, u],
     * and a list is divided between two neighbours.
     */
    static VariableSplit towards(SolveContext context, Box box, int variable, double value, double share) {
        double lower = box.lower()[variable];
        double upper = box.upper()[variable];
        double inside = Math.min(Math.max(value, lower), upper);
        ValueList list = context.graph().values(variable);
        if (list != null) {
            int last = list.positionAtMost(upper);
            double position = between(list.positionAtMost(lower), last, list.positionAtMost(inside) + 0.5, share);
            int leftEnd = Math.min((int) position, last - 1);
            return new VariableSplit(variable, list.upperEnd(leftEnd), list.lowerEnd(leftEnd + 1));
        }
        double cut = between(lower, upper, inside, share);
        if (!context.graph().node(variable).integral || Math.abs(cut) >= 0x1p53) {
            return new VariableSplit(variable, cut, cut);
        }
        double leftEnd = Math.max(lower, Math.min(Math.floor(cut), upper - 1));
        return new VariableSplit(variable, leftEnd, leftEnd + 1);
    }

    private static double between(double lower, double upper, double value, double share) {
        return share * value + (1 - share) * (0.5 * lower + 0.5 * upper);
    }

    /** How far a point between the parts is from one of them, as a share of the gap; 0 for any other point. */
    public double distance(double[] point, boolean right) {
        double value = point[variable];
        if (value <= leftEnd || value >= rightStart) {
            return 0;
        }
        return (right ? rightStart - value : value - leftEnd) / (rightStart - leftEnd);
    }

    /** The left and the right part of a box. */
    public List<Box> apply(Box box) {
        Box left = box.copy();
        Box right = box.copy();
        left.upper()[variable] = leftEnd;
        right.lower()[variable] = rightStart;
        return List.of(left, right);
    }
}
