package org.momip.report.internal.chart;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.momip.report.internal.chart.EnclosureBoxes.Cuboid;

/** The points in three dimensions, before the cube's far walls. Where the axes are the objectives, with their boxes. */
final class SpacePlot extends FrontPlot {

    private static final int TICKS = 4;

    SpacePlot(ChartScene scene) {
        super(scene);
    }

    @Override
    ChartLayout drawFront(Graphics2D graphics, Rectangle2D space) {
        Rectangle2D area = new Rectangle2D.Double(
                space.getMinX() + 110,
                space.getMinY(),
                Math.max(1, space.getWidth() - 220),
                Math.max(1, space.getHeight() - 26));
        Camera camera = new Camera(scene.spec.turn(), area);
        graphics.setStroke(PointMarkers.THIN);
        for (int axis = 0; axis < 3; axis++) {
            drawWall(graphics, camera, axis);
        }
        for (int axis = 0; axis < 3; axis++) {
            drawAxis(graphics, camera, axis);
        }
        if (scene.showsEnclosure()) {
            drawBoxes(graphics, camera);
        }

        double[] x = new double[scene.pointCount()];
        double[] y = new double[x.length];
        double[] nearness = new double[x.length];
        for (int point = 0; point < x.length; point++) {
            double[] place = place(scene.shares, point);
            // A point outside the cube is put where it is neither drawn nor hit.
            Point2D pixel = inView(place) ? camera.project(place) : new Point2D.Double(-1e4, -1e4);
            x[point] = pixel.getX();
            y[point] = pixel.getY();
            nearness[point] = camera.nearness(place);
        }
        IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> nearness[point]))
                .forEachOrdered(point -> markers.drawPoint(graphics, point, x[point], y[point]));
        markers.drawEmphasis(graphics, x, y);
        return new ChartLayout(scene.spec, scene.scales, area, new double[][] {x}, new double[][] {y});
    }

    private void drawWall(Graphics2D graphics, Camera camera, int across) {
        graphics.setPaint(theme.grid);
        for (int turn = 1; turn <= 2; turn++) {
            int axis = (across + turn) % 3;
            for (BigDecimal tick : scene.ticks(axis, TICKS)) {
                double[] place = new double[3];
                place[across] = camera.farEnd(across);
                place[axis] = scene.scales.get(axis).share(tick.doubleValue());
                Point2D start = camera.project(place);
                place[3 - across - axis] = 1;
                graphics.draw(new Line2D.Double(start, camera.project(place)));
            }
        }
        graphics.setPaint(theme.muted);
        graphics.draw(camera.face(new double[3], new double[] {1, 1, 1}, across, camera.farEnd(across)));
    }

    /** Labels a near edge of the floor, or for the upright axis the leftmost edge. */
    private void drawAxis(Graphics2D graphics, Camera camera, int axis) {
        double[] place = {1 - camera.farEnd(0), 1 - camera.farEnd(1), camera.farEnd(2)};
        int outwards = 1 - axis;
        if (axis == 2) {
            double[] first = {camera.farEnd(0), place[1], 0};
            double[] second = {place[0], camera.farEnd(1), 0};
            place = camera.project(first).getX() < camera.project(second).getX() ? first : second;
        }
        double[] inner = place.clone();
        inner[Math.max(outwards, 0)] = 0.5;
        double right = axis == 2
                ? -1
                : camera.project(place).getX() - camera.project(inner).getX();
        double down = axis == 2
                ? 0
                : camera.project(place).getY() - camera.project(inner).getY();
        double length = Math.max(Math.hypot(right, down), 1e-9);
        TextAnchor anchor = Math.abs(right) < 0.5 * length
                ? TextAnchor.CENTER
                : right > 0 ? TextAnchor.CENTER_LEFT : TextAnchor.CENTER_RIGHT;
        graphics.setFont(Theme.SMALL);
        int widest = 0;
        for (BigDecimal tick : scene.ticks(axis, TICKS)) {
            place[axis] = scene.scales.get(axis).share(tick.doubleValue());
            Point2D pixel = camera.project(place);
            write(
                    graphics,
                    AxisScale.label(tick),
                    pixel.getX() + 7 * right / length,
                    pixel.getY() + 14 * down / length,
                    anchor);
            widest = Math.max(widest, graphics.getFontMetrics().stringWidth(AxisScale.label(tick)));
        }
        place[axis] = 0.5;
        Point2D middle = camera.project(place);
        graphics.setFont(Theme.LABEL);
        double x = middle.getX() + (widest + 18) * right / length;
        double y = middle.getY() + (axis == 2 ? 0 : Math.copySign(32, down));
        ResultColumn column = scene.spec.axes().get(axis).column();
        write(graphics, fitted(graphics, column.name(scene.spec.result()), 150), x, y, anchor);
        if (column.objective()) {
            graphics.setFont(Theme.SMALL);
            write(
                    graphics,
                    ResultColumn.better(scene.spec.result().objectives().get(column.index())),
                    x,
                    y + 14,
                    anchor);
        }
    }

    private void drawBoxes(Graphics2D graphics, Camera camera) {
        List<Cuboid> boxes = EnclosureBoxes.of(scene);
        boxes.sort(Comparator.comparingDouble(box -> camera.nearness(box.lower()) + camera.nearness(box.upper())));
        for (Cuboid box : boxes) {
            for (int axis = 0; axis < 3; axis++) {
                Shape face = camera.face(
                        box.lower(), box.upper(), axis, (camera.farEnd(axis) == 0 ? box.upper() : box.lower())[axis]);
                graphics.setPaint(Theme.translucent(theme.enclosure(), 0.3 + 0.1 * axis));
                graphics.fill(face);
                graphics.setPaint(Theme.translucent(theme.first, 0.1));
                graphics.draw(face);
            }
        }
    }

    private static double[] place(double[][] shares, int point) {
        return new double[] {shares[0][point], shares[1][point], shares[2][point]};
    }

    private static boolean inView(double[] place) {
        return Math.min(place[0], Math.min(place[1], place[2])) >= 0
                && Math.max(place[0], Math.max(place[1], place[2])) <= 1;
    }
}
