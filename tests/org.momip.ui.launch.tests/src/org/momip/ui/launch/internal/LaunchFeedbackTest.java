package org.momip.ui.launch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.momip.core.Enclosure;
import org.momip.core.Limit;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.Sense;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.report.ResultFile;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.editor.internal.files.ModelFiles;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.results.internal.request.Refinement;

/** What the editor, the view and the stored runs show of real solves. */
@ExtendWith(CleanWorkbench.class)
class LaunchFeedbackTest {
    private static final String RESULTS = "org.momip.ui.results";

    @AfterEach
    void clean() throws CoreException {
        Launches.forgetAll();
    }

    private static Shell window() {
        return Workbench.page().getWorkbenchWindow().getShell();
    }

    private static boolean saysNotSolved() {
        return Launches.all(window(), CLabel.class).stream()
                .anyMatch(label -> label.getText() != null && label.getText().startsWith("Not solved"));
    }

    /** The stored results of the model with this file name. */
    private static List<Result> stored(String model) {
        File folder = Platform.getStateLocation(Platform.getBundle(RESULTS))
                .append("runs")
                .toFile();
        List<Result> results = new ArrayList<>();
        for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
            try {
                if (file.getName().matches("\\d+-\\d+-" + model + ".*\\.json")) {
                    results.add(ResultFile.at(file.toPath()).read());
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return results;
    }

    @Test
    void notSolvedGoesWithTheNextEditAndDoesNotComeBack() throws CoreException, BadLocationException {
        IFile model = Launches.model(Launches.STEPS + "minimize third: missing;");
        Launches.outcome(Launches.start(Launches.configuration(model, Map.of())));
        Workbench.waitUntil("the status line has the error", LaunchFeedbackTest::saysNotSolved);
        ITextEditor editor = (ITextEditor) Workbench.page().getActiveEditor();
        editor.getDocumentProvider().getDocument(editor.getEditorInput()).replace(0, 0, "param missing := 1;");
        Workbench.drainEvents();
        assertFalse(saysNotSolved());
        ModelFiles.open(
                Workbench.page(),
                ModelFiles.path(Workbench.file(model.getProject(), "other.momip", Launches.LINE)),
                true);
        Workbench.page().activate(editor);
        Workbench.drainEvents();
        assertFalse(saysNotSolved());
    }

    @Test
    void aParametersHoverHasTheValueThatSolveUses() throws CoreException, ReflectiveOperationException {
        IFile model = Launches.model(Launches.STEPS);
        Launches.configuration(model, Map.of(), "n=7").doSave();
        ITextViewer viewer = ModelFiles.open(Workbench.page(), ModelFiles.path(model), true)
                .orElseThrow()
                .getAdapter(ITextViewer.class);
        ITextHoverExtension2 hover = (ITextHoverExtension2) Platform.getBundle("org.momip.ui.editor")
                .loadClass("org.momip.ui.editor.internal.assist.NameHover")
                .getConstructor()
                .newInstance();
        String markup = (String) hover.getHoverInfo2(viewer, new Region(Launches.STEPS.indexOf("n default"), 1));
        assertTrue(markup.matches(".*Value 2.*Solve uses 7, by the launch configuration.*"), markup);
    }

    @Test
    void aRefinementStartsFromTheRunsPoints(@TempDir Path folder) throws CoreException, IOException, CommandException {
        Path model = ModelFiles.path(Workbench.file(Workbench.project("models"), "refined.momip", Launches.LINE));
        // Every x is efficient, so no search would hit on this one, and none can improve it.
        Point odd = new Point(Vector.of(0.123456, -0.123456), Vector.of(0.123456));
        Path start = folder.resolve("start.json");
        ResultFile.at(start)
                .write(Result.builder(
                                Status.SOLVED,
                                List.of(new Result.Goal("up", Sense.MINIMIZE), new Result.Goal("down", Sense.MINIMIZE)),
                                List.of("x"),
                                new Enclosure(List.of(odd), List.of(), List.of()))
                        .build());
        Event event = new Event();
        event.data = new Refinement(
                new ResultSource(model, List.of(), Map.of(), "", "", ""), Limit.parseAll("up <= 0.5"), start, false);
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(Refinement.COMMAND, event);
        Launches.outcomeOfOnlyLaunch();
        Workbench.waitUntil("the run is stored", () -> !stored("refined").isEmpty());
        assertTrue(stored("refined").get(0).enclosure().points().contains(odd));
    }

    @Test
    void aClosingWorkbenchStopsItsSolveAndStoresThePoints() throws CoreException, ReflectiveOperationException {
        IFile model = Workbench.file(Workbench.project("models"), "endless.momip", Launches.LINE);
        IProcess process = Launches.start(Launches.configuration(model, Map.of(LaunchOption.EPSILON, "1e-12")));
        Workbench.waitUntil("the solve reports points", () -> process.getStreamsProxy()
                .getOutputStreamMonitor()
                .getContents()
                .contains("points"));
        // A test cannot end the workbench that runs it, so it does what the workbench's listener does.
        Class<?> runs = Platform.getBundle(RESULTS).loadClass("org.momip.ui.results.internal.runs.RunList");
        runs.getMethod("close", Duration.class).invoke(runs.getMethod("shared").invoke(null), Duration.ofMinutes(1));
        Result kept = stored("endless").get(0);
        assertEquals(Status.CANCELLED, kept.status());
        assertFalse(kept.enclosure().points().isEmpty());
        Workbench.page().hideView(Workbench.page().findView(RESULTS + ".front"));
    }

    /** A table's item that outlives its row crashes the JVM when the theme engine reads it. */
    @Test
    @SuppressWarnings("restriction")
    void twentyThemeSwitchesFollowTheHeatSinkAndT5() throws CoreException, IOException {
        IProject project = Workbench.project("Examples");
        for (String name : List.of("heat-sink.momip", "t5.momip")) {
            IFile model = Workbench.file(
                    project, name, Files.readString(Path.of(System.getProperty("momip.root"), "examples", name)));
            assertTrue(Launches.outcome(Launches.start(Launches.configuration(model, Map.of())))
                    .contains("Solved: "));
            Workbench.waitUntil("the view lists the points", () -> Launches.all(window(), Table.class).stream()
                    .anyMatch(table -> table.getItemCount() > 10
                            && table.getColumnCount() > 2
                            && table.getColumn(1).getText().startsWith(name.equals("t5.momip") ? "f1" : "mass")));
        }
        IThemeEngine themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        for (int turn = 0; turn < 20; turn++) {
            String theme = "org.eclipse.e4.ui.css.theme." + (turn % 2 == 0 ? "e4_dark" : "e4_default");
            themes.setTheme(theme, false);
            Workbench.drainEvents();
            assertEquals(theme, themes.getActiveTheme().getId());
        }
    }
}
