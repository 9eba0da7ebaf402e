package org.momip.report.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.momip.core.Enclosure;
import org.momip.core.Point;
import org.momip.core.Range;
import org.momip.core.Result;
import org.momip.core.Sense;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.report.internal.chart.ChartSpec.Kind;

class NavigationTest {
    private static final ChartSpec CHART = ChartSpec.of(front(5, Sense.MINIMIZE), "");

    @ParameterizedTest
    @EnumSource(names = {"SCATTER", "SPACE"})
    void aPannedPointFollowsTheMouse(Kind kind) {
        ChartSpec chart = CHART.withKind(kind);
        ChartLayout before = draw(chart);
        ChartLayout after = draw(chart.withAxes(new ChartNavigation(before, chart).panned(200, 200, 212, 193)));
        assertEquals(before.x()[0][2] + 12, after.x()[0][2], 1e-6);
        assertEquals(before.y()[0][2] - 7, after.y()[0][2], 1e-6);
    }

    @Test
    void aFrameOnLogarithmicAxesBecomesTheirWindows() {
        ChartSpec chart = CHART.withAxes(
                CHART.axes().stream().map(axis -> axis.withLogarithmic(true)).toList());
        ChartLayout layout = draw(chart);
        List<Axis> framed = new ChartNavigation(layout, chart)
                .framed(layout.x()[0][3], layout.y()[0][3], layout.x()[0][1], layout.y()[0][1]);
        assertEquals(2, framed.get(0).window().orElseThrow().lower(), 1e-9);
        assertEquals(4, framed.get(0).window().orElseThrow().upper(), 1e-9);
    }

    @Test
    void endlessZoomingStopsAtAUsableWindow() {
        ChartLayout layout = draw(CHART);
        for (double factor : new double[] {0.5, 2}) {
            ChartSpec chart = CHART;
            for (int step = 0; step < 3_000; step++) {
                chart = chart.withAxes(new ChartNavigation(layout, chart).zoomed(200, 200, factor));
            }
            AxisScale scale = draw(chart).scales().get(0);
            assertTrue(scale.lower() < scale.upper() && Double.isFinite(scale.upper() - scale.lower()));
        }
    }

    @Test
    void aStrokeFromInsideAFilterMovesIt() {
        ChartSpec chart = CHART.withKind(Kind.PARALLEL)
                .withAxes(List.of(CHART.axes().get(0).withFilter(Optional.of(new Range(1.5, 2.5)))));
        ChartLayout layout = draw(chart);
        Range moved = new ChartNavigation(layout, chart).brushed(0, layout.y()[0][1], layout.y()[0][3]);
        assertEquals(3.5, moved.lower(), 1e-9);
        assertEquals(4.5, moved.upper(), 1e-9);
    }

    @ParameterizedTest
    @EnumSource
    void the3dChartStartsOnTheGoodSide(Sense sense) {
        Camera camera =
                new Camera(ChartSpec.Turn.facing(front(5, sense)), draw(CHART).area());
        assertEquals(1, camera.farEnd(0));
        assertEquals(sense == Sense.MINIMIZE ? 1 : 0, camera.farEnd(1));
    }

    @Test
    void ticksSuggestNoValueThatCannotBe() {
        assertEquals(List.of(), ticks(0));
        assertEquals(List.of(1.0), ticks(1));
        assertEquals(List.of(1.0, 2.0), ticks(2));
    }

    @Test
    void manyLinesAreDrawnWhereTheyPassAndNowhereElse() {
        // Each line runs from one share to the opposite one, so all cross in the middle.
        ChartSpec chart = ChartSpec.of(front(2_000, Sense.MINIMIZE), "")
                .withKind(Kind.PARALLEL)
                .withEmphasis(new ChartSpec.Emphasis(List.of(), false, false, Optional.empty()));
        Charts.Picture picture = Charts.render(chart, 600, 400, 2);
        int x = (int) (2 * picture.layout().area().getCenterX());
        int y = (int) (2 * picture.layout().area().getCenterY());
        assertEquals(Theme.LIGHT.first.getRGB(), picture.image().getRGB(x, y));
        assertEquals(Theme.LIGHT.background.getRGB(), picture.image().getRGB(x, y + 6));
        assertEquals(Theme.LIGHT.background.getRGB(), picture.image().getRGB(x, y - 6));
    }

    private static List<Double> ticks(int points) {
        ChartScene scene =
                new ChartScene(ChartSpec.of(front(points, Sense.MINIMIZE), "").withKind(Kind.PARALLEL));
        return scene.ticks(0, 8).stream().map(BigDecimal::doubleValue).toList();
    }

    private static ChartLayout draw(ChartSpec chart) {
        return Charts.render(chart, 600, 400, 1).layout();
    }

    private static Result front(int count, Sense second) {
        List<Point> points = IntStream.rangeClosed(1, count)
                .mapToObj(step -> new Point(Vector.of(step, count + 1 - step), Vector.of(step / 2.0)))
                .toList();
        List<Result.Goal> goals = List.of(new Result.Goal("a", Sense.MINIMIZE), new Result.Goal("b", second));
        return Result.builder(Status.SOLVED, goals, List.of("x"), new Enclosure(points, List.of(), List.of()))
                .build();
    }
}
