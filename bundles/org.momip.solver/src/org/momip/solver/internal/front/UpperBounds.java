package org.momip.solver.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The local upper bounds of a growing set of points, kept by algorithm 3 of Klamroth, Lacour and Vanderpooten, "On the
 * representation of the search region in multi-objective optimization" (2015). The enclosing box is unbounded. Not
 * thread-safe.
 */
final class UpperBounds {
    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    /** The bounds that a new point falls below, and the successors of each. */
    record Replacement(List<UpperBound> beaten, UpperBound[][] successors) {}

    private final ClosingMargin margin;
    private final int objectives;
    private final UpperBound first;
    private final BoundIndex index;
    private final List<UpperBound> above = new ArrayList<>();

    UpperBounds(ClosingMargin margin) {
        this.margin = margin;
        objectives = margin.sizes().length;
        double[] unbounded = new double[objectives];
        Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
        first = new UpperBound(unbounded, unbounded);
        index = new BoundIndex(first);
    }

    /** The bound of the empty set, from which all others descend. */
    UpperBound first() {
        return first;
    }

    List<UpperBound> current() {
        return index.current();
    }

    double widest(double[] vector, double[] epsilon, double floor) {
        return index.widest(vector, epsilon, floor);
    }

    /**
     * Adds a point, unless an earlier one is as good in every objective.
     *
     * @param mayGrow if false, the point is also refused when it would raise the number of bounds
     */
    boolean insert(double[] point, boolean mayGrow) {
        Replacement replacement = replacementFor(point, mayGrow);
        if (replacement != null) {
            apply(replacement);
        }
        return replacement != null;
    }

    /** Allocates nothing, so it is never left half done for lack of memory. */
    void apply(Replacement replacement) {
        for (int position = 0; position < replacement.successors().length; position++) {
            replacement.beaten().get(position).replaceBy(replacement.successors()[position]);
            index.grow(replacement.successors()[position].length - 1);
        }
    }

    /** Makes the bounds that a point has beaten current again. The index must have been held since before it. */
    void revert(List<UpperBound> beaten) {
        for (UpperBound bound : beaten) {
            index.grow(1 - Objects.requireNonNull(bound.successors()).length);
            bound.replaceBy(null);
        }
    }

    void holdIndex(boolean held) {
        index.hold(held);
    }

    /** What {@link #insert} would do, without doing it; null if it would refuse the point. */
    @Nullable
    Replacement replacementFor(double[] point, boolean mayGrow) {
        above.clear();
        index.collectAbove(point, above);
        List<UpperBound> beaten = new ArrayList<>();
        int[] ties = new int[above.size()];
        for (int position = 0; position < ties.length; position++) {
            ties[position] = tie(point, above.get(position).corner());
            if (ties[position] == NONE) {
                beaten.add(above.get(position));
            }
        }
        UpperBound[][] successors = new UpperBound[beaten.size()][];
        int created = 0;
        for (int position = 0; position < successors.length; position++) {
            successors[position] = project(beaten.get(position), point, ties);
            created += successors[position].length;
        }
        return beaten.isEmpty() || !mayGrow && created > beaten.size() ? null : new Replacement(beaten, successors);
    }

    double[] widestCorner(double[] vector, double[] epsilon) {
        above.clear();
        index.collectAbove(vector, above);
        double[] widest = vector;
        for (UpperBound bound : above) {
            if (Dominance.shortestEdge(vector, bound.corner(), epsilon)
                    > (widest == vector ? 0 : Dominance.shortestEdge(vector, widest, epsilon))) {
                widest = bound.corner();
            }
        }
        return widest;
    }

    /** No bound lies above another, so at most one can be found. */
    @Nullable
    UpperBound at(double[] corner) {
        above.clear();
        index.collectAbove(corner, above);
        return above.size() == 1 && Dominance.atMost(above.get(0).corner(), corner) ? above.get(0) : null;
    }

    boolean covers(double[] vector) {
        return !index.anyStrictlyAbove(vector);
    }

    /** Whether no other inserted point dominates this one: then a step down in any one objective is undominated. */
    boolean isNondominated(double[] point) {
        above.clear();
        index.collectAbove(point, above);
        boolean[] free = new boolean[objectives];
        for (UpperBound bound : above) {
            int tie = tie(point, bound.corner());
            if (tie >= 0) {
                free[tie] = true;
            }
        }
        for (int objective = 0; objective < objectives; objective++) {
            if (!free[objective] && point[objective] > Double.NEGATIVE_INFINITY) {
                return false;
            }
        }
        return true;
    }

    /** The one objective in which a corner that is at least the point equals it. */
    private static int tie(double[] point, double[] corner) {
        int tie = NONE;
        for (int objective = 0; objective < point.length; objective++) {
            if (corner[objective] == point[objective]) {
                tie = tie == NONE ? objective : SEVERAL;
            }
        }
        return tie;
    }

    private UpperBound[] project(UpperBound beaten, double[] point, int[] ties) {
        UpperBound[] projections = new UpperBound[objectives];
        int count = 0;
        for (int objective = 0; objective < objectives; objective++) {
            double[] corner = beaten.corner().clone();
            corner[objective] = point[objective];
            if (!isRedundant(corner, objective, beaten, ties)) {
                projections[count++] = new UpperBound(corner, margin.target(corner));
            }
        }
        return Arrays.copyOf(projections, count);
    }

    /**
     * Two bounds never differ in one objective alone. So no two projections are equal, and two can never eliminate each
     * other.
     */
    private boolean isRedundant(double[] projection, int objective, UpperBound origin, int[] ties) {
        for (int position = 0; position < ties.length; position++) {
            UpperBound other = above.get(position);
            if (other != origin
                    && (ties[position] == NONE || ties[position] == objective)
                    && Dominance.atMost(projection, other.corner())) {
                return true;
            }
        }
        return false;
    }
}
