package org.momip.ui.launch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.momip.core.backend.Backend;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.launch.internal.settings.SolveSettings;
import org.osgi.framework.ServiceRegistration;

@ExtendWith(CleanWorkbench.class)
class LaunchTest {
    @AfterEach
    void clean() throws CoreException {
        Launches.forgetAll();
        Workbench.drainEvents();
        notices().forEach(Shell::close);
    }

    private static List<Shell> notices() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getText().equals("MOMIP Solve"))
                .toList();
    }

    private static void awaitNotice(String text) {
        Workbench.waitUntil("a dialog says " + text, () -> notices().stream()
                .flatMap(shell -> Launches.all(shell, Label.class).stream())
                .anyMatch(label -> label.getText().contains(text)));
    }

    @Test
    void runAsNeedsNoSetUpAndReusesItsConfiguration() throws CoreException {
        IFile model = Launches.model(Launches.STEPS);
        for (int run = 0; run < 2; run++) {
            new SolveShortcut().launch(new StructuredSelection(model), "run");
            assertTrue(Launches.outcomeOfOnlyLaunch().startsWith("Solved: 3 points."));
            IProcess process = Launches.MANAGER.getProcesses()[0];
            Workbench.waitUntil("a console", () -> DebugUITools.getConsole(process) != null);
            Launches.MANAGER.removeLaunches(Launches.MANAGER.getLaunches());
        }
        assertEquals(1, LaunchConfigurations.of(model).size());
    }

    @Test
    void theToolbarSolvesTheEditorsUnsavedText() throws Exception {
        ITextEditor editor = (ITextEditor) IDE.openEditor(Workbench.page(), Launches.model(Launches.STEPS));
        editor.getDocumentProvider()
                .getDocument(editor.getEditorInput())
                .set(Launches.STEPS.replace("default 2", "default 4"));
        editor.getSite().getService(IHandlerService.class).executeCommand("org.momip.ui.launch.solveModel", null);
        assertTrue(Launches.outcomeOfOnlyLaunch().startsWith("Solved: 5 points."));
        assertTrue(editor.isDirty());
    }

    @Test
    void everySettingReachesTheSolver() throws CoreException {
        Map<LaunchOption, String> options = Map.of(
                LaunchOption.METHOD,
                "c1",
                LaunchOption.BACKEND,
                "alphabb",
                LaunchOption.EPSILON,
                "0.25",
                LaunchOption.THREADS,
                "1");
        String text = Launches.outcome(
                Launches.start(Launches.configuration(Launches.model(Launches.STEPS), options, "n=6")));
        assertTrue(
                text.startsWith("Solved: 7 points.")
                        && text.contains("Method c1, backend alphabb")
                        && text.contains("up 0.25"),
                text);
    }

    @Test
    void aNewConfigurationTakesThePreferences() throws CoreException {
        LaunchOption.preferences().put(LaunchOption.EPSILON.key(), "0.125");
        assertEquals(
                "0.125",
                SolveSettings.read(LaunchConfigurations.create(Launches.files(Launches.model(Launches.STEPS))))
                        .options()
                        .get(LaunchOption.EPSILON));
    }

    @Test
    void twoSolvesRunAtOnceAndEachStopsWithItsPoints() throws CoreException {
        ILaunchConfigurationWorkingCopy endless = Launches.configuration(
                Launches.model(Launches.LINE), Map.of(LaunchOption.EPSILON, "1e-9", LaunchOption.THREADS, "1"));
        List<IProcess> processes = List.of(Launches.start(endless), Launches.start(endless));
        for (IProcess process : processes) {
            Workbench.waitUntil("progress is logged", () -> process.getStreamsProxy()
                    .getOutputStreamMonitor()
                    .getContents()
                    .contains("points"));
            assertFalse(process.isTerminated());
            process.getLaunch().terminate();
            String text = Launches.outcome(process);
            assertTrue(text.matches("(?s).*Cancelled: [\\d,]+ points.*"), text);
            assertEquals(3, process.getExitValue());
        }
    }

    @Test
    void theTimeLimitStopsASolve() throws CoreException {
        Map<LaunchOption, String> options = Map.of(LaunchOption.EPSILON, "1e-9", LaunchOption.TIME_LIMIT, "0.2");
        assertTrue(Launches.outcome(Launches.start(Launches.configuration(Launches.model(Launches.LINE), options)))
                .contains("Stopped at the time limit"));
    }

    @Test
    void aModelWithErrorsLeadsToTheFirst() throws CoreException {
        IFile model = Launches.model("var x >= 0, <= 1;\nminimize f: x + first;\nminimize g: second;\n");
        assertTrue(Launches.outcome(Launches.start(Launches.configuration(model, Map.of())))
                .contains(":2:17: error:"));
        Workbench.waitUntil(
                "the error is selected",
                () -> Workbench.page().getActiveEditor() instanceof ITextEditor editor
                        && "first"
                                .equals(((ITextSelection)
                                                editor.getSelectionProvider().getSelection())
                                        .getText()));
    }

    @Test
    void aRefusalIsShown() throws CoreException {
        Launches.start(Launches.configuration(Launches.model(Launches.STEPS), Map.of(LaunchOption.EPSILON, "1, 2, 3")));
        awaitNotice("Epsilon has 3 values");
    }

    @Test
    void aBackendsFailureIsShown() throws CoreException {
        ServiceRegistration<Backend> service = Launches.register("broken", Optional.empty(), (problem, stopped) -> {
            throw new IllegalStateException("on purpose");
        });
        IProcess process = Launches.start(
                Launches.configuration(Launches.model(Launches.STEPS), Map.of(LaunchOption.BACKEND, "broken")));
        assertTrue(Launches.outcome(process).contains("on purpose"));
        service.unregister();
        awaitNotice("The backend 'broken' failed");
    }

    @Test
    void aBackendThatGoesAwayEndsItsSolveByName() throws CoreException {
        AtomicBoolean working = new AtomicBoolean();
        ServiceRegistration<Backend> service = Launches.register("leaving", Optional.empty(), (problem, stopped) -> {
            working.set(true);
            while (!stopped.getAsBoolean()) {
                Thread.yield();
            }
            throw new IllegalStateException("stopped");
        });
        IProcess process = Launches.start(
                Launches.configuration(Launches.model(Launches.STEPS), Map.of(LaunchOption.BACKEND, "leaving")));
        Workbench.waitUntil("the backend works", working::get);
        service.unregister();
        assertTrue(Launches.outcome(process).contains("The backend 'leaving' was stopped during the solve."));
    }

    @Test
    void runAsOnAModelOrItsDataSolvesThePair() throws CoreException {
        IProject project = Workbench.project("models");
        IFile model = Workbench.file(project, "m.mod", Launches.STEPS);
        IFile own = Workbench.file(project, "m.dat", "param n := 3;");
        IFile other = Workbench.file(project, "other.dat", "param n := 5;");
        for (IFile file : List.of(model, own, other)) {
            new SolveShortcut().launch(new StructuredSelection(file), "run");
            assertTrue(Launches.outcomeOfOnlyLaunch()
                    .startsWith(file.equals(other) ? "Solved: 6 points." : "Solved: 4 points."));
            Launches.MANAGER.removeLaunches(Launches.MANAGER.getLaunches());
        }
        assertEquals(2, LaunchConfigurations.of(model).size());
        new SolveShortcut().launch(new StructuredSelection(Workbench.file(project, "lone.dat", "set S := a;")), "run");
        awaitNotice("No model is known for lone.dat");
    }

    @Test
    void aFailedLoadLinksToEachFile() throws Exception {
        IFile model = Launches.model("set S; table t IN 'CSV' 't.csv': S <- [k];\nparam p;\n" + Launches.STEPS);
        Workbench.file(model.getProject(), "t.csv", "k\na\na\n");
        Workbench.file(model.getProject(), "m.dat", "param p := many;");
        IProcess process = Launches.start(Launches.configuration(model, Map.of()));
        String text = Launches.outcome(process);
        assertTrue(text.contains("m.dat:1:12: error") && text.contains("t.csv:3:1: error"), text);
        Workbench.waitUntil(
                "each line has a link",
                () -> DebugUITools.getConsole(process) instanceof TextConsole console
                        && console.getHyperlinks().length == text.lines().count());
        Workbench.waitUntil("the first error is shown", () -> Workbench.page().getActiveEditor() != null);
        assertEquals("m.dat many", selection());
        Set<String> reached = new HashSet<>();
        for (IHyperlink link : ((TextConsole) DebugUITools.getConsole(process)).getHyperlinks()) {
            link.linkActivated();
            reached.add(selection());
        }
        assertTrue(reached.containsAll(List.of("m.dat many", "t.csv a")), reached::toString);
    }

    private static String selection() {
        ITextEditor editor = (ITextEditor) Workbench.page().getActiveEditor();
        return editor.getTitle() + " "
                + ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    @Test
    void theEditorChecksAModelWithTheDataOfItsConfiguration() throws CoreException {
        IFile model = Launches.model(Launches.STEPS);
        IFile data = Workbench.file(model.getProject(), "data/far.dat", "param n := many;");
        IDE.openEditor(Workbench.page(), model);
        ILaunchConfiguration configuration =
                LaunchConfigurations.create(new LaunchFiles("/models/m.momip", List.of("/models/data/far.dat")));
        Workbench.waitUntil("the data are marked", () -> hasErrors(data));
        configuration.delete();
        Workbench.waitUntil("the marker goes", () -> !hasErrors(data));
    }

    private static boolean hasErrors(IFile file) {
        try {
            return file.findMaxProblemSeverity(null, true, IResource.DEPTH_ZERO) == IMarker.SEVERITY_ERROR;
        } catch (CoreException failure) {
            throw new AssertionError(failure);
        }
    }
}
