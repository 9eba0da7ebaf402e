package org.momip.backend.builtin.internal.cuts;

/** The inequality {@code entries . x <= limit} on some columns, valid for a box and all boxes inside it. Immutable. */
public record CuttingPlane(int[] columns, double[] entries, double limit) {
    /** How far a point lies beyond it, in shares of the columns' ranges. */
    public double depth(double[] point, double[] lower, double[] upper) {
        double excess = -limit;
        double squares = 0;
        for (int term = 0; term < columns.length; term++) {
            double scaled = entries[term] * (upper[columns[term]] - lower[columns[term]]);
            excess += entries[term] * point[columns[term]];
            squares += scaled * scaled;
        }
        return excess / Math.sqrt(squares);
    }
}
