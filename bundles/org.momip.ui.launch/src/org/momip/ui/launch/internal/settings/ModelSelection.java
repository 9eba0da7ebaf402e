package org.momip.ui.launch.internal.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.editor.internal.files.ModelFiles;
import org.momip.ui.editor.internal.files.OpenFiles;

/** Tells which model or data file the user means, and what belongs to it. */
public final class ModelSelection {
    private ModelSelection() {}

    /**
     * The files that the editor checks this one with. Empty if no model is known, or a file is outside the workspace.
     */
    public static Optional<LaunchFiles> pairedWith(IFile file) {
        Path own = ModelFiles.path(file);
        return OpenFiles.surroundings().pairing(own).flatMap(pairing -> {
            List<String> paths = pairing.files().stream()
                    .flatMap(path -> (path.equals(own)
                                    ? Optional.of(file)
                                    : ModelFiles.find(path, Optional.of(file.getProject())))
                            .stream())
                    .map(found -> found.getFullPath().toPortableString())
                    .toList();
            return paths.size() == pairing.files().size()
                    ? Optional.of(new LaunchFiles(paths.get(0), paths.subList(1, paths.size())))
                    : Optional.empty();
        });
    }

    public static Optional<IFile> in(@Nullable ISelection selection) {
        return selection instanceof IStructuredSelection elements && elements.size() == 1
                ? adapted(elements.getFirstElement()).filter(file -> ModelFiles.isOurs(file, OpenFiles.surroundings()))
                : Optional.empty();
    }

    public static Optional<IFile> in(@Nullable IEditorPart editor) {
        return editor == null || !ModelFiles.isShownBy(editor) ? Optional.empty() : adapted(editor.getEditorInput());
    }

    /** The model that is selected in the active view, or else the one in the editor. */
    public static Optional<IFile> current(IWorkbenchPage page) {
        return in(page.getSelection()).or(() -> in(page.getActiveEditor()));
    }

    private static Optional<IFile> adapted(Object element) {
        return Adapters.adapt(element, IResource.class) instanceof IFile file ? Optional.of(file) : Optional.empty();
    }
}
