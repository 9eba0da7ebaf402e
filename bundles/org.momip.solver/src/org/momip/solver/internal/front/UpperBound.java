package org.momip.solver.internal.front;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A local upper bound, current or past. When a new point falls below it, it is replaced by successors that are no
 * greater. Each bound has one predecessor, so whatever excludes a bound excludes all that ever descend from it, and a
 * node of the search can keep its own list of bounds up to date without looking at the others.
 */
public final class UpperBound {
    private final double[] corner;
    private final double[] target;
    private volatile UpperBound @Nullable [] successors;

    UpperBound(double[] corner, double[] target) {
        this.corner = corner;
        this.target = target;
    }

    /** Infinite in an objective that no point bounds. Not to be changed. */
    public double[] corner() {
        return corner;
    }

    /** The corner less the {@link ClosingMargin}. Not to be changed. */
    public double[] target() {
        return target;
    }

    /** Null while this bound is current. */
    public UpperBound @Nullable [] successors() {
        return successors;
    }

    void replaceBy(UpperBound[] replacements) {
        successors = replacements;
    }

    /** Collects this bound if it counts as current, and else those of its descendants that do. */
    public void collectCurrent(Predicate<UpperBound> isCurrent, List<UpperBound> found) {
        Deque<UpperBound> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            UpperBound bound = pending.pop();
            if (isCurrent.test(bound)) {
                found.add(bound);
            } else {
                Collections.addAll(pending, Objects.requireNonNull(bound.successors));
            }
        }
    }
}
