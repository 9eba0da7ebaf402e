package org.momip.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.momip.report.internal.text.RunNames;

/** How points look, in the chart and in its legend. Groups differ in shape too, so they survive a grey print. */
final class PointMarkers {
    static final BasicStroke THIN = new BasicStroke(1);
    static final BasicStroke BOLD = new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    static final BasicStroke DASHED =
            new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);

    private static final int MOST_ENLARGED = 50;
    private static final double RING = 6.5;
    private static final double LEGEND_RADIUS = 3.5;

    private final ChartScene scene;
    private final Theme theme;
    private final double radius;

    PointMarkers(ChartScene scene) {
        this.scene = scene;
        theme = scene.theme;
        radius = scene.pointCount() > 2_000 ? 1.4 : scene.pointCount() > 300 ? 2.1 : 3;
    }

    Color colour(int point) {
        return theme.group(scene.groupOf(point));
    }

    void drawPoint(Graphics2D graphics, int point, double x, double y) {
        boolean shown = scene.spec.shows(point);
        graphics.setPaint(shown ? colour(point) : theme.muted);
        boolean kept = shown
                && scene.spec
                        .emphasis()
                        .kept()
                        .filter(few -> few.size() <= MOST_ENLARGED)
                        .isPresent();
        graphics.fill(shape(scene.groupOf(point), x, y, kept ? 4 : shown ? radius : 0.7 * radius));
    }

    /** Draws the knee, the bests and the selection, given every point's pixel. */
    void drawEmphasis(Graphics2D graphics, double[] x, double[] y) {
        graphics.setPaint(theme.text);
        graphics.setStroke(THIN);
        for (int best : scene.bests) {
            graphics.draw(shape(1, x[best], y[best], RING));
        }
        if (scene.knee >= 0) {
            graphics.draw(shape(3, x[scene.knee], y[scene.knee], RING));
        }
        for (int selected : scene.chosen()) {
            graphics.setPaint(colour(selected));
            graphics.fill(shape(0, x[selected], y[selected], 4));
            graphics.setPaint(theme.text);
            graphics.setStroke(BOLD);
            graphics.draw(shape(0, x[selected], y[selected], RING + 1.5));
        }
    }

    List<ChartLegend.Item> legend() {
        List<ChartLegend.Item> items = new ArrayList<>();
        boolean lines = scene.spec.kind() == ChartSpec.Kind.PARALLEL;
        List<String> labels = scene.runs.size() > 1
                ? scene.runs.stream().map(ChartSpec.Source::name).toList()
                : scene.groups.labels();
        String settings = RunNames.settings(scene.spec.result());
        if (scene.runs.size() == 1 && !settings.isEmpty()) {
            items.add(new ChartLegend.Item("With " + settings + ":", new Path2D.Double(), null, theme.text));
        }
        if (labels.isEmpty() && scene.pointCount() > 0) {
            items.add(sample("points", 0, theme.first, lines));
        }
        for (int group = 0; group < labels.size(); group++) {
            items.add(sample(labels.get(group), group, theme.group(group), lines));
        }
        if (scene.showsEnclosure()
                && !scene.spec.result().enclosure().optimistic().isEmpty()) {
            items.add(
                    new ChartLegend.Item("enclosure", new Rectangle2D.Double(-6, -5, 12, 10), null, theme.enclosure()));
        }
        if (scene.knee >= 0) {
            items.add(lines ? line("knee", DASHED, theme.text) : outline("knee", shape(3, 0, 0, 4.5)));
        }
        if (!scene.bests.isEmpty()) {
            items.add(outline("best in an objective", shape(1, 0, 0, 4.5)));
        }
        return items;
    }

    void drawBest(Graphics2D graphics, double x, double y) {
        graphics.setPaint(theme.text);
        graphics.setStroke(THIN);
        graphics.draw(shape(1, x, y, RING - 1));
    }

    private static ChartLegend.Item sample(String label, int group, Color colour, boolean asLine) {
        return asLine
                ? line(label, BOLD, colour)
                : new ChartLegend.Item(label, shape(group, 0, 0, LEGEND_RADIUS), null, colour);
    }

    private static ChartLegend.Item line(String label, BasicStroke stroke, Color colour) {
        return new ChartLegend.Item(label, new Line2D.Double(-8, 0, 8, 0), stroke, colour);
    }

    private ChartLegend.Item outline(String label, Shape shape) {
        return new ChartLegend.Item(label, shape, THIN, theme.text);
    }

    /** A circle, a square, a triangle or a diamond, of about equal area. Where colours repeat, the shape is another. */
    private static Shape shape(int group, double x, double y, double size) {
        return switch ((group + group / Theme.COLOURS) % 4) {
            case 0 -> new Ellipse2D.Double(x - size, y - size, 2 * size, 2 * size);
            case 1 -> new Rectangle2D.Double(x - 0.9 * size, y - 0.9 * size, 1.8 * size, 1.8 * size);
            case 2 -> polygon(x, y, 1.4 * size, 3);
            default -> polygon(x, y, 1.3 * size, 4);
        };
    }

    private static Shape polygon(double x, double y, double size, int corners) {
        Path2D path = new Path2D.Double();
        path.moveTo(x, y - size);
        for (int corner = 1; corner < corners; corner++) {
            double angle = 2 * Math.PI * corner / corners;
            path.lineTo(x + size * Math.sin(angle), y - size * Math.cos(angle));
        }
        path.closePath();
        return path;
    }
}
