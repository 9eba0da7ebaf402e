package org.momip.backend.builtin.internal.lp;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;

/**
 * A random mixed-integer program with variable bounds and inexact entries, whose points on a grid are checked exactly.
 */
public final class EnumeratedProgram {
    /** The first columns are integers, and each of the others is bounded by one of them. */
    static final int INTEGERS = 3;

    static final int COLUMNS = 5;

    private static final OuterApproximation.Separator NO_TANGENTS = new OuterApproximation.Separator() {
        @Override
        public void complete(double[] point) {
            Arrays.setAll(point, column -> Double.isNaN(point[column]) ? 0 : point[column]);
        }

        @Override
        public boolean separate(double[] point) {
            return false;
        }

        @Override
        public int patience() {
            return 1;
        }
    };

    final double[] lower = new double[COLUMNS];
    final double[] upper = new double[COLUMNS];
    final BitSet integral = new BitSet();
    final double[] costs;

    /** Each has an entry for each column, and then its limit. */
    final List<double[]> rows = new ArrayList<>();

    public EnumeratedProgram(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        integral.set(0, INTEGERS);
        for (int column = 0; column < COLUMNS; column++) {
            lower[column] = random.nextInt(4) == 0 ? -1 : 0;
            upper[column] = random.nextInt(1, 4);
        }
        for (int column = INTEGERS; column < COLUMNS; column++) {
            double[] row = new double[COLUMNS + 1];
            row[column] = 1;
            row[column - INTEGERS] = -0.1 * random.nextInt(5, random.nextBoolean() ? 30 : 9000);
            rows.add(row);
        }
        for (int count = 0; count < 3; count++) {
            double unit = random.nextBoolean() ? 1 : 0.1;
            double[] row = random.ints(COLUMNS + 1, -9, 10)
                    .mapToDouble(entry -> entry * unit)
                    .toArray();
            Arrays.fill(row, INTEGERS, random.nextInt(3) == 0 ? COLUMNS : INTEGERS, 0);
            row[COLUMNS] += 3 * unit;
            rows.add(row);
        }
        costs = random.ints(COLUMNS, -5, 4).asDoubleStream().toArray();
    }

    /** A box that does not limit the cost. */
    Box box() {
        return new Box(lower.clone(), upper.clone(), new double[] {-100}, new double[] {100});
    }

    /** Writes the rows, and the cost as the objective. */
    OuterApproximation load() {
        RelaxedProgram program = new RelaxedProgram(COLUMNS, integral);
        OuterApproximation approximation =
                new OuterApproximation(program, COLUMNS, 1, new SparseSimplex(() -> false), () -> false);
        approximation.clear(box(), lower, upper, new double[] {0.01}, WarmStart.NONE);
        IntStream.range(0, COLUMNS).forEach(column -> program.next().add(column, costs[column], costs[column]));
        program.addRow(0);
        for (double[] row : rows) {
            IntStream.range(0, COLUMNS).forEach(column -> program.next().add(column, row[column], row[column]));
            program.next().addConstant(-row[COLUMNS]);
            program.addRow(RelaxedProgram.CONSTRAINT);
        }
        return approximation;
    }

    static Answer minimize(OuterApproximation approximation) {
        return approximation.reach(new double[] {100}, NO_TANGENTS);
    }

    /** The program after its linear relaxation has been solved. */
    public OuterApproximation solved() {
        OuterApproximation approximation = load();
        minimize(approximation);
        return approximation;
    }

    /** The points of the box whose continuous columns are multiples of a half. */
    List<double[]> grid() {
        List<double[]> points = List.of(new double[COLUMNS]);
        for (int column = 0; column < COLUMNS; column++) {
            List<double[]> longer = new ArrayList<>();
            for (double value = lower[column]; value <= upper[column]; value += column < INTEGERS ? 1 : 0.5) {
                for (double[] point : points) {
                    double[] next = point.clone();
                    next[column] = value;
                    longer.add(next);
                }
            }
            points = longer;
        }
        return points;
    }

    public List<double[]> feasiblePoints() {
        return grid().stream()
                .filter(point -> rows.stream().allMatch(row -> holds(row, row[COLUMNS], point)))
                .toList();
    }

    /** Whether {@code entries . point <= limit} in exact arithmetic. */
    public static boolean holds(double[] entries, double limit, double[] point) {
        double rough = -limit;
        for (int column = 0; column < point.length; column++) {
            rough += entries[column] * point[column];
        }
        if (Math.abs(rough) > 1e-3) {
            return rough < 0;
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (int column = 0; column < point.length; column++) {
            sum = sum.add(new BigDecimal(entries[column]).multiply(new BigDecimal(point[column])));
        }
        return sum.compareTo(new BigDecimal(limit)) <= 0;
    }
}
