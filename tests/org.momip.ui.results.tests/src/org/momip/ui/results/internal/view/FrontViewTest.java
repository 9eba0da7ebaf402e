package org.momip.ui.results.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.momip.testing.Workbench.waitUntil;
import static org.momip.ui.results.internal.view.Driver.expect;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.momip.core.Enclosure;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.Sense;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.report.internal.chart.ChartLayout;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.results.internal.feed.LiveRun;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.RunList;

@ExtendWith(CleanWorkbench.class)
class FrontViewTest {
    private static final Statistics WORK = new Statistics(1, 7, 9);

    private Driver driver;

    @BeforeEach
    void open() throws CoreException {
        driver = new Driver();
    }

    @AfterEach
    void close() {
        driver.close();
    }

    @Test
    void theFrontGrowsLiveAndKeepsThePickedPoint() {
        LiveRun run = driver.begin("live");
        assertTrue(driver.status().startsWith("Solving: 0 points"), driver.status());
        CompletableFuture.runAsync(() -> run.update(Driver.front(3, 4), OptionalDouble.of(2.5), Optional.empty(), WORK))
                .join();
        expect(driver.points(), 2, "1", "0");
        assertTrue(driver.status().contains("within 2.5 times epsilon"), driver.status());
        ChartLayout early = driver.drawn();
        driver.click(early.x()[0][1], early.y()[0][1]);

        run.finish(Driver.result(Status.SOLVED, 0, 1, 2, 3, 4));
        expect(driver.points(), 2, "16", "9", "4", "1", "0");
        assertTrue(driver.status().startsWith("Solved: 5 points. Proven"), driver.status());
        assertEquals(4, driver.points().getSelectionIndex());
        assertEquals(5, driver.drawn().x()[0].length);
    }

    @Test
    void anAbandonedRunStaysOnlyIfItHasPoints() {
        driver.begin("empty").abandon();
        assertEquals(List.of(), RunList.shared().all());
        LiveRun run = driver.begin("begun");
        run.update(Driver.front(1), OptionalDouble.empty(), Optional.empty(), WORK);
        run.abandon();
        waitUntil("it is cancelled", () -> driver.status().startsWith("Cancelled: 1 point."));
        assertEquals(1, RunList.shared().all().size());
    }

    @Test
    void anInfeasibleModelSaysSoInEveryKindOfChart() {
        driver.begin("none").finish(Driver.result(Status.INFEASIBLE));
        waitUntil("it is infeasible", () -> driver.status().startsWith("Proven infeasible"));
        for (List<String> step : List.of(List.of("2D", "3D"), List.of("3D", "Parallel"))) {
            driver.menu(step.get(0), step.get(1));
            assertEquals(0, driver.drawn().x()[0].length);
            driver.click(100, 100);
            driver.mouse(SWT.MouseVerticalWheel, 100, 100, 0);
        }
        assertEquals(0, driver.details().getItemCount());
    }

    @Test
    void chartAndSortedTableSelectEachOther() {
        driver.solve("linked", 0, 1, 2, 3, 4);
        expect(driver.points(), 3, "best cost", "", "knee", "", "best loss");
        assertEquals(2, driver.points().getSelectionIndex());
        driver.points().getColumn(2).notifyListeners(SWT.Selection, new Event());
        expect(driver.points(), 2, "0", "1", "4", "9", "16");

        ChartLayout layout = driver.drawn();
        driver.click(layout.x()[0][1], layout.y()[0][1]);
        expect(driver.details(), 1, "1", "9", "9 \u2265 9", "2 \u2264 9", "1", "9");
        expect(driver.details(), 2, "1", "9", "0, active", "7", "lower is better", "lower is better");
        assertEquals(3, driver.points().getSelectionIndex());

        driver.points().setSelection(0);
        driver.points().notifyListeners(SWT.Selection, new Event());
        assertEquals(4, driver.drawn().spec().emphasis().selected());
        expect(
                driver.details(),
                2,
                "0, at upper",
                "0, at lower",
                "0, active",
                "1",
                "lower is better",
                "lower is better");
    }

    @Test
    void aDoubleClickFindsTheDeclarationEvenAfterAnEdit() throws CoreException {
        driver.solve("source", 0, 1, 2);
        expect(driver.details(), 3, "1", "2", "5", "6", "3", "4");
        assertEquals(5, lineOfBudget());
        Workbench.page().closeAllEditors(false);
        Workbench.file(driver.project, "curve.momip", "# subject to budget\n\n" + Driver.MODEL);
        assertEquals(7, lineOfBudget());
    }

