package org.momip.ui.launch.internal.dialog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.services.ModelText;
import org.momip.ui.editor.internal.files.ModelFiles;
import org.momip.ui.editor.internal.files.OpenFiles;

/** The parameters that the launch dialog's model lets one set. They are read again only when another model is named. */
final class ParameterNames {
    /** The model is read on the UI thread, so one of more bytes is left to the solve's own check. */
    private static final long LARGEST_MODEL = 300_000;

    private static final int MOST_LISTED = 12;

    private Optional<IFile> model = Optional.empty();
    private Optional<List<String>> names = Optional.empty();

    void follow(Optional<IFile> named) {
        if (!named.equals(model)) {
            model = named;
            WorkspaceSnapshot around = OpenFiles.surroundings();
            names = named.map(ModelFiles::path)
                    .filter(path -> path.toFile().length() <= LARGEST_MODEL)
                    .flatMap(path -> around.read(path).flatMap(text -> ModelText.of(path, text, () -> around)
                            .settableParameters()));
        }
    }

    String hint() {
        return "One NAME=VALUE on each line.  "
                + names.map(ParameterNames::listing).orElse("");
    }

    private static String listing(List<String> known) {
        return known.isEmpty()
                ? "This model has none."
                : "This model has " + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (known.size() > MOST_LISTED ? " and more." : ".");
    }

    /** A sentence about the first assignment whose name the model lacks. */
    Optional<String> fault(List<String> assignments) {
        return names.flatMap(known -> assignments.stream()
                .map(assignment -> assignment.split("=", 2)[0].strip())
                .filter(name -> !known.contains(name))
                .findFirst()
                .map(name -> "There is no parameter '" + name + "' to set. " + listing(known)));
    }
}
