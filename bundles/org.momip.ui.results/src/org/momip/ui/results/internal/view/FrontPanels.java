package org.momip.ui.results.internal.view;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.momip.ui.results.internal.canvas.ChartCanvas;
import org.momip.ui.results.internal.files.SourceLines;
import org.momip.ui.results.internal.runs.Design;
import org.momip.ui.results.internal.runs.Exploration;
import org.momip.ui.results.internal.tables.DetailRow;
import org.momip.ui.results.internal.tables.DetailTable;
import org.momip.ui.results.internal.tables.PointTable;

/** The view's widgets: the bar, the chart, the two tables, and the status; or a welcome while there is no run. */
final class FrontPanels {
    /** The chart follows every move of a drag, and the tables follow at this pace. */
    private static final Duration BETWEEN_TABLES = Duration.ofMillis(100);

    /** GTK takes a fifth of a second to drop 10,000 rows, even virtual ones. */
    private static final int MOST_ROWS_DURING_DRAG = 2_000;

    /** In a view that is higher than this share of its width, the tables go below the chart. */
    private static final double UPRIGHT = 0.75;

    private final FrontView view;
    private final Composite pages;
    private final StackLayout stack = new StackLayout();
    private final Composite welcome;
    private final Composite content;
    private final ChartBar bar;
    private final ChartCanvas chart;
    private final PointTable points;
    private final DetailTable details;
    private final StatusLine status;
    private final Runnable lateUpdate;
    private final Throttler tables;

    FrontPanels(Composite parent, FrontView view) {
        this.view = view;
        pages = new Composite(parent, SWT.NONE);
        pages.setLayout(stack);
        welcome = new Composite(pages, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(welcome);
        Link invitation = new Link(welcome, SWT.WRAP);
        invitation.setText("To see a front here, solve a model or <a>open a result file</a>.");
        invitation.addListener(SWT.Selection, event -> view.open());
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(invitation);

        content = new Composite(pages, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        bar = new ChartBar(content, view);
        SashForm halves = new SashForm(content, SWT.HORIZONTAL);
        chart = new ChartCanvas(halves);
        SashForm tableHalves = new SashForm(halves, SWT.VERTICAL);
        points = new PointTable(tableHalves, this::choose);
        details = new DetailTable(tableHalves, this::goToSource);
        halves.setWeights(50, 50);
        List.of(chart.control(), points.control(), details.control())
                .forEach(control -> DesignMenu.attach(control, view));
        status = new StatusLine(content, this::follow);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar.control());
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(halves);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(status.control());
        content.addListener(SWT.Resize, event -> {
            boolean upright = content.getSize().y > UPRIGHT * content.getSize().x;
            halves.setOrientation(upright ? SWT.VERTICAL : SWT.HORIZONTAL);

            status.setStacked(upright);
        });
        tableHalves.setWeights(46, 54);
        lateUpdate = () -> {
            if (!pages.isDisposed()) {
                view.shown().ifPresent(this::updateTables);
            }
        };
        tables = new Throttler(parent.getDisplay(), BETWEEN_TABLES, lateUpdate);
    }

    /** After a change of the run or its state. */
    void update() {
        Optional<Exploration> shown = view.shown();
        Control top = shown.isPresent() ? content : welcome;
        if (stack.topControl != top) {
            stack.topControl = top;
            pages.layout();
        }
        shown.ifPresent(this::updateTables);
        chart.show(shown);
    }

    /** After a change by the user. */
    void explored() {
        if (!pages.isDisposed()) {
            chart.show(view.shown());
            if (points.rows().size() > MOST_ROWS_DURING_DRAG) {
                // Asking again puts the timer off, so this waits for the mouse to rest.
                pages.getDisplay().timerExec((int) BETWEEN_TABLES.toMillis(), lateUpdate);
            } else {
                tables.throttledExec();
            }
        }
    }

    void setFocus() {
        (view.shown().isPresent() ? points.control() : welcome).setFocus();
    }

    ChartBar bar() {
        return bar;
    }

    ChartCanvas chart() {
        return chart;
    }

    PointTable points() {
        return points;
    }

    DetailTable details() {
        return details;
    }

    StatusLine status() {
        return status;
    }

    private void updateTables(Exploration shown) {
        bar.show(shown);
        status.show(shown);
        points.show(shown.result(), shown.listed(), shown.notes());
        points.select(shown.chosen().stream()
                .filter(design -> design.run() == shown.run())
                .map(Design::position)
                .toList());
        details.show(shown);
    }

    private void choose(List<Integer> positions) {
        view.shown()
                .ifPresent(shown -> shown.choose(positions.stream()
                        .map(position -> new Design(shown.run(), shown.result(), position))
                        .toList()));
    }

    private void goToSource(DetailRow row) {
        row.place().ifPresent(place -> SourceLines.reveal(view.getSite().getPage(), row.name(), place));
    }

    private void follow(String link) {
        view.shown().ifPresent(shown -> {
            if (link.equals(StatusLine.LIST_ALL)) {
                shown.listAll();
            } else {
                view.dialogs().linkModel(shown.run());
            }
        });
    }
}
