package org.momip.ui.editor.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.momip.language.SourcePlace;
import org.momip.language.ide.internal.files.Recognition;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;

/** Tells our files from those of other tools, and opens them. */
public final class ModelFiles {
    private static final String MODEL = "org.momip.ui.editor.model";
    private static final String AMPL = "org.momip.ui.editor.ampl";
    private static final String EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";
    private static final String FORCED_EDITOR = "org.momip.ui.editor.forced";

    private ModelFiles() {}

    /** Whether the name is that of a model, a script or data, whatever the content. */
    public static boolean hasOurName(String name) {
        return isNamed(MODEL, name) || isNamed(AMPL, name);
    }

    private static boolean isNamed(String type, String name) {
        return Platform.getContentTypeManager().getContentType(type).isAssociatedWith(name);
    }

    /** Whether the file is surely a model, a script or data. */
    public static boolean isOurs(IFile file, WorkspaceSnapshot around) {
        return isNamed(MODEL, file.getName())
                || isNamed(AMPL, file.getName()) && around.recognition(path(file)) == Recognition.OURS;
    }

    /** Whether the editor's text is ours, or the user has said so by choosing our editor for it. */
    public static boolean isShownBy(IEditorPart editor) {
        String name = editor.getEditorInput().getName();
        if (!isNamed(AMPL, name)
                || isNamed(MODEL, name)
                || FORCED_EDITOR.equals(editor.getSite().getId())) {
            return hasOurName(name);
        }
        IDocument document = editor instanceof ITextEditor text
                ? text.getDocumentProvider().getDocument(text.getEditorInput())
                : null;
        Recognition recognition = document == null ? Recognition.FOREIGN : Recognition.of(document.get());
        return recognition == Recognition.OURS
                || recognition == Recognition.UNDECIDED
                        && Platform.getContentTypeManager().findContentTypesFor(name).length == 1;
    }

    /** Its place on the disk. A file that has none gets its path in the workspace, where nothing will be found. */
    public static Path path(IFile file) {
        IPath location = file.getLocation();
        return (location == null ? file.getFullPath() : location).toPath();
    }

    /**
     * With nested projects or links, one file on the disk is several in the workspace. That of the project is taken.
     */
    public static Optional<IFile> find(Path path, Optional<IProject> project) {
        List<IFile> files = Stream.of(ResourcesPlugin.getWorkspace()
                        .getRoot()
                        .findFilesForLocationURI(
                                path.toAbsolutePath().normalize().toUri()))
                .filter(IFile::isAccessible)
                .toList();
        return files.stream()
                .filter(file -> project.equals(Optional.of(file.getProject())))
                .findFirst()
                .or(() -> files.stream().findFirst());
    }

    /** The editor for a file that a model reads. The default for a table may be a spreadsheet, which shows no place. */
    public static String editorFor(String name) {
        return hasOurName(name) ? EDITOR : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
    }

    /** Opens a file that a model reads, within the workspace or outside it. Empty unless that gives a text editor. */
    public static Optional<ITextEditor> open(IWorkbenchPage page, Path path, boolean activate)
            throws PartInitException {
        IEditorInput outside = new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toUri()));
        // A file may have been linked into the workspace since it was opened, and a second editor would have a text of
        // its own.
        IEditorInput input = find(path, Optional.empty())
                .filter(file -> page.findEditor(outside) == null)
                .<IEditorInput>map(FileEditorInput::new)
                .orElse(outside);
        return page.openEditor(input, editorFor(input.getName()), activate) instanceof ITextEditor editor
                ? Optional.of(editor)
                : Optional.empty();
    }

    /** Opens the file of the place and selects it. Empty if the file is gone or cannot be shown. */
    public static Optional<ITextEditor> reveal(IWorkbenchPage page, SourcePlace place) {
        Path path = Path.of(place.file());
        try {
            Optional<ITextEditor> editor = Files.isRegularFile(path) ? open(page, path, true) : Optional.empty();
            editor.ifPresent(shown -> shown.selectAndReveal(place.offset(), place.length()));
            return editor;
        } catch (PartInitException unopened) {
            ILog.get().log(unopened.getStatus());
            return Optional.empty();
        }
    }
}
