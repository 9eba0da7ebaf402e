package org.momip.ui.results.internal.canvas;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.ImageData;
import org.momip.report.internal.chart.ChartFiles;
import org.momip.report.internal.chart.ChartLayout;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.chart.Charts;

/** Draws charts in the background, one at a time. Of the requests that come meanwhile, only the latest is drawn. */
final class BackgroundRenderer extends Job {
    private final AtomicReference<Optional<Request>> waiting = new AtomicReference<>(Optional.empty());
    private final Consumer<Frame> drawn;
    private final Consumer<String> refused;

    /** @param zoom the screen's, in percent */
    record Request(ChartSpec spec, int width, int height, int zoom) {}

    record Frame(Request request, ImageData pixels, ChartLayout layout) {}

    /** Both consumers run in the background. */
    BackgroundRenderer(Consumer<Frame> drawn, Consumer<String> refused) {
        super("Drawing the front");
        this.drawn = drawn;
        this.refused = refused;
        setSystem(true);
        setPriority(INTERACTIVE);
    }

    void request(Request request) {
        waiting.set(Optional.of(request));
        // A job that is running is run once more.
        schedule();
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        waiting.getAndSet(Optional.empty()).ifPresent(this::draw);
        return Status.OK_STATUS;
    }

    private void draw(Request request) {
        try {
            ChartFiles.checkFonts();
        } catch (IOException noFonts) {
            refused.accept(String.valueOf(noFonts.getMessage()));
            return;
        }
        Charts.Picture picture =
                Charts.render(request.spec(), request.width(), request.height(), request.zoom() / 100.0);
        drawn.accept(new Frame(request, Images.toSwt(picture.image()), picture.layout()));
    }
}
