package org.momip.ui.launch.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.momip.core.Problem;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Relaxation;
import org.momip.testing.Workbench;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.launch.internal.settings.ModelSelection;
import org.momip.ui.launch.internal.settings.OptionValues;
import org.momip.ui.launch.internal.settings.SolveSettings;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Sets the scene for the launch tests. */
final class Launches {
    /** Its front is the n + 1 values of z. */
    static final String STEPS = "param n default 2;\nvar z integer >= 0, <= n;\nminimize up: z;\nminimize down: -z;\n";

    /** Its front is a whole line, which a fine enough epsilon never finishes. */
    static final String LINE = "var x >= 0, <= 1;\nminimize up: x;\nminimize down: -x;\n";

    static final ILaunchManager MANAGER = DebugPlugin.getDefault().getLaunchManager();

    private Launches() {}

    static IFile model(String text) throws CoreException {
        return Workbench.file(Workbench.project("models"), "m.momip", text);
    }

    static ILaunchConfigurationWorkingCopy configuration(
            IFile model, Map<LaunchOption, String> options, String... parameters) throws CoreException {
        ILaunchConfigurationWorkingCopy copy =
                LaunchConfigurations.create(files(model)).getWorkingCopy();
        new SolveSettings(files(model), List.of(parameters), new OptionValues(options)).write(copy);
        return copy;
    }

    static LaunchFiles files(IFile model) {
        return ModelSelection.pairedWith(model).orElseThrow();
    }

    static IProcess start(ILaunchConfiguration configuration) throws CoreException {
        return configuration.launch(ILaunchManager.RUN_MODE, null).getProcesses()[0];
    }

    /** The console's text, once the process has ended. */
    static String outcome(IProcess process) {
        Workbench.waitUntil("the solve ends", process::isTerminated);
        return process.getStreamsProxy().getOutputStreamMonitor().getContents()
                + process.getStreamsProxy().getErrorStreamMonitor().getContents();
    }

    static String outcomeOfOnlyLaunch() {
        Workbench.waitUntil("a solve starts", () -> MANAGER.getProcesses().length == 1);
        return outcome(MANAGER.getProcesses()[0]);
    }

    static ServiceRegistration<Backend> register(
            String id, Optional<String> unavailable, BiFunction<Problem, BooleanSupplier, Relaxation> workspaces) {
        Backend backend = new Backend() {
            @Override
            public String id() {
                return id;
            }

            @Override
            public String description() {
                return "for a test";
            }

            @Override
            public Optional<String> unavailableReason() {
                return unavailable;
            }

            @Override
            public boolean rigorous() {
                return false;
            }

            @Override
            public Relaxation relax(Problem problem, BooleanSupplier stopped) {
                return workspaces.apply(problem, stopped);
            }
        };
        return FrameworkUtil.getBundle(Launches.class).getBundleContext().registerService(Backend.class, backend, null);
    }

    static <T> List<T> all(Control control, Class<T> type) {
        if (type.isInstance(control)) {
            return List.of(type.cast(control));
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren())
                        .flatMap(child -> all(child, type).stream())
                        .toList()
                : List.of();
    }

    static void forgetAll() throws CoreException {
        for (IProcess process : MANAGER.getProcesses()) {
            process.terminate();
            outcome(process);
        }
        MANAGER.removeLaunches(MANAGER.getLaunches());
        for (ILaunchConfiguration configuration : MANAGER.getLaunchConfigurations()) {
            configuration.delete();
        }
        LaunchOption.preferences().remove(LaunchOption.EPSILON.key());
    }
}
