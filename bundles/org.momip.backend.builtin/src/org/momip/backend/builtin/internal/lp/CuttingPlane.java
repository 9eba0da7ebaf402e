package org.momip.backend.builtin.internal.lp;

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

    /** The cosine of the angle to another, in the same measure. */
    double cosine(CuttingPlane other, double[] lower, double[] upper) {
        return product(other, lower, upper)
                / Math.sqrt(product(this, lower, upper) * other.product(other, lower, upper));
    }

    /** The columns of each are in ascending order. */
    private double product(CuttingPlane other, double[] lower, double[] upper) {
        double sum = 0;
        int second = 0;
        for (int first = 0; first < columns.length; first++) {
            while (second < other.columns.length && other.columns[second] < columns[first]) {
                second++;
            }
            if (second < other.columns.length && other.columns[second] == columns[first]) {
                double width = upper[columns[first]] - lower[columns[first]];
                sum += entries[first] * other.entries[second] * width * width;
            }
        }
        return sum;
    }
}
