package org.momip.ui.results.internal.canvas;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.momip.report.internal.chart.Axis;
import org.momip.report.internal.chart.ChartLayout;
import org.momip.report.internal.chart.ChartNavigation;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.chart.ChartSpec.Kind;
import org.momip.ui.results.internal.runs.Exploration;

/** What the mouse does in a chart. */
final class Gestures {
    private static final int REACH = 10;

    /** A hand moves this far during a click. */
    private static final int TREMOR = 4;

    private static final double ZOOM_STEP = 1.25;

    private final Canvas canvas;
    private final Supplier<Optional<Target>> target;
    private Optional<Press> press = Optional.empty();
    private Optional<Point> mouse = Optional.empty();
    private boolean dragging;

    /** The picture on the screen, and the chart that was last asked for. */
    record Target(Exploration exploration, ChartLayout layout, ChartSpec spec) {
        ChartNavigation navigation() {
            return new ChartNavigation(layout, spec);
        }
    }

    /** A drag is measured from the chart at its start, so that a growing front does not make it jump. */
    private record Press(Target target, int x, int y, boolean shifted, boolean adds) {
        boolean frames() {
            return shifted && target.spec().kind() == Kind.SCATTER;
        }

        int axis() {
            return target.layout().axisAt(x, REACH);
        }
    }

    Gestures(Canvas canvas, Supplier<Optional<Target>> target) {
        this.canvas = canvas;
        this.target = target;
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.MouseDoubleClick, event -> target.get()
                .filter(now -> event.button == 1 && now.layout().pointAt(event.x, event.y, REACH) < 0)
                .ifPresent(now -> now.exploration().resetView()));
        canvas.addListener(SWT.MenuDetect, event -> target.get()
                .ifPresent(now -> chooseForMenu(now, canvas.toControl(event.x, event.y))));
        canvas.addListener(SWT.MouseExit, event -> {
            mouse = Optional.empty();
            canvas.redraw();
        });
    }

    void cancel() {
        press = Optional.empty();
        dragging = false;
    }

    void paint(GC graphics) {
        Optional<Target> now = target.get();
        if (mouse.isEmpty() || now.isEmpty()) {
            return;
        }
        Point at = mouse.get();
        PointerOverlay pointer = new PointerOverlay(graphics, now.get().layout(), canvas.getClientArea());
        if (dragging) {
            press.filter(Press::frames).ifPresent(start -> pointer.drawFrame(start.x(), start.y(), at));
        } else {
            int point = now.get().layout().pointAt(at.x, at.y, REACH);
            if (point >= 0) {
                pointer.drawTooltip(point, at);
            }
        }
    }

    private void press(Event event) {
        if (event.button == 1) {
            press = target.get()
                    .map(now -> new Press(
                            now,
                            event.x,
                            event.y,
                            (event.stateMask & SWT.SHIFT) != 0,
                            (event.stateMask & SWT.MOD1) != 0));
            dragging = false;
        }
    }

    private void move(Event event) {
        mouse = Optional.of(new Point(event.x, event.y));
        if ((event.stateMask & SWT.BUTTON1) == 0) {
            cancel();
            boolean onAxis = target.get()
                    .filter(now -> now.layout().axisAt(event.x, REACH) >= 0)
                    .isPresent();
            canvas.setCursor(onAxis ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZENS) : null);
        }
        press.ifPresent(start -> {
            dragging |= Math.hypot(event.x - start.x(), event.y - start.y()) > TREMOR;
            if (dragging && !start.frames()) {
                drag(start, event.x, event.y);
            }
        });
        canvas.redraw();
    }

    private static void drag(Press start, int x, int y) {
        Target from = start.target();
        if (from.spec().kind() == Kind.SPACE && !start.shifted()) {
            from.exploration().setTurn(from.navigation().turned(x - start.x(), y - start.y()));
        } else if (start.axis() >= 0 && !start.shifted()) {
            from.exploration()
                    .setFilter(
                            from.spec().axes().get(start.axis()).column(),
                            Optional.of(from.navigation().brushed(start.axis(), start.y(), y)));
        } else if (from.spec().kind() != Kind.PARALLEL || start.shifted()) {
            from.exploration().setAxes(from.navigation().panned(start.x(), start.y(), x, y));
        }
    }

    private void release(Event event) {
        if (event.button != 1 || press.isEmpty()) {
            return;
        }
        Press start = press.get();
        if (!dragging) {
            click(start);
        } else if (start.frames()) {
            start.target()
                    .exploration()
                    .setAxes(start.target().navigation().framed(start.x(), start.y(), event.x, event.y));
        }
        // A tooltip would hide what the gesture has just done.
        mouse = Optional.empty();
        cancel();
        canvas.redraw();
    }

    private static void click(Press click) {
        Target at = click.target();
        Optional<Axis> filtered = Optional.of(click.axis())
                .filter(axis -> axis >= 0)
                .map(at.spec().axes()::get)
                .filter(axis -> axis.filter().isPresent());
        int point = at.layout().pointAt(click.x(), click.y(), REACH);
        if (filtered.isPresent()) {
            at.exploration().setFilter(filtered.get().column(), Optional.empty());
        } else if (point >= 0) {
            at.exploration().designAt(at.layout().spec(), point).ifPresent(design -> {
                if (click.adds()) {
                    at.exploration().toggle(design);
                } else {
                    at.exploration().choose(List.of(design));
                }
            });
        }
    }

    /** The menu is about the point under the mouse, or about all chosen ones if that is among them. */
    private static void chooseForMenu(Target now, Point mouse) {
        int point = now.layout().pointAt(mouse.x, mouse.y, REACH);
        if (point >= 0 && !now.layout().spec().emphasis().chosen().contains(point)) {
            now.exploration().designAt(now.layout().spec(), point).ifPresent(design -> now.exploration()
                    .choose(List.of(design)));
        }
    }

    private void wheel(Event event) {
        double factor = Math.pow(ZOOM_STEP, -Integer.signum(event.count));
        target.get().ifPresent(now -> now.exploration().setAxes(now.navigation().zoomed(event.x, event.y, factor)));
    }
}
