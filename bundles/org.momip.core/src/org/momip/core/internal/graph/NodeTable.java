package org.momip.core.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Variable;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.curve.GuardedCurve;
import org.momip.core.internal.curve.Power;
import org.momip.core.internal.graph.Node.Kind;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;

/** The nodes of a graph under construction. Asking twice for the same node gives the same position. */
final class NodeTable {
    /** An operand of up to this many terms may be factored, and gets its exact range. */
    private static final int FEW_TERMS = 12;

    /** What is known of a node while the graph is built. */
    private static final class Entry {
        private final List<Object> key;
        private @Nullable Lattice lattice;
        private @Nullable Affine form;
        private boolean singular;

        Entry(List<Object> key) {
            this.key = key;
        }
    }

    private final List<Variable> variables;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<List<Object>, Integer> positions = new HashMap<>();
    private final BitSet alwaysEvaluated = new BitSet();
    private double[] lower = new double[16];
    private double[] upper = new double[16];
    private boolean inBranch;

    NodeTable(List<Variable> variables) {
        this.variables = variables;
        for (Variable variable : variables) {
            Entry entry = new Entry(List.of());
            entry.lattice = Lattice.of(variable);
            append(Node.variable(variable.integer()), entry, Graph.declaredRange(variable));
        }
    }

    List<Node> nodes() {
        return nodes;
    }

    Node node(int position) {
        return nodes.get(position);
    }

    /** Whether the nodes that are asked for now need be defined only where a conditional takes their branch. */
    boolean inBranch() {
        return inBranch;
    }

    void setInBranch(boolean value) {
        inBranch = value;
    }

    /** The nodes that were asked for outside any branch. */
    BitSet alwaysEvaluated() {
        return alwaysEvaluated;
    }

    /** Encloses a node's values over the variables' declared ranges. */
    Interval range(int node) {
        return new Interval(lower[node], upper[node]);
    }

    /** Whether a pole, in the node or under it, leaves it without a finite range. */
    boolean isSingular(int node) {
        return entries.get(node).singular;
    }

    /** A short sum's terms; for any other node, the node itself. */
    Affine formOf(int node) {
        Affine form = entries.get(node).form;
        return form == null || form.terms().size() > FEW_TERMS ? Affine.of(node) : form;
    }

    /** The terms of a sum that is an operand; null for any other node. */
    @Nullable
    Affine operandForm(int node) {
        return entries.get(node).form;
    }

    /** See {@link Lattice#gap()}; zero if the form can take any value. */
    double gap(Affine form) {
        Lattice lattice = latticeOf(form);
        return lattice == null ? 0 : lattice.gap();
    }

    /** Forgets the nodes from this position on. */
    void truncate(int size) {
        while (nodes.size() > size) {
            positions.remove(entries.remove(nodes.size() - 1).key);
            nodes.remove(nodes.size() - 1);
            alwaysEvaluated.clear(nodes.size());
        }
    }

    /** A node with this value, to be an operand. It is a linear one only if it has to be. */
    int nodeOf(Affine affine) {
        if (affine.isMultiple() && affine.factor().is(1)) {
            return affine.terms().firstKey();
        }
        int position = linear(affine, affine.terms().size() > FEW_TERMS ? Interval.ALL : exactRange(affine));
        if (entries.get(position).form == null) {
            entries.get(position).form = affine.times(Real.ONE);
        }
        return position;
    }

    int linear(Affine affine) {
        return linear(affine, Interval.ALL);
    }

    /** The node of a sum that always equals one of two other nodes. */
    int choice(Affine affine, int then, int otherwise) {
        int position = linear(affine, Interval.ALL, then, otherwise);
        entries.get(position).form = affine;
        return position;
    }

    private int linear(Affine affine, Interval limits, int... branches) {
        List<Object> key = new ArrayList<>();
        for (int branch : branches) {
            key.add(branch);
        }
        key.add(affine.constant());
        boolean integral = affine.constant().isWhole();
        for (Map.Entry<Integer, Real> term : affine.terms().entrySet()) {
            integral &= term.getValue().isWhole() && node(term.getKey()).integral;
            key.add(term.getKey());
            key.add(term.getValue());
        }
        Lattice lattice = latticeOf(affine);
        return intern(key, Node.sum(affine, values(integral, lattice, limits, branches)), lattice);
    }

