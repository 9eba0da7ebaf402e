package org.momip.backend.contract;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * An answer of either offer: at every feasible point of the box, the level of the objectives is at least the bound.
 *
 * @param question names the model, the call and the box, for messages
 * @param points what an exact solve calls feasible
 */
record BoundClaim(String question, ToDoubleFunction<double[]> level, double bound, List<double[]> points) {
    double levelOf(double[] objectives) {
        return level.applyAsDouble(objectives);
    }

    /** A weight of zero gives zero, even for an infinite value. */
    static ToDoubleFunction<double[]> weighted(double[] weights) {
        double[] kept = weights.clone();
        return values -> {
            double sum = 0;
            for (int index = 0; index < kept.length; index++) {
                sum += kept[index] == 0 ? 0 : kept[index] * values[index];
            }
            return sum;
        };
    }
}
