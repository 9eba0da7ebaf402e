package org.momip.backend.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Problem;
import org.momip.core.Range;
import org.momip.core.Relation;

/**
 * The suite's problems, each with two objectives. Constraints are polynomials, and ranges end on the grid of
 * {@link SampleBoxes}, so that the evaluator decides without rounding whether a grid point is feasible.
 */
final class SuiteModels {
    static final int MARKET_ITEMS = 60;
    private static final int MARKET_ROWS = 7;

    private SuiteModels() {}

    static List<SuiteModel> all() {
        List<SuiteModel> models = new ArrayList<>(List.of(
                linear(), maximized(), integers(), ring(), equality(), quotient(), powers(), kinks(), domain()));
        for (MathFunction function : MathFunction.values()) {
            models.add(calling(function));
        }
        return models;
    }

    /** No point with x and y at most 0.25 is feasible. */
    static SuiteModel linear() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 0, 2);
        Expression y = builder.continuous("y", 0, 2);
        Expression z = builder.integer("z", -2, 2);
        builder.minimize("f", x.times(2).plus(z).plus(3)).minimize("g", y.minus(z.times(0.5)));
        return new SuiteModel("linear", builder.constraint("c", x.plus(y), Relation.AT_LEAST, 1));
    }

    static SuiteModel maximized() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 1, 3);
        Expression z = builder.integer("z", 0, 3);
        builder.maximize("f", x.plus(z).plus(5))
                .maximize("g", x.times(-2).minus(z).minus(7));
        return new SuiteModel("maximized", builder.constraint("c", x.plus(z), Relation.AT_MOST, 5));
    }

    /** Small enough to enumerate. */
    static SuiteModel integers() {
        Problem.Builder builder = Problem.builder();
        Expression a = builder.integer("a", -3, 3);
        Expression b = builder.integer("b", -2, 4);
        Expression c = builder.integer("c", 0, 1);
        builder.minimize("f", a.times(b).plus(c.times(3)))
                .maximize("g", a.minus(0.5).pow(2).minus(b));
        return new SuiteModel(
                "integers", builder.constraint("c", a.times(2).plus(b.times(2)).plus(c), Relation.AT_MOST, 5));
    }

    /** No point with x and y at most 0.25 is feasible. */
    static SuiteModel ring() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 0, 2);
        Expression y = builder.continuous("y", 0, 2);
        Expression z = builder.integer("z", -2, 1);
        builder.minimize("f", x.plus(z)).minimize("g", y.minus(x.times(z)));
        builder.constraint("outside", x.pow(2).plus(y.pow(2)), Relation.AT_LEAST, 1);
        return new SuiteModel("ring", builder.constraint("inside", x.times(x).plus(y.times(y)), Relation.AT_MOST, 4));
    }

    private static SuiteModel equality() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", -1, 1);
        Expression y = builder.continuous("y", -1, 1);
        Expression z = builder.integer("z", 0, 1);
        builder.minimize("f", x.times(y)).maximize("g", x.minus(z));
        return new SuiteModel("equality", builder.constraint("c", x.plus(y), Relation.EQUAL, z));
    }

    private static SuiteModel quotient() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", -2, 2);
        Expression y = builder.continuous("y", 0.5, 3);
        builder.minimize("f", x.dividedBy(y)).minimize("g", y.dividedBy(x.minus(3)));
        return new SuiteModel("quotient", builder);
    }

    private static SuiteModel powers() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", -2, 2);
        Expression y = builder.continuous("y", 0.5, 2);
        builder.minimize("f", x.pow(3).plus(y.pow(-2))).minimize("g", y.pow(x).minus(y.pow(1.5)));
        return new SuiteModel("powers", builder);
    }

    private static SuiteModel kinks() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", -2, 2);
        Expression y = builder.continuous("y", -2, 2);
        builder.minimize("f", Expression.max(List.of(x, y.negate(), Expression.constant(-1))));
        return new SuiteModel("kinks", builder.minimize("g", Expression.min(List.of(x.negate(), y))));
    }

    /** Undefined, and so infeasible, on a part of its box. */
    private static SuiteModel domain() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", -1, 3);
        builder.minimize("f", x).maximize("g", x.apply(MathFunction.SQRT));
        return new SuiteModel("domain", builder, MathFunction.SQRT);
    }

    /** Bounds the function from both sides. */
    private static SuiteModel calling(MathFunction function) {
        Range range =
                switch (function) {
                    case SQRT, LOG, LOG10 -> new Range(0.25, 4);
                    case ASIN, ACOS -> new Range(-0.875, 0.875);
                    case TAN -> new Range(-1.25, 1.25);
                    case SIN, COS -> new Range(-4, 5);
                    case ABS, EXP, ATAN, SINH, COSH, TANH, FLOOR, CEIL -> new Range(-2, 2);
                };
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", range.lower(), range.upper());
        Expression call = x.apply(function);
        builder.minimize("f", call).maximize("g", call.minus(x.times(0.5)));
        return new SuiteModel(function.symbol(), builder, function);
    }

    /** Both objectives are the sum of x, y and z, up to the sign. */
    static SuiteModel sum() {
        Problem.Builder builder = Problem.builder();
        Expression sum = Expression.sum(
                List.of(builder.continuous("x", 0, 1), builder.continuous("y", 0, 1), builder.continuous("z", 0, 1)));
        return new SuiteModel("sum", builder.minimize("f", sum).maximize("g", sum));
    }

    /** At f = t, the best g is z - (z + 1 - t)^2 with z = floor(t), for t from 0 to 3. */
    static SuiteModel arches() {
        Problem.Builder builder = Problem.builder();
        Expression x = builder.continuous("x", 0, 1);
        Expression y = builder.continuous("y", 0, 1);
        Expression z = builder.integer("z", 0, 2);
        builder.minimize("f", x.plus(z)).maximize("g", z.minus(y.pow(2)));
        return new SuiteModel("arches", builder.constraint("c", x.plus(y), Relation.AT_LEAST, 1));
    }

    /**
     * A market split problem, which branch and bound does not finish. Taking every other item leaves no slack, so both
     * objectives can be 0.
     */
    static SuiteModel marketSplit() {
        Random random = new Random(1);
        Problem.Builder builder = Problem.builder();
        List<Expression> items = new ArrayList<>();
        for (int item = 0; item < MARKET_ITEMS; item++) {
            items.add(builder.integer("x" + item, 0, 1));
        }
        List<Expression> slacks = new ArrayList<>();
        for (int row = 0; row < MARKET_ROWS; row++) {
            Expression over = builder.continuous("over" + row, 0, 6000);
            Expression under = builder.continuous("under" + row, 0, 6000);
            List<Expression> terms = new ArrayList<>(List.of(under, over.negate()));
            int share = 0;
            for (int item = 0; item < MARKET_ITEMS; item++) {
                int size = 1 + random.nextInt(99);
                terms.add(items.get(item).times(size));
                share += item % 2 * size;
            }
            builder.constraint("row" + row, Expression.sum(terms), Relation.EQUAL, share);
            slacks.add(over.plus(under));
        }
        builder.minimize("f", Expression.sum(slacks))
                .minimize("g", Expression.sum(slacks).times(2));
        return new SuiteModel("market split", builder);
    }
}
