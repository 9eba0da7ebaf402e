package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;

/**
 * Random models that are large enough for sparse factors, cutting planes, trial splits and neighbourhood search,
 * against enumeration. The seeds are chosen as in {@link DifferentialTest}.
 */
class LargerModelsTest {
    private static final int FIRST = Integer.getInteger("momip.random.first", 0);
    private static final int COUNT = Integer.getInteger("momip.random.count", 300) / 10;

    /** Builds a model, or its twin whose continuous variables take whole values only. */
    private interface Family {
        Problem build(Random random, boolean gridded);
    }

    private static Expression weighted(List<Expression> terms, Random random, int least, int most) {
        return Expression.sum(terms.stream()
                .map(term -> term.times(random.nextInt(least, most + 1)))
                .toList());
    }

    private static List<Expression> amounts(Problem.Builder builder, int count, int upper, boolean whole) {
        return Stream.generate(() -> whole ? builder.integer("x", 0, upper) : builder.continuous("x", 0, upper))
                .limit(count)
                .toList();
    }

    private static Problem withObjectives(Problem.Builder builder, List<Expression> terms, Random random) {
        for (int objective = random.nextInt(1, 3); objective > 0; objective--) {
            builder.minimize("f", weighted(terms, random, -9, 9));
        }
        return builder.build();
    }

    /** Two budgets, with products only across them. With one objective, a whole point is optimal. */
    private static Problem bilinear(Random random, boolean gridded) {
        Problem.Builder builder = Problem.builder();
        List<Expression> shares = amounts(builder, 5, 1, gridded);
        List<Expression> flows = amounts(builder, 5, 2, gridded);
        builder.constraint("shares", Expression.sum(shares), Relation.EQUAL, random.nextInt(1, 4));
        builder.constraint("flows", Expression.sum(flows), Relation.AT_MOST, random.nextInt(3, 8));
        List<Expression> terms = new ArrayList<>(flows);
        shares.forEach(share -> flows.forEach(flow -> terms.add(share.times(flow))));
        return withObjectives(builder, terms, random);
    }

    /** Binaries with products, knapsacks and conflicts, of which two switch an amount on through a big M. */
    private static Problem combinatorial(Random random, boolean gridded) {
        Problem.Builder builder = Problem.builder();
        List<Expression> items = amounts(builder, 10, 1, true);
        List<Expression> terms = new ArrayList<>(items);
        for (Expression amount : amounts(builder, 2, 2, gridded)) {
            builder.constraint(
                    "switch",
                    amount,
                    Relation.AT_MOST,
                    items.get(random.nextInt(10)).times(1000));
            terms.addAll(List.of(amount, amount.pow(2)));
        }
        for (int row = 0; row < 2; row++) {
            builder.constraint("capacity", weighted(terms, random, 0, 9), Relation.AT_MOST, random.nextInt(20, 40));
        }
        for (int pair = 0; pair < 24; pair++) {
            int[] two = random.ints(0, 10).distinct().limit(2).toArray();
            if (pair < 4) {
                builder.constraint("conflict", items.get(two[0]).plus(items.get(two[1])), Relation.AT_MOST, 1);
            } else {
                terms.add(items.get(two[0]).times(items.get(two[1])));
            }
        }
        return withObjectives(builder, terms, random);
    }

    @Test
    void bilinearModels() {
        assertEnclosesEnumeration(LargerModelsTest::bilinear);
    }

    @Test
    void combinatorialModels() {
        assertEnclosesEnumeration(LargerModelsTest::combinatorial);
    }

    private static void assertEnclosesEnumeration(Family family) {
        SolveOptions options = SolveOptions.defaults().withThreads(1).withTolerance(Tolerance.absolute(0.5));
        int solved = 0;
        for (int seed = FIRST; seed < FIRST + COUNT; seed++) {
            long scattered = new SplittableRandom(seed).nextLong();
            Problem problem = family.build(new Random(scattered), false);
            Result result = Budget.solve(problem, "polyhedral", options, 2_000);
            Oracle.assertValid(
                    problem, result, Oracle.enumerate(family.build(new Random(scattered), true)), "seed " + seed);
            solved += result.status() == Status.SOLVED ? 1 : 0;
        }
        assertTrue(solved >= 0.5 * COUNT, "solved " + solved);
    }
}
