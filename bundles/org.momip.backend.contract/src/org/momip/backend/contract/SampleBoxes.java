package org.momip.backend.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.backend.Box;

/** Seeded boxes of one problem, and the feasible points in them. */
final class SampleBoxes {
    /** A power of two, so that points on the grid can meet an equality exactly. */
    private static final double GRID = 1.0 / 16;

    private static final int SAMPLES = 300;

    private final Problem problem;
    private final Random random;

    /** A feasible point with its objectives, a maximized one negated. */
    record Sample(double[] point, double[] objectives) {}

    SampleBoxes(Problem problem, long seed) {
        this.problem = problem;
        random = new Random(seed);
    }

    Box whole() {
        return new Box(
                problem.variables().stream().mapToDouble(Variable::lower).toArray(),
                problem.variables().stream().mapToDouble(Variable::upper).toArray(),
                new double[] {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY},
                new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY});
    }

    Box random() {
        Box box = whole();
        for (int index = 0; index < box.lower().length; index++) {
            double one = onGrid(box, index);
            double other = onGrid(box, index);
            box.lower()[index] = Math.min(one, other);
            box.upper()[index] = Math.max(one, other);
        }
        return box;
    }

    /** The integers are fixed at the point, and the other variables lie within the radius of it. */
    Box around(double[] point, double radius) {
        Box box = whole();
        for (int index = 0; index < point.length; index++) {
            double reach = isInteger(index) ? 0 : radius;
            box.lower()[index] = Math.max(box.lower()[index], point[index] - reach);
            box.upper()[index] = Math.min(box.upper()[index], point[index] + reach);
        }
        return box;
    }

    Sample feasiblePoint() {
        List<Sample> samples = feasible(whole());
        return samples.get(random.nextInt(samples.size()));
    }

    /** All of them if a few variables are all integers; otherwise samples of corners, the grid and the inside. */
    List<Sample> feasible(Box box) {
        List<Sample> samples = new ArrayList<>();
        for (double[] point : problem.variables().stream().allMatch(Variable::integer) ? lattice(box) : sampled(box)) {
            ReferenceEvaluator.objectives(problem, point, 0)
                    .filter(values -> within(values, box.objectiveLower(), box.objectiveUpper(), 0))
                    .ifPresent(values -> samples.add(new Sample(point, values)));
        }
        return samples;
    }

    static boolean within(double[] values, double[] lower, double[] upper, double tolerance) {
        for (int index = 0; index < values.length; index++) {
            double allowed = tolerance * Math.max(1, Math.abs(values[index]));
            if (!(values[index] >= lower[index] - allowed && values[index] <= upper[index] + allowed)) {
                return false;
            }
        }
        return true;
    }

    static String describe(Box box) {
        return Arrays.toString(box.lower()) + " to " + Arrays.toString(box.upper()) + " with objectives from "
                + Arrays.toString(box.objectiveLower()) + " to " + Arrays.toString(box.objectiveUpper());
    }

    private List<double[]> sampled(Box box) {
        List<double[]> points = new ArrayList<>();
        for (int count = 0; count < SAMPLES; count++) {
            double[] point = new double[box.lower().length];
            for (int index = 0; index < point.length; index++) {
                double lower = box.lower()[index];
                double upper = box.upper()[index];
                if (count % 10 == 0) {
                    point[index] = random.nextBoolean() ? lower : upper;
                } else if (count % 2 == 0 || isInteger(index)) {
                    point[index] = onGrid(box, index);
                } else {
                    point[index] = Math.min(upper, lower + random.nextDouble() * (upper - lower));
                }
            }
            points.add(point);
        }
        return points;
    }

    private static List<double[]> lattice(Box box) {
        List<double[]> points = new ArrayList<>();
        points.add(box.lower().clone());
        for (int index = 0; index < box.lower().length; index++) {
            for (double[] start : List.copyOf(points)) {
                for (double value = box.lower()[index] + 1; value <= box.upper()[index]; value++) {
                    double[] point = start.clone();
                    point[index] = value;
                    points.add(point);
                }
            }
        }
        return points;
    }

    private double onGrid(Box box, int index) {
        double step = isInteger(index) ? 1 : GRID;
        return box.lower()[index] + step * random.nextInt((int) ((box.upper()[index] - box.lower()[index]) / step) + 1);
    }

    private boolean isInteger(int index) {
        return problem.variables().get(index).integer();
    }
}
