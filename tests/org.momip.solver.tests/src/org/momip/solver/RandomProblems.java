package org.momip.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Variable;

/** Seeded small nonconvex mixed-integer problems that use every operator and function. */
final class RandomProblems {
    private static final double[] EXPONENTS = {2, 2, 2, 3, 4, 5, -1, -2, 0.5, 0.8, 1.5, 0, -0.5};
    private static final double[] CONSTANTS = {1, 2, 3, -1, -2, 0.5, 0.1, -0.3, 1.7, 10};

    private final Random random;
    private final List<Expression> variables = new ArrayList<>();
    private final List<Expression> made = new ArrayList<>();

    private RandomProblems(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static Problem mixed(long seed) {
        return new RandomProblems(seed).problem(0.35, 0);
    }

    static Problem integer(long seed) {
        return new RandomProblems(seed).problem(1, 0);
    }

    /** Most variables have a list of values, and the others are integers with this probability. */
    static Problem listed(long seed, double integerShare) {
        return new RandomProblems(seed).problem(integerShare, 0.7);
    }

    /** The objectives and constraints see two pairs of continuous variables only through one expression each. */
    static Problem nested(long seed) {
        return new RandomProblems(seed).nested();
    }

    /** Products of factors whose zeros and poles may meet, with and without guards. */
    static Problem singular(long seed) {
        return new RandomProblems(seed).singular();
    }

    /** A point of the declared box, often on its boundary or at a round value, where faults gather. */
    static double[] sample(Problem problem, Random random) {
        double[] point = new double[problem.variables().size()];
        for (int index = 0; index < point.length; index++) {
            Variable variable = problem.variables().get(index);
            double width = variable.upper() - variable.lower();
            double value = variable.lower() + width * random.nextDouble(-0.15, 1.15);
            value = variable.integer() || random.nextInt(10) == 0 ? Math.rint(value) : value;
            point[index] = Math.min(Math.max(value, variable.lower()), variable.upper());
            if (!variable.values().isEmpty()) {
                point[index] =
                        variable.values().get(random.nextInt(variable.values().size()));
            }
        }
        return point;
    }

    private Problem problem(double integerShare, double listedShare) {
        Problem.Builder builder = Problem.builder();
        int count = random.nextInt(1, 5);
        for (int index = 0; index < count; index++) {
            boolean integer = random.nextDouble() < integerShare;
            double lower = integer ? random.nextInt(-3, 2) : random.nextInt(-6, 4) / 2.0;
            double width = integer ? random.nextInt(1, 6) : random.nextInt(1, 9) / 2.0;
            boolean listed = listedShare > 0 && random.nextDouble() < listedShare;
            variables.add(builder.variable(
                    listed
                            ? Variable.oneOf("x" + index, values())
                            : new Variable("x" + index, lower, lower + width, integer)));
        }
        return finish(builder);
    }

    private Problem singular() {
        Problem.Builder builder = Problem.builder();
        for (int index = 0; index < 2; index++) {
            double lower = pick(List.of(0.0, 0.0, 0.0, -1.0, 0.5));
            variables.add(builder.variable(new Variable(
                    "x" + index, lower, lower + random.nextInt(1, 4), lower != 0.5 && random.nextInt(8) == 0)));
        }
        for (int objective = random.nextInt(1, 3); objective > 0; objective--) {
            Expression shared = vanishing();
            Expression value = factor(shared);
            for (int more = random.nextInt(1, 4); more > 0; more--) {
                Expression next = factor(random.nextInt(4) == 0 ? vanishing() : shared);
                value = random.nextBoolean() ? value.times(next) : value.dividedBy(next);
            }
            value = random.nextInt(5) == 0 ? Expression.ifNotNegative(shared.negate(), constant(), value) : value;
            // The arc tangent keeps a true pole from hiding all else behind an infinite bound.
            builder.minimize(
                    "f" + objective,
                    value.times(constant()).apply(MathFunction.ATAN).plus(pick(variables)));
        }
        return builder.build();
    }

    private Expression vanishing() {
        Expression x = pick(variables);
        Expression y = variables.get(1 - variables.indexOf(x));
        return pick(List.of(
                x,
                x,
                x.minus(y),
                x.plus(y),
                x.times(y),
                x.negate().plus(1),
                x.times(0.1).plus(y.times(3)),
                x.dividedBy(y).minus(1)));
    }

    private Expression factor(Expression zero) {
        Expression x = pick(variables);
        Expression y = variables.get(1 - variables.indexOf(x));
        Expression logarithm = pick(List.of(zero, zero.plus(1), x.dividedBy(y), x.dividedBy(x.plus(y)), zero.times(2)))
                .apply(MathFunction.LOG);
        return pick(List.of(
                zero,
                zero,
                x,
                zero.pow(EXPONENTS[random.nextInt(EXPONENTS.length)]),
                zero.apply(pick(List.of(MathFunction.values()))),
                zero.apply(pick(List.of(MathFunction.EXP, MathFunction.COS, MathFunction.COSH)))
                        .minus(1),
                zero.plus(1).pow(EXPONENTS[random.nextInt(EXPONENTS.length)]).minus(1),
                logarithm,
                logarithm.plus(constant()),
                Expression.ifNotNegative(x.minus(1), y, logarithm),
                x.apply(MathFunction.LOG).minus(y.apply(MathFunction.LOG10).times(Math.log(10))),
                x.apply(MathFunction.LOG).minus(y.apply(MathFunction.LOG)),
                x.apply(MathFunction.EXP).minus(y.apply(MathFunction.EXP)),
                x.pow(2).plus(y.pow(2)).apply(MathFunction.SQRT)));
    }

    private Problem nested() {
        Problem.Builder builder = Problem.builder();
        List<Expression> inner = new ArrayList<>();
        for (int pair = 0; pair < 2; pair++) {
            for (int index = 2 * pair; index < 2 * pair + 2; index++) {
                double lower = random.nextInt(-4, 4) / 2.0;
                variables.add(builder.continuous("x" + index, lower, lower + random.nextInt(1, 6) / 2.0));
            }
            inner.add(expression(2).plus(variables.get(0).times(variables.get(1))));
            variables.clear();
            made.clear();
        }
        variables.addAll(inner);
        return finish(builder);
    }

    private Problem finish(Problem.Builder builder) {
        boolean summed = random.nextInt(5) == 0;
        for (int objective = random.nextInt(1, 4); objective > 0; objective--) {
            Expression value = random.nextInt(8) == 0 ? quadratic() : expression(3);
            value = summed ? value.plus(Expression.sum(variables).times(constant())) : value;
            if (random.nextInt(4) == 0) {
                builder.maximize("f" + objective, value);
            } else {
                builder.minimize("f" + objective, value);
            }
        }
        for (int constraint = random.nextInt(3); constraint > 0; constraint--) {
            Relation relation = random.nextInt(8) == 0 ? Relation.EQUAL : Relation.values()[random.nextInt(2)];
            builder.constraint(
                    "c" + constraint, random.nextInt(10) == 0 ? quadratic() : expression(2), relation, expression(1));
        }
        return builder.build();
    }

    /** Whole numbers, halves or tenths, evenly spaced or not. */
    private List<Double> values() {
        int parts = pick(List.of(1, 2, 10));
        int first = random.nextInt(-3 * parts, 2 * parts);
        int step = random.nextInt(1, parts + 2);
        boolean even = random.nextBoolean();
        return IntStream.range(0, random.nextInt(1, 8))
                .mapToObj(position -> (double) (first + (even ? position * step : random.nextInt(6 * parts))) / parts)
                .toList();
    }

    private Expression expression(int depth) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return random.nextInt(6) == 0 ? constant() : pick(variables);
        }
        if (!made.isEmpty() && random.nextInt(10) == 0) {
            return pick(made);
        }
        Expression first = expression(depth - 1);
        Expression result =
                switch (random.nextInt(17)) {
                    case 16 ->
                        random.nextInt(4) == 0
                                ? Expression.atan2(first, expression(depth - 1))
                                : Expression.ifNotNegative(first, expression(depth - 1), expression(depth - 1));
                    case 0, 1, 2 -> first.plus(expression(depth - 1));
                    case 3, 4 -> first.times(constant()).minus(expression(depth - 1));
                    case 5, 6 -> first.times(expression(depth - 1));
                    case 7 -> first.dividedBy(expression(depth - 1));
                    case 8, 9 -> first.pow(EXPONENTS[random.nextInt(EXPONENTS.length)]);
                    case 10 ->
                        random.nextBoolean()
                                ? first.pow(expression(0))
                                : constant().pow(first);
                    case 11 ->
                        random.nextBoolean()
                                ? Expression.min(List.of(first, expression(depth - 1)))
                                : Expression.max(List.of(first, expression(depth - 1), constant()));
                    default -> first.apply(pick(List.of(MathFunction.values())));
                };
        made.add(result);
        return result;
    }

    /** A sum of squares multiplied out, often of less than full rank, and sometimes spoilt by one more term. */
    private Expression quadratic() {
        List<Expression> terms = new ArrayList<>();
        for (int square = random.nextInt(1, 4); square > 0; square--) {
            double[] weights = variables.stream()
                    .mapToDouble(variable -> constant().value())
                    .toArray();
            for (int row = 0; row < weights.length; row++) {
                for (int column = 0; column < weights.length; column++) {
                    terms.add(variables
                            .get(row)
                            .times(weights[row] * weights[column] / 4)
                            .times(variables.get(column)));
                }
            }
        }
        terms.add(
                random.nextInt(4) == 0 ? pick(variables).times(pick(variables)).negate() : expression(1));
        return Expression.sum(terms);
    }

    private Expression constant() {
        return Expression.constant(CONSTANTS[random.nextInt(CONSTANTS.length)]);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
