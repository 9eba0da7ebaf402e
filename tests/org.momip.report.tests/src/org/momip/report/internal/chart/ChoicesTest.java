package org.momip.report.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.momip.core.Enclosure;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Sense;
import org.momip.core.Status;
import org.momip.core.Vector;

class ChoicesTest {
    private static Result result(List<Point> points, String... variables) {
        List<Result.Goal> goals = IntStream.range(0, points.get(0).objectives().size())
                .mapToObj(index -> new Result.Goal("f" + index, Sense.MINIMIZE))
                .toList();
        return Result.builder(Status.SOLVED, goals, List.of(variables), new Enclosure(points, List.of(), List.of()))
                .build();
    }

    /** On the unit sphere, every point is as far from the ideal one as the middle is. */
    @Test
    void theKneeOfFiveObjectivesIsNoExtremeDesign() {
        List<Point> points = new ArrayList<>();
        for (int axis = 0; axis <= 5; axis++) {
            double[] values = new double[5];
            int extreme = axis;
            Arrays.setAll(values, index -> extreme == 5 ? Math.sqrt(0.2) : index == extreme ? 1 : 0);
            points.add(new Point(Vector.of(values), Vector.of()));
        }
        assertEquals(5, knee(result(points)));
    }

    @Test
    void theKneeDoesNotPayMuchForLittle() {
        List<Point> points = Stream.of(Vector.of(0, 1), Vector.of(0.1, 0.31), Vector.of(0.3, 0.3), Vector.of(1, 0))
                .map(values -> new Point(values, Vector.of()))
                .toList();
        assertEquals(1, knee(result(points)));
    }

    @Test
    void classesAreFewAndNameTheirVariables() {
        List<Point> points = IntStream.range(0, 40)
                .mapToObj(step -> new Point(Vector.of(step, -step), Vector.of(step / 4, step / 20)))
                .toList();
        assertEquals(List.of("b = 0", "b = 1"), new AssignmentGroups(result(points, "a", "b"), true).labels());
        assertEquals(
                "a = 8 to 9",
                new AssignmentGroups(result(points, "a"), true).labels().get(4));
        for (Theme theme : Theme.values()) {
            assertEquals(
                    Theme.COLOURS,
                    IntStream.range(0, Theme.COLOURS)
                            .mapToObj(theme::group)
                            .distinct()
                            .count());
        }
    }

    private static int knee(Result result) {
        return new PointChoices(
                        result,
                        IntStream.range(0, result.enclosure().points().size())
                                .boxed()
                                .toList())
                .knee();
    }
}
