package org.momip.ui.launch.internal.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.momip.language.LoadResult;
import org.momip.language.ModelLoader;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.ui.editor.internal.files.ModelFiles;
import org.momip.ui.editor.internal.files.OpenFiles;

/**
 * A model and its data as the user sees them at the launch: an editor's text where that has unsaved changes, and else
 * the file.
 */
record ModelSnapshot(IFile file, List<Path> data, Map<Path, String> unsaved) {
    static ModelSnapshot of(IFile file, List<IFile> data) {
        return new ModelSnapshot(file, data.stream().map(ModelFiles::path).toList(), OpenFiles.unsavedTexts());
    }

    Path path() {
        return ModelFiles.path(file);
    }

    Optional<String> unsavedText(IFile of) {
        String text = unsaved.get(ModelFiles.path(of));
        return text == null ? Optional.empty() : Optional.of(text);
    }

    /** The same with the model's text fixed, so that every solve of a sweep reads the text that its result keeps. */
    ModelSnapshot frozen() {
        Map<Path, String> texts = new HashMap<>(unsaved);
        new WorkspaceSnapshot(unsaved, List.of()).read(path()).ifPresent(text -> texts.put(path(), text));
        return new ModelSnapshot(file, data, texts);
    }

    LoadResult load(ModelLoader loader) {
        return loader.withData(data).withTexts(unsaved).load(path());
    }
}
