package org.momip.backend.builtin.internal.polyhedral;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.backend.builtin.internal.lp.WarmStart;

/**
 * The cutting planes that hold for a box. They depend on no target, so they serve the whole front. Only those that were
 * active in the parent start as rows, and the others come in when a point breaks them.
 */
final class CutPool {
    /** A cut comes in once a point lies this far beyond it, in shares of the columns' ranges. */
    private static final double LEAST_DEPTH = 1e-4;

    private final NodeRows rows;
    private final BitSet written = new BitSet();
    private List<CuttingPlane> cuts = List.of();

    CutPool(NodeRows rows) {
        this.rows = rows;
    }

    /** For the children of this box. The list is never changed. */
    List<CuttingPlane> cuts() {
        return cuts;
    }

    void load(List<CuttingPlane> inherited, WarmStart basis) {
        cuts = inherited;
        written.clear();
        for (int index = 0; index < cuts.size(); index++) {
            if (basis.isActive(rows.keyOfCut(index))) {
                write(index);
            }
        }
    }

    /** Adds cuts that a point has broken, and their rows; false if no row was needed. */
    boolean addAll(List<CuttingPlane> found) {
        if (found.isEmpty()) {
            return false;
        }
        int first = cuts.size();
        List<CuttingPlane> longer = new ArrayList<>(cuts);
        longer.addAll(found);
        cuts = longer;
        boolean added = false;
        for (int index = first; index < cuts.size(); index++) {
            added |= write(index);
        }
        return added;
    }

    /** Adds the rows that cut off a point; false if there are none. */
    boolean separate(double[] point, double[] lower, double[] upper) {
        boolean added = false;
        for (int index = written.nextClearBit(0); index < cuts.size(); index = written.nextClearBit(index + 1)) {
            added |= cuts.get(index).depth(point, lower, upper) > LEAST_DEPTH && write(index);
        }
        return added;
    }

    /** Drops the cuts from this position on that are not active in a basis, and returns that in the new numbering. */
    WarmStart dropInactive(int first, WarmStart basis) {
        List<CuttingPlane> kept = new ArrayList<>(cuts.subList(0, first));
        BitSet active = basis.activeKeys();
        for (int index = first; index < cuts.size(); index++) {
            if (active.get(rows.keyOfCut(index))) {
                active.clear(rows.keyOfCut(index));
                active.set(rows.keyOfCut(kept.size()));
                kept.add(cuts.get(index));
            }
        }
        cuts = List.copyOf(kept);
        return basis.withActiveKeys(active);
    }

    private boolean write(int index) {
        written.set(index);
        return rows.cut(cuts.get(index), index);
    }
}
