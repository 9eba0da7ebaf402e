package org.momip.core.internal.graph;

import java.util.Arrays;
import org.momip.core.backend.Box;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.interval.Rounding;

/**
 * Bound propagation: sweeps forwards from the variables and backwards from the constraints, narrowing a range for every
 * node without losing a feasible point. One instance serves one thread.
 */
public final class Propagator {
    /** Within the search, another round must be earned by narrowing some range by this share. */
    private static final double WORTHWHILE_IN_SEARCH = 0.1;

    private static final int ROUNDS_IN_SEARCH = 8;
    private static final double WORTHWHILE_AT_START = 1e-3;

    /** Rounds that find a first finite bound do not count, since a chain of equations gains one link a round. */
    private static final int ROUNDS_AT_START = 50;

    private final Graph graph;
    private final double[] lower;
    private final double[] upper;
    private final double[] initialLower;
    private final double[] initialUpper;
    /** The last round in which a node's range changed. */
    private final int[] changed;
    /** Whether a node's range is narrower than its operands imply, so that they may gain from it. */
    private final boolean[] pending;

    private final double[] tailLower;
    private final double[] tailUpper;
    private double worthwhile;
    private int round;
    private boolean progressed;
    private boolean gainedFiniteBound;
    private boolean ignoringDomains;

