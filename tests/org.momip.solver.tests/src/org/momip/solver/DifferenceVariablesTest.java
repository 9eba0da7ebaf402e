package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Variable;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;
import org.momip.solver.internal.presolve.DifferenceVariables;

/** Measuring angles from each other loses no design, and changes no value. */
class DifferenceVariablesTest {
    private static final int ANGLES = 3;

    /** Ordered angles with waves of their differences, and linear terms that see the angles themselves. */
    private static Problem model(Random random, boolean gridded) {
        Problem.Builder builder = Problem.builder();
        double first = random.nextInt(-3, 3);
        List<Double> grid =
                IntStream.rangeClosed(0, 8).mapToObj(step -> first + 0.5 * step).toList();
        List<Expression> angles = Stream.generate(() -> gridded
                        ? builder.variable(Variable.oneOf("a", grid))
                        : builder.continuous("a", first, first + 4))
                .limit(ANGLES)
                .toList();
        Expression cost = angles.get(random.nextInt(ANGLES)).times(random.nextInt(-1, 2));
        for (int angle = 1; angle < ANGLES; angle++) {
            Expression difference = angles.get(angle).minus(angles.get(angle - 1));
            builder.constraint("order", difference, Relation.AT_LEAST, 0.5 * random.nextInt(2));
            cost = cost.plus(
                    difference.apply(MathFunction.SIN).times(random.nextInt(1, 5) * (random.nextBoolean() ? 1 : -1)));
        }
        builder.constraint(
                "span",
                angles.get(ANGLES - 1).minus(angles.get(0)).apply(MathFunction.COS),
                Relation.AT_LEAST,
                -0.1 * random.nextInt(1, 10));
        return builder.minimize("cost", cost).build();
    }

    @Test
    void everyDesignHasItsOffsets() {
        int substituted = 0;
        for (int seed = 0; seed < 60; seed++) {
            long scattered = new SplittableRandom(seed).nextLong();
            Problem problem = model(new Random(scattered), false);
            Graph graph = GraphBuilder.build(problem);
            Propagator ranges = new Propagator(graph);
            assertTrue(ranges.deriveRanges());
            Problem shifted = DifferenceVariables.substitute(graph, ranges.box());
            if (shifted != problem) {
                substituted++;
                assertKeepsTheGrid(problem, shifted);
            }
            Result result = Budget.solve(
                    problem,
                    "polyhedral",
                    SolveOptions.defaults().withThreads(1).withTolerance(Tolerance.absolute(0.01)),
                    5_000);
            assertEquals(Status.SOLVED, result.status(), "seed " + seed);
            Oracle.assertValid(problem, result, Oracle.enumerate(model(new Random(scattered), true)), "seed " + seed);
        }
        assertTrue(substituted > 30, "substituted " + substituted);
    }

    private static void assertKeepsTheGrid(Problem problem, Problem shifted) {
        double first = problem.variables().get(0).lower();
        for (int code = 0; code < 9 * 9 * 9; code++) {
            double[] angles = {first + 0.5 * (code % 9), first + 0.5 * (code / 9 % 9), first + 0.5 * (code / 81)};
            double[] extended = {angles[0], angles[1], angles[2], angles[1] - angles[0], angles[2] - angles[1]};
            Optional<double[]> image = Oracle.image(problem, angles, 0, 0);
            if (image.isPresent()) {
                assertArrayEquals(
                        image.get(), Oracle.image(shifted, extended, 0, 0).orElseThrow(), 1e-12);
                for (int variable = 0; variable < extended.length; variable++) {
                    Variable declared = shifted.variables().get(variable);
                    assertTrue(declared.lower() <= extended[variable] && extended[variable] <= declared.upper());
                }
            }
        }
    }
}
