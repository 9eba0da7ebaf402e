package org.momip.backend.builtin.internal.lp;

import java.util.BitSet;
import org.momip.core.internal.linear.SparseRows;

/**
 * The one form that linear solvers see: minimize column 0, which is at least 0 and has no upper bound, where every
 * other column lies in [0, 1] and every row's largest entry is 1. Between two solves on one box, rows and columns are
 * only added, and limits changed.
 */
public final class UnitProgram {
    /** The column of the level t. */
    static final int LEVEL = 0;

    final SparseRows rows = new SparseRows();
    int columnCount = 1;

    /** The columns that must be 0. They are there only because a {@link WarmStart} has them in its basis. */
    final BitSet fixed = new BitSet();

    /** A solver may stop once it has shown the level to be above this, and call that optimal. */
    double cutoff = Double.POSITIVE_INFINITY;

    /** The most columns that it will ever have. */
    final int capacity;

    UnitProgram(int capacity) {
        this.capacity = capacity;
    }

    public int rowCount() {
        return rows.count;
    }

    public int columnCount() {
        return columnCount;
    }
}
