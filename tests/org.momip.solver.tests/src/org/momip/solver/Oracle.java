package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Operator;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Variable;
import org.momip.core.Vector;

/** Evaluates a problem and checks a result against the promise, with none of the solver's own code. */
final class Oracle {
    /**
     * The bounds are about real numbers, and this evaluation is in doubles. A sample counts only if moving it by this
     * share changes no value much, which rules out those where rounding decides, such as 1/sin(acos(-1)).
     */
    private static final double NUDGE = 1e-13;

    private static final double ROUNDING = 1e-7;

    /** In place of a noise: each result is rounded to 13 digits, as a decimal that doubles have only just missed. */
    private static final double DECIMALS = 0;

    private Oracle() {}

    /** NaN where the expression is undefined. Each result is multiplied by the noise, which is 1 for plain values. */
    static double value(Expression expression, double[] point, double noise) {
        double[] operands = expression.operands().stream()
                .mapToDouble(operand -> value(operand, point, noise))
                .toArray();
        if (expression.operator() == Operator.CONDITIONAL) {
            return operands[0] >= 0 ? operands[1] : operands[0] < 0 ? operands[2] : Double.NaN;
        }
        double value =
                switch (expression.operator()) {
                    case CONDITIONAL -> throw new IllegalStateException();
                    case CONSTANT -> expression.value();
                    case VARIABLE -> point[expression.variableIndex()];
                    case SUM ->
                        Arrays.stream(operands)
                                .reduce((left, right) -> left + right)
                                .orElseThrow();
                    case PRODUCT ->
                        Arrays.stream(operands)
                                .reduce((left, right) -> left * right)
                                .orElseThrow();
                    case MINIMUM -> Arrays.stream(operands).min().orElseThrow();
                    case MAXIMUM -> Arrays.stream(operands).max().orElseThrow();
                    case NEGATION -> -operands[0];
                    case QUOTIENT -> operands[0] / operands[1];
                    case POWER -> Math.pow(operands[0], operands[1]);
                    case CALL -> call(expression.function(), operands[0]);
                };
        boolean inexact = !expression.operands().isEmpty() && !isExact(expression, operands, value);
        return Double.isFinite(value) && Arrays.stream(operands).allMatch(Double::isFinite)
                ? noise == DECIMALS ? asDecimal(expression, operands, value) : value * (inexact ? noise : 1)
                : Double.NaN;
    }

    private static double asDecimal(Expression expression, double[] operands, double value) {
        double size = expression.operator() == Operator.SUM
                ? Arrays.stream(operands).map(Math::abs).max().orElseThrow()
                : Math.abs(value);
        return size == 0
                ? 0
                : BigDecimal.valueOf(value)
                        .setScale(12 - (int) Math.floor(Math.log10(size)), RoundingMode.HALF_UP)
                        .doubleValue();
    }

    /** Arithmetic on short binary fractions is exact, and so are a function's whole values at 0 and 1. */
    private static boolean isExact(Expression expression, double[] operands, double value) {
        if (expression.operator() == Operator.CALL
                && expression.function() != MathFunction.ABS
                && expression.function() != MathFunction.SQRT) {
            return (operands[0] == 0 || operands[0] == 1) && value == Math.rint(value);
        }
        return isShort(value) && Arrays.stream(operands).allMatch(Oracle::isShort);
    }

    private static boolean isShort(double value) {
        return value * 1024 == Math.rint(value * 1024) && Math.abs(value) < 1e9;
    }

    private static double call(MathFunction function, double argument) {
        return switch (function) {
            case ABS -> Math.abs(argument);
            case SQRT -> Math.sqrt(argument);
            case EXP -> Math.exp(argument);
            case LOG -> Math.log(argument);
            case LOG10 -> Math.log10(argument);
            case SIN -> Math.sin(argument);
            case COS -> Math.cos(argument);
            case TAN -> Math.tan(argument);
            case ASIN -> Math.asin(argument);
            case ACOS -> Math.acos(argument);
            case ATAN -> Math.atan(argument);
            case SINH -> Math.sinh(argument);
            case COSH -> Math.cosh(argument);
            case TANH -> Math.tanh(argument);
            case FLOOR -> Math.floor(argument);
            case CEIL -> Math.ceil(argument);
        };
    }

    /** The objectives, all minimized, if the point is feasible to this tolerance. */
    static Optional<double[]> image(Problem problem, double[] point, double tolerance, double noise) {
        for (Constraint constraint : problem.constraints()) {
            double left = value(constraint.left(), point, noise);
            double right = value(constraint.right(), point, noise);
            double excess =
                    switch (constraint.relation()) {
                        case AT_MOST -> left - right;
                        case AT_LEAST -> right - left;
                        case EQUAL -> Math.abs(left - right);
                    };
            if (!(excess <= tolerance * Math.max(1, Math.max(Math.abs(left), Math.abs(right))))) {
                return Optional.empty();
            }
        }
        double[] image = problem.objectives().stream()
                .mapToDouble(objective -> objective.sense().sign() * value(objective.expression(), point, noise) + 0.0)
                .toArray();
        return Arrays.stream(image).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(image);
    }

