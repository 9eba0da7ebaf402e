package org.momip.ui.editor.internal.files;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;

/** The texts that editors hold, whichever editors they are. For any thread. */
public final class OpenFiles {
    private OpenFiles() {}

    static List<ITextFileBuffer> buffers() {
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Stream.of(manager.getFileBuffers()), Stream.of(manager.getFileStoreFileBuffers()))
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast)
                .toList();
    }

    /** Empty unless the file is on a local disk. */
    public static Optional<Path> path(IFileBuffer buffer) {
        IFileStore store = buffer.getFileStore();
        return store != null && EFS.SCHEME_FILE.equals(store.getFileSystem().getScheme())
                ? Optional.of(Path.of(store.toURI()).normalize())
                : Optional.empty();
    }

    /** The files as the user sees them: with unsaved changes, and paired as the launch configurations say. */
    public static WorkspaceSnapshot surroundings() {
        return new WorkspaceSnapshot(unsavedTexts(), LaunchFiles.pairings());
    }

    public static Map<Path, String> unsavedTexts() {
        Map<Path, String> texts = new HashMap<>();
        buffers().stream().filter(ITextFileBuffer::isDirty).forEach(buffer -> path(buffer)
                .ifPresent(path -> texts.put(path, buffer.getDocument().get())));
        return texts;
    }
}