    public Propagator(Graph graph) {
        this.graph = graph;
        int size = graph.size();
        lower = new double[size];
        upper = new double[size];
        initialLower = new double[size];
        initialUpper = new double[size];
        changed = new int[size];
        pending = new boolean[size];
        int longest = 0;
        for (int position = 0; position < size; position++) {
            longest = Math.max(longest, graph.node(position).operands.length);
        }
        tailLower = new double[longest + 1];
        tailUpper = new double[longest + 1];
        Arrays.fill(initialLower, Double.NEGATIVE_INFINITY);
        Arrays.fill(initialUpper, Double.POSITIVE_INFINITY);
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            if (graph.boundedBelow(constraint)) {
                initialLower[graph.constraint(constraint)] = 0;
            }
            if (graph.boundedAbove(constraint)) {
                initialUpper[graph.constraint(constraint)] = 0;
            }
        }
        graph.impliedBounds().forEach((node, range) -> {
            Interval known = range.intersect(new Interval(initialLower[node], initialUpper[node]));
            // Bounds that contradict each other are left for the sweeps to find out.
            if (!known.isEmpty()) {
                initialLower[node] = known.lower();
                initialUpper[node] = known.upper();
            }
        });
    }

    /** The lower end of every node's range after the last call. The array is reused. */
    public double[] lower() {
        return lower;
    }

    public double[] upper() {
        return upper;
    }

    /** Propagates from the declared ranges; false if that proves the problem infeasible. */
    public boolean deriveRanges() {
        reset();
        worthwhile = WORTHWHILE_AT_START;
        for (int variable = 0; variable < graph.variableCount(); variable++) {
            if (!narrow(variable, graph.declaredRange(variable))) {
                return false;
            }
        }
        return run(ROUNDS_AT_START);
    }

    /** As {@link #deriveRanges}, but a function that is undefined for some of its arguments does not narrow them. */
    boolean deriveRangesIgnoringDomains() {
        ignoringDomains = true;
        try {
            return deriveRanges();
        } finally {
            ignoringDomains = false;
        }
    }

    /** Sets every node's range from the declared ones alone, without the constraints. None is empty. */
    public void declaredRanges() {
        for (int variable = 0; variable < graph.variableCount(); variable++) {
            setOrOpen(variable, graph.declaredRange(variable), lower, upper);
        }
        sweepWithoutConstraints(graph, lower, upper);
    }

    /** Sets the range of every other node from those of the variables, with which the arrays start. */
    public static void sweepWithoutConstraints(Graph graph, double[] lower, double[] upper) {
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            setOrOpen(position, graph.node(position).range(lower, upper), lower, upper);
        }
    }

    private static void setOrOpen(int position, Interval range, double[] lower, double[] upper) {
        lower[position] = range.isEmpty() ? Double.NEGATIVE_INFINITY : range.lower();
        upper[position] = range.isEmpty() ? Double.POSITIVE_INFINITY : range.upper();
    }

    /** The variables' and objectives' ranges after the last call. */
    public Box box() {
        int variables = graph.variableCount();
        int objectives = graph.objectiveCount();
        Box box = new Box(new double[variables], new double[variables], new double[objectives], new double[objectives]);
        store(box);
        return box;
    }

    /** Narrows a box in place; false if it has no feasible point. */
    public boolean tighten(Box box) {
        reset();
        worthwhile = WORTHWHILE_IN_SEARCH;
        System.arraycopy(box.lower(), 0, lower, 0, box.lower().length);
        System.arraycopy(box.upper(), 0, upper, 0, box.upper().length);
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            if (!narrow(graph.objective(objective), box.objectiveLower()[objective], box.objectiveUpper()[objective])) {
                return false;
            }
        }
        if (!run(ROUNDS_IN_SEARCH)) {
            return false;
        }
        store(box);
        return true;
    }

    private void store(Box box) {
        System.arraycopy(lower, 0, box.lower(), 0, box.lower().length);
        System.arraycopy(upper, 0, box.upper(), 0, box.upper().length);
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            box.objectiveLower()[objective] = lower[graph.objective(objective)];
            box.objectiveUpper()[objective] = upper[graph.objective(objective)];
        }
    }

    private void reset() {
        System.arraycopy(initialLower, 0, lower, 0, lower.length);
        System.arraycopy(initialUpper, 0, upper, 0, upper.length);
        Arrays.fill(changed, 0);
        Arrays.fill(pending, false);
        round = 0;
    }

    private boolean run(int rounds) {
        int left = rounds;
        // Each sweep backwards is followed by one forwards, so that the objectives' ranges are up to date.
        while (forwards()) {
            if (left == 0 || round > 0 && !progressed) {
                return true;
            }
            progressed = false;
            gainedFiniteBound = false;
            round++;
            if (!backwards()) {
                return false;
            }
            left -= gainedFiniteBound ? 0 : 1;
        }
        return false;
    }

    private boolean forwards() {
        for (int position = graph.variableCount(); position < lower.length; position++) {
            Node node = graph.node(position);
            if (round == 0 || hasChangedOperand(node)) {
                Interval image = node.range(lower, upper);
                if (!narrow(position, image)) {
                    return false;
                }
                pending[position] = lower[position] > image.lower()
                        || upper[position] < image.upper()
                        || node.kind == Node.Kind.POWER && lower[node.operands[0]] < 0
                        || node.kind == Node.Kind.CURVE && !node.curve().definedOn(node.operand(0, lower, upper));
            }
        }
        return true;
    }

    private boolean hasChangedOperand(Node node) {
        for (int operand : node.operands) {
            if (changed[operand] == round) {
                return true;
            }
        }
        return false;
    }

    private boolean backwards() {
        for (int position = lower.length - 1; position >= graph.variableCount(); position--) {
            if (pending[position]) {
                if (!narrowOperands(graph.node(position), new Interval(lower[position], upper[position]))) {
                    return false;
                }
                pending[position] = false;
            }
        }
        return true;
    }

    private boolean narrowOperands(Node node, Interval values) {
        int[] operands = node.operands;
        if (node.kind == Node.Kind.LINEAR) {
            return narrowTerms(node, values);
        }
        if (node.kind == Node.Kind.CURVE) {
            return narrowArgument(operands[0], node.curve(), values);
        }
        Interval first = node.operand(0, lower, upper);
        Interval second = node.operand(1, lower, upper);
        if (node.kind == Node.Kind.PRODUCT) {
            return narrow(operands[0], factors(values, second, first))
                    && narrow(operands[1], factors(values, node.operand(0, lower, upper), second));
        }
        if (node.kind == Node.Kind.MAXIMUM) {
            double free = Double.NEGATIVE_INFINITY;
            return narrow(operands[0], second.upper() < values.lower() ? values.lower() : free, values.upper())
                    && narrow(operands[1], first.upper() < values.lower() ? values.lower() : free, values.upper());
        }
        return second.isPoint()
                ? narrowArgument(operands[0], node.withExponent(second.lower()), values)
                : ignoringDomains
                        || node.isGuarded() && values.contains(0)
                        || narrowToDomain(operands, first, second, values);
    }

    /** A negative base, which is the only way to a negative power, needs a whole exponent. */
    private boolean narrowToDomain(int[] operands, Interval bases, Interval exponents, Interval values) {
        Interval whole = new Interval(Math.ceil(exponents.lower()), Math.floor(exponents.upper()));
        if (bases.upper() < 0 || values.upper() < 0) {
            return narrow(operands[0], Interval.NOT_NEGATIVE.negate()) && narrow(operands[1], whole);
        }
        return !whole.isEmpty() || narrow(operands[0], Interval.NOT_NEGATIVE);
    }

    private boolean narrowArgument(int position, Curve curve, Interval values) {
        Interval arguments = new Interval(lower[position], upper[position]);
        return ignoringDomains && !curve.definedOn(arguments) || narrow(position, curve.preimage(values, arguments));
    }

    /** The candidates that give one of the products with one of the other factors. */
    private static Interval factors(Interval products, Interval others, Interval candidates) {
        if (products.contains(0) && others.contains(0)) {
            return candidates;
        }
        Interval result = Interval.EMPTY;
        if (others.upper() > 0) {
            Interval positive = new Interval(Math.max(others.lower(), 0), others.upper());
            result = candidates.intersect(products.times(positive.reciprocal()));
        }
        if (others.lower() < 0) {
            Interval negative = new Interval(others.lower(), Math.min(others.upper(), 0));
            result = result.hull(candidates.intersect(products.times(negative.reciprocal())));
        }
        return result;
    }

    /** Sums the other terms from both ends, since subtracting a huge term from the total would lose the small ones. */
    private boolean narrowTerms(Node node, Interval values) {
        int count = node.operands.length;
        tailLower[count] = Rounding.addDown(node.constant.lower(), -values.upper());
        tailUpper[count] = Rounding.addUp(node.constant.upper(), -values.lower());
        for (int term = count - 1; term > 0; term--) {
            tailLower[term] = Rounding.addDown(tailLower[term + 1], LinearRanges.termLower(node, term, lower, upper));
            tailUpper[term] = Rounding.addUp(tailUpper[term + 1], LinearRanges.termUpper(node, term, lower, upper));
        }
        double headLower = 0;
        double headUpper = 0;
        for (int term = 0; term < count; term++) {
            double least = -Rounding.addUp(headUpper, tailUpper[term + 1]);
            double greatest = -Rounding.addDown(headLower, tailLower[term + 1]);
            double termLower = LinearRanges.termLower(node, term, lower, upper);
            double termUpper = LinearRanges.termUpper(node, term, lower, upper);
            double from = node.weightLower[term];
            double to = node.weightUpper[term];
            if ((least > termLower || greatest < termUpper)
                    && (from > 0 || to < 0)
                    && !narrow(
                            node.operands[term],
                            Rounding.quotientLower(least, greatest, from, to),
                            Rounding.quotientUpper(least, greatest, from, to))) {
                return false;
            }
            headLower = Rounding.addDown(headLower, termLower);
            headUpper = Rounding.addUp(headUpper, termUpper);
        }
        return true;
    }

    private boolean narrow(int position, Interval range) {
        return narrow(position, range.lower(), range.upper());
    }

    private boolean narrow(int position, double from, double to) {
        double oldLower = lower[position];
        double oldUpper = upper[position];
        Node node = graph.node(position);
        // Written so that a NaN would narrow nothing.
        double newLower = from > oldLower ? node.integral ? Math.ceil(from) : node.raise(from) : oldLower;
        double newUpper = to < oldUpper ? node.integral ? Math.floor(to) : node.lower(to) : oldUpper;
        ValueList list = graph.values(position);
        if (list != null) {
            newLower = from > oldLower ? Math.max(from, list.atLeast(from)) : oldLower;
            newUpper = to < oldUpper ? Math.min(to, list.atMost(to)) : oldUpper;
        }
        if (newLower > newUpper) {
            return false;
        }
        if (newLower > oldLower || newUpper < oldUpper) {
            lower[position] = newLower;
            upper[position] = newUpper;
            changed[position] = round;
            pending[position] = true;
            gainedFiniteBound |= Double.isInfinite(oldLower) && newLower > oldLower
                    || Double.isInfinite(oldUpper) && newUpper < oldUpper;
            progressed |= gainedFiniteBound || newUpper - newLower < (1 - worthwhile) * (oldUpper - oldLower);
        }
        return true;
    }
}
