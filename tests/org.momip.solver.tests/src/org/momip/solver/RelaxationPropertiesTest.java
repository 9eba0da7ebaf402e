package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Expression;
import org.momip.core.Objective;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.GraphEvaluator;

/** Properties of the graph and of the relaxations, on random problems and random boxes around a feasible point. */
class RelaxationPropertiesTest {
    private static final int COUNT = Integer.getInteger("momip.random.count", 1_000);

    private static Box boxAround(Problem problem, double[] point, Random random) {
        int objectives = problem.objectives().size();
        Box box = new Box(point.clone(), point.clone(), new double[objectives], new double[objectives]);
        Arrays.fill(box.objectiveLower(), Double.NEGATIVE_INFINITY);
        Arrays.fill(box.objectiveUpper(), Double.POSITIVE_INFINITY);
        double scale = Math.pow(10, -random.nextInt(4) * random.nextInt(3));
        for (int index = 0; index < point.length; index++) {
            Variable variable = problem.variables().get(index);
            double below = variable.integer() ? random.nextInt(3) : scale * random.nextInt(4) * random.nextDouble();
            double above = variable.integer() ? random.nextInt(3) : scale * random.nextInt(4) * random.nextDouble();
            box.lower()[index] = Math.max(variable.lower(), point[index] - below);
            box.upper()[index] = Math.min(variable.upper(), point[index] + above);
        }
        return box;
    }

    private static void assertHolds(Answer answer, double[] image, String name) {
        double sum = 0;
        double size = 0;
        for (int objective = 0; objective < image.length; objective++) {
            sum += answer.weights()[objective] * image[objective];
            size += answer.weights()[objective] * (1 + Math.abs(image[objective]));
        }
        assertTrue(answer.bound() <= sum + 1e-9 * size, name + ": " + answer.bound() + " is above " + sum);
    }

    @ParameterizedTest
    @ValueSource(strings = {"polyhedral", "alphabb"})
    void relaxationsUnderestimate(String id) {
        Backend backend = Backends.named(id).orElseThrow();
        int checked = 0;
        for (int seed = 0; seed < COUNT; seed++) {
            Problem problem = seed % 3 == 0 ? RandomProblems.singular(seed) : RandomProblems.mixed(seed);
            Random random = new Random(seed);
            double[] epsilon = new double[problem.objectives().size()];
            Arrays.fill(epsilon, 1e-4);
            try (Relaxation relaxation = backend.relax(problem, () -> false)) {
                for (int trial = 0; trial < 10; trial++) {
                    double[] point = RandomProblems.sample(problem, random);
                    double[] image = Oracle.witness(problem, point).orElse(null);
                    if (image != null) {
                        String name = "seed " + seed + " at " + Arrays.toString(point);
                        Box box = boxAround(problem, point, random);
                        assertTrue(relaxation.load(box, epsilon, null), name);
                        assertTrue(Oracle.covers(box.lower(), point) && Oracle.covers(point, box.upper()), name);
                        assertTrue(Oracle.covers(box.objectiveLower(), image), name);
                        assertHolds(relaxation.minimize(random.nextInt(image.length)), image, name);
                        Answer answer = relaxation.reach(image.clone());
                        assertHolds(answer, image, name);
                        relaxation.narrow(
                                box,
                                IntStream.range(0, image.length)
                                        .mapToDouble(index -> answer.weights()[index]
                                                * (image[index] + 1e-9 * (1 + Math.abs(image[index]))))
                                        .sum());
                        assertTrue(Oracle.covers(box.lower(), point) && Oracle.covers(point, box.upper()), name);
                        checked++;
                    }
                }
            }
        }
        assertTrue(checked > COUNT);
    }

    @Test
    void gradientsAgreeWithDifferenceQuotients() {
        int checked = 0;
        for (int seed = 0; seed < COUNT; seed++) {
            Problem problem = RandomProblems.mixed(seed);
            Objective objective = problem.objectives().get(0);
            double[] point = new Random(seed)
                    .doubles(problem.variables().size(), 0.1, 0.9)
                    .toArray();
            Graph graph = GraphBuilder.build(problem);
            GraphEvaluator evaluator = new GraphEvaluator(graph);
            if (evaluator.moveTo(point)) {
                int[] indices = new int[point.length];
                double[] entries = new double[point.length];
                double[] gradient = new double[point.length];
                for (int entry = evaluator.gradient(graph.objective(0), indices, entries) - 1; entry >= 0; entry--) {
                    gradient[indices[entry]] = objective.sense().sign() * entries[entry];
                }
                for (int variable = 0; variable < point.length; variable++) {
                    double coarse = quotient(objective.expression(), point, variable, 1e-5);
                    double fine = quotient(objective.expression(), point, variable, 3e-6);
                    // Where two step lengths disagree, the quotient itself is not to be trusted.
                    if (Math.abs(coarse - fine) < 1e-7 * (1 + Math.abs(fine)) && Double.isFinite(gradient[variable])) {
                        assertEquals(fine, gradient[variable], 1e-4 * (1 + Math.abs(fine)), "seed " + seed);
                        checked++;
                    }
                }
            }
        }
        assertTrue(checked > COUNT);
    }

    private static double quotient(Expression expression, double[] point, int variable, double step) {
        double[] above = point.clone();
        double[] below = point.clone();
        above[variable] += step;
        below[variable] -= step;
        return (Oracle.value(expression, above, 1) - Oracle.value(expression, below, 1)) / (2 * step);
    }
}
