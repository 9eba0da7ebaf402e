package org.momip.core.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.MathFunction;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.curve.Curves;
import org.momip.core.internal.curve.DividedDifference;
import org.momip.core.internal.curve.GuardedCurve;
import org.momip.core.internal.curve.Power;
import org.momip.core.internal.graph.Node.Kind;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.number.RealFunctions;

/**
 * Writes forms as {@link Monomial}s and back. Each identity holds wherever the form is defined, and each node that it
 * makes is defined there, so no feasible point is lost.
 */
final class Factoring {
    private static final Curve LOG = Curves.of(MathFunction.LOG);
    private static final Curve LOG10 = Curves.of(MathFunction.LOG10);
    private static final Curve EXP = Curves.of(MathFunction.EXP);
    private static final Real HALF = Real.ofBinary(0.5);
    private static final Real TWO = Real.ofBinary(2);
    private static final Real LOG_OF_TEN = RealFunctions.apply(LOG, Real.ofBinary(10));

    /** The functions with a simple zero at 0. */
    private static final List<Curve> THROUGH_ORIGIN = Stream.of(
                    MathFunction.SIN,
                    MathFunction.TAN,
                    MathFunction.ASIN,
                    MathFunction.ATAN,
                    MathFunction.SINH,
                    MathFunction.TANH)
            .map(Curves::of)
            .toList();

    /** Beyond this many steps, nodes are left whole. That bounds the recursion, and the work for each product. */
    private static final int MOST_STEPS = 200;

    private final NodeTable table;
    private final FormAlgebra algebra;
    private int steps;

    Factoring(NodeTable table, FormAlgebra algebra) {
        this.table = table;
        this.algebra = algebra;
    }

    /**
     * Takes products and powers apart. A sum is scaled to start with the weight 1, so that b - a meets a - b, or with
     * -1 if that keeps it from being negative.
     */
    Monomial of(Affine form) {
        if (form.isConstant()) {
            return Monomial.of(form.constant());
        }
        Real leading = form.terms().values().iterator().next();
        if (form.isMultiple()) {
            return of(form.terms().firstKey()).times(leading);
        }
        Real scale = leading.isExact() ? leading : Real.ofBinary(leading.upper() < 0 ? -1 : 1);
        Affine scaled = form.times(Real.ONE.dividedBy(scale));
        int node = table.nodeOf(scaled);
        return table.range(node).upper() <= 0 && table.range(node).lower() < 0
                ? Monomial.of(table.nodeOf(scaled.times(Real.MINUS_ONE))).times(scale.negate())
                : Monomial.of(node).times(scale);
    }

    Monomial of(int position) {
        Node node = table.node(position);
        steps++;
        // A branch may be undefined where its switch is off, so nothing may be taken out of it.
        if (steps > MOST_STEPS || algebra.switchOf(position) >= 0 || node.isChoice()) {
            return Monomial.of(position);
        }
        if (node.kind == Kind.LINEAR && !table.formOf(position).terms().containsKey(position)) {
            return of(table.formOf(position));
        }
        if (node.kind == Kind.PRODUCT) {
            return of(node.operands[0]).times(of(node.operands[1]));
        }
        if (curveOf(position) instanceof Power power) {
            Real exponent = Real.ofTyped(power.exponent());
            Monomial base = of(node.operands[0]);
            if (exponent.isExact()
                    && exponent.enclosure().equals(power.exponents())
                    && (exponent.isWhole() || hasPositiveFactors(base))) {
                return base.pow(exponent);
            }
        } else if (curveOf(position) == LOG10) {
            return of(algebra.apply(LOG, argument(position))).times(Real.ONE.dividedBy(LOG_OF_TEN));
        }
        return Monomial.of(position);
    }

    /** Whether no factor is negative wherever the product is not. */
    boolean hasPositiveFactors(Monomial product) {
        return product.coefficient().lower() > 0
                && (product.powers().size() == 1 && product.powers().containsValue(Real.ONE)
                        || product.powers().keySet().stream()
                                .allMatch(node -> table.range(node).lower() >= 0));
    }

    /** The same product, with one factor replaced by its negation if its exponent is whole. */
    Monomial turned(Monomial product, int node) {
        Real exponent = product.exponent(node);
        if (!exponent.isWhole()) {
            return product;
        }
        Monomial negation = Monomial.of(table.nodeOf(table.formOf(node).times(Real.MINUS_ONE)));
        return product.without(node).times(negation.times(Real.MINUS_ONE).pow(exponent));
    }

