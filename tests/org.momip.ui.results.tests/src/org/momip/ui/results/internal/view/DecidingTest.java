package org.momip.ui.results.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.momip.core.Enclosure;
import org.momip.core.Limit;
import org.momip.core.Point;
import org.momip.core.Problem;
import org.momip.core.Range;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.Sense;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.language.ModelLoader;
import org.momip.report.internal.chart.ChartLayout;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.results.internal.feed.LiveRun;
import org.momip.ui.results.internal.runs.Exploration;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.RunList;
import org.momip.ui.results.internal.runs.RunStore;
import org.momip.ui.results.internal.runs.SourceModel;
import org.momip.ui.results.internal.tables.DesignText;

/** Limits, comparisons, copies, stored runs and themes, on the front (n, (4 - n)^2). */
@ExtendWith(CleanWorkbench.class)
class DecidingTest {
    private Driver driver;

    @BeforeEach
    void open() throws CoreException {
        driver = new Driver();
    }

    @AfterEach
    void close() {
        driver.close();
    }

    private Exploration shown() {
        return driver.view.shown().orElseThrow();
    }

    @Test
    void theKneeAndTheRegionToRefineRespectTheLimits() {
        driver.solve("limited", 0, 1, 2, 3, 4);
        shown().setLimits(Limit.parseAll("y <= 4; y <= 5"));
        Driver.expect(driver.points(), 3, "best cost", "knee", "best loss");
        Driver.expect(driver.points(), 1, "2", "3", "4");
        shown().setAxes(shown().chart().axes().stream()
                .map(axis -> axis.withWindow(Optional.of(new Range(1, 3.00001))))
                .toList());
        assertEquals(
                "y <= 4; cost <= 3.001; loss <= 3.001", Limit.text(new LimitActions(driver.view, shown()).region()));
    }

    @Test
    void designsOfSeveralRunsAreComparedAndCopied() {
        driver.solve("first", 0, 1);
        driver.solve("second", 3);
        driver.solve("third", 4);
        driver.menu("Overlay", "first");
        driver.menu("Overlay", "second");
        ChartLayout layout = driver.drawn();
        assertEquals(4, layout.x()[0].length);
        driver.mouse(SWT.MouseDown, layout.x()[0][1], layout.y()[0][1], SWT.MOD1);
        driver.mouse(SWT.MouseUp, layout.x()[0][1], layout.y()[0][1], SWT.MOD1);
        Driver.expect(driver.details(), 3, "3", "1", "1 \u2265 1", "6 \u2264 9", "3", "1");
        Driver.expect(driver.details(), 1, "\u2260", "\u2260", "\u2260", "\u2260", "\u2260", "\u2260");
        assertEquals(
                List.of("# point 1 of third", "fix n := 4;", "fix y := 0;"),
                DesignText.fixStatements(shown().chosen()).lines().limit(3).toList());
        DesignMenu.copy(driver.view, DesignText::table);
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        assertEquals(
                "cost\t4\t3",
                ((String) clipboard.getContents(TextTransfer.getInstance()))
                        .lines()
                        .toList()
                        .get(1));
        clipboard.dispose();
        for (Control control : List.of(
                driver.points(), driver.details(), driver.view.panels().chart().control())) {
            control.getMenu().notifyListeners(SWT.Show, new Event());
            assertEquals("Copy as Table", control.getMenu().getItem(0).getText());
        }
    }

    @Test
    void aRunIsNamedByItsParametersFindsItsEditedModelAndCanBeRenamed() {
        String text = Driver.MODEL.replace("<= 9", "<= funds").replace("var n", "param funds := 1; var n");
        List<String> funds = List.of("funds=20");
        Problem problem = new ModelLoader()
                .withParameters(funds)
                .load("m", text)
                .problem()
                .orElseThrow();
        ResultSource source = ResultSource.of(driver.model.getLocation().toPath(), text, List.of(), funds, problem);
        ListedRun run = ListedRun.ofFile(
                Path.of("a.json"),
                Driver.result(Status.SOLVED, 4).toBuilder().source(source).build());
        RunList.shared().add(run);
        driver.view.show(run);
        Driver.expect(driver.details(), 1, "4", "0", "0 \u2265 0", "8 \u2264 20", "4", "0");
        assertEquals("a.json (funds = 20)", run.name());
        RunList.shared().rename(run, "rich");
        assertEquals("rich", run.label());
    }

    @Test
    void removingARunningRunStopsIt() {
        LiveRun run = driver.begin("endless");
        RunList.shared().remove(shown().run());
        assertTrue(run.stopRequested());
    }

    @Test
    void runsOutliveTheWorkbenchWithTheirNamesUpToTheCap(@TempDir Path folder) {
        RunList before = new RunList(new RunStore(folder));
        for (int count = 0; count < RunList.MOST_RUNS + 2; count++) {
            ListedRun run = ListedRun.ofFile(
                    Path.of("r" + count),
                    Driver.result(Status.SOLVED, 1).toBuilder().name("mine").build());
            before.add(run);
            before.keep(run);
        }
        ListedRun running = ListedRun.live(
                "a/b*",
                SourceModel.of(driver.model.getLocationURI(), new ModelLoader().load("m", Driver.MODEL)),
                Optional.empty(),
                List.of());
        running.progress(Driver.front(2, 3), OptionalDouble.empty(), Optional.empty(), new Statistics(1, 1, 1));
        before.add(running);
        before.close(Duration.ZERO);

        RunList after = new RunList(new RunStore(folder));
        after.restore();
        assertEquals(
                RunList.MOST_RUNS - 1,
                after.all().stream().filter(run -> run.label().equals("mine")).count());
        assertEquals(
                List.of(Driver.front(2, 3).points()),
                after.all().stream()
                        .filter(run -> run.title().equals("a/b*"))
                        .map(run -> run.state().result().enclosure().points())
                        .toList());
    }

    /** An item that outlives its row crashes the JVM when the theme engine reads it. */
    @Test
    void noItemOfALongTableOutlivesItsRow() {
        List<TableItem> items = new ArrayList<>();
        driver.points().addListener(SWT.SetData, event -> items.add((TableItem) event.item));
        driver.solve("long", IntStream.rangeClosed(-100, 4).toArray());
        driver.points().setFocus();
        driver.points().setSelection(30);
        Workbench.drainEvents();
        Enclosure front = new Enclosure(List.of(new Point(Vector.of(7), Vector.of())), List.of(), List.of());
        ListedRun other = ListedRun.ofFile(
                Path.of("one.json"),
                Result.builder(Status.SOLVED, List.of(new Result.Goal("gain", Sense.MAXIMIZE)), List.of(), front)
                        .build());
        RunList.shared().add(other);
        driver.view.show(other);
        Driver.expect(driver.points(), 1, "7");
        assertEquals(
                0,
                items.stream()
                        .filter(item -> !item.isDisposed() && driver.points().indexOf(item) < 0)
                        .count());
    }
}
