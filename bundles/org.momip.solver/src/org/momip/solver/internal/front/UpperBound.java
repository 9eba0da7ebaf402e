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
    private int number = -1;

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

    public boolean isCurrent() {
        return successors == null;
    }

    /** Its number in a {@link FrontHistory}; negative if it has none. */
    public int number() {
        return number;
    }

    void setNumber(int value) {
        number = value;
    }

    void replaceBy(UpperBound @Nullable [] replacements) {
        successors = replacements;
    }

    /** Collects this bound if it counts as current, and else those of its descendants that do. */
    public void collectCurrent(Predicate<UpperBound> isCurrent, List<UpperBound> found) {
        collectCurrent(isCurrent, bound -> true, found);
    }

    /** The same, without the bounds that are not wanted and all that descend from them. */
    public void collectCurrent(Predicate<UpperBound> isCurrent, Predicate<UpperBound> wanted, List<UpperBound> found) {
        Deque<UpperBound> pending = new ArrayDeque<>();
        for (UpperBound bound = this; bound != null; bound = pending.poll()) {
            if (!wanted.test(bound)) {
                continue;
            }
            if (isCurrent.test(bound)) {
                found.add(bound);
            } else {
                Collections.addAll(pending, Objects.requireNonNull(bound.successors));
            }
        }
    }
}
