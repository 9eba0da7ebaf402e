package org.momip.core.internal.graph;

import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.curve.GuardedCurve;
import org.momip.core.internal.curve.Power;
import org.momip.core.internal.curve.VariablePower;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.number.Real;

/**
 * One step of a {@link Graph}. Operands are positions of earlier nodes. Immutable; the fields are open because the
 * sweeps that read them are the solver's innermost loops.
 */
public final class Node {
    /** The few operations that all expressions are reduced to. */
    public enum Kind {
        VARIABLE,
        /**
         * A constant plus a weighted sum. Weights are intervals around the numbers as typed. One that contains zero is
         * what rounding has left over: it widens the range, and is no reason for a row.
         */
        LINEAR,
        PRODUCT,
        CURVE,
        MAXIMUM,
        /** Base and exponent, where the base is not known to be positive. */
        POWER
    }

    /**
     * What is known of a node's values at the designs within the variables' bounds, beyond its operands' ranges.
     *
     * @param gap see {@link Lattice#gap()}; zero if the node is integral, or can take any value
     * @param branches for a conditional, the two earlier nodes of which it equals one; else none
     */
    record Values(boolean integral, double gap, Interval limits, int... branches) {}

    private static final double[] NO_WEIGHTS = {};

    /** A value on a lattice that is this near a whole number, relative to its terms, is off only by rounding. */
    private static final double ROUNDING = 1e-14;

    public final Kind kind;
    public final int[] operands;
    public final double[] weightLower;
    public final double[] weightUpper;
    /** The weights and the constant for plain floating point. */
    public final double[] weight;

    public final double offset;

    public final Interval constant;
    /** Whether the value is whole wherever the integer variables are. */
    public final boolean integral;

    private final @Nullable Curve curve;
    /** Whether a power counts as 0 where it is undefined; see {@link GuardedCurve}. */
    private final boolean guarded;

    private final double gap;
    private final Interval limits;
    private final int[] branches;

    private Node(
            Kind kind, int[] operands, @Nullable Curve curve, boolean guarded, Values values, @Nullable Affine sum) {
        this.kind = kind;
        this.operands = operands;
        this.curve = curve;
        this.guarded = guarded;
        integral = values.integral();
        gap = values.gap();
        limits = values.limits();
        branches = values.branches();
        constant = sum == null ? Interval.ZERO : sum.constant().enclosure();
        offset = sum == null ? 0 : sum.constant().doubleValue();
        weightLower = sum == null ? NO_WEIGHTS : new double[operands.length];
        weightUpper = sum == null ? NO_WEIGHTS : new double[operands.length];
        weight = sum == null ? NO_WEIGHTS : new double[operands.length];
    }

    static Node variable(boolean integer) {
        return new Node(Kind.VARIABLE, new int[0], null, false, new Values(integer, 0, Interval.ALL), null);
    }

    static Node sum(Affine form, Values values) {
        Node node = new Node(Kind.LINEAR, new int[form.terms().size()], null, false, values, form);
        int term = 0;
        for (Map.Entry<Integer, Real> entry : form.terms().entrySet()) {
            node.operands[term] = entry.getKey();
            node.weightLower[term] = entry.getValue().lower();
            node.weightUpper[term] = entry.getValue().upper();
            node.weight[term++] = entry.getValue().doubleValue();
        }
        return node;
    }

    static Node curve(Curve curve, int operand, Values values) {
        return new Node(Kind.CURVE, new int[] {operand}, curve, false, values, null);
    }

    static Node binary(Kind kind, int[] operands, boolean guarded, Values values) {
        return new Node(kind, operands, null, guarded, values, null);
    }

    /** The function of a {@link Kind#CURVE}. */
    public Curve curve() {
        return Objects.requireNonNull(curve);
    }

    /** The function of its base that a {@link Kind#POWER} is, once its exponent is fixed. */
    public Curve withExponent(double exponent) {
        return guarded ? new GuardedCurve(new Power(exponent)) : new Power(exponent);
    }

    boolean isGuarded() {
        return guarded;
    }

    public boolean isNonlinear() {
        return kind != Kind.VARIABLE && kind != Kind.LINEAR;
    }

