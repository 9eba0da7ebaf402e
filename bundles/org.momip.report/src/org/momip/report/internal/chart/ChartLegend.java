package org.momip.report.internal.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The key below a chart: centred lines of samples, each with its label. */
final class ChartLegend {
    private static final double SAMPLE_WIDTH = 20;
    private static final double SPACE_AFTER = 12;
    private static final double LINE_HEIGHT = 17;

    /**
     * @param sample around the origin
     * @param stroke null for a filled sample
     */
    record Item(String label, Shape sample, @Nullable BasicStroke stroke, Color colour) {}

    private final Graphics2D graphics;
    private final List<List<Item>> lines = new ArrayList<>();

    /** Breaks the items into lines of this width. */
    ChartLegend(List<Item> items, Graphics2D graphics, double width) {
        this.graphics = graphics;
        graphics.setFont(Theme.SMALL);
        double room = 0;
        for (Item whole : items) {
            Item item = new Item(
                    FrontPlot.fitted(graphics, whole.label(), width - SAMPLE_WIDTH - SPACE_AFTER),
                    whole.sample(),
                    whole.stroke(),
                    whole.colour());
            if (width(item) > room) {
                lines.add(new ArrayList<>());
                room = width;
            }
            lines.get(lines.size() - 1).add(item);
            room -= width(item);
        }
    }

    double height() {
        return lines.size() * LINE_HEIGHT;
    }

    void draw(double centre, double top, Theme theme) {
        graphics.setFont(Theme.SMALL);
        double y = top + LINE_HEIGHT / 2;
        for (List<Item> line : lines) {
            double x = centre - line.stream().mapToDouble(this::width).sum() / 2;
            for (Item item : line) {
                Shape sample = AffineTransform.getTranslateInstance(x + SAMPLE_WIDTH / 2, y)
                        .createTransformedShape(item.sample());
                BasicStroke stroke = item.stroke();
                graphics.setPaint(item.colour());
                if (stroke == null) {
                    graphics.fill(sample);
                } else {
                    graphics.setStroke(stroke);
                    graphics.draw(sample);
                }
                graphics.setPaint(theme.text);
                TextAnchor.CENTER_LEFT.write(graphics, item.label(), x + SAMPLE_WIDTH, y);
                x += width(item);
            }
            y += LINE_HEIGHT;
        }
    }

    private double width(Item item) {
        return SAMPLE_WIDTH + graphics.getFontMetrics().stringWidth(item.label()) + SPACE_AFTER;
    }
}
