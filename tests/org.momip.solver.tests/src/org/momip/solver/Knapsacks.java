package org.momip.solver;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;

/** Problems with fronts of many points, which enumeration still finds. */
final class Knapsacks {
    private Knapsacks() {}

    static Problem of(int seed, int items, int objectives) {
        Random random = new Random(seed);
        Problem.Builder builder = Problem.builder();
        List<Expression> taken = IntStream.range(0, items)
                .mapToObj(item -> builder.integer("x" + item, 0, 1))
                .toList();
        Supplier<Expression> total = () -> Expression.sum(
                taken.stream().map(item -> item.times(1 + random.nextInt(99))).toList());
        builder.constraint("weight", total.get(), Relation.AT_MOST, 25 * items);
        for (int objective = 0; objective < objectives; objective++) {
            builder.maximize("profit" + objective, total.get());
        }
        return builder.build();
    }
}
