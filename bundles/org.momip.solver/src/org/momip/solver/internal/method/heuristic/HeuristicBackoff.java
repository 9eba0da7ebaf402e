package org.momip.solver.internal.method.heuristic;

/** Rations a heuristic: each failure lengthens the pause before its next try, and a success ends the pauses. */
final class HeuristicBackoff {
    private static final int LONGEST_PAUSE = 32;

    private int pause;
    private int skipped;

    /** Counts a chance to run the heuristic, and tells whether to take it. */
    boolean countChance() {
        skipped++;
        return skipped > pause;
    }

    void record(boolean success) {
        skipped = 0;
        pause = success ? pause / 4 : Math.min(pause + 1 + pause / 4, LONGEST_PAUSE);
    }
}
