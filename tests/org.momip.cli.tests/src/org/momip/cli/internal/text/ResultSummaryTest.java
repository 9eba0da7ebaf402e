package org.momip.cli.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.momip.core.Enclosure;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Sense;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.report.internal.text.NumberColumn;
import org.momip.report.internal.text.NumberWords;

class ResultSummaryTest {
    private static final List<Result.Goal> GOALS =
            List.of(new Result.Goal("f", Sense.MINIMIZE), new Result.Goal("g", Sense.MINIMIZE));

    @Test
    void noPointYetIsNotCalledInfeasible() {
        List<String> lines = ResultSummary.lines(result(Status.TIME_LIMIT, 0, 1), List.of());
        assertEquals("Stopped at the time limit: no point found yet.", lines.get(0));
        assertTrue(lines.get(1).contains("may still be feasible"));
        assertEquals(
                "Proven infeasible.",
                ResultSummary.lines(result(Status.INFEASIBLE, 0, 1), List.of()).get(0));
    }

    @Test
    void theWidthIsGivenInTheObjectivesUnitsEvenBeforeEpsilonIsKnown() {
        Enclosure enclosure = new Enclosure(
                List.of(new Point(Vector.of(5, 7), Vector.of())),
                List.of(Vector.of(2.5, Double.NEGATIVE_INFINITY)),
                List.of());
        Result.Builder stopped = Result.builder(Status.CANCELLED, GOALS, List.of(), enclosure);
        String unbounded = ResultSummary.lines(stopped.build(), List.of()).get(1);
        assertTrue(unbounded.endsWith("In every design, f is at least 2.5. No bound is known on g."), unbounded);
        assertEquals(
                "The points are feasible, and within 2.5 in f and 0.0124 in g of the front.",
                ResultSummary.lines(stopped.width(Vector.of(2.5, 0.01231)).build(), List.of())
                        .get(1));
    }

    @Test
    void aLargeTableKeepsBothEndsAndSaysWhatItLeavesOut() {
        List<String> lines = TerminalTable.lines(result(Status.SOLVED, 1000, 200));
        assertEquals(14, lines.size());
        assertTrue(lines.get(1).matches(" +1 +0 +1000 .*"), lines.get(1));
        assertTrue(lines.get(12).matches(" +1000 +999 +1 .*"), lines.get(12));
        assertTrue(lines.get(13).matches(".*12 of 1,000 points and \\d+ of 200 variables.*"), lines.get(13));
        assertTrue(lines.get(0).length() <= 100);
        assertEquals(1, lines.stream().limit(13).map(String::length).distinct().count());
    }

    @Test
    void decimalPointsLineUp() {
        double none = Double.POSITIVE_INFINITY;
        assertEquals(
                List.of("-12.500", "0.333", "0.000"), NumberColumn.cells(new double[] {-12.5, 1 / 3.0, -1e-12}, none));
        assertEquals(List.of("1.0", "2.5"), NumberColumn.cells(new double[] {1, 2.5}, none));
        assertEquals(List.of("1.2500e-07"), NumberColumn.cells(new double[] {1.25e-7}, none));
    }

    @Test
    void aLargeOffsetDoesNotHideDifferencesOfEpsilon() {
        assertEquals(
                List.of("1000000000.01", "1000000000.02"),
                NumberColumn.cells(new double[] {1e9 + 0.01, 1e9 + 0.02}, 0.01));
    }

    @Test
    void aGapBelowOneNeverReadsAsOne() {
        assertEquals("0.999", NumberWords.gap(0.99999));
        assertEquals("0.99", NumberWords.gap(0.98999999999));
    }

    private static Result result(Status status, int pointCount, int variableCount) {
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < pointCount; index++) {
            points.add(new Point(Vector.of(index, pointCount - index), Vector.of(new double[variableCount])));
        }
        List<String> variables = Stream.iterate(1, index -> index + 1)
                .limit(variableCount)
                .map(index -> "x[" + index + "]")
                .toList();
        return Result.builder(status, GOALS, variables, new Enclosure(points, List.of(), List.of()))
                .build();
    }
}