    private int lineOfBudget() {
        driver.details().setSelection(3);
        driver.details().notifyListeners(SWT.DefaultSelection, new Event());
        ITextEditor editor = Adapters.adapt(Workbench.page().getActiveEditor(), ITextEditor.class);
        ITextSelection selection =
                (ITextSelection) editor.getSelectionProvider().getSelection();
        assertEquals("budget", selection.getText());
        return selection.getStartLine();
    }

    @Test
    void aBrushFiltersTheTableAndHoldsInOtherCharts() {
        driver.solve("brush", 0, 1, 2, 3, 4);
        driver.menu("2D", "Parallel");
        ChartLayout layout = driver.drawn();
        double x = layout.x()[0][0];
        driver.drag(x, layout.y()[0][1] + 3, x, layout.y()[0][3] - 3);
        expect(driver.points(), 1, "1", "2", "3");
        driver.menu("Parallel", "2D");
        driver.menu("X:", "y");
        assertFalse(driver.drawn().spec().shows(0));

        driver.menu("2D", "Parallel");
        driver.drawn();
        driver.click(x, layout.y()[0][2]);
        expect(driver.points(), 1, "0", "1", "2", "3", "4");
    }

    @Test
    void reducingKeepsTheEndsAndThePointFarthestFromThem() {
        driver.solve("few", 0, 1, 2, 3, 4);
        driver.menu("Reduce", "3 ");
        expect(driver.points(), 1, "0", "2", "4");
    }

    @Test
    void theMouseZoomsPansTurnsAndResets() {
        driver.solve("zoom", 0, 1, 2, 3, 4);
        ChartLayout start = driver.drawn();
        double x = start.x()[0][2];
        double y = start.y()[0][2];
        driver.mouse(SWT.MouseVerticalWheel, x, y, 0);
        ChartLayout zoomed = driver.drawn();
        assertEquals(x, zoomed.x()[0][2], 0.5);
        assertEquals(1.25 * (start.x()[0][3] - x), zoomed.x()[0][3] - zoomed.x()[0][2], 1e-6);
        driver.drag(x, y, x + 30, y - 20);
        assertEquals(zoomed.y()[0][2] - 20, driver.drawn().y()[0][2], 1e-6);
        driver.menu("2D", "Reset");
        assertEquals(start.scales(), driver.drawn().scales());

        driver.menu("2D", "3D");
        driver.drawn();
        driver.drag(100, 100, 150, 100);
        assertEquals(
                start.spec().turn().azimuth() + 0.5,
                driver.drawn().spec().turn().azimuth(),
                1e-12);
    }

    @Test
    void anEarlierRunCanBeOverlaidUntilItIsRemoved() {
        driver.solve("first", 0, 1, 2, 3, 4);
        driver.solve("second", 1, 2);
        assertTrue(driver.drawn().scales().get(1).upper() < 16);
        driver.menu("Overlay", "first");
        assertTrue(driver.drawn().scales().get(1).upper() > 16);

        RunList.shared().remove(RunList.shared().all().get(1));
        waitUntil("the overlay is gone", () -> driver.drawn().spec().overlays().isEmpty());
    }

    @Test
    void aLongTableGivesWayToOneWithOtherColumns() {
        driver.solve("long", IntStream.rangeClosed(-300, 4).toArray());
        driver.points().setFocus();
        driver.points().setSelection(100);
        Workbench.drainEvents();
        Point only = new Point(Vector.of(7), Vector.of());
        List<Result.Goal> goals = List.of(new Result.Goal("gain", Sense.MAXIMIZE));
        Enclosure front = new Enclosure(List.of(only), List.of(), List.of());
        ListedRun other = ListedRun.ofFile(
                Path.of("one.json"),
                Result.builder(Status.SOLVED, goals, List.of(), front).build());
        RunList.shared().add(other);
        driver.view.show(other);
        expect(driver.points(), 1, "7");
    }

    @Test
    void runsOutliveTheView() throws CoreException {
        driver.solve("first", 0, 4);
        driver.solve("second", 1, 2);
        driver.menu("second", "first");
        expect(driver.points(), 1, "0", "4");
        Workbench.page().hideView(driver.view);
        FrontView again = (FrontView) Workbench.page().showView(FrontView.ID);
        expect(again.panels().points().control(), 1, "1", "2");
    }
}