    public Interval weightRange(int term) {
        return new Interval(weightLower[term], weightUpper[term]);
    }

    /** An operand's range, from arrays that hold a range for every node. */
    public Interval operand(int position, double[] lower, double[] upper) {
        return new Interval(lower[operands[position]], upper[operands[position]]);
    }

    /** The value of any node but a variable in plain floating point, given those of all earlier nodes. */
    public double value(double[] values) {
        if (kind == Kind.LINEAR) {
            double sum = offset;
            for (int term = 0; term < operands.length; term++) {
                sum += weight[term] * values[operands[term]];
            }
            return gap > 0 && isNearWhole(sum, values) ? Math.rint(sum) : sum;
        }
        double first = values[operands[0]];
        if (kind == Kind.CURVE) {
            return curve().value(first);
        }
        double second = values[operands[1]];
        if (kind == Kind.PRODUCT) {
            // A switch of 0 gives 0, even if its branch has overflowed.
            return first == 0 || second == 0 ? 0 : first * second;
        }
        return kind == Kind.MAXIMUM
                ? Math.max(first, second)
                : withExponent(second).value(first);
    }

    private boolean isNearWhole(double sum, double[] values) {
        double size = Math.abs(offset);
        for (int term = 0; term < operands.length; term++) {
            size += Math.abs(weight[term] * values[operands[term]]);
        }
        return Math.abs(sum - Math.rint(sum)) < Math.min(gap / 2, ROUNDING * size);
    }

    /** The derivative of {@link #value} by one operand. */
    public double partial(int position, double[] values) {
        if (kind == Kind.LINEAR) {
            return weight[position];
        }
        double first = values[operands[0]];
        if (kind == Kind.CURVE) {
            return curve().slope(first);
        }
        double second = values[operands[1]];
        if (kind == Kind.PRODUCT) {
            return position == 0 ? second : first;
        }
        if (kind == Kind.MAXIMUM) {
            return (first >= second) == (position == 0) ? 1 : 0;
        }
        if (position == 0) {
            return second == 0 ? 0 : second * Math.pow(first, second - 1);
        }
        return first > 0 ? Math.pow(first, second) * Math.log(first) : 0;
    }

    /** Whether it is the sum of a conditional's two branches, each times its switch. */
    boolean isChoice() {
        return branches.length > 0;
    }

    /** As {@link #image}, but only for designs: within the variables' bounds, and with the discrete ones' values. */
    public Interval range(double[] lower, double[] upper) {
        Interval image = image(lower, upper);
        if (isChoice()) {
            image = image.intersect(new Interval(
                    Math.min(lower[branches[0]], lower[branches[1]]),
                    Math.max(upper[branches[0]], upper[branches[1]])));
        }
        return gap == 0 && limits == Interval.ALL || image.isEmpty()
                ? image
                : new Interval(
                        raise(Math.max(image.lower(), limits.lower())), lower(Math.min(image.upper(), limits.upper())));
    }

    /** Raises a range's lower end past the numbers next to a whole one that the node's lattice lacks. */
    double raise(double end) {
        double whole = Math.rint(end);
        if (gap == 0 || !(Math.abs(end - whole) < gap)) {
            return end;
        }
        return end <= whole ? whole : Math.max(end, Rounding.addDown(whole, gap));
    }

    double lower(double end) {
        return -raise(-end);
    }

    /** Encloses the defined values of any node but a variable, given the ranges of all earlier nodes. */
    public Interval image(double[] lower, double[] upper) {
        if (kind == Kind.LINEAR) {
            return LinearRanges.image(this, lower, upper);
        }
        Interval first = operand(0, lower, upper);
        if (kind == Kind.CURVE) {
            return curve().image(first);
        }
        Interval second = operand(1, lower, upper);
        if (kind == Kind.PRODUCT) {
            return first.times(second);
        }
        if (kind == Kind.MAXIMUM) {
            return new Interval(Math.max(first.lower(), second.lower()), Math.max(first.upper(), second.upper()));
        }
        boolean orZero = guarded
                && !VariablePower.definedOn(
                        first, second, second.isPoint() && second.lower() == Math.rint(second.lower()));
        return VariablePower.image(first, second).hull(orZero ? Interval.ZERO : Interval.EMPTY);
    }
}
