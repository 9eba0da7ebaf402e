package org.momip.solver.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Finds current local upper bounds without scanning them all. The tree of predecessors and successors is itself an
 * index, since a corner bounds all below it. It grows lopsided, so its top is now and then replaced by a balanced tree.
 */
final class BoundIndex {
    private static final int FAN_OUT = 4;

    /** A rebuild sorts everything several times, so it waits until searches have cost as much. */
    private static final int VISITS_PER_BOUND = 64;

    private UpperBound root;
    private UpperBound[] stack = new UpperBound[64];
    private long excessVisits;
    private int size = 1;
    private boolean held;

    BoundIndex(UpperBound root) {
        this.root = root;
    }

    void grow(int change) {
        size += change;
    }

    /** While it is held, it is not rebuilt, and so comes to know no new bound but through its predecessor. */
    void hold(boolean value) {
        rebuildIfLopsided();
        held = value;
    }

    /** Collects the current bounds whose corner is at least this vector in every objective. */
    void collectAbove(double[] vector, List<UpperBound> found) {
        search(corner -> Dominance.atMost(vector, corner), found::add);
    }

    /** The greatest shortest edge of a box from this vector to a current bound, if that is above the given floor. */
    double widest(double[] vector, double[] epsilon, double floor) {
        double[] widest = {floor};
        search(
                corner -> Dominance.shortestEdge(vector, corner, epsilon) > widest[0],
                bound -> widest[0] = Dominance.shortestEdge(vector, bound.corner(), epsilon));
        return widest[0];
    }

    boolean anyStrictlyAbove(double[] vector) {
        boolean[] found = {false};
        search(corner -> !found[0] && Dominance.below(vector, corner), bound -> found[0] = true);
        return found[0];
    }

    List<UpperBound> current() {
        List<UpperBound> found = new ArrayList<>(size);
        walk(corner -> true, found::add);
        return found;
    }

    private void search(Predicate<double[]> wanted, Consumer<UpperBound> action) {
        rebuildIfLopsided();
        excessVisits += walk(wanted, action);
    }

    /**
     * Acts on each current bound whose corner is wanted, and returns the number of visits. A corner that is not wanted
     * rules out all below it.
     */
    private long walk(Predicate<double[]> wanted, Consumer<UpperBound> action) {
        long visits = 0;
        int top = 0;
        stack[top++] = root;
        for (; top > 0; visits++) {
            UpperBound bound = stack[--top];
            if (wanted.test(bound.corner())) {
                UpperBound[] successors = bound.successors();
                if (successors == null) {
                    action.accept(bound);
                } else {
                    top = push(successors, top);
                }
            }
        }
        return visits;
    }

    private int push(UpperBound[] bounds, int top) {
        if (top + bounds.length > stack.length) {
            stack = Arrays.copyOf(stack, 2 * (top + bounds.length));
        }
        System.arraycopy(bounds, 0, stack, top, bounds.length);
        return top + bounds.length;
    }

    private void rebuildIfLopsided() {
        // A search of a balanced tree visits about this many, and only what goes beyond counts.
        int balanced = FAN_OUT * root.corner().length * (Integer.SIZE - Integer.numberOfLeadingZeros(size));
        excessVisits = Math.max(0, excessVisits - balanced);
        if (!held && excessVisits > (long) VISITS_PER_BOUND * (size + 16)) {
            excessVisits = 0;
            List<UpperBound> bounds = current();
            root = group(bounds, root.corner().length, 0);
        }
    }

    private static UpperBound group(List<UpperBound> bounds, int objectives, int axis) {
        if (bounds.size() == 1) {
            return bounds.get(0);
        }
        bounds.sort((left, right) -> Double.compare(left.corner()[axis], right.corner()[axis]));
        UpperBound[] parts = new UpperBound[Math.min(FAN_OUT, bounds.size())];
        double[] corner = new double[objectives];
        Arrays.fill(corner, Double.NEGATIVE_INFINITY);
        for (int part = 0; part < parts.length; part++) {
            List<UpperBound> members =
                    bounds.subList(part * bounds.size() / parts.length, (part + 1) * bounds.size() / parts.length);
            parts[part] = group(new ArrayList<>(members), objectives, (axis + 1) % objectives);
            for (int objective = 0; objective < objectives; objective++) {
                corner[objective] = Math.max(corner[objective], parts[part].corner()[objective]);
            }
        }
        UpperBound group = new UpperBound(corner, corner);
        group.replaceBy(parts);
        return group;
    }
}
