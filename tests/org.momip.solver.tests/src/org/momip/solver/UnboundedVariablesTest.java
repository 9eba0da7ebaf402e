package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Result;
import org.momip.core.Status;

class UnboundedVariablesTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);

    private final Problem.Builder builder = Problem.builder();
    private final Expression x = builder.continuous("x", 0, NONE);

    private Result solve(String backend) {
        return Budget.solve(builder.build(), backend, OPTIONS, 5_000);
    }

    private static void assertOptimum(double expected, Result result) {
        assertEquals(Status.SOLVED, result.status(), result.message());
        assertEquals(expected, result.enclosure().points().get(0).objectives().get(0), 2e-4 * Math.abs(expected));
        assertTrue(result.enclosure().optimistic().get(0).get(0) <= expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"polyhedral", "alphabb"})
    void theLargerOfTwoLinesIsLeastWhereTheyCross(String backend) {
        Expression top = builder.continuous("top", -NONE, NONE);
        builder.continuous("unused", -NONE, NONE);
        builder.constraint("rising", top, Relation.AT_LEAST, x.plus(1));
        builder.constraint("falling", top, Relation.AT_LEAST, x.times(-2).plus(7));
        builder.minimize("f", top);
        assertOptimum(3, solve(backend));
    }

    @ParameterizedTest
    @ValueSource(strings = {"polyhedral", "alphabb"})
    void aCostHoldsAnOrderQuantityDown(String backend) {
        builder.minimize("f", x.plus(1).plus(Expression.constant(900).dividedBy(x.plus(1))));
        assertOptimum(60, solve(backend));
    }

    /** No number of the model hints at the optimum, which lies at x = 500000. */
    @Test
    void anOptimumBeyondTheFirstFrameIsFound() {
        builder.minimize("f", x.times(2e-6).minus(1).pow(2).plus(1));
        assertOptimum(1, solve("polyhedral"));
    }

    @Test
    void anObjectiveWithoutEndIsReportedAndHasNoBound() {
        builder.minimize("f", x.negate());
        Result result = solve("polyhedral");
        assertEquals(Status.STALLED, result.status());
        assertTrue(
                result.message().startsWith("f falls without end")
                        && result.message().contains("x <="),
                result.message());
        assertEquals(-NONE, result.enclosure().optimistic().get(0).get(0));
    }

    @Test
    void constraintsThatContradictEachOtherEverywhereAreInfeasible() {
        Expression y = builder.continuous("y", 0, NONE);
        builder.constraint("ahead", x.minus(y), Relation.AT_LEAST, 1);
        builder.constraint("behind", y.minus(x), Relation.AT_LEAST, 1);
        builder.minimize("f", x.plus(y));
        assertEquals(Status.INFEASIBLE, solve("polyhedral").status());
    }
}
