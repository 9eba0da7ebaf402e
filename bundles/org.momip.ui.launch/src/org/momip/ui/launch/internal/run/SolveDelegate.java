package org.momip.ui.launch.internal.run;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.ui.launch.internal.settings.SolveQuestion;
import org.momip.ui.launch.internal.settings.SolveSettings;

/** Starts a solve. It takes the texts that the editors show, so nothing need be saved or built first. */
public final class SolveDelegate extends LaunchConfigurationDelegate {
    @Override
    public void launch(
            @Nullable ILaunchConfiguration configuration,
            @Nullable String mode,
            @Nullable ILaunch launch,
            @Nullable IProgressMonitor monitor)
            throws CoreException {
        SolveSettings settings = SolveSettings.read(Objects.requireNonNull(configuration));
        SolveQuestion question = SolveQuestion.read(configuration);
        Optional<String> fault = settings.fault().or(() -> question.fault(settings.parameters()));
        FailureNotices.withdraw();
        if (fault.isPresent()) {
            DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
            FailureNotices.show(fault.get());
            return;
        }
        IFile model = settings.file().orElseThrow();
        SolveProcess process = new SolveProcess(Objects.requireNonNull(launch), model);
        process.started();
        new SolveJob(configuration.getName(), ModelSnapshot.of(model, settings.data()), settings, question, process)
                .schedule();
    }

    @Override
    public boolean buildForLaunch(
            @Nullable ILaunchConfiguration configuration, @Nullable String mode, @Nullable IProgressMonitor monitor) {
        return false;
    }

    @Override
    protected boolean saveBeforeLaunch(
            @Nullable ILaunchConfiguration configuration, @Nullable String mode, @Nullable IProgressMonitor monitor) {
        return true;
    }
}
