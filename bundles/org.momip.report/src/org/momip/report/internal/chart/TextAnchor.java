package org.momip.report.internal.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;

/** The point of a text that is put at a position, in shares of its width and height from the top left. */
enum TextAnchor {
    TOP_CENTER(0.5, 0),
    CENTER_LEFT(0, 0.5),
    CENTER(0.5, 0.5),
    CENTER_RIGHT(1, 0.5),
    BOTTOM_CENTER(0.5, 1);

    private final double across;
    private final double down;

    TextAnchor(double across, double down) {
        this.across = across;
        this.down = down;
    }

    /** Writes in the current font and paint. */
    void write(Graphics2D graphics, String text, double x, double y) {
        FontMetrics font = graphics.getFontMetrics();
        Rectangle2D size = font.getStringBounds(text, graphics);
        graphics.drawString(
                text, (float) (x - across * size.getWidth()), (float) (y - down * size.getHeight() - size.getY()));
    }
}
