package org.momip.report.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.momip.core.Enclosure;
import org.momip.core.Point;
import org.momip.core.Range;
import org.momip.core.Result;
import org.momip.core.Sense;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.report.internal.chart.ChartSpec.Kind;

class ChartsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final String ODD_NAME = "x['<b> & \u0001']";

    /** The points (0, 4), (1, 1) and (4, 0), with the second objective's sign as given, and bounds 0.5 beyond. */
    private static Result result(Sense second) {
        double sign = second.sign();
        List<Point> points = List.of(
                new Point(Vector.of(0, 4 * sign), Vector.of(0.5, 1)),
                new Point(Vector.of(1, sign), Vector.of(0.7, 1)),
                new Point(Vector.of(4, 0), Vector.of(0.9, 2)));
        List<Vector> optimistic = points.stream()
                .map(point -> Vector.of(
                        point.objectives().get(0) - 0.5, point.objectives().get(1) - 0.5 * sign))
                .toList();
        List<Vector> pessimistic = List.of(
                Vector.of(0, sign * INFINITY), Vector.of(1, 4 * sign), Vector.of(4, sign), Vector.of(INFINITY, 0));
        List<Result.Goal> goals = List.of(new Result.Goal("cost", Sense.MINIMIZE), new Result.Goal(ODD_NAME, second));
        return Result.builder(Status.SOLVED, goals, List.of("x", "z"), new Enclosure(points, optimistic, pessimistic))
                .build();
    }

    private static int colourAt(Charts.Picture picture, double first, double second) {
        ChartLayout layout = picture.layout();
        double x = layout.area().getMinX()
                + layout.scales().get(0).share(first) * layout.area().getWidth();
        double y = layout.area().getMaxY()
                - layout.scales().get(1).share(second) * layout.area().getHeight();
        assertEquals(first, layout.valueAt(0, x, y), 1e-9);
        assertEquals(second, layout.valueAt(1, x, y), 1e-9);
        return picture.image().getRGB((int) x, (int) y);
    }

    @ParameterizedTest
    @EnumSource
    void theEnclosureIsShadedBetweenTheBoundsAndNowhereElse(Sense sense) {
        Charts.Picture picture = Charts.render(ChartSpec.of(result(sense), ""), 600, 400, 1);
        assertEquals(Theme.LIGHT.enclosure().getRGB(), colourAt(picture, 0.75, 2.3 * sense.sign()));
        assertEquals(Theme.LIGHT.enclosure().getRGB(), colourAt(picture, 2.3, 0.75 * sense.sign()));
        assertEquals(Theme.LIGHT.background.getRGB(), colourAt(picture, 0.25, 2.3 * sense.sign()));
        assertEquals(Theme.LIGHT.background.getRGB(), colourAt(picture, 2.3, 1.25 * sense.sign()));
    }

    @ParameterizedTest
    @EnumSource
    void eachPointIsHitWhereItIsDrawnUnlessFilteredOut(Kind kind) {
        ChartSpec spec = ChartSpec.of(result(Sense.MINIMIZE), "").withKind(kind);
        ChartLayout layout = Charts.render(spec, 600, 400, 2).layout();
        for (int point = 0; point < 3; point++) {
            assertEquals(point, layout.pointAt(layout.x()[0][point], layout.y()[0][point], 3));
        }
        List<Axis> axes = new ArrayList<>(spec.axes());
        axes.set(0, axes.get(0).withFilter(Optional.of(new Range(0.5, 5))));
        assertEquals(
                -1,
                Charts.render(spec.withAxes(axes), 600, 400, 1)
                        .layout()
                        .pointAt(layout.x()[0][0], layout.y()[0][0], 3));
    }

    @ParameterizedTest
    @EnumSource
    void aResultWithoutPointsIsDrawnAtAnySize(Kind kind) {
        Result some = result(Sense.MINIMIZE);
        Enclosure nothing =
                new Enclosure(List.of(), List.of(Vector.of(-INFINITY, 0)), List.of(Vector.of(INFINITY, INFINITY)));
        Result empty = Result.builder(Status.TIME_LIMIT, some.objectives(), some.variables(), nothing)
                .build();
        for (int size : new int[] {1, 30, 500}) {
            assertEquals(
                    -1,
                    Charts.render(ChartSpec.of(empty, "").withKind(kind), size, size, 1)
                            .layout()
                            .pointAt(9, 9, 1e3));
        }
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        String text = svgText(result(Sense.MAXIMIZE));
        for (String expected : List.of(
                "cost (lower is better)", "x['<b> &  '] (higher is better)", "z = 1", "z = 2", "enclosure", "knee")) {
            assertTrue(text.contains(expected), expected);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void namesFromDataStayTextInEveryKindOfChart(int objectives) throws Exception {
        for (String member : List.of("=SUM(A1)", "a,b", "Gr\u00f6\u00dfe", "<b>", "&lt;]]>", "\uD83D\uDE00")) {
            String text = svgText(named(objectives, member));
            assertTrue(text.contains("f['" + member + "']") && text.contains("x['" + member + "']"), text);
        }
        assertTrue(svgText(named(objectives, "a\uFFFF\uD83Db")).contains("f['a  b']"));
        assertTrue(svgText(named(objectives, "w".repeat(1_000_000))).contains("ww\u2026"));
    }

    private static Result named(int objectives, String member) {
        List<Point> points = IntStream.of(1, 2, 3, 4)
                .mapToObj(value -> new Point(
                        Vector.of(IntStream.range(0, objectives)
                                .mapToDouble(index -> index == 0 ? value : -value)
                                .toArray()),
                        Vector.of(value % 2)))
                .toList();
        List<Result.Goal> goals =
                Collections.nCopies(objectives, new Result.Goal("f['" + member + "']", Sense.MINIMIZE));
        Enclosure enclosure = new Enclosure(points, List.of(), List.of());
        return Result.builder(Status.SOLVED, goals, List.of("x['" + member + "']"), enclosure)
                .build();
    }

    /** Fails unless the file is well-formed XML. */
    private static String svgText(Result result) throws Exception {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        ChartFiles.writeSvg(ChartSpec.of(result, ""), svg);
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return factory.newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.toByteArray()))
                .getDocumentElement()
                .getTextContent();
    }

    @Test
    void pngIsAnImageOfPrintSize() throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ChartFiles.writePng(ChartSpec.of(result(Sense.MINIMIZE), ""), png);
        assertEquals(
                2160, ImageIO.read(new ByteArrayInputStream(png.toByteArray())).getWidth());
    }

    @ParameterizedTest
    @EnumSource
    void choicesFollowEachObjectivesSense(Sense sense) {
        PointChoices choices = new PointChoices(result(sense), List.of(0, 1, 2));
        assertEquals(List.of(0, 2, 1), List.of(choices.best(0), choices.best(1), choices.knee()));
        assertEquals(Set.of(0, 2), choices.spread(2));
        assertEquals(Set.of(1, 2), new PointChoices(result(sense), List.of(1, 2)).spread(5));
    }

    @Test
    void ticksAreRoundAndTellCloseValuesApart() {
        assertEquals(List.of("−0.2", "0.0", "0.2", "0.4"), labels(new AxisScale(-0.25, 0.55, false)));
        assertEquals(
                List.of("10000000", "10000001", "10000002"),
                labels(new AxisScale(1e7 - 0.9, 1e7 + 2.9, false)).stream()
                        .map(label -> new BigDecimal(label).toPlainString())
                        .toList());
        assertEquals(List.of("1e−5", "0.0001", "0.001"), labels(new AxisScale(0.9e-5, 2e-3, true)));
    }

    private static List<String> labels(AxisScale scale) {
        return scale.ticks(4).stream().map(AxisScale::label).toList();
    }
}
