package org.momip.report.internal.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.momip.core.Vector;

/** The points on two axes. Where those are the two objectives, they lie over the enclosure. */
final class ScatterPlot extends FrontPlot {

    private static final int PIXELS_PER_TICK_ACROSS = 90;
    private static final int PIXELS_PER_TICK_UP = 55;

    /** A marker this near to the last, or a step this small, adds nothing to the picture but time and bytes. */
    private static final double UNSEEN_PIXELS = 0.1;

    ScatterPlot(ChartScene scene) {
        super(scene);
    }

    @Override
    ChartLayout drawFront(Graphics2D graphics, Rectangle2D space) {
        Rectangle2D area = drawAxes(graphics, space);
        Shape outside = graphics.getClip();
        graphics.clip(area);
        if (scene.showsEnclosure()) {
            drawEnclosure(graphics, area);
        }

        double[] x =
                Arrays.stream(scene.shares[0]).map(share -> across(area, share)).toArray();
        double[] y =
                Arrays.stream(scene.shares[1]).map(share -> up(area, share)).toArray();
        for (boolean shown : new boolean[] {false, true}) {
            int last = -1;
            for (int point = 0; point < x.length; point++) {
                boolean hidden = last >= 0
                        && scene.groupOf(point) == scene.groupOf(last)
                        && Math.abs(x[point] - x[last]) + Math.abs(y[point] - y[last]) < UNSEEN_PIXELS;
                if (scene.spec.shows(point) == shown && area.contains(x[point], y[point]) && !hidden) {
                    markers.drawPoint(graphics, point, x[point], y[point]);
                    last = point;
                }
            }
        }
        markers.drawEmphasis(graphics, x, y);
        graphics.setClip(outside);
        graphics.setPaint(theme.muted);
        graphics.setStroke(PointMarkers.THIN);
        graphics.draw(area);
        return new ChartLayout(scene.spec, scene.scales, area, new double[][] {x}, new double[][] {y});
    }

    private Rectangle2D drawAxes(Graphics2D graphics, Rectangle2D space) {
        graphics.setFont(Theme.SMALL);
        List<BigDecimal> rows = scene.ticks(1, Math.max(2, (int) space.getHeight() / PIXELS_PER_TICK_UP));
        int left = 30
                + rows.stream()
                        .mapToInt(tick -> graphics.getFontMetrics().stringWidth(AxisScale.label(tick)))
                        .max()
                        .orElse(0);
        Rectangle2D area = new Rectangle2D.Double(
                space.getMinX() + left,
                space.getMinY() + 4,
                Math.max(1, space.getWidth() - left - 16),
                Math.max(1, space.getHeight() - 44));
        graphics.setStroke(PointMarkers.THIN);
        for (BigDecimal tick : rows) {
            double y = up(area, scene.scales.get(1).share(tick.doubleValue()));
            graphics.setPaint(theme.grid);
            graphics.draw(new Line2D.Double(area.getMinX(), y, area.getMaxX(), y));
            write(graphics, AxisScale.label(tick), area.getMinX() - 6, y, TextAnchor.CENTER_RIGHT);
        }
        for (BigDecimal tick : scene.ticks(0, Math.max(2, (int) area.getWidth() / PIXELS_PER_TICK_ACROSS))) {
            double x = across(area, scene.scales.get(0).share(tick.doubleValue()));
            graphics.setPaint(theme.grid);
            graphics.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()));
            write(graphics, AxisScale.label(tick), x, area.getMaxY() + 4, TextAnchor.TOP_CENTER);
        }
        graphics.setFont(Theme.LABEL);
        write(
                graphics,
                fitted(graphics, scene.label(0), area.getWidth()),
                area.getCenterX(),
                area.getMaxY() + 21,
                TextAnchor.TOP_CENTER);
        AffineTransform level = graphics.getTransform();
        graphics.translate(space.getMinX() + 2, area.getCenterY());
        graphics.rotate(-Math.PI / 2);
        write(graphics, fitted(graphics, scene.label(1), area.getHeight()), 0, 0, TextAnchor.TOP_CENTER);
        graphics.setTransform(level);
        return area;
    }

    /** The union of all boxes from an optimistic to a pessimistic bound is what their two staircases have in common. */
    private void drawEnclosure(Graphics2D graphics, Rectangle2D area) {
        Shape unclipped = graphics.getClip();
        graphics.clip(staircase(area, scene.spec.result().enclosure().pessimistic(), -1));
        graphics.setPaint(theme.enclosure());
        graphics.fill(staircase(area, scene.spec.result().enclosure().optimistic(), 1));
        graphics.setClip(unclipped);
    }

    /** All that is worse (sign 1) or better (-1) than one of the bounds. */
    private Shape staircase(Rectangle2D area, List<Vector> bounds, double sign) {
        double sideways = sign * scene.worse(0);
        double upwards = sign * scene.worse(1);
        List<Vector> sorted = new ArrayList<>(bounds);
        sorted.sort(Comparator.comparingDouble(bound -> sideways * scene.share(bound, 0)));
        Path2D path = new Path2D.Double();
        double far = 0.5 + upwards;
        double level = far;
        path.moveTo(across(area, 0.5 + sideways), up(area, far));
        for (Vector bound : sorted) {
            double x = across(area, nearView(scene.share(bound, 0)));
            double next = upwards * Math.min(upwards * level, upwards * nearView(scene.share(bound, 1)));
            if (Math.abs(next - level) * area.getHeight() >= UNSEEN_PIXELS) {
                path.lineTo(x, up(area, level));
                level = next;
                path.lineTo(x, up(area, level));
            }
        }
        path.lineTo(across(area, 0.5 + sideways), up(area, level));
        path.closePath();
        return path;
    }

    private static double nearView(double share) {
        return Math.min(Math.max(share, -0.5), 1.5);
    }

    private static double across(Rectangle2D area, double share) {
        return area.getMinX() + share * area.getWidth();
    }

    static double up(Rectangle2D area, double share) {
        return area.getMaxY() - share * area.getHeight();
    }
}
