package org.momip.ui.launch.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.momip.ui.launch.internal.settings.SolveSettings;

/** The toolbar's Stop button, which ends every solve and keeps what each has found. */
public final class StopHandler extends AbstractHandler {
    private final IDebugEventSetListener processes =
            events -> PlatformUI.getWorkbench().getDisplay().asyncExec(this::update);

    public StopHandler() {
        DebugPlugin.getDefault().addDebugEventListener(processes);
        update();
    }

    private void update() {
        setBaseEnabled(!running().isEmpty());
        refreshButton();
    }

    /** The toolbar would otherwise notice a change only at the user's next click. */
    static void refreshButton() {
        Object broker = PlatformUI.getWorkbench().getService(IEventBroker.class);
        if (broker instanceof IEventBroker events) {
            events.post("org/eclipse/e4/ui/renderer/requestEnablementUpdate", "org.momip.ui.launch.stopButton");
        }
    }

    private static List<IProcess> running() {
        DebugPlugin plugin = DebugPlugin.getDefault();
        return plugin == null
                ? List.of()
                : Stream.of(plugin.getLaunchManager().getProcesses())
                        .filter(process -> SolveSettings.TYPE.equals(process.getAttribute(IProcess.ATTR_PROCESS_TYPE))
                                && process.canTerminate())
                        .toList();
    }

    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) throws ExecutionException {
        try {
            for (IProcess process : running()) {
                process.terminate();
            }
        } catch (CoreException failure) {
            throw new ExecutionException("Cannot stop a solve", failure);
        }
        return null;
    }

    @Override
    public void dispose() {
        DebugPlugin plugin = DebugPlugin.getDefault();
        if (plugin != null) {
            plugin.removeDebugEventListener(processes);
        }
        super.dispose();
    }
}
