package org.momip.core.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.MathFunction;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.curve.Curves;
import org.momip.core.internal.graph.Node.Kind;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.number.RealFunctions;

/**
 * Rewrites a product in which a zero meets a pole, so that it has a finite range there. No box around such a point
 * could otherwise be closed. The pole's own node stays in the graph, and keeps the point itself infeasible.
 *
 * <ul>
 *   <li>A shared factor cancels: sin(x) / x, (exp(x) - 1) / x, (a - b) / log(a / b).
 *   <li>A logarithm and a power of its argument become one function: x * log(x), x * log(x / y).
 *   <li>A part's share of a sum lies between 0 and 1: x * y / (x + y).
 * </ul>
 */
final class RemovableSingularities {
    private static final Curve LOG = Curves.of(MathFunction.LOG);

    /** How deep a factor is multiplied into sums and branches. */
    private static final int DEEPEST = 3;

    private final NodeTable table;
    private final FormAlgebra algebra;

    RemovableSingularities(NodeTable table, FormAlgebra algebra) {
        this.table = table;
        this.algebra = algebra;
    }

    Affine multiply(Affine left, Affine right) {
        Affine product = rewrite(left, right, 0);
        return product == null ? algebra.multiply(left, right) : product;
    }

    /** x^x is exp(x * log(x)), and both are 1 at 0. */
    Affine power(Affine base, Affine exponent) {
        if (!base.isConstant() && !exponent.isConstant() && base.terms().equals(exponent.terms())) {
            int node = table.nodeOf(base);
            if (node == table.nodeOf(exponent) && table.range(node).lower() == 0 && !table.node(node).integral) {
                return algebra.apply(Curves.of(MathFunction.EXP), algebra.apply(Curves.ENTROPY, base));
            }
        }
        return algebra.power(base, exponent);
    }

    /** Null, with no node added, if no rule applies. */
    private @Nullable Affine rewrite(Affine left, Affine right, int depth) {
        if (left.isConstant() || right.isConstant() || !isSingular(left) && !isSingular(right)) {
            return null;
        }
        int size = table.nodes().size();
        Affine product = new Attempt().product(left, right);
        if (product == null) {
            algebra.truncate(size);
            product = depth < DEEPEST ? distribute(left, right, depth) : null;
        }
        product = product == null && depth < DEEPEST ? distribute(right, left, depth) : product;
        return product == null && depth < DEEPEST ? termByTerm(left, right, depth) : product;
    }

    /** A sum over a pole, as in (c * x + d * y) / (x + y), if each of its terms removes that pole; else null. */
    private @Nullable Affine termByTerm(Affine left, Affine right, int depth) {
        Affine sum = left.isMultiple() ? right : left;
        Affine pole = left.isMultiple() ? left : right;
        if (sum.isMultiple() || !sum.constant().is(0) || isSingular(sum)) {
            return null;
        }
        int size = table.nodes().size();
        Affine rewritten = new Affine(Real.ZERO);
        for (Map.Entry<Integer, Real> term : sum.terms().entrySet()) {
            Affine product = rewrite(Affine.of(term.getKey()), pole, depth + 1);
            if (product == null || isSingular(product)) {
                algebra.truncate(size);
                return null;
            }
            rewritten.add(term.getValue(), product);
        }
        return rewritten;
    }

    private boolean isSingular(Affine form) {
        for (int node : form.terms().keySet()) {
            if (table.isSingular(node)) {
                return true;
            }
        }
        return false;
    }

    /** Multiplies a factor into those terms of a sum, or branches, whose poles it removes; null if there are none. */
    private @Nullable Affine distribute(Affine factor, Affine sum, int depth) {
        Affine rewritten = new Affine(Real.ZERO);
        Affine rest = new Affine(sum.constant());
        for (Map.Entry<Integer, Real> term : sum.terms().entrySet()) {
            int node = term.getKey();
            Affine product = null;
            if (table.isSingular(node) && algebra.switchOf(node) >= 0) {
                product = intoBranch(factor, node, depth);
            } else if (table.isSingular(node) && table.node(node).isChoice()) {
                product = distribute(factor, table.formOf(node), depth);
            } else if (table.isSingular(node) && !sum.isMultiple()) {
                product = rewrite(factor, Affine.of(node), depth + 1);
            }
            (product == null ? rest : rewritten).add(term.getValue(), product == null ? Affine.of(node) : product);
        }
        return rest.terms().size() == sum.terms().size()
                ? null
                : rewritten.add(Real.ONE, algebra.multiply(factor, rest));
    }

