package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Vector;

/** Random budgets in cents that some design meets exactly, against an enumeration in whole cents. */
class DecimalDataTest {
    private static final int MOST = 4;

    private static Expression money(long cents) {
        return Expression.constant(BigDecimal.valueOf(cents, 2).doubleValue());
    }

    @ParameterizedTest
    @CsvSource({
        "auto, polyhedral, 6",
        "auto, alphabb, 6",
        "c1, polyhedral, 6",
        "direct, polyhedral, 6",
        "image, polyhedral, 6",
        // Without propagation, the paper's method halves the last form's wide slack for ever.
        "c0, alphabb, 5"
    })
    void aBudgetThatIsMetExactlyIsKeptAndOneMissedByACentIsNot(String method, String backend, int forms) {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            long[] prices = random.longs(2, 1, (long) Math.pow(10, random.nextInt(2, 10)))
                    .toArray();
            long fixed = random.nextLong((long) Math.pow(10, random.nextInt(1, 10)));
            int form = seed % forms;
            boolean equation = form == 1 || form == 2;
            long budget = fixed
                    + prices[0] * random.nextInt(1, MOST)
                    + prices[1] * random.nextInt(MOST)
                    - (equation ? 0 : random.nextInt(2));
            Set<Vector> feasible = new HashSet<>();
            for (int first = 0; first <= MOST; first++) {
                for (int second = 0; second <= MOST; second++) {
                    long spent = fixed + prices[0] * first + prices[1] * second;
                    if (equation ? spent == budget : spent <= budget) {
                        feasible.add(Vector.of(first, second));
                    }
                }
            }
            Result result = Budget.solve(
                    problem(form, prices, fixed, budget),
                    backend,
                    SolveOptions.defaults()
                            .withThreads(1)
                            .withMethod(Method.named(method).orElseThrow())
                            .withTolerance(Tolerance.absolute(0.5)),
                    20_000);
            assertEquals(Status.SOLVED, result.status(), "seed " + seed);
            assertEquals(
                    nondominated(feasible),
                    result.enclosure().points().stream().map(Point::objectives).collect(Collectors.toSet()),
                    "seed " + seed);
        }
    }

    private static Set<Vector> nondominated(Set<Vector> all) {
        return all.stream()
                .filter(own -> all.stream()
                        .noneMatch(other ->
                                !other.equals(own) && other.get(0) >= own.get(0) && other.get(1) >= own.get(1)))
                .collect(Collectors.toSet());
    }

    private static Problem problem(int form, long[] prices, long fixed, long budget) {
        Problem.Builder builder = Problem.builder();
        Expression first = builder.integer("first", 0, MOST);
        Expression second = builder.integer("second", 0, MOST);
        Expression spent = money(fixed).plus(first.times(money(prices[0]))).plus(second.times(money(prices[1])));
        Expression left = money(budget).minus(spent);
        switch (form) {
            case 0 -> builder.constraint("plain", spent, Relation.AT_MOST, money(budget));
            case 1 -> builder.constraint("equation", spent, Relation.EQUAL, money(budget));
            case 2 ->
                builder.constraint(
                        "size",
                        left.plus(money(1))
                                .apply(MathFunction.ABS)
                                .plus(left.apply(MathFunction.ABS).times(2)),
                        Relation.AT_MOST,
                        money(1));
            case 3 -> builder.constraint("root", left.apply(MathFunction.SQRT), Relation.AT_LEAST, 0);
            case 4 -> builder.constraint("jump", left.apply(MathFunction.FLOOR), Relation.AT_LEAST, 0);
            default -> builder.constraint("slack", builder.continuous("slack", 0, 1e9), Relation.EQUAL, left);
        }
        return builder.maximize("first", first).maximize("second", second).build();
    }
}
