package org.momip.solver.internal.local;

import org.momip.core.internal.linear.SparseRows;

/**
 * What is left of a {@link Projection}'s rows and bounds once each row with one free variable has become a bound. With
 * the integers fixed, that is most rows of a real model: each switch either bounds a flow or fixes it.
 */
final class ReducedConditions {
    private static final int MOST_SWEEPS = 4;

    /** Bounds that are nearer to each other than this, or cross by no more, fix their variable. */
    private static final double SAME = 1e-15;

    final double[] lower;
    final double[] upper;

    /** The rows that remain, and that some point within the bounds breaks. */
    int[] kept = new int[0];

    int keptCount;

    private final SparseRows rows;

    ReducedConditions(SparseRows rows, int size) {
        this.rows = rows;
        lower = new double[size];
        upper = new double[size];
    }

    void reduce(double[] givenLower, double[] givenUpper) {
        System.arraycopy(givenLower, 0, lower, 0, lower.length);
        System.arraycopy(givenUpper, 0, upper, 0, upper.length);
        if (kept.length < rows.count) {
            kept = new int[2 * rows.count];
        }
        for (keptCount = 0; keptCount < rows.count; keptCount++) {
            kept[keptCount] = keptCount;
        }
        for (int sweep = 0, before = Integer.MAX_VALUE; sweep < MOST_SWEEPS && keptCount < before; sweep++) {
            before = keptCount;
            keptCount = 0;
            for (int position = 0; position < before; position++) {
                kept[keptCount] = kept[position];
                keptCount += absorb(kept[position]) ? 0 : 1;
            }
        }
    }

    /** Makes a row a bound if it can; true if the bounds then imply it. One that contradicts them stays a row. */
    private boolean absorb(int row) {
        double room = rows.limits[row];
        double highest = 0;
        int free = 0;
        int last = -1;
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            int variable = rows.columns[position];
            double entry = rows.entries[position];
            if (lower[variable] == upper[variable]) {
                room -= entry * lower[variable];
            } else {
                highest += entry * (entry > 0 ? upper[variable] : lower[variable]);
                free++;
                last = position;
            }
        }
        return highest <= room
                || free == 1 && bound(rows.columns[last], room / rows.entries[last], rows.entries[last] > 0);
    }

    private boolean bound(int variable, double end, boolean above) {
        double width = above ? end - lower[variable] : upper[variable] - end;
        if (!(width > -SAME)) {
            return false;
        }
        if (above) {
            upper[variable] = width < SAME * Math.abs(end) ? lower[variable] : end;
        } else {
            lower[variable] = width < SAME * Math.abs(end) ? upper[variable] : end;
        }
        return true;
    }
}
