package org.momip.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.batik.svggen.SVGGraphics2D;

/** Parallel coordinates: an upright axis for each column, and a line across them for each point. */
final class ParallelPlot extends FrontPlot {

    /** Beyond this many lines, stroking each is too slow for the mouse. A vector file still does. */
    private static final int MOST_STROKED = 500;

    private static final int SIDE = 60;
    private static final int PIXELS_PER_TICK = 55;

    ParallelPlot(ChartScene scene) {
        super(scene);
    }

    @Override
    ChartLayout drawFront(Graphics2D graphics, Rectangle2D space) {
        Rectangle2D area = new Rectangle2D.Double(
                space.getMinX() + SIDE,
                space.getMinY() + 26,
                Math.max(1, space.getWidth() - 2 * SIDE),
                Math.max(1, space.getHeight() - 34));
        int axes = scene.scales.size();
        Shape outside = graphics.getClip();
        graphics.clip(new Rectangle2D.Double(space.getMinX(), area.getMinY(), space.getWidth(), area.getHeight()));
        drawLines(graphics, area);
        graphics.setClip(outside);
        double[][] x = new double[axes][scene.pointCount()];
        double[][] y = new double[axes][];
        for (int axis = 0; axis < axes; axis++) {
            Arrays.fill(x[axis], ChartLayout.axisPosition(area, axis, axes));
            y[axis] = Arrays.stream(scene.shares[axis])
                    .map(share -> ScatterPlot.up(area, share))
                    .toArray();
            drawAxis(graphics, area, axis);
            ResultColumn column = scene.spec.axes().get(axis).column();
            if (column.objective() && !scene.bests.isEmpty()) {
                int best = scene.bests.get(column.index());
                markers.drawBest(graphics, x[axis][best], y[axis][best]);
            }
        }
        return new ChartLayout(scene.spec, scene.scales, area, x, y);
    }

    private void drawLines(Graphics2D graphics, Rectangle2D area) {
        int[] shown =
                IntStream.range(0, scene.pointCount()).filter(scene.spec::shows).toArray();
        int[] hidden = IntStream.range(0, scene.pointCount())
                .filter(point -> !scene.spec.shows(point))
                .toArray();

        graphics.setStroke(PointMarkers.THIN);
        drawLayer(graphics, area, scene.shares, hidden, point -> theme.grid, 1);

        graphics.setStroke(shown.length <= 30 ? PointMarkers.BOLD : PointMarkers.THIN);
        drawLayer(graphics, area, scene.shares, shown, markers::colour, opacity(shown.length));
        graphics.setPaint(theme.text);
        if (scene.knee >= 0) {
            graphics.setStroke(PointMarkers.DASHED);
            graphics.draw(line(area, scene.shares, scene.knee));
        }
        for (int point : scene.chosen()) {
            graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(line(area, scene.shares, point));
        }
    }

    private static void drawLayer(
            Graphics2D graphics,
            Rectangle2D area,
            double[][] shares,
            int[] points,
            IntFunction<Color> colours,
            double opacity) {
        if (points.length > MOST_STROKED && shares.length > 1 && !(graphics instanceof SVGGraphics2D)) {
            new LineDensity(shares, points, colours).draw(graphics, area, opacity);
            return;
        }
        for (int point : points) {
            graphics.setPaint(Theme.translucent(colours.apply(point), opacity));
            graphics.draw(line(area, shares, point));
        }
    }

    private static double opacity(long lines) {
        return Math.max(0.06, Math.min(0.9, 6 / Math.sqrt(lines + 1.0)));
    }

    private static Shape line(Rectangle2D area, double[][] shares, int point) {
        Path2D path = new Path2D.Double();
        // It starts a little early, so that it shows even with one axis.
        path.moveTo(
                ChartLayout.axisPosition(area, 0, shares.length) - (shares.length == 1 ? 8 : 0),
                ScatterPlot.up(area, shares[0][point]));
        for (int axis = 0; axis < shares.length; axis++) {
            path.lineTo(ChartLayout.axisPosition(area, axis, shares.length), ScatterPlot.up(area, shares[axis][point]));
        }
        return path;
    }

    /** Where the words do not fit, an arrow points to an objective's good end. */
    private String heading(Graphics2D graphics, int axis, double room) {
        ResultColumn column = scene.spec.axes().get(axis).column();
        return !column.objective() || graphics.getFontMetrics().stringWidth(scene.label(axis)) <= room
                ? scene.label(axis)
                : (scene.worse(axis) > 0 ? "↓ " : "↑ ") + column.name(scene.spec.result());
    }

    private void drawAxis(Graphics2D graphics, Rectangle2D area, int axis) {
        int axes = scene.scales.size();
        double x = ChartLayout.axisPosition(area, axis, axes);
        AxisScale scale = scene.scales.get(axis);
        graphics.setStroke(PointMarkers.THIN);
        scene.spec.axes().get(axis).filter().ifPresent(filter -> {
            double top = ScatterPlot.up(area, Math.min(1, scale.share(filter.upper())));
            double bottom = ScatterPlot.up(area, Math.max(0, scale.share(filter.lower())));
            graphics.setPaint(Theme.translucent(theme.text, 0.25));
            graphics.fill(new Rectangle2D.Double(x - 6, top, 12, bottom - top));
        });
        graphics.setFont(Theme.SMALL);
        for (BigDecimal tick : scene.ticks(axis, Math.max(2, (int) area.getHeight() / PIXELS_PER_TICK))) {
            double y = ScatterPlot.up(area, scale.share(tick.doubleValue()));
            int width = graphics.getFontMetrics().stringWidth(AxisScale.label(tick));
            graphics.setPaint(Theme.translucent(theme.background, 0.8));
            graphics.fill(new Rectangle2D.Double(x - 10 - width, y - 7, width + 4, 14));
            write(graphics, AxisScale.label(tick), x - 8, y, TextAnchor.CENTER_RIGHT);
            graphics.draw(new Line2D.Double(x - 4, y, x, y));
        }
        graphics.setFont(Theme.LABEL);
        double room = Math.min(
                area.getWidth() / Math.max(1, axes - 1) - 16,
                axis == 0 || axis == axes - 1 ? 2 * SIDE - 8 : area.getWidth());
        write(
                graphics,
                fitted(graphics, heading(graphics, axis, room), room),
                x,
                area.getMinY() - 6,
                TextAnchor.BOTTOM_CENTER);
        graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
    }
}
