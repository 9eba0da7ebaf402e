package org.momip.core.internal.graph;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.number.RealFunctions;

/** A coefficient times a product of nodes, each raised to an exact power that is not zero. Immutable. */
record Monomial(Real coefficient, SortedMap<Integer, Real> powers) {
    static final Monomial ONE = of(Real.ONE);

    static Monomial of(Real coefficient) {
        return new Monomial(coefficient, new TreeMap<>());
    }

    static Monomial of(int node) {
        return of(node, Real.ONE);
    }

    static Monomial of(int node, Real exponent) {
        return exponent.is(0) ? ONE : new Monomial(Real.ONE, new TreeMap<>(Map.of(node, exponent)));
    }

    /** Zero for a node that is no factor. */
    Real exponent(int node) {
        return powers.getOrDefault(node, Real.ZERO);
    }

    Monomial times(Real factor) {
        return new Monomial(coefficient.times(factor), powers);
    }

    Monomial times(Monomial other) {
        SortedMap<Integer, Real> product = new TreeMap<>(powers);
        other.powers.forEach(
                (node, exponent) -> product.put(node, exponent(node).plus(exponent)));
        product.values().removeIf(exponent -> exponent.is(0));
        return new Monomial(coefficient.times(other.coefficient), product);
    }

    /** For an exponent that is not whole, the caller knows that no factor is negative. */
    Monomial pow(Real exponent) {
        SortedMap<Integer, Real> raised = new TreeMap<>();
        powers.forEach((node, own) -> raised.put(node, own.times(exponent)));
        return new Monomial(RealFunctions.power(coefficient, exponent), raised);
    }

    Monomial dividedBy(Monomial other) {
        return times(other.pow(Real.MINUS_ONE));
    }

    Monomial without(int node) {
        return times(of(node, exponent(node).negate()));
    }

    /** The factors whose exponents have this sign, without the coefficient. */
    Monomial part(int sign) {
        SortedMap<Integer, Real> chosen = new TreeMap<>(powers);
        chosen.values().removeIf(exponent -> Math.signum(exponent.doubleValue()) != sign);
        return new Monomial(Real.ONE, chosen);
    }

    /** Whether its numbers are fit to compute with: a finite coefficient that is not zero, and exact exponents. */
    boolean isRegular() {
        return coefficient.enclosure().isFinite()
                && !coefficient.mayBeZero()
                && powers.values().stream().allMatch(Real::isExact);
    }
}
