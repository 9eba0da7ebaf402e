package org.momip.ui.launch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.momip.core.backend.Backend;
import org.momip.solver.Tolerance;
import org.momip.testing.CleanWorkbench;
import org.momip.testing.Workbench;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.launch.internal.dialog.DefaultsPage;
import org.momip.ui.launch.internal.dialog.SolveTab;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.launch.internal.settings.OptionValues;
import org.momip.ui.launch.internal.settings.SolveSettings;
import org.osgi.framework.ServiceRegistration;

@ExtendWith(CleanWorkbench.class)
class DialogTest {
    private final Shell shell = new Shell();
    private final SolveTab tab = new SolveTab();

    @AfterEach
    void clean() throws CoreException {
        shell.dispose();
        Launches.forgetAll();
    }

    private ILaunchConfigurationWorkingCopy open(Map<LaunchOption, String> options) throws CoreException {
        ILaunchConfigurationWorkingCopy configuration = Launches.configuration(Launches.model(Launches.STEPS), options);
        tab.createControl(shell);
        tab.initializeFrom(configuration);
        return configuration;
    }

    @Test
    void eachFieldIsValidated() throws CoreException {
        ILaunchConfigurationWorkingCopy configuration = open(Map.of());
        List<List<String>> mistakes = List.of(
                List.of("/nowhere.momip", "no file"),
                List.of("/nowhere.dat", "no file /nowhere.dat"),
                List.of("n 4", "NAME=VALUE"),
                List.of("fine", "not an epsilon"),
                List.of("0", "Threads"),
                List.of("soon", "time limit"));
        for (int field = 0; field < mistakes.size(); field++) {
            Text text = Launches.all(shell, Text.class).get(field);
            String before = text.getText();
            text.setText(mistakes.get(field).get(0));
            tab.performApply(configuration);
            assertFalse(tab.isValid(configuration));
            assertTrue(tab.getErrorMessage().contains(mistakes.get(field).get(1)), tab.getErrorMessage());
            text.setText(before);
            tab.performApply(configuration);
            assertTrue(tab.isValid(configuration));
        }
    }

    @Test
    void theBackendListIsLiveAndSaysWhyOneIsUnavailable() throws CoreException {
        ILaunchConfigurationWorkingCopy configuration = open(Map.of());
        Combo backends = Launches.all(shell, Combo.class).get(1);
        assertTrue(List.of(backends.getItems()).containsAll(List.of("alphabb", "polyhedral")));
        ServiceRegistration<Backend> service =
                Launches.register("late", Optional.of("install it first"), (problem, stopped) -> null);
        Workbench.waitUntil("the backend is listed", () -> backends.indexOf("late") >= 0);
        backends.select(backends.indexOf("late"));
        tab.performApply(configuration);
        assertFalse(tab.isValid(configuration));
        assertEquals("The backend 'late' is unavailable: install it first.", tab.getErrorMessage());
        backends.select(backends.indexOf("alphabb"));
        service.unregister();
        Workbench.waitUntil("the backend is gone", () -> backends.indexOf("late") < 0);
        assertEquals("alphabb", backends.getText());
    }

    @Test
    void aMissingBackendIsNotSwappedByOpeningTheDialog() throws CoreException {
        ILaunchConfigurationWorkingCopy configuration = open(Map.of(LaunchOption.BACKEND, "elsewhere"));
        tab.performApply(configuration);
        assertEquals("elsewhere", SolveSettings.read(configuration).options().get(LaunchOption.BACKEND));
        assertFalse(tab.isValid(configuration));
    }

    @Test
    void thePreferencePageValidatesAndStores() {
        DefaultsPage page = new DefaultsPage();
        page.createControl(shell);
        Launches.all(shell, Text.class).get(0).setText("-1");
        assertFalse(page.isValid());
        Launches.all(shell, Text.class).get(0).setText("5%");
        assertTrue(page.isValid() && page.performOk());
        assertEquals("5%", LaunchOption.EPSILON.preferred());
    }

    @Test
    void theDefaultEpsilonOfFormatOneStaysTheDefault() throws CoreException {
        ILaunchConfigurationWorkingCopy stored =
                Launches.MANAGER.getLaunchConfigurationType(SolveSettings.TYPE).newInstance(null, "stored");
        stored.setAttribute("org.momip.epsilon", "1%");
        stored.setAttribute("org.momip.format", 1);
        assertEquals(
                Tolerance.DEFAULT,
                SolveSettings.read(stored).options().toOptions().tolerance());
        stored.setAttribute("org.momip.format", 2);
        assertEquals("1%", SolveSettings.read(stored).options().get(LaunchOption.EPSILON));
    }

    /** Users' files look like this, and must open whole in every later release. */
    @Test
    void aStoredConfigurationOfFormatOneOpens() throws CoreException {
        IFile file = Workbench.file(Workbench.project("shared"), "old.launch", """
                <?xml version="1.0" encoding="UTF-8" standalone="no"?>
                <launchConfiguration type="org.momip.ui.launch.solve">
                    <intAttribute key="org.momip.format" value="1"/>
                    <stringAttribute key="org.momip.model" value="/shared/m.momip"/>
                    <listAttribute key="org.momip.parameters"><listEntry value="n=8"/></listAttribute>
                    <stringAttribute key="org.momip.epsilon" value="0.5"/>
                    <stringAttribute key="org.momip.method" value="c0"/>
                    <stringAttribute key="org.momip.backend" value="alphabb"/>
                    <stringAttribute key="org.momip.threads" value="3"/>
                    <stringAttribute key="org.momip.timeLimit" value="60"/>
                </launchConfiguration>
                """);
        Map<LaunchOption, String> options = Map.of(
                LaunchOption.EPSILON,
                "0.5",
                LaunchOption.METHOD,
                "c0",
                LaunchOption.BACKEND,
                "alphabb",
                LaunchOption.THREADS,
                "3",
                LaunchOption.TIME_LIMIT,
                "60");
        assertEquals(
                new SolveSettings(
                        new LaunchFiles("/shared/m.momip", List.of()), List.of("n=8"), new OptionValues(options)),
                SolveSettings.read(Launches.MANAGER.getLaunchConfiguration(file)));
        ILaunchConfigurationWorkingCopy copy =
                Launches.MANAGER.getLaunchConfiguration(file).getWorkingCopy();
        tab.createControl(shell);
        tab.initializeFrom(copy);
        tab.performApply(copy);
        Map<String, Object> migrated = new HashMap<>(copy.getOriginal().getAttributes());
        migrated.put("org.momip.format", 2);
        assertEquals(migrated, copy.getAttributes());
    }

    @Test
    void dataFilesAreStoredInTheirOrder() throws CoreException {
        ILaunchConfigurationWorkingCopy configuration = open(Map.of());
        Launches.all(shell, Text.class).get(1).setText("/models/b.dat\n\n /models/a.dat ");
        tab.performApply(configuration);
        assertEquals(
                List.of("/models/b.dat", "/models/a.dat"), configuration.getAttribute("org.momip.data", List.of()));
    }
}