    Affine toForm(Monomial monomial) {
        Affine product = new Affine(monomial.coefficient());
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (Map.Entry<Integer, Real> factor : monomial.part(sign).powers().entrySet()) {
                product = algebra.multiply(product, algebra.power(table.formOf(factor.getKey()), factor.getValue()));
            }
        }
        return product;
    }

    /** A node's function without any guard; null if it is no function of one argument. */
    @Nullable
    Curve curveOf(int position) {
        Node node = table.node(position);
        if (node.kind != Kind.CURVE) {
            return null;
        }
        return node.curve() instanceof GuardedCurve guarded ? guarded.inner() : node.curve();
    }

    Affine argument(int curve) {
        return table.formOf(table.node(curve).operands[0]);
    }

    /** A factor as the product of what makes it vanish and the rest: sin(x) is x times a function that is 1 at 0. */
    Monomial exposeZeros(int position) {
        Curve curve = curveOf(position);
        steps++;
        if (steps > MOST_STEPS || !table.range(position).contains(0)) {
            return Monomial.of(position);
        }
        if (curve == LOG) {
            return logarithm(argument(position));
        }
        if (curve != null && THROUGH_ORIGIN.contains(curve)) {
            return aroundCenter(curve, argument(position), 0, 0);
        }
        Affine form = table.formOf(position);
        Monomial factored = form.isMultiple() ? null : difference(form);
        factored = factored == null && !form.isMultiple() ? commonFactor(form) : factored;
        return factored == null ? Monomial.of(position) : factored;
    }

    private Monomial exposeZeros(Monomial product) {
        Monomial exposed = Monomial.of(product.coefficient());
        for (Map.Entry<Integer, Real> factor : product.powers().entrySet()) {
            Monomial own = factor.getValue().isWhole() ? exposeZeros(factor.getKey()) : Monomial.of(factor.getKey());
            exposed = exposed.times(own.pow(factor.getValue()));
        }
        return exposed;
    }

    /** g(u) - level, which is zero at the center. */
    private Monomial aroundCenter(Curve curve, Affine argument, double center, double level) {
        return exposeZeros(of(argument.plus(Real.ofBinary(-center))))
                .times(of(algebra.apply(new DividedDifference(curve, center, level), argument)));
    }

    private Monomial logarithm(Affine argument) {
        Monomial quotient = of(argument);
        Monomial divisor = quotient.part(-1);
        return divisor.powers().isEmpty() || !quotient.isRegular()
                ? aroundCenter(LOG, argument, 1, 0)
                : logarithmOfQuotient(toForm(quotient.dividedBy(divisor)), toForm(Monomial.ONE.dividedBy(divisor)));
    }

    /** log(a / b) is a - b over the logarithmic mean. Since a and b have one sign, their sum is not zero. */
    private Monomial logarithmOfQuotient(Affine dividend, Affine divisor) {
        Affine sum = dividend.times(Real.ONE).add(Real.ONE, divisor);
        Affine share = algebra.multiply(dividend, algebra.power(sum, Real.MINUS_ONE));
        Monomial mean = of(sum).times(of(algebra.apply(Curves.LOGARITHMIC_MEAN, share)));
        return exposeZeros(of(dividend.times(Real.ONE).add(Real.MINUS_ONE, divisor)))
                .dividedBy(mean);
    }

    /** A multiple of g(u) - 1 or of g(u) - g(v), for some functions g; else null. */
    private @Nullable Monomial difference(Affine form) {
        if (form.isConstant()) {
            return null;
        }
        int first = form.terms().firstKey();
        int last = form.terms().lastKey();
        Real weight = form.terms().getOrDefault(first, Real.ZERO);
        Curve curve = curveOf(first);
        Monomial factored = null;
        if (curve != null && first == last && weight.plus(form.constant()).is(0)) {
            factored = lessOne(curve, argument(first));
        } else if (form.terms().size() == 2
                && form.constant().is(0)
                && weight.plus(form.terms().getOrDefault(last, Real.ZERO)).is(0)
                && curve == curveOf(last)) {
            if (curve == LOG) {
                factored = logarithmOfQuotient(argument(first), argument(last));
            } else if (curve == EXP) {
                Affine excess = argument(first).times(Real.ONE).add(Real.MINUS_ONE, argument(last));
                factored = aroundCenter(EXP, excess, 0, 1).times(Monomial.of(last));
            }
        }
        return factored == null ? null : factored.times(weight);
    }

    private @Nullable Monomial lessOne(Curve curve, Affine argument) {
        if (curve == EXP || curve instanceof Power) {
            return aroundCenter(curve, argument, curve == EXP ? 0 : 1, 1);
        }
        boolean circular = curve == Curves.of(MathFunction.COS);
        if (!circular && curve != Curves.of(MathFunction.COSH)) {
            return null;
        }
        // These zeros are double: cos(u) - 1 is -2 sin(u/2)^2.
        Curve sine = Curves.of(circular ? MathFunction.SIN : MathFunction.SINH);
        return aroundCenter(sine, argument.times(HALF), 0, 0).pow(TWO).times(circular ? TWO.negate() : TWO);
    }

    /** A sum with its terms' common factors and all their divisors taken out; null if there are none. */
    private @Nullable Monomial commonFactor(Affine form) {
        List<Monomial> terms = new ArrayList<>();
        form.terms().forEach((node, weight) -> terms.add(of(node).times(weight)));
        if (!form.constant().is(0)) {
            terms.add(Monomial.of(form.constant()));
        }
        Monomial common = Monomial.ONE;
        for (Monomial term : terms) {
            for (int node : term.powers().keySet()) {
                Real least = terms.stream().map(other -> other.exponent(node)).reduce(term.exponent(node), Real::min);
                common = common.without(node).times(Monomial.of(node, least));
            }
        }
        if (common.powers().isEmpty() || !terms.stream().allMatch(Monomial::isRegular)) {
            return null;
        }
        Affine rest = new Affine(Real.ZERO);
        for (Monomial term : terms) {
            rest.add(Real.ONE, toForm(term.dividedBy(common)));
        }
        return exposeZeros(common).times(exposeZeros(of(rest)));
    }
}
