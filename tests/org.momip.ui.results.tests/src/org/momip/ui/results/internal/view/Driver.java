package org.momip.ui.results.internal.view;

import static org.momip.testing.Workbench.waitUntil;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.momip.core.Enclosure;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Sense;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.language.LoadResult;
import org.momip.language.ModelLoader;
import org.momip.report.internal.chart.ChartLayout;
import org.momip.testing.Workbench;
import org.momip.ui.results.internal.feed.LiveRun;
import org.momip.ui.results.internal.runs.RunList;

/** Works the view through its widgets, on a model whose front is known: (n, (4 - n)^2) for n from 0 to 4. */
final class Driver {
    static final String MODEL = """
            var n integer >= 0, <= 4;
            var y >= 0, <= 20;
            minimize cost: n;
            minimize loss: y;
            subject to curve: y >= (4 - n)^2;
            subject to budget: 2 * n <= 9;
            """;

    final IProject project = Workbench.project("fronts");
    final IFile model = Workbench.file(project, "curve.momip", MODEL);
    final FrontView view = (FrontView) Workbench.page().showView(FrontView.ID);

    Driver() throws CoreException {
        IWorkbenchPage page = Workbench.page();
        page.setPartState(page.getReference(view), IWorkbenchPage.STATE_MAXIMIZED);
    }

    void close() {
        RunList.shared().all().forEach(RunList.shared()::remove);
        IWorkbenchPage page = Workbench.page();
        page.setPartState(page.findViewReference(FrontView.ID), IWorkbenchPage.STATE_RESTORED);
        page.hideView(page.findViewReference(FrontView.ID));
    }

    static Enclosure front(int... counts) {
        List<Point> points = Arrays.stream(counts)
                .mapToObj(n -> Vector.of(n, (4 - n) * (4 - n)))
                .map(values -> new Point(values, values))
                .toList();
        return new Enclosure(points, points.stream().map(Point::objectives).toList(), List.of());
    }

    static Result result(Status status, int... counts) {
        List<Result.Goal> goals =
                List.of(new Result.Goal("cost", Sense.MINIMIZE), new Result.Goal("loss", Sense.MINIMIZE));
        return Result.builder(status, goals, List.of("n", "y"), front(counts))
                .solver("auto", "polyhedral", true)
                .epsilon(Vector.of(0.1, 0.1))
                .gap(0)
                .build();
    }

    LiveRun begin(String title) {
        LoadResult loaded = new ModelLoader().load(model.getLocation().toOSString(), MODEL);
        LiveRun run = LiveRun.begin(title, model, loaded);
        waitUntil("the run is shown", () -> view.shown()
                .filter(shown -> shown.run().title().equals(title))
                .isPresent());
        return run;
    }

    void solve(String title, int... counts) {
        begin(title).finish(result(Status.SOLVED, counts));
        waitUntil("the result is shown", () -> status().startsWith("Solved"));
        drawn();
    }

    /** Waits until the picture is the one that is wanted. */
    ChartLayout drawn() {
        Workbench.drainEvents();
        waitUntil("the chart is drawn", () -> view.panels()
                .chart()
                .layout()
                .filter(layout -> layout.spec()
                        .equals(view.shown()
                                .orElseThrow()
                                .chart()
                                .withTheme(layout.spec().theme())))
                .isPresent());
        return view.panels().chart().layout().orElseThrow();
    }

    String status() {
        return view.panels().status().text();
    }

    Table points() {
        return view.panels().points().control();
    }

    Table details() {
        return view.panels().details().control();
    }

    static List<String> column(Table table, int column) {
        return IntStream.range(0, table.getItemCount())
                .mapToObj(row -> table.getItem(row).getText(column))
                .toList();
    }

    static void expect(Table table, int column, String... cells) {
        waitUntil("column " + column + " reads " + List.of(cells), () -> column(table, column)
                .equals(List.of(cells)));
    }

    /** Runs an entry of a menu in the bar. Both go by the start of their text. */
    void menu(String button, String entry) {
        waitUntil("the bar has " + button, () -> !buttons(button).isEmpty());
        MenuManager menu = (MenuManager) buttons(button).get(0).getData();
        menu.getMenu().notifyListeners(SWT.Show, new Event());
        Arrays.stream(menu.getItems())
                .filter(ActionContributionItem.class::isInstance)
                .map(item -> ((ActionContributionItem) item).getAction())
                .filter(action -> action.getText().startsWith(entry) && action.isEnabled())
                .findFirst()
                .orElseThrow()
                .run();
    }

    private List<ToolItem> buttons(String start) {
        return Arrays.stream(view.panels().bar().control().getChildren())
                .map(bar -> ((ToolBar) bar).getItem(0))
                .filter(item -> item.getText().strip().startsWith(start))
                .toList();
    }

    void drag(double x, double y, double toX, double toY) {
        mouse(SWT.MouseDown, x, y, 0);
        mouse(SWT.MouseMove, toX, toY, SWT.BUTTON1);
        mouse(SWT.MouseUp, toX, toY, SWT.BUTTON1);
    }

    void click(double x, double y) {
        drag(x, y, x, y);
    }

    void mouse(int type, double x, double y, int state) {
        Event event = new Event();
        event.x = (int) Math.round(x);
        event.y = (int) Math.round(y);
        event.button = 1;
        event.count = 1;
        event.stateMask = state;
        view.panels().chart().control().notifyListeners(type, event);
    }
}
