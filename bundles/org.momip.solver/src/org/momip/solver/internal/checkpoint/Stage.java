package org.momip.solver.internal.checkpoint;

/** What a pass is for. An absolute epsilon has only the final one. The names are stored. */
public enum Stage {
    FIRST_POINT,
    /** Estimates the ranges that a relative epsilon is a share of. */
    COARSE,
    FINAL,
    /** A finer look after a finished pass, which may be dropped, and so is never saved. */
    BEHIND_ZERO;

    public boolean epsilonKnown() {
        return this == FINAL || this == BEHIND_ZERO;
    }
}
