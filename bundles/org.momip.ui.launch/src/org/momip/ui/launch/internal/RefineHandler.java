package org.momip.ui.launch.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Event;
import org.momip.core.Limit;
import org.momip.core.ResultSource;
import org.momip.language.ide.internal.files.FileType;
import org.momip.solver.internal.checkpoint.CheckpointFile;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.editor.internal.files.ModelFiles;
import org.momip.ui.launch.internal.run.FailureNotices;
import org.momip.ui.launch.internal.settings.LaunchOption;
import org.momip.ui.launch.internal.settings.OptionValues;
import org.momip.ui.launch.internal.settings.OutsideFiles;
import org.momip.ui.launch.internal.settings.SolveQuestion;
import org.momip.ui.launch.internal.settings.SolveSettings;
import org.momip.ui.results.internal.request.Refinement;

/**
 * Solves a {@link Refinement}, with the options of the model's launch configuration but a relative epsilon, or the
 * checkpoint's. It saves none.
 */
public final class RefineHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        if (event != null
                && event.getTrigger() instanceof Event trigger
                && trigger.data instanceof Refinement refinement) {
            try {
                refine(refinement);
            } catch (CoreException failure) {
                FailureNotices.show(String.valueOf(failure.getMessage()));
            }
        }
        return null;
    }

    private static void refine(Refinement refinement) throws CoreException {
        ResultSource source = refinement.source();
        if (!ModelFiles.hasOurName(String.valueOf(source.model().getFileName()))) {
            FailureNotices.show(
                    "The run is of " + source.model() + ". Import that file as a model, and solve it first.");
            return;
        }
        List<IFile> files = new ArrayList<>();
        for (Path path :
                Stream.concat(Stream.of(source.model()), source.data().stream()).toList()) {
            Optional<IFile> file = OutsideFiles.inWorkspace(path, Optional.empty());
            if (file.isEmpty()) {
                FailureNotices.show("The run was solved from " + path + ", which is no longer there.");
                return;
            }
            files.add(file.get());
        }
        List<String> paths = files.stream()
                .map(file -> file.getFullPath().toPortableString())
                .toList();
        LaunchFiles named = new LaunchFiles(paths.get(0), paths.subList(1, paths.size()));
        List<ILaunchConfiguration> existing = LaunchConfigurations.matching(named::equals);
        OptionValues usual =
                (existing.isEmpty() ? SolveSettings.preferred(named) : SolveSettings.read(existing.get(0))).options();
        String usualEpsilon = usual.get(LaunchOption.EPSILON);
        String epsilon = refinement.continues()
                ? savedEpsilon(refinement.start())
                : usualEpsilon.endsWith("%") ? usualEpsilon : "";
        OptionValues options = OptionValues.of(option -> option == LaunchOption.EPSILON ? epsilon : usual.get(option));
        String start = Files.exists(refinement.start()) ? refinement.start().toString() : "";

        ILaunchConfigurationWorkingCopy configuration = LaunchConfigurations.type()
                .newInstance(
                        null,
                        existing.isEmpty()
                                ? FileType.stem(source.model())
                                : existing.get(0).getName());
        new SolveSettings(named, source.assignments(), options).write(configuration);
        new SolveQuestion(
                        Limit.text(refinement.limits()),
                        "",
                        "",
                        refinement.continues() ? "" : start,
                        existing.isEmpty()
                                ? ""
                                : SolveQuestion.read(existing.get(0)).cluster(),
                        refinement.continues() ? start : "")
                .write(configuration);
        configuration.setAttribute(IDebugUIConstants.ATTR_PRIVATE, true);
        DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
    }

    private static String savedEpsilon(Path checkpoint) throws CoreException {
        try {
            return CheckpointFile.subject(checkpoint).tolerance();
        } catch (IOException unreadable) {
            throw new CoreException(Status.error(
                    "Cannot continue from the run's checkpoint, since " + unreadable.getMessage() + ".", unreadable));
        }
    }
}
