package org.momip.report.internal.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Draws charts. It needs no display, and any thread may call it. */
public final class Charts {
    /** At the top and the left; and at the bottom and the right, where the plots leave room of their own. */
    private static final double MARGIN_BEFORE = 6;

    private static final double MARGIN_AFTER = 2;

    /** An image, and where things are in it before scaling. */
    public record Picture(BufferedImage image, ChartLayout layout) {}

    private Charts() {}

    /**
     * Draws into an image of {@link BufferedImage#TYPE_INT_RGB}.
     *
     * @param pixelsPerUnit above 1 for dense screens and for print
     */
    public static Picture render(ChartSpec spec, int width, int height, double pixelsPerUnit) {
        BufferedImage image = new BufferedImage(
                Math.max(1, (int) Math.ceil(width * pixelsPerUnit)),
                Math.max(1, (int) Math.ceil(height * pixelsPerUnit)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(pixelsPerUnit, pixelsPerUnit);
            return new Picture(image, draw(spec, graphics, width, height));
        } finally {
            graphics.dispose();
        }
    }

    static ChartLayout draw(ChartSpec spec, Graphics2D graphics, int width, int height) {
        ChartScene scene = new ChartScene(spec);
        FrontPlot plot =
                switch (spec.kind()) {
                    case SCATTER -> new ScatterPlot(scene);
                    case SPACE -> new SpacePlot(scene);
                    case PARALLEL -> new ParallelPlot(scene);
                };
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setPaint(spec.theme().background);
        graphics.fill(new Rectangle2D.Double(0, 0, width, height));
        double innerWidth = Math.max(0, width - MARGIN_BEFORE - MARGIN_AFTER);
        ChartLegend legend = new ChartLegend(plot.markers.legend(), graphics, innerWidth);
        double bottom = height - MARGIN_AFTER - legend.height();
        legend.draw(MARGIN_BEFORE + innerWidth / 2, bottom, spec.theme());
        return plot.draw(
                graphics,
                new Rectangle2D.Double(MARGIN_BEFORE, MARGIN_BEFORE, innerWidth, Math.max(0, bottom - MARGIN_BEFORE)));
    }
}