    /** The objectives, all minimized, if the point is feasible beyond doubt from rounding. */
    static Optional<double[]> witness(Problem problem, double[] point) {
        Optional<double[]> image = image(problem, point, 0, 1);
        for (double noise : new double[] {1 - NUDGE, 1 + NUDGE}) {
            Optional<double[]> nudged = image(problem, point, 0, noise);
            image = image.filter(
                    plain -> nudged.isPresent() && covers(plain, nudged.get()) && covers(nudged.get(), plain));
        }
        return image;
    }

    /** Whether the bound is at most the image, up to rounding in the image. */
    static boolean covers(double[] bound, double[] image) {
        return IntStream.range(0, image.length)
                .allMatch(index -> bound[index] <= image[index] + ROUNDING * (1 + Math.abs(image[index])));
    }

    static double[] minimized(Result result, Vector vector) {
        return IntStream.range(0, vector.size())
                .mapToDouble(index -> result.objectives().get(index).sense().sign() * vector.get(index) + 0.0)
                .toArray();
    }

    /** Checks all that a result promises, whatever its status, with these feasible images as witnesses. */
    static void assertValid(Problem problem, Result result, List<double[]> witnesses, String name) {
        List<double[]> points = new ArrayList<>();
        for (Point point : result.enclosure().points()) {
            assertInRanges(problem, point, name);
            // The listed values are those of the decimals. At a jump, doubles can come down on the other side.
            double[] listed = minimized(result, point.objectives());
            assertTrue(
                    DoubleStream.of(1, DECIMALS)
                            .anyMatch(noise -> image(problem, point.variables().toArray(), 1e-6, noise)
                                    .filter(image -> covers(image, listed) && covers(listed, image))
                                    .isPresent()),
                    () -> name + ": infeasible, or with wrong values: " + point);
            points.add(listed);
        }
        for (double[] point : points) {
            assertEquals(
                    1,
                    points.stream()
                            .filter(other -> shortfall(other, point, null) <= 0)
                            .count(),
                    name + ": dominated");
        }
        List<double[]> optimistic = result.enclosure().optimistic().stream()
                .map(bound -> minimized(result, bound))
                .toList();
        List<double[]> pessimistic = result.enclosure().pessimistic().stream()
                .map(bound -> minimized(result, bound))
                .toList();
        for (double[] witness : witnesses) {
            assertTrue(
                    optimistic.stream().anyMatch(bound -> covers(bound, witness)),
                    () -> name + ": missed " + Arrays.toString(witness));
            assertTrue(
                    points.stream().anyMatch(point -> shortfall(point, witness, null) <= 0)
                            || pessimistic.stream().anyMatch(bound -> shortfall(witness, bound, null) < 0),
                    name + ": outside the pessimistic bounds");
        }
        if (result.gap().isPresent()) {
            double[] epsilon = result.epsilon().orElseThrow().toArray();
            double gap = optimistic.stream()
                    .mapToDouble(bound -> points.stream()
                            .mapToDouble(point -> shortfall(point, bound, epsilon))
                            .min()
                            .orElseThrow())
                    .reduce(0, Math::max);
            assertEquals(gap, result.gap().getAsDouble(), 1e-9 * (1 + gap), name + ": gap");
        }
        assertTrue(result.status() != Status.SOLVED || result.gap().orElseThrow() < 1, name);
    }

    private static void assertInRanges(Problem problem, Point point, String name) {
        for (int index = 0; index < point.variables().size(); index++) {
            Variable variable = problem.variables().get(index);
            double value = point.variables().get(index);
            assertTrue(variable.lower() <= value && value <= variable.upper(), name + ": out of range");
            assertTrue(!variable.integer() || value == Math.rint(value), name + ": not whole");
            assertTrue(variable.values().isEmpty() || variable.values().contains(value), name + ": not listed");
        }
    }

    /** The largest amount by which the first exceeds the second, in epsilons if they are given. */
    static double shortfall(double[] first, double[] second, double[] epsilon) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < first.length; index++) {
            largest = Math.max(largest, (first[index] - second[index]) / (epsilon == null ? 1 : epsilon[index]));
        }
        return largest;
    }

    /** The witnesses among all points of a problem that has only discrete variables. */
    static List<double[]> enumerate(Problem problem) {
        List<double[]> points = List.<double[]>of(new double[0]);
        for (Variable variable : problem.variables()) {
            points = points.stream()
                    .flatMap(start -> values(variable).mapToObj(value -> {
                        double[] longer = Arrays.copyOf(start, start.length + 1);
                        longer[start.length] = value;
                        return longer;
                    }))
                    .toList();
        }
        return points.stream()
                .flatMap(point -> witness(problem, point).stream())
                .toList();
    }

    private static DoubleStream values(Variable variable) {
        return variable.values().isEmpty()
                ? IntStream.rangeClosed((int) variable.lower(), (int) variable.upper())
                        .asDoubleStream()
                : variable.values().stream().mapToDouble(value -> value);
    }

    static List<double[]> sample(Problem problem, long seed, int count) {
        Random random = new Random(seed);
        return IntStream.range(0, count)
                .mapToObj(trial -> witness(problem, RandomProblems.sample(problem, random)))
                .flatMap(Optional::stream)
                .toList();
    }
}
