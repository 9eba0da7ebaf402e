package org.momip.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.ProblemAnalysis;
import org.momip.core.Range;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.core.internal.point.PointChecker;

class JumpsTest {
    private final Problem.Builder builder = Problem.builder();

    private Result solve() {
        Problem problem = builder.build();
        Result result = Budget.solve(
                problem,
                "polyhedral",
                SolveOptions.defaults().withThreads(1).withTolerance(Tolerance.absolute(0.01)),
                20_000);
        Oracle.assertValid(problem, result, Oracle.sample(problem, 1, 2_000), "jumps");
        return result;
    }

    @Test
    void aCeilingHasOnePointForEachStep() {
        Expression length = builder.continuous("length", 0.5, 4);
        builder.maximize("length", length).minimize("boards", length.apply(MathFunction.CEIL));
        Result result = solve();
        assertEquals(Status.SOLVED, result.status());
        assertEquals(
                List.of(4.0, 3.0, 2.0, 1.0),
                result.enclosure().points().stream()
                        .map(point -> point.objectives().get(1))
                        .toList());
    }

    @Test
    void aBranchThatIsNotTakenNeedNotBeDefined() {
        Expression x = builder.continuous("x", -2, 3);
        Expression root = Expression.ifNotNegative(
                x.minus(1), x.minus(1).apply(MathFunction.SQRT).plus(x.apply(MathFunction.LOG)), x);
        builder.minimize("f", root);
        assertEquals(
                List.of(new Point(Vector.of(-2), Vector.of(-2))),
                solve().enclosure().points());
    }

    @Test
    void twoObjectivesThatJumpTogetherAreSolved() {
        Expression x = builder.continuous("x", 0, 2);
        builder.minimize("f1", Expression.ifNotNegative(x.minus(1), x.plus(5), x));
        builder.minimize("f2", Expression.ifNotNegative(x.minus(1), x.negate().minus(5), x.negate()));
        assertEquals(Status.SOLVED, solve().status());
    }

    /**
     * At 1, floor(x) + floor(-x) is 0, and on either side -1. The relaxation sees -2 there, from both sides at once.
     */
    @Test
    void aJumpThatKeepsTheGapOpenStallsAndSaysWhere() {
        Expression x = builder.continuous("x", 0.5, 1.5);
        builder.minimize("f", x.apply(MathFunction.FLOOR).plus(x.negate().apply(MathFunction.FLOOR)));
        Result result = solve();
        assertEquals(-1, result.enclosure().points().get(0).objectives().get(0));
        assertTrue(result.status() == Status.SOLVED || result.message().contains("near x = 1"), result.message());
    }

    /** Both conditionals are 0 only in the limit, from opposite sides of a line along which the whole front lies. */
    @Test
    void aJumpAlongALineStallsSoon() {
        Expression x = builder.continuous("x", 0, 3);
        Expression y = builder.continuous("y", 0, 3);
        Expression excess = x.plus(y).minus(1);
        Expression one = Expression.constant(1);
        Expression zero = Expression.constant(0);
        Expression above = Expression.ifNotNegative(excess, one, zero);
        Expression below = Expression.ifNotNegative(excess.negate(), one, zero);
        Expression apart =
                Expression.ifNotNegative(excess.apply(MathFunction.ABS).negate(), zero, one);
        builder.minimize("f", Expression.sum(List.of(above, below, apart, x)))
                .minimize("g", y.minus(1).pow(2).minus(x));
        Result result = solve();
        assertEquals(Status.STALLED, result.status());
        assertTrue(result.message().contains("near x = "), result.message());
    }

    @Test
    void aJumpAlongASurfaceStallsSoon() {
        List<Expression> terms = IntStream.range(0, 5)
                .mapToObj(index -> builder.continuous("x" + index, 0, 1))
                .toList();
        Expression sum = Expression.sum(terms);
        builder.minimize(
                        "f",
                        sum.apply(MathFunction.FLOOR)
                                .plus(sum.negate().apply(MathFunction.FLOOR))
                                .plus(terms.get(0)))
                .minimize(
                        "g",
                        Expression.sum(terms.stream()
                                .map(term -> term.minus(0.7).pow(2))
                                .toList()));
        assertEquals(Status.STALLED, solve().status());
    }

    @Test
    void aQuotientOfEqualTermsIsOneExceptAtZero() {
        Expression x = builder.continuous("x", -1, 2);
        builder.minimize("f", x.times(3).dividedBy(x).plus(x.pow(2)));
        Result result = solve();
        assertEquals(Status.SOLVED, result.status());
        assertEquals(3, result.enclosure().points().get(0).objectives().get(0), 0.01);
    }

    @Test
    void aPoleStallsAndIsNamed() {
        Expression x = builder.continuous("x", -3, 5);
        builder.maximize("f", x.apply(MathFunction.COS).dividedBy(x));
        Result result = solve();
        assertEquals(Status.STALLED, result.status());
        assertTrue(result.message().contains("f has no upper bound near x = 0:"), result.message());
    }

    @Test
    void aNegativeBaseFindsItsWholeExponents() {
        Expression y = builder.continuous("y", -2.5, 3.5);
        builder.minimize("y", y)
                .minimize("power", builder.continuous("x", -2, -2).pow(y));
        Result result = solve();
        assertEquals(Status.SOLVED, result.status());
        assertEquals(
                List.of(Vector.of(-2, 0.25), Vector.of(-1, -0.5), Vector.of(1, -2), Vector.of(3, -8)),
                result.enclosure().points().stream().map(Point::objectives).toList());
    }

    @Test
    void aPowerInABranchThatIsNotTakenNeedsNoWholeExponent() {
        Expression x = builder.continuous("x", -2, -1);
        Expression y = builder.continuous("y", 0.5, 3.5);
        builder.minimize("f", Expression.ifNotNegative(y.minus(3), x.pow(y).plus(20), y));
        assertEquals(0.5, solve().enclosure().points().get(0).objectives().get(0));
    }

    @Test
    void aPoleBetweenTwoWholeValuesIsNone() {
        Expression step = builder.continuous("x", -0.5, 0.5).apply(MathFunction.FLOOR);
        builder.minimize("f", Expression.constant(1).dividedBy(step.plus(0.25)));
        Range range = ProblemAnalysis.of(builder.build()).objectiveRange(0);
        assertEquals(-4.0 / 3, range.lower(), 1e-12);
        assertEquals(4, range.upper(), 1e-12);
    }

    @Test
    void atan2AgreesWithTheLibrary() {
        Expression angle = Expression.atan2(builder.continuous("y", -2, 2), builder.continuous("x", -2, 2));
        PointChecker checker = new PointChecker(builder.minimize("angle", angle).build());
        for (double y = -2; y <= 2; y += 0.5) {
            for (double x = -2; x <= 2; x += 0.5) {
                assertEquals(Math.atan2(y, x), checker.objectivesAt(new double[] {y, x})[0], 1e-15);
            }
        }
        assertEquals(-Math.PI, solve().enclosure().points().get(0).objectives().get(0), 0.01);
    }
}