    private @Nullable Affine intoBranch(Affine factor, int node, int depth) {
        int on = algebra.switchOf(node);
        int[] operands = table.node(node).operands;
        int branch = operands[0] == on ? operands[operands.length - 1] : operands[0];
        boolean before = table.inBranch();
        table.setInBranch(true);
        Affine product = rewrite(factor, table.formOf(branch), depth + 1);
        table.setInBranch(before);
        return product == null ? null : algebra.switched(Affine.of(on), product);
    }

    /** One try of the three rules on one product. */
    private final class Attempt {
        private final Factoring factoring = new Factoring(table, algebra);
        private boolean gained;

        @Nullable
        Affine product(Affine left, Affine right) {
            Monomial first = factoring.of(left);
            Monomial second = factoring.of(right);
            gained = cancels(first, second);
            Monomial product = cancelZeros(first.times(second));
            if (!product.isRegular()) {
                return null;
            }
            Affine form = withLogarithms(product);
            return gained ? form : null;
        }

        /** Whether a factor that can vanish is in the numerator of one, and the denominator of the other. */
        private boolean cancels(Monomial first, Monomial second) {
            for (int node : first.powers().keySet()) {
                if (first.exponent(node).doubleValue() * second.exponent(node).doubleValue() < 0
                        && table.range(node).contains(0)) {
                    return true;
                }
            }
            return false;
        }

        /** Exposes the zeros of just those factors that cancel another's. */
        private Monomial cancelZeros(Monomial product) {
            if (product.part(-1).powers().isEmpty()) {
                return product;
            }
            List<Monomial> plain = new ArrayList<>();
            List<Monomial> exposed = new ArrayList<>();
            product.powers().forEach((node, exponent) -> {
                plain.add(Monomial.of(node, exponent));
                exposed.add((exponent.isWhole() ? factoring.exposeZeros(node) : Monomial.of(node)).pow(exponent));
            });
            Monomial result = Monomial.of(product.coefficient());
            for (int factor = 0; factor < plain.size(); factor++) {
                boolean useful = false;
                for (int other = 0; other < plain.size(); other++) {
                    useful |= other != factor
                            && cancelZero(plain.get(factor), exposed.get(factor), plain.get(other), exposed.get(other));
                }
                gained |= useful;
                result = result.times((useful ? exposed : plain).get(factor));
            }
            return result;
        }

        /** Whether a factor of the numerator and one of the denominator share a zero. */
        private boolean cancelZero(Monomial first, Monomial firstExposed, Monomial second, Monomial secondExposed) {
            int sign = first.part(1).powers().isEmpty() ? -1 : 1;
            return second.part(sign).powers().isEmpty() && cancels(firstExposed.part(sign), secondExposed);
        }

        /** Writes the first logarithm with a pole as the sum of the logarithms of its argument's factors. */
        private Affine withLogarithms(Monomial product) {
            for (int node : product.powers().keySet()) {
                if (factoring.curveOf(node) != LOG
                        || !table.isSingular(node)
                        || !product.exponent(node).is(1)) {
                    continue;
                }
                Monomial factored = factoring.of(factoring.argument(node));
                // A negative multiple of one sum, such as 1 - x - y, is a positive multiple of its negation.
                int turned =
                        factored.coefficient().upper() < 0 && factored.powers().size() == 1
                                ? factored.powers().firstKey()
                                : -1;
                Monomial argument = turned < 0 ? factored : factoring.turned(factored, turned);
                Monomial rest = turned < 0 ? product.without(node) : factoring.turned(product.without(node), turned);
                if (argument.isRegular()
                        && factoring.hasPositiveFactors(argument)
                        && argument.powers().keySet().stream().anyMatch(base -> absorbs(rest, base))) {
                    gained = true;
                    Affine sum = argument.coefficient().is(1)
                            ? new Affine(Real.ZERO)
                            : withShares(rest).times(RealFunctions.apply(LOG, argument.coefficient()));
                    argument.powers().forEach((base, exponent) -> sum.add(exponent, timesLogarithm(rest, base)));
                    return sum;
                }
            }
            return withShares(product);
        }

        /** Whether a product vanishes wherever the base does. */
        private boolean absorbs(Monomial product, int base) {
            return table.range(base).lower() <= 0
                    && (product.exponent(base).lower() > 0
                            || product.exponent(base).is(0) && partIn(product, base, Real.ONE) != null);
        }

        private Affine timesLogarithm(Monomial product, int base) {
            Affine form = table.formOf(base);
            if (!absorbs(product, base)) {
                return algebra.multiply(withShares(product), algebra.apply(LOG, form));
            }
            // u^p * log(u) is u^p * log(u^p) / p.
            Real exponent = product.exponent(base).is(0) ? Real.ONE : product.exponent(base);
            return algebra.multiply(
                    withShares(product.dividedBy(Monomial.of(base, exponent)).times(Real.ONE.dividedBy(exponent))),
                    algebra.apply(Curves.ENTROPY, algebra.power(form, exponent)));
        }

