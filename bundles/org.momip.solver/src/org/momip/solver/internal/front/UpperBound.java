package org.momip.solver.internal.front;
import java.util.Arrays;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A local upper bound, current or past. When a new point falls below it, it is replaced by successors that are no
 * greater. Each bound has one predecessor, so whatever excludes a bound excludes all that ever descend from it, and a
 * node of the search can keep its own list of bounds up to date without looking at the others.
 */
public final class UpperBound {
    private final double[] corner;
    private final double[] target;
    private final @Nullable UpperBound whole;
private volatile UpperBound @Nullable [] successors;

    UpperBound(double[] corner, double[] target) { this(corner, target, null); }

private UpperBound(double[] corner, double[] target, @Nullable UpperBound whole) { this.whole = whole;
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
        UpperBound outer = whole; return outer == null ? successors : outer.successors();
    }

    void replaceBy(UpperBound[] replacements) {
        successors = replacements;
    }

    /** A past bound of no front, which only marks the region at or below a target. */
public static UpperBound detached(double[] target) { UpperBound bound = new UpperBound(target, target); bound.successors = new UpperBound[0]; return bound; }

/** The part of this bound at or below a target that is no greater. It is current for as long as this one is. */
public UpperBound part(double[] lower) { return Arrays.equals(lower, target) ? this : new UpperBound(lower, lower, this); }
}
