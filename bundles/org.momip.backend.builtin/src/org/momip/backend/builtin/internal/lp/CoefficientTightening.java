package org.momip.backend.builtin.internal.lp;

import java.util.BitSet;
import org.momip.core.internal.interval.Rounding;
import org.momip.core.internal.linear.SparseRows;

/**
 * Shrinks a big M to what the box needs, after Savelsbergh, "Preprocessing and probing techniques for mixed integer
 * programming problems" (1994). A row exceeds its limit by some amount at the box's worst corner. An integer whose
 * first step from there gains more than that amount needs no greater coefficient than the amount.
 */
final class CoefficientTightening {
    /** A coefficient is left alone unless it shrinks below this share, since the limit is rounded with each change. */
    private static final double WORTHWHILE = 0.999;

    /** And none shrinks below this share, where the limit's rounding would be all that is left. */
    private static final double LEAST_SHARE = 1e-9;

    private CoefficientTightening() {}

    /** Changes a row in place. It keeps every point of the box whose integral columns are whole. */
    static void apply(SparseRows rows, int row, double[] lower, double[] upper, BitSet integral) {
        double largest = 0;
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            largest = integral.get(rows.columns[position])
                    ? Math.max(largest, Math.abs(rows.entries[position]))
                    : largest;
        }
        if (largest == 0) {
            return;
        }
        double excess = -rows.limits[row];
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            double entry = rows.entries[position];
            excess = Rounding.addUp(
                    excess, Rounding.multiplyUp(entry, (entry > 0 ? upper : lower)[rows.columns[position]]));
        }
        if (!(excess > 0 && excess < WORTHWHILE * largest)) {
            return;
        }
        double size = Math.max(excess, LEAST_SHARE * largest);
        for (int position = rows.starts[row]; position < rows.starts[row + 1]; position++) {
            double entry = rows.entries[position];
            double corner = (entry > 0 ? upper : lower)[rows.columns[position]];
            if (size < WORTHWHILE * Math.abs(entry)
                    && integral.get(rows.columns[position])
                    && corner == Math.rint(corner)) {
                double shrunk = Math.copySign(size, entry);
                double change =
                        Rounding.addUp(Rounding.multiplyUp(shrunk, corner), Rounding.multiplyUp(-entry, corner));
                rows.entries[position] = shrunk;
                rows.limits[row] = Rounding.addUp(rows.limits[row], change);
            }
        }
    }
}
