package org.momip.ui.results.internal.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.momip.report.internal.chart.Axis;
import org.momip.report.internal.chart.ChartLayout;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.report.internal.chart.Theme;
import org.momip.ui.results.internal.canvas.BackgroundRenderer.Frame;
import org.momip.ui.results.internal.canvas.BackgroundRenderer.Request;
import org.momip.ui.results.internal.runs.Exploration;

/** Shows the latest picture of a chart. The UI thread only copies pixels. */
public final class ChartCanvas {
    private final Canvas canvas;
    private final Display display;
    private final BackgroundRenderer renderer;
    private final Gestures gestures;
    private Optional<Exploration> exploration = Optional.empty();
    private Optional<Request> requested = Optional.empty();
    private Optional<ChartLayout> layout = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private String refusal = "";

    public ChartCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        display = parent.getDisplay();
        renderer = new BackgroundRenderer(frame -> later(() -> accept(frame)), reason -> later(() -> refusal = reason));
        gestures = new Gestures(canvas, this::target);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> request());
        canvas.addListener(SWT.Dispose, event -> {
            renderer.cancel();
            image.ifPresent(Image::dispose);
        });
    }

    public void show(Optional<Exploration> shown) {
        if (!shown.equals(exploration)) {
            gestures.cancel();
        }
        exploration = shown;
        request();
    }

    /** Where things are in the picture on the screen. */
    public Optional<ChartLayout> layout() {
        return layout;
    }

    public Canvas control() {
        return canvas;
    }

    /** Empty while the picture on the screen has other axes than the chart that is being drawn. */
    private Optional<Gestures.Target> target() {
        if (exploration.isEmpty() || layout.isEmpty() || requested.isEmpty()) {
            return Optional.empty();
        }
        ChartSpec wanted = requested.get().spec();
        ChartSpec drawn = layout.get().spec();
        boolean alike = wanted.kind() == drawn.kind()
                && wanted.source().name().equals(drawn.source().name())
                && columns(wanted).equals(columns(drawn));
        return alike ? Optional.of(new Gestures.Target(exploration.get(), layout.get(), wanted)) : Optional.empty();
    }

    private static List<ResultColumn> columns(ChartSpec spec) {
        return spec.axes().stream().map(Axis::column).toList();
    }

    private void request() {
        Rectangle area = canvas.getClientArea();
        int zoom = Math.max(100, canvas.getMonitor().getZoom());
        Optional<Request> next = exploration
                .filter(shown -> !area.isEmpty())
                .map(shown -> new Request(shown.chart().withTheme(theme()), area.width, area.height, zoom));
        if (!next.equals(requested)) {
            requested = next;
            next.ifPresent(renderer::request);
        }
    }

    /** Going by the colour suits every workbench theme, and the desktop's own too. */
    private Theme theme() {
        Color background = canvas.getBackground();
        return background.getRed() + background.getGreen() + background.getBlue() < 3 * 128 ? Theme.DARK : Theme.LIGHT;
    }

    private void later(Runnable change) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!canvas.isDisposed()) {
                    change.run();
                    canvas.redraw();
                }
            });
        }
    }

    private void accept(Frame frame) {
        Request request = frame.request();
        ImageData pixels = frame.pixels();
        ImageDataProvider provider = zoom -> zoom == request.zoom()
                ? pixels
                : pixels.scaledTo(request.width() * zoom / 100, request.height() * zoom / 100);
        image.ifPresent(Image::dispose);
        image = Optional.of(new Image(display, provider));
        layout = Optional.of(frame.layout());
    }

    private void paint(GC graphics) {
        if (requested.isPresent() && requested.get().spec().theme() != theme()) {
            request();
        }
        image.ifPresent(picture -> graphics.drawImage(picture, 0, 0));
        if (!refusal.isEmpty()) {
            graphics.drawText(refusal.replace("; ", ";\n"), 10, 10, true);
        }
        gestures.paint(graphics);
    }
}
