package org.momip.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Variable;

/** Random problems with amounts that binaries switch on through big-M rows, and with variables that lack a bound. */
final class SwitchedProblems {
    private static final List<Double> AMOUNTS = List.of(0.0, 0.5, 1.0, 2.0, 4.0);
    private static final List<Double> FAR = List.of(-1e13, -300.0, -2.0, 0.0, 1.0, 3.5, 300.0, 1e13);

    private SwitchedProblems() {}

    /** @param gridded whether each continuous variable takes a few values only, so that enumeration gives witnesses */
    static Problem of(int seed, boolean gridded) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Problem.Builder builder = Problem.builder();
        List<Expression> terms = new ArrayList<>();
        for (int unit = 0; unit < 2; unit++) {
            Expression on = builder.integer("on", 0, 1);
            Expression amount = continuous(builder, 0, AMOUNTS, gridded);
            builder.constraint(
                    "switch", amount, Relation.AT_MOST, on.times(random.nextInt(4) == 0 ? 1e4 : random.nextInt(1, 5)));
            terms.addAll(List.of(on, amount, curved(amount, random)));
        }
        terms.add(builder.integer("count", 0, 2));
        for (int free = 0; free < 2; free++) {
            Expression variable =
                    continuous(builder, random.nextInt(3) == 0 ? Double.NEGATIVE_INFINITY : -2, FAR, gridded);
            terms.add(variable);
            if (random.nextInt(3) == 0) {
                terms.add(curved(variable, random));
            }
        }
        for (int objective = random.nextInt(1, 3); objective > 0; objective--) {
            builder.minimize("f", mixture(terms, random, -2));
        }
        for (int constraint = random.nextInt(1, 4); constraint > 0; constraint--) {
            Relation relation = random.nextInt(8) == 0 ? Relation.EQUAL : Relation.AT_LEAST;
            builder.constraint("c", mixture(terms, random, -4), relation, random.nextInt(-3, 4));
        }
        return builder.build();
    }

    private static Expression continuous(Problem.Builder builder, double lower, List<Double> grid, boolean gridded) {
        return gridded
                ? builder.variable(Variable.oneOf(
                        "x", grid.stream().filter(value -> value >= lower).toList()))
                : builder.continuous("x", lower, Double.POSITIVE_INFINITY);
    }

    private static Expression curved(Expression variable, Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> variable.minus(random.nextInt(3)).pow(2);
            case 1 -> variable.plus(3).apply(MathFunction.LOG).negate();
            default -> variable.pow(2).plus(1).apply(MathFunction.SQRT);
        };
    }

    private static Expression mixture(List<Expression> terms, Random random, int leastWeight) {
        List<Expression> weighted = new ArrayList<>(List.of(terms.get(0)));
        for (Expression term : terms) {
            if (random.nextInt(3) > 0) {
                weighted.add(term.times(random.nextInt(leastWeight, 6)));
            }
        }
        return Expression.sum(weighted);
    }
}
