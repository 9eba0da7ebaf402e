package org.momip.report.internal.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.momip.core.Vector;

/**
 * The boxes that the 3D chart draws. All pairs of bounds would be a solid fog, so it takes the widest box under each
 * finite pessimistic bound, and at most a number that stays quick to turn.
 */
final class EnclosureBoxes {
    private static final int MOST = 500;

    /** A box in shares of the axes, cut to the cube. */
    record Cuboid(double[] lower, double[] upper) {}

    private EnclosureBoxes() {}

    static List<Cuboid> of(ChartScene scene) {
        double[][] optimistic = scene.spec.result().enclosure().optimistic().stream()
                .map(bound -> worseUpwards(scene, bound))
                .toArray(double[][]::new);
        List<Vector> pessimistic = scene.spec.result().enclosure().pessimistic().stream()
                .filter(bound -> Arrays.stream(bound.toArray()).allMatch(Double::isFinite))
                .toList();
        List<Cuboid> boxes = new ArrayList<>();
        for (int index = 0; index < pessimistic.size(); index += 1 + pessimistic.size() / MOST) {
            double[] worst = worseUpwards(scene, pessimistic.get(index));
            double[] best = worst;
            for (double[] bound : optimistic) {
                best = shortestEdge(bound, worst) > shortestEdge(best, worst) ? bound : best;
            }
            Cuboid box = new Cuboid(new double[3], new double[3]);
            for (int axis = 0; axis < 3; axis++) {
                box.lower()[axis] =
                        Math.max(0, Math.min(scene.worse(axis) * best[axis], scene.worse(axis) * worst[axis]));
                box.upper()[axis] =
                        Math.min(1, Math.max(scene.worse(axis) * best[axis], scene.worse(axis) * worst[axis]));
            }
            if (shortestEdge(box.lower(), box.upper()) > 0) {
                boxes.add(box);
            }
        }
        return boxes;
    }

    private static double[] worseUpwards(ChartScene scene, Vector bound) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> scene.worse(axis) * scene.share(bound, axis))
                .toArray();
    }

    private static double shortestEdge(double[] lower, double[] upper) {
        return Math.min(upper[0] - lower[0], Math.min(upper[1] - lower[1], upper[2] - lower[2]));
    }
}
