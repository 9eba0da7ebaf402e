package org.momip.backend.builtin.internal.lp;

import java.util.BitSet;

/**
 * A basis in terms that outlast its program, for a box inside its own to start from. Rows are known by keys, which
 * they keep when their coefficients change with the box. A start that does not fit only costs time. Immutable.
 */
public final class WarmStart {
    public static final WarmStart NONE =
            new WarmStart(new BitSet(), new int[0], new double[0], new BitSet(), new double[0]);

    /** The keys of the active rows. */
    final BitSet rows;

    /** The basic columns other than the level, and their scales. */
    final int[] columns;

    final double[] spans;

    /** The other columns that are at their upper bound. */
    final BitSet atUpper;

    /** See {@link LinearSolver.Vertex}. */
    final double[] shares;

    WarmStart(BitSet rows, int[] columns, double[] spans, BitSet atUpper, double[] shares) {
        this.shares = shares;
        this.rows = rows;
        this.columns = columns;
        this.spans = spans;
        this.atUpper = atUpper;
    }

    public boolean isActive(int key) {
        return key >= 0 && rows.get(key);
    }

    /** A copy. */
    public BitSet activeKeys() {
        return (BitSet) rows.clone();
    }

    public WarmStart withActiveKeys(BitSet keys) {
        return new WarmStart(keys, columns, spans, atUpper, shares);
    }
}
