package org.momip.backend.scip.internal;

import java.util.ArrayList;
import java.util.List;
import org.momip.core.internal.interval.Interval;

/**
 * Either question as the least level that satisfies some rows, scaled to suit SCIP's absolute tolerance of 1e-6. The
 * question's value is {@code offset + level / scale}.
 */
record LevelRows(List<Row> rows, double scale, double offset) {
    /** What the gap measures in a scaled row: far above the tolerance. */
    private static final double SCALED_GAP = 0.01;

    /** Scaling up stops when a row's values span this much, since rounding would then reach the tolerance. */
    private static final double WIDEST = 1e3;

    /** The weighted objectives, without their constants, are at most {@code limit + slope * level}. */
    record Row(double[] weights, double slope, double limit) {}

    static LevelRows ofSum(RangedGraph ranged, double[] weights, double gap) {
        double width = 0;
        double offset = 0;
        for (int objective = 0; objective < weights.length; objective++) {
            if (weights[objective] != 0) {
                width += weights[objective] * width(ranged, objective);
                offset += weights[objective] * constant(ranged, objective);
            }
        }
        double scale = factor(gap, width);
        double[] scaled = new double[weights.length];
        for (int objective = 0; objective < weights.length; objective++) {
            scaled[objective] = scale * weights[objective];
        }
        return new LevelRows(List.of(new Row(scaled, 1, 0)), scale, offset);
    }

    static LevelRows ofTarget(RangedGraph ranged, double[] target, double[] direction, double gap) {
        double[] factors = new double[target.length];
        double scale = Double.POSITIVE_INFINITY;
        for (int objective = 0; objective < target.length; objective++) {
            if (Double.isFinite(target[objective])) {
                factors[objective] = factor(gap * direction[objective], width(ranged, objective));
                scale = Math.min(scale, factors[objective] * direction[objective]);
            }
        }
        List<Row> rows = new ArrayList<>();
        for (int objective = 0; objective < target.length; objective++) {
            if (Double.isFinite(target[objective])) {
                double factor = factors[objective];
                double[] weights = new double[target.length];
                weights[objective] = factor;
                rows.add(new Row(
                        weights,
                        factor * direction[objective] / scale,
                        factor * (target[objective] - constant(ranged, objective))));
            }
        }
        return new LevelRows(rows, scale, 0);
    }

    private static double factor(double gap, double width) {
        return Math.min(SCALED_GAP / gap, Math.max(1, WIDEST / Math.max(width, gap)));
    }

    private static double width(RangedGraph ranged, int objective) {
        Interval range = ranged.range(ranged.graph().objective(objective));
        return range.upper() - range.lower();
    }

    private static double constant(RangedGraph ranged, int objective) {
        return ranged.graph().node(ranged.graph().objective(objective)).offset;
    }
}