        /**
         * Pairs each sum in the denominator that can vanish with one of its terms in the numerator. Their quotient
         * becomes a node with a finite range.
         */
        private Affine withShares(Monomial product) {
            Monomial rest = product;
            Affine shares = new Affine(Real.ONE);
            for (Map.Entry<Integer, Real> divisor : product.part(-1).powers().entrySet()) {
                int sum = divisor.getKey();
                Real exponent = divisor.getValue().negate();
                Monomial part = table.range(sum).lower() <= 0 ? partIn(rest, sum, exponent) : null;
                if (part != null) {
                    gained = true;
                    rest = rest.without(sum).dividedBy(part.part(1));
                    shares = algebra.multiply(shares, share(part, sum, exponent));
                    continue;
                }
                for (int above : rest.part(1).powers().keySet()) {
                    Interval ratios = exponent.is(1) && rest.exponent(above).lower() >= 1 ? ratios(above, sum) : null;
                    if (ratios != null) {
                        gained = true;
                        rest = rest.without(sum).dividedBy(Monomial.of(above));
                        int below = table.nodeOf(algebra.power(table.formOf(sum), Real.MINUS_ONE));
                        shares = algebra.multiply(shares, Affine.of(table.binary(Kind.PRODUCT, above, below, ratios)));
                        break;
                    }
                }
            }
            return algebra.multiply(factoring.toForm(rest), shares);
        }

        /**
         * The quotient part / sum^power. With its coefficient, the part is at most sum^power in size, which bounds the
         * quotient.
         */
        private Affine share(Monomial part, int sum, Real exponent) {
            int above = table.nodeOf(factoring.toForm(part.part(1)));
            int below = table.nodeOf(algebra.power(table.formOf(sum), exponent.negate()));
            double most = Real.ONE.dividedBy(part.coefficient()).upper();
            Interval limits = new Interval(table.range(above).lower() >= 0 ? 0 : -most, most);
            return Affine.of(table.binary(Kind.PRODUCT, above, below, limits));
        }

        /**
         * The quotient of two sums of the same terms is a weighted mean of their weights' ratios. Null if it is none.
         */
        private @Nullable Interval ratios(int above, int below) {
            Affine dividend = table.formOf(above);
            Affine divisor = table.formOf(below);
            if (table.range(below).lower() > 0
                    || !hasPositiveTerms(divisor)
                    || !dividend.constant().is(0)
                    || !divisor.terms().keySet().containsAll(dividend.terms().keySet())) {
                return null;
            }
            // A guarded quotient is zero where it is undefined.
            Interval ratios = table.inBranch() || !divisor.constant().is(0) ? Interval.ZERO : Interval.EMPTY;
            for (Map.Entry<Integer, Real> term : divisor.terms().entrySet()) {
                ratios = ratios.hull(dividend.terms()
                        .getOrDefault(term.getKey(), Real.ZERO)
                        .dividedBy(term.getValue())
                        .enclosure());
            }
            return ratios;
        }

        private boolean hasPositiveTerms(Affine form) {
            boolean positive = !form.isMultiple() && form.constant().lower() >= 0;
            for (Map.Entry<Integer, Real> term : form.terms().entrySet()) {
                positive &= term.getValue().lower() > 0
                        && table.range(term.getKey()).lower() >= 0;
            }
            return positive;
        }

        /** A term of a sum whose terms are never negative, raised to a power, that divides the product; else null. */
        private @Nullable Monomial partIn(Monomial product, int sum, Real exponent) {
            Affine form = table.formOf(sum);
            if (!hasPositiveTerms(form)) {
                return null;
            }
            for (Map.Entry<Integer, Real> term : form.terms().entrySet()) {
                Monomial part =
                        factoring.of(term.getKey()).times(term.getValue()).pow(exponent);
                if (part.isRegular() && part.coefficient().lower() > 0 && divides(part, product)) {
                    return part;
                }
            }
            return null;
        }

        private boolean divides(Monomial part, Monomial product) {
            for (Map.Entry<Integer, Real> factor : part.powers().entrySet()) {
                Real exponent = factor.getValue();
                // A root of a factor that may be negative would narrow the domain.
                if (exponent.lower() <= 0
                        || product.exponent(factor.getKey()).minus(exponent).lower() < 0
                        || !exponent.isWhole() && table.range(factor.getKey()).lower() < 0) {
                    return false;
                }
            }
            return !part.powers().isEmpty();
        }
    }
}
