package org.momip.ui.launch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.launch.internal.dialog.SolveTab;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** The jar of examples/interval-backend comes and goes while the workbench runs. */
@ExtendWith(CleanWorkbench.class)
class ExampleBundleTest {
    private static final Path JAR = Path.of(
            System.getProperty("momip.root"),
            "releng/org.momip.example/target/interval-backend/target/interval-backend.jar");

    private final Shell shell = new Shell();
    private Bundle example;

    @BeforeEach
    void install() throws BundleException {
        assertTrue(Files.exists(JAR), "build the example first: ./mvnw verify -pl releng/org.momip.example -am");
        example = FrameworkUtil.getBundle(Launches.class)
                .getBundleContext()
                .installBundle(JAR.toUri().toString());
    }

    @AfterEach
    void clean() throws CoreException, BundleException {
        shell.dispose();
        Launches.forgetAll();
        if (example != null && example.getState() != Bundle.UNINSTALLED) {
            example.uninstall();
        }
        Workbench.drainEvents();
        Stream.of(Display.getCurrent().getShells())
                .filter(notice -> !notice.isDisposed() && notice.getText().equals("MOMIP Solve"))
                .forEach(Shell::close);
    }

    @Test
    void anOpenDialogFollowsTheBundle() throws CoreException, BundleException {
        SolveTab tab = new SolveTab();
        tab.createControl(shell);
        tab.initializeFrom(Launches.configuration(Launches.model(Launches.STEPS), Map.of()));
        Combo backends = Launches.all(shell, Combo.class).get(1);
        assertEquals(-1, backends.indexOf("interval"));
        example.start();
        Workbench.waitUntil("it is listed", () -> backends.indexOf("interval") >= 0);
        example.stop();
        Workbench.waitUntil("it is gone", () -> backends.indexOf("interval") < 0);
        example.start();
        Workbench.waitUntil("it is back", () -> backends.indexOf("interval") >= 0);
        example.uninstall();
        Workbench.waitUntil("it is gone for good", () -> backends.indexOf("interval") < 0);
    }

    @Test
    void itSolves() throws CoreException, BundleException {
        example.start();
        String outcome = Launches.outcome(Launches.start(
                Launches.configuration(Launches.model(Launches.STEPS), Map.of(LaunchOption.BACKEND, "interval"))));
        assertTrue(outcome.startsWith("Solved: 3 points."), outcome);
    }

    @Test
    void stoppingItEndsItsSolveByNameAndTheWorkbenchSolvesOn() throws CoreException, BundleException {
        example.start();
        IFile line = Launches.model(Launches.LINE);
        IProcess process = Launches.start(
                Launches.configuration(line, Map.of(LaunchOption.BACKEND, "interval", LaunchOption.EPSILON, "1e-12")));
        Workbench.waitUntil("the console reports progress", () -> process.getStreamsProxy()
                .getOutputStreamMonitor()
                .getContents()
                .matches("(?s).*, [1-9][\\d,]* point.*"));
        assertFalse(process.isTerminated());
        example.stop();
        String outcome = Launches.outcome(process);
        assertTrue(outcome.contains("The backend 'interval' was stopped during the solve."), outcome);
        assertTrue(outcome.matches("(?s).*Cancelled: [1-9][\\d,]* point.*"), outcome);

        example.uninstall();
        String next =
                Launches.outcome(Launches.start(Launches.configuration(line, Map.of(LaunchOption.EPSILON, "0.1"))));
        assertTrue(next.startsWith("Solved"), next);
    }
}
