package org.momip.core.internal.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.momip.core.Relation;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;

/**
 * Bounds that constraints put on other nodes, and that propagation would not find. So y + 1 <= x keeps log(x - y)
 * defined: a sum is bounded by each constraint whose terms are exactly a multiple of its own.
 */
final class ImpliedBounds {
    private final NodeTable table;
    private final Map<Integer, Interval> bounds = new HashMap<>();

    /** The sums that are operands, by the nodes of their terms. */
    private final Map<Set<Integer>, List<Integer>> sums = new HashMap<>();

    ImpliedBounds(NodeTable table) {
        this.table = table;
        for (int node = 0; node < table.nodes().size(); node++) {
            Affine form = table.operandForm(node);
            if (form != null && form.terms().size() > 1) {
                sums.computeIfAbsent(form.terms().keySet(), key -> new ArrayList<>())
                        .add(node);
            }
        }
    }

    Map<Integer, Interval> byNode() {
        return bounds;
    }

    void add(int node, Interval range) {
        bounds.put(node, range.intersect(bounds.getOrDefault(node, Interval.ALL)));
    }

    /** Adds what follows from the constraint that a form is related so to zero. */
    void addConsequences(Affine constraint, Relation relation) {
        for (int node : sums.getOrDefault(constraint.terms().keySet(), List.of())) {
            Affine sum = Objects.requireNonNull(table.operandForm(node));
            Real ratio = sum.leadingWeight().dividedBy(constraint.leadingWeight());
            if (!ratio.isExact()) {
                continue;
            }
            Affine rest = sum.times(Real.ONE).add(ratio.negate(), constraint);
            if (rest.isConstant()) {
                Interval sides = new Interval(
                        relation == Relation.AT_MOST ? Double.NEGATIVE_INFINITY : 0,
                        relation == Relation.AT_LEAST ? Double.POSITIVE_INFINITY : 0);
                add(node, sides.times(ratio.enclosure()).plus(rest.constant().enclosure()));
            }
        }
    }
}