    /** For a sum of variables, its range on their bounds as typed: x - 0.1 is not negative if x is at least 0.1. */
    private Interval exactRange(Affine affine) {
        Real least = affine.constant();
        Real greatest = least;
        for (Map.Entry<Integer, Real> term : affine.terms().entrySet()) {
            if (term.getKey() >= variables.size() || term.getValue().mayBeZero()) {
                return Interval.ALL;
            }
            Variable variable = variables.get(term.getKey());
            Real first = variable.integer() ? Real.ofBinary(lower[term.getKey()]) : Real.ofTyped(variable.lower());
            Real last = variable.integer() ? Real.ofBinary(upper[term.getKey()]) : Real.ofTyped(variable.upper());
            boolean rising = term.getValue().lower() > 0;
            least = least.plus(term.getValue().times(rising ? first : last));
            greatest = greatest.plus(term.getValue().times(rising ? last : first));
        }
        return new Interval(
                least.isFinite() ? least.lower() : Double.NEGATIVE_INFINITY,
                greatest.isFinite() ? greatest.upper() : Double.POSITIVE_INFINITY);
    }

    private @Nullable Lattice latticeOf(Affine form) {
        Lattice lattice = Lattice.of(form.constant());
        for (Map.Entry<Integer, Real> term : form.terms().entrySet()) {
            Lattice own = entries.get(term.getKey()).lattice;
            if (own == null) {
                return null;
            }
            lattice = Lattice.sum(lattice, Lattice.product(own, Lattice.of(term.getValue())));
        }
        return lattice;
    }

    int curve(Curve curve, int operand) {
        boolean integral = curve.isWhole(node(operand).integral);
        Curve plain = curve instanceof GuardedCurve guarded ? guarded.inner() : curve;
        Lattice inner = entries.get(operand).lattice;
        Lattice lattice = null;
        if (plain instanceof Power power) {
            lattice = inner == null
                    ? null
                    : inner.power(power.exponent(), range(operand).magnitude());
        } else if (plain.isWhole(true)) {
            // These round their argument, or take its size.
            lattice = plain.isWhole(false) ? Lattice.WHOLE : inner;
        }
        // A record's own equals() would do, but its first call costs a cold JVM some 30 ms.
        Object identity = curve instanceof Power power
                ? List.of(power.exponents().lower(), power.exponents().upper())
                : curve;
        return intern(
                List.of(Kind.CURVE, identity, operand),
                Node.curve(curve, operand, values(integral, lattice, Interval.ALL)),
                lattice);
    }

    int binary(Kind kind, int first, int second) {
        return binary(kind, first, second, Interval.ALL);
    }

    /** @param limits hold wherever the node is defined */
    int binary(Kind kind, int first, int second, Interval limits) {
        boolean power = kind == Kind.POWER;
        boolean guarded = power && inBranch;
        int[] operands = power || first < second ? new int[] {first, second} : new int[] {second, first};
        boolean integral = node(first).integral && node(second).integral && (!power || lower[second] >= 0);
        Lattice left = entries.get(first).lattice;
        Lattice right = entries.get(second).lattice;
        Lattice lattice = power
                ? integral ? Lattice.WHOLE : null
                : kind == Kind.PRODUCT ? Lattice.product(left, right) : Lattice.sum(left, right);
        return intern(
                List.of(kind, operands[0], operands[1], guarded, limits.lower(), limits.upper()),
                Node.binary(kind, operands, guarded, values(integral && !guarded, lattice, limits)),
                lattice);
    }

    private static Node.Values values(boolean integral, @Nullable Lattice lattice, Interval limits, int... branches) {
        return new Node.Values(integral, integral || lattice == null ? 0 : lattice.gap(), limits, branches);
    }

    private int intern(List<Object> key, Node node, @Nullable Lattice lattice) {
        @Nullable Integer known = positions.get(key);
        int position = known == null ? nodes.size() : known;
        if (known == null) {
            positions.put(key, position);
            Interval range = node.range(lower, upper);
            Entry entry = new Entry(key);
            entry.lattice = lattice;
            entry.singular = !range.isFinite() && hasPole(node);
            append(node, entry, range);
        }
        if (!inBranch) {
            alwaysEvaluated.set(position);
        }
        return position;
    }

    private boolean hasPole(Node node) {
        for (int operand : node.operands) {
            if (isSingular(operand)) {
                return true;
            }
        }
        return node.kind == Kind.CURVE && !node.curve().definedOn(range(node.operands[0]));
    }

    private void append(Node node, Entry entry, Interval range) {
        int position = nodes.size();
        if (position == lower.length) {
            lower = Arrays.copyOf(lower, 2 * position);
            upper = Arrays.copyOf(upper, 2 * position);
        }
        nodes.add(node);
        entries.add(entry);
        // An empty range is for propagation to find. Here it must only be safe to compute with.
        Interval usable = range.isEmpty() ? Interval.ALL : range;
        lower[position] = usable.lower();
        upper[position] = usable.upper();
    }
}
