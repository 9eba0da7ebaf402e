package org.momip.core.internal.graph;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;

/**
 * A constant plus a weighted sum of nodes, while the graph is being built. It becomes a node only if one is needed.
 * Terms are collected in exact fractions, so 19.99 n - 19.98 n is exactly a hundredth of n.
 */
final class Affine {
    private final SortedMap<Integer, Real> terms = new TreeMap<>();
    private Real constant;

    Affine(Real constant) {
        this.constant = constant;
    }

    static Affine of(int node) {
        Affine affine = new Affine(Real.ZERO);
        affine.terms.put(node, Real.ONE);
        return affine;
    }

    /** The terms by node. */
    SortedMap<Integer, Real> terms() {
        return terms;
    }

    Real constant() {
        return constant;
    }

    boolean isConstant() {
        return terms.isEmpty();
    }

    /** Whether this is a multiple of a single node. */
    boolean isMultiple() {
        return terms.size() == 1 && constant.is(0);
    }

    /** The weight of the first term, of which there is one. */
    Real leadingWeight() {
        return terms.values().iterator().next();
    }

    /** The factor if this is a multiple of a single node, and else 1. */
    Real factor() {
        return isMultiple() ? terms.values().iterator().next() : Real.ONE;
    }

    /** This without its {@link #factor()}. */
    Affine withoutFactor() {
        return isMultiple() ? of(terms.firstKey()) : this;
    }

    /** Adds a multiple of another in place. */
    Affine add(Real factor, Affine other) {
        constant = finite(constant.plus(finite(factor.times(other.constant))));
        for (Map.Entry<Integer, Real> term : other.terms.entrySet()) {
            Real weight =
                    finite(terms.getOrDefault(term.getKey(), Real.ZERO).plus(finite(factor.times(term.getValue()))));
            if (weight.is(0)) {
                terms.remove(term.getKey());
            } else {
                terms.put(term.getKey(), weight);
            }
        }
        return this;
    }

    Affine times(Real factor) {
        return new Affine(Real.ZERO).add(factor, this);
    }

    /** A copy with another constant added. */
    Affine plus(Real term) {
        return new Affine(term).add(Real.ONE, this);
    }

    /** A weight that has overflowed is unknown, but must stay safe to compute with. */
    private static Real finite(Real number) {
        return number.isFinite()
                ? number
                : Real.within(Math.copySign(Double.MAX_VALUE, number.doubleValue()), Interval.ALL);
    }
}
