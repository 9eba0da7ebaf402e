package org.momip.report.internal.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.momip.core.Status;
import org.momip.report.internal.text.NumberWords;

/** What the three kinds of plot share.  */
abstract class FrontPlot {
    /** More characters than any axis has room for. Measuring a longer name again and again would take minutes. */
    private static final int LONGEST_LABEL = 400;

    final ChartScene scene;
    final Theme theme;
    final PointMarkers markers;

    FrontPlot(ChartScene scene) {
        this.scene = scene;
        theme = scene.theme;
        markers = new PointMarkers(scene);
    }

    abstract ChartLayout drawFront(Graphics2D graphics, Rectangle2D space);

    /** Returns where it has put things. */
    ChartLayout draw(Graphics2D graphics, Rectangle2D space) {
        ChartLayout layout = scene.scales.isEmpty()
                ? new ChartLayout(
                        scene.spec, scene.scales, new Rectangle2D.Double(0, 0, 1, 1), new double[0][], new double[0][])
                : drawFront(graphics, space);
        if (scene.pointCount() == 0) {
            graphics.setFont(Theme.LABEL);
            String text =
                    scene.spec.result().status() == Status.INFEASIBLE ? "No design is feasible" : "No point found yet";
            write(graphics, text, space.getCenterX(), space.getCenterY(), TextAnchor.CENTER);
        }
        return layout;
    }

    void write(Graphics2D graphics, String text, double x, double y, TextAnchor anchor) {
        graphics.setPaint(theme.text);
        anchor.write(graphics, text, x, y);
    }

    /** Cuts a text that would be wider than this in the current font. */
    static String fitted(Graphics2D graphics, String whole, double width) {
        String text = NumberWords.printable(whole);
        int length = text.offsetByCodePoints(0, Math.min(text.codePointCount(0, text.length()), LONGEST_LABEL));
        while (length > 1 && graphics.getFontMetrics().stringWidth(text.substring(0, length)) > width) {
            length = text.offsetByCodePoints(length, -1);
        }
        return length == text.length() ? text : text.substring(0, length) + "…";
    }
}
