package org.momip.solver.internal.polish;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.momip.solver.internal.front.FeasiblePoint;

class DescentTaskTest {
    @ParameterizedTest
    @CsvSource({"0, 3", "1, 3", "7, 7", "100, 1", "200, 7"})
    void stretchesShareOutThePointsAndKeepTheirNeighbours(int size, int most) {
        List<FeasiblePoint> points = IntStream.range(0, size)
                .mapToObj(value -> new FeasiblePoint(new double[] {value, -value}, new double[0]))
                .toList();
        List<DescentTask> parts =
                DescentTask.of(points, new double[] {1, 1}, false, 1000L * size).split(most);
        assertEquals(Math.min(size, most), parts.size());
        assertEquals(points, parts.stream().flatMap(part -> part.own().stream()).toList());
        for (DescentTask part : parts) {
            int first = points.indexOf(part.own().get(0));
            assertEquals(Math.min(first, DescentTask.WINDOW), part.first());
            assertEquals(
                    Math.min(size - first - part.own().size(), DescentTask.WINDOW),
                    part.points().size() - part.end());
            assertEquals(1000L * part.own().size(), part.work());
        }
    }
}
