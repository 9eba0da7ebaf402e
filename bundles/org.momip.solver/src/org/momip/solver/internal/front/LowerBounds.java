package org.momip.solver.internal.front;

import java.util.Arrays;

/**
 * Local lower bounds: what remains possible once regions of the image space are proven empty. They are the local upper
 * bounds of the mirrored space, and the handles that it gives out are those. Thread-safe.
 */
public final class LowerBounds {
    private final UpperBounds mirrored;

    public LowerBounds(int objectives) {
        mirrored = new UpperBounds(ClosingMargin.none(objectives));
    }

    /** The handle of the bound from which all others descend. */
    public UpperBound first() {
        return mirrored.first();
    }

    /** Records that no feasible point lies strictly below this vector. */
    public synchronized void excludeBelow(double[] vector) {
        mirrored.insert(negated(vector), true);
    }

    /** A handle's bound, raised to the floor where it is below. */
    public static double[] corner(UpperBound handle, double[] floor) {
        double[] corner = negated(handle.corner());
        Arrays.setAll(corner, objective -> Math.max(corner[objective], floor[objective]));
        return corner;
    }

    private static double[] negated(double[] vector) {
        return Arrays.stream(vector).map(value -> -value).toArray();
    }
}
