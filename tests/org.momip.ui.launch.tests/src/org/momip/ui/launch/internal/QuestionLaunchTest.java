package org.momip.ui.launch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.momip.core.Limit;
import org.momip.core.ResultSource;
import org.momip.core.backend.Backend;
import org.momip.language.ModelLoader;
import org.momip.solver.SolveOptions;
import org.momip.solver.Solver;
import org.momip.solver.Tolerance;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.editor.internal.files.ModelFiles;
import org.momip.ui.launch.internal.dialog.SolveTab;
import org.momip.ui.launch.internal.settings.BackendServices;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.launch.internal.settings.ModelSelection;
import org.momip.ui.launch.internal.settings.SolveQuestion;
import org.momip.ui.results.internal.request.Refinement;

/** Sweeps, limits, refinements, the Stop button and files outside the workspace. */
@ExtendWith(CleanWorkbench.class)
class QuestionLaunchTest {
    @AfterEach
    void clean() throws CoreException {
        Launches.forgetAll();
    }

    private static void execute(String command, Object data) throws CommandException {
        Event event = new Event();
        event.data = data;
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, event);
    }

    @Test
    void aSweepSolvesEachValueWithinTheLimitsAndSaysSo() throws CoreException {
        IFile model = Launches.model(Launches.STEPS);
        ILaunchConfigurationWorkingCopy configuration = Launches.configuration(model, Map.of());
        SolveQuestion.of(List.of("z >= 1", "n=3,5", "50%")).write(configuration);
        String console = Launches.outcome(Launches.start(configuration.doSave()));
        assertTrue(
                console.matches("(?s)Solved: 3 points.*n = 3.*z >= 1.*z from 1 to 3.*Solved: 5 points.*n = 5.*"),
                console);
        assertEquals(
                List.of("Solve uses 3,5, by the launch configuration 'm'"),
                LaunchFiles.overrides(ModelFiles.path(model), "n"));
    }

    @Test
    void aRefinementKeepsTheRunsParametersAndSavesNoConfiguration() throws CoreException, CommandException {
        Path model = ModelFiles.path(Launches.model(Launches.STEPS));
        execute(
                Refinement.COMMAND,
                new Refinement(
                        new ResultSource(model, List.of(), Map.of("n", "9"), "", "", ""),
                        Limit.parseAll("up <= 6"),
                        model.resolveSibling("none.json"),
                        false));
        assertTrue(Launches.outcomeOfOnlyLaunch().startsWith("Solved: 7 points"));
        assertEquals(0, Launches.MANAGER.getLaunchConfigurations().length);
    }

    @Test
    void aContinuedRunGoesOnWithItsCheckpointsEpsilon(@TempDir Path folder) throws CoreException, CommandException {
        Path model = ModelFiles.path(Launches.model(Launches.STEPS));
        Path checkpoint = folder.resolve("run.checkpoint");
        Solver.solve(
                new ModelLoader()
                        .withParameters(List.of("n=9"))
                        .load(model)
                        .problem()
                        .orElseThrow(),
                backend(),
                SolveOptions.defaults()
                        .withTolerance(Tolerance.absolute(0.25))
                        .withTimeLimit(Duration.ZERO)
                        .withCheckpoint(checkpoint));
        execute(
                Refinement.COMMAND,
                new Refinement(
                        new ResultSource(model, List.of(), Map.of("n", "9"), "", "", ""), List.of(), checkpoint, true));
        String console = Launches.outcomeOfOnlyLaunch();
        assertTrue(console.startsWith("Solved: 10 points") && !console.contains("starts again"), console);
    }

    private static Backend backend() {
        try (BackendServices services = new BackendServices(() -> {})) {
            return services.require("polyhedral");
        }
    }

    @Test
    void stopEndsASolve() throws CoreException, CommandException {
        IProcess process = Launches.start(
                Launches.configuration(Launches.model(Launches.LINE), Map.of(LaunchOption.EPSILON, "1e-12")));
        Workbench.drainEvents();
        new StopHandler().execute(null);
        Launches.outcome(process);
        assertEquals(3, process.getExitValue());
    }

    @Test
    void aModelOutsideTheWorkspaceIsSolvedFromItsEditorAndFromItsTable(@TempDir Path folder)
            throws IOException, CoreException {
        Path model = Files.writeString(
                folder.resolve("far.momip"),
                "set S; table t IN 'CSV' 'rows.csv': S <- [k];" + Launches.STEPS.replace("<= n", "<= n + card(S)"));
        Path table = Files.writeString(folder.resolve("rows.csv"), "k\na\n");
        IFile linked = ModelSelection.in(
                        ModelFiles.open(Workbench.page(), model, true).orElseThrow())
                .orElseThrow();
        assertEquals(
                Optional.of(linked),
                ModelSelection.in(ModelFiles.open(Workbench.page(), table, true).orElseThrow()));
        LaunchConfigurations.launch(
                linked, Workbench.page().getWorkbenchWindow().getShell());
        assertTrue(Launches.outcomeOfOnlyLaunch().startsWith("Solved: 4 points"));
    }

    @Test
    void theDialogListsTheParametersAndRefusesATypo() throws CoreException {
        Shell shell = new Shell();
        SolveTab tab = new SolveTab();
        ILaunchConfigurationWorkingCopy configuration =
                Launches.configuration(Launches.model(Launches.STEPS), Map.of(), "m=4");
        tab.createControl(shell);
        tab.initializeFrom(configuration);
        assertFalse(tab.isValid(configuration));
        assertEquals("There is no parameter 'm' to set. This model has n.", tab.getErrorMessage());
        shell.dispose();
    }

    @Test
    void theLaunchConfigurationOfTheFirstReleaseSolvesItsModel() throws IOException, CoreException {
        IProject project = Workbench.project("Examples");
        for (String name : List.of("cantilever.mod", "cantilever.dat", "cantilever.launch")) {
            Workbench.file(
                    project,
                    name,
                    Files.readString(Path.of(System.getProperty("momip.root"), "tests/stored/029051c", name)));
        }
        String console = Launches.outcome(
                Launches.start(Launches.MANAGER.getLaunchConfiguration(project.getFile("cantilever.launch"))));
        assertTrue(console.contains("Solved: "), console);
    }
}
