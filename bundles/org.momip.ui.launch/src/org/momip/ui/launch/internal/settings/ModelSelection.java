package org.momip.ui.launch.internal.settings;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.momip.language.ide.internal.files.FileType;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.ui.editor.internal.files.LaunchFiles;
import org.momip.ui.editor.internal.files.ModelFiles;
import org.momip.ui.editor.internal.files.OpenFiles;

/** Tells which model or data file the user means, and what belongs to it. */
public final class ModelSelection {
    private ModelSelection() {}

    /**
     * The files that the editor checks this one with. Empty if no model is known.
     */
    public static Optional<LaunchFiles> pairedWith(IFile file) {
        Path own = ModelFiles.path(file);
        return OpenFiles.surroundings().pairing(own).flatMap(pairing -> {
            List<String> paths = pairing.files().stream()
                    .flatMap(path -> (path.equals(own)
                                    ? Optional.of(file)
                                    : OutsideFiles.inWorkspace(path, Optional.of(file.getProject())))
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
                ? adapted(elements.getFirstElement())
                        .flatMap(file -> ModelFiles.isOurs(file, OpenFiles.surroundings())
                                ? Optional.of(file)
                                : readerOf(ModelFiles.path(file)))
                : Optional.empty();
    }

    public static Optional<IFile> in(@Nullable IEditorPart editor) {
        if (editor == null) {
            return Optional.empty();
        }
        Optional<IFile> own = adapted(editor.getEditorInput());
        Optional<Path> path = own.map(ModelFiles::path).or(() -> outsidePath(editor));
        return ModelFiles.isShownBy(editor)
                ? own.or(() -> path.flatMap(outside -> OutsideFiles.inWorkspace(outside, Optional.empty())))
                : path.flatMap(ModelSelection::readerOf);
    }

    private static Optional<Path> outsidePath(IEditorPart editor) {
        return editor.getEditorInput() instanceof IURIEditorInput input
                        && "file".equals(input.getURI().getScheme())
                ? Optional.of(Path.of(input.getURI()))
                : Optional.empty();
    }

    /** For a table: a model beside it, or in the folder above, that names it. One of the same name comes first. */
    private static Optional<IFile> readerOf(Path table) {
        String name = table.getFileName().toString();
        if (!name.matches("(?i).*\\.[ct]sv")) {
            return Optional.empty();
        }
        WorkspaceSnapshot around = OpenFiles.surroundings();
        Pattern named = Pattern.compile("[\"'/]" + Pattern.quote(name) + "[\"']");
        return Stream.of(table.getParent(), table.getParent().getParent())
                .filter(Objects::nonNull)
                .flatMap(folder -> around.in(folder, FileType.MODEL).stream())
                .sorted(Comparator.comparing(model -> !FileType.stem(model).equals(FileType.stem(table))))
                .filter(model -> named.matcher(around.read(model).orElse("")).find())
                .findFirst()
                .flatMap(model -> OutsideFiles.inWorkspace(model, Optional.empty()));
    }

    /** The model that is selected in the active view, or else the one in the editor. */
    public static Optional<IFile> current(IWorkbenchPage page) {
        return in(page.getSelection()).or(() -> in(page.getActiveEditor()));
    }

    private static Optional<IFile> adapted(Object element) {
        return Adapters.adapt(element, IResource.class) instanceof IFile file ? Optional.of(file) : Optional.empty();
    }
}
