package org.momip.ui.results.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.momip.testing.Workbench.waitUntil;
import static org.momip.ui.results.internal.view.Driver.expect;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.momip.core.Status;
import org.momip.report.internal.ResultFormat;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.results.internal.files.FileDialogs;
import org.momip.ui.results.internal.files.ModelFinder;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.RunList;

@ExtendWith(CleanWorkbench.class)
class ResultFilesTest {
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
    void csvHasTheTablesRowsAndPicturesHaveTheChartsAxes() throws IOException {
        driver.solve("export", 0, 1, 2, 3, 4);
        driver.menu("Reduce", "3 ");
        expect(driver.points(), 1, "0", "2", "4");
        driver.points().getColumn(2).notifyListeners(SWT.Selection, new Event());
        assertEquals(
                "cost,loss,n,y\r\n4,0,4,0\r\n2,4,2,4\r\n0,16,0,16\r\n",
                Files.readString(path(export(ResultFormat.CSV))));

        driver.menu("X:", "n");
        String svg = Files.readString(path(export(ResultFormat.SVG)));
        assertTrue(svg.contains(">n</text")
                && svg.contains(">loss (lower is better)</text")
                && !svg.contains("cost (lower is better)"));
        assertEquals(2160, new ImageData(path(export(ResultFormat.PNG)).toString()).width);
    }

    @Test
    void aSavedResultReopensWholeAndFindsItsModel() throws CoreException {
        driver.solve("saved", 0, 1, 2, 3, 4);
        driver.menu("Reduce", "3 ");
        IFile saved = export(ResultFormat.JSON);
        IDE.openEditor(Workbench.page(), saved);
        waitUntil(
                "the file is shown",
                () -> driver.view.shown().orElseThrow().run().title().equals("out.json"));
        expect(driver.points(), 2, "16", "9", "4", "1", "0");
        expect(driver.details(), 0, "n", "y", "curve", "budget", "cost", "loss");
        assertEquals(2, RunList.shared().all().size());
    }

    @Test
    void otherJsonFilesKeepTheirEditor() throws CoreException {
        IFile other = Workbench.file(driver.project, "other.json", "{\"format\": \"table\"}");
        assertNotEquals(
                "org.momip.ui.results.open",
                IDE.getEditorDescriptor(other, true, false).getId());
    }

    @Test
    void aBrokenResultIsExplainedAndNotListed() throws CoreException {
        IFile newer = Workbench.file(driver.project, "newer.json", "{\"format\": \"momip-result/2\"}");
        StringBuilder said = new StringBuilder();
        Display display = Display.getCurrent();
        display.timerExec(20, new Runnable() {
            @Override
            public void run() {
                for (Shell shell : display.getShells()) {
                    if (shell.getText().equals("MOMIP Results")) {
                        labels(shell).forEach(said::append);
                        shell.close();
                        return;
                    }
                }
                display.timerExec(20, this);
            }
        });
        IDE.openEditor(Workbench.page(), newer);
        waitUntil("a dialog was shown", () -> !said.isEmpty());
        assertTrue(said.toString().contains("line 1, at format: the format is momip-result/2"), said.toString());
        assertEquals(List.of(), RunList.shared().all());
    }

    @Test
    void aChangedModelIsNotLinked() throws CoreException {
        assertEquals("point 1 is not feasible in it", link("(4 - n)", "(5 - n)").orElseThrow());
        assertEquals(
                "it gives point 2 another value of cost",
                link("cost: n", "cost: 2 * n").orElseThrow());
        assertEquals(
                "its objectives are not those of the result",
                link("minimize loss", "maximize loss").orElseThrow());
        assertEquals(
                "its variables are not those of the result",
                link("var y", "var w binary; var y").orElseThrow());
        assertTrue(link("var y", "vra y").orElseThrow().contains("changed.momip:2:"));
    }

    @Test
    void parametersMakeAModelMatch() throws CoreException {
        assertEquals(
                Optional.empty(),
                link("minimize cost: n", "param price default 3; minimize cost: price * n", "price=1"));
    }

    @Test
    void aModelIsLinkedWithItsDataWhichAnExportSpares() throws CoreException {
        IFile model = Workbench.file(
                driver.project,
                "fed.mod",
                "set S; param top; table t IN 'CSV' 'fed.csv': S <- [k];" + Driver.MODEL.replace("<= 4", "<= top"));
        Workbench.file(driver.project, "fed.dat", "param top := 4;");
        Path table = path(Workbench.file(driver.project, "fed.csv", "k\na\n"));
        ListedRun run = ListedRun.ofFile(table.resolveSibling("fed.json"), Driver.result(Status.SOLVED, 0, 1));
        assertEquals(Optional.empty(), ModelFinder.link(run, path(model), List.of(), new NullProgressMonitor()));
        assertEquals("fed-front.csv", FileDialogs.suggestedName(run, ResultFormat.CSV));
        assertEquals("fed.png", FileDialogs.suggestedName(run, ResultFormat.PNG));
        assertTrue(FileDialogs.question(run, table, true).orElseThrow().contains("reads its data"));
        assertEquals(Optional.empty(), FileDialogs.question(run, table.resolveSibling("new.csv"), false));
    }

    private Optional<String> link(String old, String changed, String... parameters) throws CoreException {
        IFile model = Workbench.file(driver.project, "changed.momip", Driver.MODEL.replace(old, changed));
        ListedRun run = ListedRun.ofFile(Path.of("a.json"), Driver.result(Status.SOLVED, 0, 1));
        Optional<String> mismatch = ModelFinder.link(run, path(model), List.of(parameters), new NullProgressMonitor());
        assertEquals(mismatch.isEmpty(), run.model().isPresent());
        return mismatch;
    }

    private static Stream<String> labels(Control control) {
        if (control instanceof Composite composite) {
            return Arrays.stream(composite.getChildren()).flatMap(ResultFilesTest::labels);
        }
        return control instanceof Label label ? Stream.of(label.getText()) : Stream.empty();
    }

    private IFile export(ResultFormat format) {
        IFile file = driver.project.getFile("out" + format.extension());
        Job job = driver.view.export(driver.view.shown().orElseThrow()).write(format, path(file));
        waitUntil("the file is written", () -> job.getResult() != null);
        assertTrue(file.exists(), "the workspace knows the file");
        return file;
    }

    private static Path path(IFile file) {
        return file.getLocation().toPath();
    }
}
