package org.momip.backend.gurobi.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.backend.gurobi.internal.GurobiProgram.Formula;
import org.momip.backend.gurobi.internal.Recorder.Comparison;
import org.momip.backend.gurobi.internal.Recorder.GRBModel;
import org.momip.backend.gurobi.internal.Recorder.GRBVar;
import org.momip.backend.gurobi.internal.Recorder.IntAttr;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.backend.Box;
import org.momip.core.internal.point.PointChecker;

/** What reaches Gurobi's API has the problem's own values at random points. */
class TranslationTest {
    private static final double FREE = Double.POSITIVE_INFINITY;

    private final Problem.Builder builder = Problem.builder();
    private final Expression share = builder.continuous("share", 0.1, 0.9);
    private final Expression signed = builder.continuous("signed", -0.8, 0.7);
    private final Expression count = builder.integer("count", -2, 3);
    private final Box box =
            new Box(new double[] {0.1, -0.8, -2}, new double[] {0.9, 0.7, 3}, new double[0], new double[0]);

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"FLOOR", "CEIL"})
    void everyFunction(MathFunction function) throws Exception {
        boolean positive = !Double.isFinite(function.apply(-0.5));
        Expression argument = positive ? share : signed;
        Expression shared = argument.times(share).apply(function);
        check(
                argument.apply(function),
                argument.times(0.5).plus(0.2).apply(function).apply(MathFunction.EXP),
                shared.times(count).plus(shared),
                argument.apply(MathFunction.SIN).apply(function).plus(count).pow(2));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "CONDITIONAL")
    void everyOperator(Operator operator) throws Exception {
        Expression wave = count.apply(MathFunction.COS);
        Expression expression =
                switch (operator) {
                    case CONSTANT -> Expression.constant(2.5);
                    case VARIABLE -> signed;
                    case SUM -> Expression.sum(List.of(share, signed, wave, share));
                    case NEGATION -> wave.minus(signed).negate();
                    case PRODUCT -> Expression.product(List.of(share.plus(count), signed, wave));
                    case QUOTIENT -> signed.dividedBy(count.plus(0.5));
                    case POWER -> share.pow(signed).plus(Expression.constant(2).pow(count));
                    case MINIMUM -> Expression.min(List.of(share, wave, signed.times(count), Expression.constant(0.3)));
                    case MAXIMUM -> Expression.max(List.of(signed, wave, Expression.constant(-0.2)));
                    case CALL -> wave;
                    case CONDITIONAL -> throw new IllegalArgumentException("the backend does not take it");
                };
        check(expression, expression.times(share).apply(MathFunction.SIN));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, -2, -1, -0.5, 0, 0.5, 1, 1.7, 2, 3, 4})
    void constantExponents(double exponent) throws Exception {
        check((exponent == Math.rint(exponent) ? count.plus(0.5) : share).pow(exponent));
    }

    @Test
    void roundedExponents() throws Exception {
        check(
                signed.apply(MathFunction.ABS).pow(Expression.constant(1).dividedBy(Expression.constant(3))),
                signed.pow(Expression.constant(0.1).times(30)));
    }

    @Test
    void quadraticModelsNeedNoGeneralConstraint() throws Exception {
        GRBModel model = check(
                share.minus(signed).plus(1).pow(2).plus(signed.times(count)),
                count.pow(2).minus(share));
        assertEquals(List.of(), model.equations);
        assertEquals(
                List.of('C', 'C', 'I'),
                model.variables.stream().limit(3).map(variable -> variable.type).toList());
    }

    @Test
    void sharedOperandsAreNotCopied() throws Exception {
        Expression expression = signed;
        for (int level = 0; level < 40; level++) {
            expression = expression.apply(MathFunction.SIN).times(expression.apply(MathFunction.COS));
        }
        check(expression);
    }

    @Test
    void deepExpressionsAreCut() {
        Expression expression = signed;
        for (int level = 0; level < 20_000; level++) {
            expression = expression.apply(MathFunction.SIN).plus(0.1);
        }
        GurobiProgram program =
                new SubproblemPrograms(builder.minimize("deep", expression).build()).minimize(box, new double[] {1});
        assertEquals(
                20_000,
                program.definitions().stream()
                        .flatMapToInt(definition -> Arrays.stream(((Formula) definition).opcodes()))
                        .filter(opcode -> opcode == 9)
                        .count());
    }

    @Test
    void cancelledTermKeepsItsDomain() {
        Problem problem = builder.minimize(
                        "f", signed.apply(MathFunction.SQRT).times(0).plus(signed))
                .build();
        GurobiProgram program = new SubproblemPrograms(problem).minimize(box, new double[] {1});
        assertArrayEquals(new int[] {8, 1}, ((Formula) program.definitions().get(0)).opcodes());
    }

    @Test
    void refusesVariableExponentOfSignedBase() {
        Problem problem = builder.minimize("f", signed.pow(count)).build();
        assertTrue(new GurobiBackend().objection(problem).orElseThrow().contains("power (^) with a variable exponent"));
    }

    /** Uses each expression as an objective of each sense, and in a constraint of each relation. */
    private GRBModel check(Expression... expressions) throws Exception {
        for (Expression expression : expressions) {
            builder.minimize("least", expression).maximize("most", expression.plus(share));
        }
        PointChecker objectives = new PointChecker(builder.build());
        for (Expression expression : expressions) {
            for (Relation relation : Relation.values()) {
                builder.constraint("row", expression, relation, count.plus(0.25));
            }
        }
        Problem problem = builder.build();
        assertEquals(Optional.empty(), new GurobiBackend().objection(problem));
        PointChecker constraints = new PointChecker(problem);
        Random random = new Random(7);
        int size = problem.objectives().size();
        double[] weights = random.doubles(size, 0.1, 2).toArray();
        double[] target = random.doubles(size, -1, 1).toArray();
        target[0] = FREE;
        List<GRBModel> models = new ArrayList<>();
        try (GurobiSolver solver = Recorder.solver(problem, () -> false, model -> {
            model.values.put(IntAttr.Status, 3);
            models.add(model);
        })) {
            solver.minimize(box, weights, 1e-3);
            solver.reach(box, target, weights, 1e-3);
        }
        for (int round = 0; round < 25; round++) {
            double[] point = {random.nextDouble(0.1, 0.9), random.nextDouble(-0.8, 0.7), random.nextInt(-2, 4)};
            double[] values = objectives.check(point).objectives();
            List<PointChecker.Sides> sides = constraints.constraintsAt(point);

            assertEquals(
                    sides.size(),
                    checkConstraints(models.get(0), point, sides, 0).size());
            near(
                    IntStream.range(0, size)
                            .mapToDouble(index -> weights[index] * values[index])
                            .sum(),
                    models.get(0).objective.value());

            GRBModel reach = models.get(1);
            double step = random.nextDouble(-3, 3);
            List<Comparison> rows = checkConstraints(reach, point, sides, step);
            assertEquals(sides.size() + size - 1, rows.size());
            near(step, reach.objective.value());
            for (int index = 1; index < size; index++) {
                Comparison row = rows.get(sides.size() + index - 1);
                assertEquals('<', row.sense());
                near(
                        values[index] - target[index] - step * weights[index],
                        row.left().value() - row.right());
            }
        }
        return models.get(0);
    }

    /** A step other than zero is the last variable's value. Every other must follow from the point. */
    private static List<Comparison> checkConstraints(
            GRBModel model, double[] point, List<PointChecker.Sides> sides, double step) {
        List<Comparison> rows = Evaluation.complete(model, point);
        if (step != 0) {
            model.variables.get(model.variables.size() - 1).value = step;
        }
        for (GRBVar variable : model.variables) {
            assertTrue(variable.lower - 1e-9 <= variable.value && variable.value <= variable.upper + 1e-9);
        }
        model.equations.forEach(
                equation -> near(equation.result().value, equation.value().getAsDouble()));
        for (int index = 0; index < sides.size(); index++) {
            Comparison row = rows.get(index);
            assertEquals(
                    Map.of(Relation.AT_MOST, '<', Relation.AT_LEAST, '>', Relation.EQUAL, '=')
                            .get(sides.get(index).relation()),
                    row.sense());
            near(sides.get(index).left() - sides.get(index).right(), row.left().value() - row.right());
        }
        return rows;
    }

    private static void near(double expected, double actual) {
        assertTrue(Math.abs(expected - actual) <= 1e-9 * Math.max(1, Math.abs(expected)), actual + " for " + expected);
    }
}
