package org.momip.backend.builtin.internal.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.momip.backend.builtin.internal.alphabb.AlphaBbRelaxation;
import org.momip.backend.builtin.internal.lp.LinearSolver.Verdict;
import org.momip.backend.builtin.internal.polyhedral.PolyhedralRelaxation;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Relaxation;
import org.momip.solver.Method;
import org.momip.solver.SolveOptions;
import org.momip.solver.Solver;
import org.momip.solver.Tolerance;

/** A linear solver that lies can slow a solve down, but cannot make a bound wrong. */
@Timeout(120)
class WrongAnswersTest {
    /** How an answer is spoilt. */
    enum Lie {
        FALSE_INFEASIBLE,
        INFLATED_MULTIPLIERS,
        RANDOM_MULTIPLIERS,
        NOT_NUMBERS,
        WRONG_POINT
    }

    private record Liar(Lie lie, Random random, LinearSolver honest) implements LinearSolver {
        @Override
        public void reset() {
            honest.reset();
        }

        @Override
        public boolean tableauRow(int column, double[] multipliers) {
            boolean found = honest.tableauRow(column, multipliers);
            double error = lie == Lie.NOT_NUMBERS ? Double.NaN : lie == Lie.RANDOM_MULTIPLIERS ? 1 : 1e-4;
            Arrays.setAll(multipliers, row -> multipliers[row] * (1 + error * random.nextGaussian()));
            return found;
        }

        @Override
        public Verdict solve(UnitProgram program, double[] point, double[] multipliers) {
            Verdict verdict = honest.solve(program, point, multipliers);
            if (random.nextBoolean()) {
                return verdict;
            }
            double[] absurd = {Double.NaN, Double.POSITIVE_INFINITY, -1, 1e308, 1e-320};
            switch (lie) {
                case FALSE_INFEASIBLE -> verdict = Verdict.INFEASIBLE;
                case INFLATED_MULTIPLIERS ->
                    Arrays.setAll(multipliers, row -> multipliers[row] * random.nextDouble(1, 3));
                case RANDOM_MULTIPLIERS -> Arrays.setAll(multipliers, row -> random.nextGaussian());
                case NOT_NUMBERS -> {
                    Arrays.setAll(multipliers, row -> absurd[random.nextInt(absurd.length)]);
                    Arrays.setAll(point, column -> absurd[random.nextInt(absurd.length)]);
                }
                default -> Arrays.setAll(point, column -> random.nextDouble(-5, 50));
            }
            return verdict;
        }
    }

    private record LiedTo(String id, Lie lie) implements Backend {
        @Override
        public String description() {
            return "a built-in relaxation on a lying linear solver";
        }

        @Override
        public boolean rigorous() {
            return true;
        }

        @Override
        public Relaxation relax(Problem problem, BooleanSupplier stopped) {
            LinearSolver liar = new Liar(lie, new Random(1), new SparseSimplex(stopped));
            return id.equals("alphabb")
                    ? new AlphaBbRelaxation(problem, liar, stopped)
                    : new PolyhedralRelaxation(problem, columns -> liar, stopped);
        }
    }

    /** Wrong multipliers reach the cutting planes too. The best load comes from enumeration. */
    @ParameterizedTest
    @EnumSource
    void aKnapsackKeepsItsOptimum(Lie lie) {
        Random random = new Random(3);
        int[] weights = random.ints(7, 5, 30).toArray();
        int[] worths = random.ints(7, 5, 30).toArray();
        Problem.Builder builder = Problem.builder();
        Expression weight = Expression.constant(0);
        Expression loss = Expression.constant(0);
        for (int item = 0; item < weights.length; item++) {
            Expression taken = builder.integer("taken", 0, 1);
            weight = weight.plus(taken.times(weights[item]));
            loss = loss.minus(taken.times(worths[item]));
        }
        builder.minimize("loss", loss).constraint("capacity", weight, Relation.AT_MOST, 55);
        int best = IntStream.range(0, 1 << weights.length)
                .filter(load -> total(weights, load) <= 55)
                .map(load -> total(worths, load))
                .max()
                .orElseThrow();
        Result result = Solver.solve(
                builder.build(),
                new LiedTo("polyhedral", lie),
                SolveOptions.defaults().withThreads(1));
        assertEquals(Status.SOLVED, result.status(), result.message());
        assertEquals(-best, result.enclosure().points().get(0).objectives().get(0));
    }

    private static int total(int[] amounts, int load) {
        return IntStream.range(0, amounts.length)
                .map(item -> (load >> item & 1) * amounts[item])
                .sum();
    }

    /** Two quarter circles, of which the one for z = 1 is moved by (0.5, -0.5). */
    @ParameterizedTest
    @EnumSource
    void theClosedFormStaysEnclosed(Lie lie) {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 0, 1);
        Expression y = builder.continuous("y", 0, 1);
        Expression shift = builder.integer("z", 0, 1).times(0.5);
        builder.minimize("f1", x.plus(shift)).minimize("f2", y.minus(shift));
        builder.constraint("outside", x.pow(2).plus(y.pow(2)), Relation.AT_LEAST, 1);
        SolveOptions options = SolveOptions.defaults().withThreads(1).withTolerance(Tolerance.absolute(0.02));
        for (String id : List.of("polyhedral", "alphabb")) {
            for (Method method : List.of(Method.AUTO, Method.C1)) {
                Result result = Solver.solve(builder.build(), new LiedTo(id, lie), options.withMethod(method));
                assertEquals(Status.SOLVED, result.status(), result.message());
                for (int step = 0; step <= 401; step++) {
                    double angle = Math.PI / 400 * (step / 2);
                    double first = Math.cos(angle) + 0.5 * (step % 2) + 1e-12;
                    double second = Math.sin(angle) - 0.5 * (step % 2) + 1e-12;
                    assertTrue(result.enclosure().optimistic().stream()
                            .anyMatch(bound -> bound.get(0) <= first && bound.get(1) <= second));
                }
            }
        }
    }
}
