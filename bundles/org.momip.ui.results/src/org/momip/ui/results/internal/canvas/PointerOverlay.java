package org.momip.ui.results.internal.canvas;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.momip.core.Result;
import org.momip.report.internal.chart.ChartLayout;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.report.internal.chart.Theme;
import org.momip.report.internal.text.NumberWords;

/** Draws what follows the mouse over the picture, so that it needs no new one and has no delay. */
final class PointerOverlay {
    private static final int MOST_LINES = 10;
    private static final int RING = 6;
    private static final int PADDING = 6;
    private static final int DISTANCE = 14;

    private final GC graphics;
    private final ChartLayout layout;
    private final Rectangle area;

    PointerOverlay(GC graphics, ChartLayout layout, Rectangle area) {
        this.graphics = graphics;
        this.layout = layout;
        this.area = area;
        boolean dark = layout.spec().theme() == Theme.DARK;
        graphics.setForeground(dark ? new Color(230, 230, 230) : new Color(32, 32, 32));
        graphics.setBackground(dark ? new Color(52, 54, 58) : new Color(250, 250, 245));
        graphics.setAntialias(SWT.ON);
    }

    void drawFrame(int x, int y, Point to) {
        graphics.setLineStyle(SWT.LINE_DASH);
        graphics.drawRectangle(Math.min(x, to.x), Math.min(y, to.y), Math.abs(to.x - x), Math.abs(to.y - y));
    }

    void drawTooltip(int point, Point mouse) {
        int[] stops = new int[2 * layout.x().length];
        for (int stop = 0; stop < layout.x().length; stop++) {
            stops[2 * stop] = (int) layout.x()[stop][point];
            stops[2 * stop + 1] = (int) layout.y()[stop][point];
        }
        if (layout.x().length == 1) {
            graphics.drawOval(stops[0] - RING, stops[1] - RING, 2 * RING, 2 * RING);
        } else {
            graphics.drawPolyline(stops);
        }
        String text = describe(point);
        Point size = graphics.textExtent(text);
        int width = size.x + 2 * PADDING;
        int height = size.y + 2 * PADDING;
        int x = mouse.x + DISTANCE + width < area.width ? mouse.x + DISTANCE : Math.max(0, mouse.x - DISTANCE - width);
        int y = Math.max(0, Math.min(mouse.y + DISTANCE, area.height - height - 1));
        graphics.fillRectangle(x, y, width, height);
        graphics.drawText(text, x + PADDING, y + PADDING, true);
        graphics.setAlpha(110);
        graphics.drawRectangle(x, y, width, height);
    }

    /** The axes' values first, then as many others as fit. */
    private String describe(int point) {
        ChartSpec.Place place = layout.spec().place(point);
        List<ChartSpec.Source> runs = layout.spec().drawn();
        Result result = runs.get(place.run()).result();
        Set<ResultColumn> columns = new LinkedHashSet<>();
        layout.spec().axes().forEach(axis -> axis.column()
                .in(result, layout.spec().result())
                .ifPresent(columns::add));
        ResultColumn.all(result).stream().limit(MOST_LINES + 1).forEach(columns::add);
        StringJoiner text = new StringJoiner("\n")
                .add("Point " + (place.point() + 1)
                        + (runs.size() > 1 ? " of " + runs.get(place.run()).name() : ""));
        columns.stream()
                .limit(MOST_LINES)
                .forEach(column -> text.add(column.name(result) + " = "
                        + NumberWords.number(
                                column.value(result.enclosure().points().get(place.point())))));
        return columns.size() > MOST_LINES ? text.add("\u2026").toString() : text.toString();
    }
}
