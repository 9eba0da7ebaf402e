package org.momip.core.internal.graph;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.MathFunction;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.curve.Curves;
import org.momip.core.internal.curve.GuardedCurve;
import org.momip.core.internal.curve.Power;
import org.momip.core.internal.graph.Node.Kind;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.number.RealFunctions;

/** The nonlinear operations on {@link Affine} forms. Each keeps the value wherever it is defined. */
final class FormAlgebra {
    private static final Curve LOG = Curves.of(MathFunction.LOG);
    private static final Curve EXP = Curves.of(MathFunction.EXP);
    private static final Curve CEIL = Curves.of(MathFunction.CEIL);

    private final NodeTable table;

    /** For each product of a conditional's switch and its branch, the node of the switch. */
    private final Map<Integer, Integer> switches = new HashMap<>();

    FormAlgebra(NodeTable table) {
        this.table = table;
    }

    Affine multiply(Affine left, Affine right) {
        if (left.isConstant() || right.isConstant()) {
            return left.isConstant() ? right.times(left.constant()) : left.times(right.constant());
        }
        int first = table.nodeOf(left.withoutFactor());
        int second = table.nodeOf(right.withoutFactor());
        int node = first == second ? table.curve(new Power(2), first) : table.binary(Kind.PRODUCT, first, second);
        return Affine.of(node).times(left.factor()).times(right.factor());
    }

    /** Each branch times its own switch, so that the ranges of the one not taken vanish. */
    Affine choose(Affine test, Affine then, Affine otherwise) {
        Affine step = apply(Curves.STEP, test);
        Affine sum = switched(step, then)
                .add(Real.ONE, switched(step.times(Real.MINUS_ONE).plus(Real.ONE), otherwise));
        if (step.isConstant() || sum.isConstant() || then.isConstant() && otherwise.isConstant()) {
            return sum;
        }
        // While the switch is open, the sum's own range would be that of both branches added up.
        return Affine.of(table.choice(sum, branchNode(then), branchNode(otherwise)));
    }

    private int branchNode(Affine branch) {
        boolean before = table.inBranch();
        table.setInBranch(true);
        int node = table.nodeOf(branch);
        table.setInBranch(before);
        return node;
    }

    /** The product of a switch, which is 0 or 1, and a branch that need be defined only where that is 1. */
    Affine switched(Affine on, Affine branch) {
        if (on.isConstant() || branch.isConstant()) {
            return multiply(on, branch);
        }
        Affine product = multiply(on, Affine.of(branchNode(branch.withoutFactor())));
        switches.put(product.terms().firstKey(), table.nodeOf(on));
        return product.times(branch.factor());
    }

    /** The node of the switch, if this node is the product of one and its branch; else -1. */
    int switchOf(int node) {
        return switches.getOrDefault(node, -1);
    }

    /** Forgets the nodes from this position on. */
    void truncate(int size) {
        for (int node = size; node < table.nodes().size(); node++) {
            switches.remove(node);
        }
        table.truncate(size);
    }

    Affine power(Affine base, Affine exponent) {
        if (exponent.isConstant() && fitsCurve(exponent.constant())) {
            return power(base, exponent.constant());
        }
        int baseNode = table.nodeOf(base);
        if (table.range(baseNode).lower() > 0) {
            return apply(EXP, multiply(exponent, apply(LOG, base)));
        }
        return Affine.of(table.binary(Kind.POWER, baseNode, table.nodeOf(exponent)));
    }

    /** Whether it is known if an exponent is whole. */
    private static boolean fitsCurve(Real exponent) {
        return exponent.lower() == exponent.upper() || Math.ceil(exponent.lower()) > exponent.upper();
    }

    Affine power(Affine base, Real exponent) {
        if (!fitsCurve(exponent)) {
            return power(base, new Affine(exponent));
        }
        if (exponent.is(0) || exponent.is(1)) {
            return exponent.is(0) ? new Affine(Real.ONE) : base;
        }
        Power curve = new Power(exponent.doubleValue(), exponent.enclosure());
        Real factor = base.isConstant() ? base.constant() : base.factor();
        if (factor.lower() > 0 || factor.upper() < 0 && exponent.isWhole()) {
            Real raised = RealFunctions.power(factor, exponent);
            if (raised.enclosure().isFinite() && !raised.mayBeZero()) {
                return base.isConstant()
                        ? new Affine(raised)
                        : apply(curve, base.withoutFactor()).times(raised);
            }
        }
        return apply(curve, base);
    }

    Affine apply(Curve curve, Affine argument) {
        if (argument.isConstant()) {
            Real value = RealFunctions.apply(curve, argument.constant());
            if (value.enclosure().isFinite()) {
                return new Affine(value);
            }
        }
        int operand = table.nodeOf(curve.isWhole(false) ? offTheJumps(curve, argument) : argument);
        if (curve.definedOn(table.range(operand))) {
            return Affine.of(table.curve(curve, operand));
        }
        Affine line = lineThroughBothValues(curve, argument);
        return line != null
                ? line
                : Affine.of(table.curve(table.inBranch() ? new GuardedCurve(curve) : curve, operand));
    }

    /**
     * A staircase jumps only at whole numbers. An argument on a {@link Lattice} moves by half the lattice's gap, which
     * changes no value, and leaves none for rounding to decide.
     */
    private Affine offTheJumps(Curve staircase, Affine argument) {
        double gap = table.gap(argument);
        boolean whole = argument.constant().isWhole();
        for (Map.Entry<Integer, Real> term : argument.terms().entrySet()) {
            whole &= term.getValue().isWhole() && table.node(term.getKey()).integral;
        }
        return whole ? argument : argument.plus(Real.ofBinary(staircase == CEIL ? -gap / 2 : gap / 2));
    }

    /**
     * A function of a whole node with just two values is linear in it, if it is defined at both. So 1 / (b - 0.5) has
     * no pole for a binary b. Null in every other case.
     */
    private @Nullable Affine lineThroughBothValues(Curve curve, Affine argument) {
        if (argument.terms().size() != 1) {
            return null;
        }
        int node = argument.terms().firstKey();
        Interval range = table.range(node);
        if (!table.node(node).integral
                || range.upper() - range.lower() != 1
                || range.lower() != Math.rint(range.lower())) {
            return null;
        }
        Real weight = argument.terms().values().iterator().next();
        Real least = Real.ofBinary(range.lower());
        Real first = weight.times(least).plus(argument.constant());
        Real start = RealFunctions.apply(curve, first);
        Real slope = RealFunctions.apply(curve, first.plus(weight)).minus(start);
        return slope.enclosure().isFinite()
                ? new Affine(start.minus(slope.times(least))).add(slope, Affine.of(node))
                : null;
    }

    Affine extreme(List<Affine> operands, boolean greatest) {
        Real sign = greatest ? Real.ONE : Real.MINUS_ONE;
        int result = table.nodeOf(operands.get(0).times(sign));
        for (Affine operand : operands.subList(1, operands.size())) {
            int next = table.nodeOf(operand.times(sign));
            result = next == result ? result : table.binary(Kind.MAXIMUM, result, next);
        }
        return Affine.of(result).times(sign);
    }
}
