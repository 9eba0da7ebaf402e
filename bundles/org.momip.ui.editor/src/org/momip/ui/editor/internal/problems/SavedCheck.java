package org.momip.ui.editor.internal.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.QualifiedName;
import org.momip.language.Severity;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.Finding;
import org.momip.language.ide.internal.files.AnalysisInputs;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.language.internal.text.TextFiles;
import org.momip.language.internal.text.UnreadableFileException;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.editor.internal.files.ModelFiles;

/** Checks closed files, by their saved texts. */
final class SavedCheck {
    /** The last check of a file's saved text. It is forgotten on exit. */
    private static final QualifiedName CHECKED = new QualifiedName("org.momip.ui.editor", "checked");

    private record Done(IFile file, long stamp, AnalysisInputs inputs) {}

    private SavedCheck() {}

    static WorkspaceSnapshot surroundings() {
        return new WorkspaceSnapshot(Map.of(), LaunchFiles.pairings());
    }

    /** For a file whose editor has closed. Where no builder would keep its markers true, they go. */
    static void again(IFile file, IProgressMonitor monitor) throws CoreException {
        WorkspaceSnapshot around = surroundings();
        if (ModelNature.covers(file) && ModelFiles.isOurs(file, around)) {
            check(file, around, monitor);
        } else {
            forget(file);
        }
    }

    static void forget(IFile file) throws CoreException {
        if (file.isAccessible()) {
            file.setSessionProperty(CHECKED, null);
        }
        ProblemMarkers.clear(file);
    }

    /** Does nothing if the file is open or its markers are true already. */
    static void ifChanged(IFile file, WorkspaceSnapshot around, IProgressMonitor monitor) throws CoreException {
        // A session property moves with its file.
        if (!(file.getSessionProperty(CHECKED) instanceof Done done
                && done.file().equals(file)
                && done.stamp() == file.getModificationStamp()
                && done.inputs().holds(around))) {
            check(file, around, monitor);
        }
    }

    private static void check(IFile file, WorkspaceSnapshot around, IProgressMonitor monitor) throws CoreException {
        if (ProblemMarkers.isEdited(file) || file.getLocation() == null) {
            return;
        }
        long stamp = file.getModificationStamp();
        BooleanSupplier stillTrue = () -> !ProblemMarkers.isEdited(file) && file.getModificationStamp() == stamp;
        Path path = ModelFiles.path(file);
        try {
            ModelAnalysis analysis = ModelAnalysis.of(path, TextFiles.read(path), around, monitor::isCanceled);
            ProblemMarkers.replace(file, path, analysis.findings(), stillTrue);
            if (file.isAccessible()) {
                file.setSessionProperty(CHECKED, new Done(file, stamp, analysis.inputs()));
            }
        } catch (UnreadableFileException e) {
            SourcePlace start = new SourcePlace(path.toString(), 1, 1, 0, 0);
            ProblemMarkers.replace(
                    file,
                    path,
                    List.of(new Finding(
                            start,
                            Severity.ERROR,
                            e.fault().code().id(),
                            e.fault().message(),
                            false)),
                    stillTrue);
        } catch (CancellationException e) {
            throw new OperationCanceledException();
        }
    }
}
