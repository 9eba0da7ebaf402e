package org.momip.language.ide.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.momip.language.ide.internal.files.WorkspaceSnapshot;
import org.momip.language.ide.internal.services.ModelAnalysis;
import org.momip.language.ide.internal.services.ModelText;

/** A text with a caret, which the tests write as "§". */
record Caret(String text, int offset) {
    static final Path NO_FILE = Path.of("test.momip");

    static Caret in(String marked) {
        return new Caret(marked.replace("§", ""), marked.indexOf('§'));
    }

    static ModelAnalysis analyse(String text) {
        return analyse(NO_FILE, text);
    }

    static ModelAnalysis analyse(Path file, String text) {
        return ModelAnalysis.of(file, text, WorkspaceSnapshot.saved(), () -> false);
    }

    static ModelText scan(String text) {
        return ModelText.of(NO_FILE, text, WorkspaceSnapshot::saved);
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> files =
                Files.list(Path.of(System.getProperty("momip.root"), "examples").normalize())) {
            return files.filter(path -> path.toString().matches(".*\\.(momip|mod|dat)"))
                    .sorted()
                    .toList();
        }
    }

    ModelAnalysis analysis() {
        return analyse(text);
    }

    /** The text after an insertion, with each placeholder between angle quotes. */
    static String insert(String text, Span replaced, Snippet snippet) {
        List<Edit> marks = snippet.placeholders().stream()
                .map(span -> new Edit(span, "«" + span.in(snippet.text()) + "»"))
                .toList();
        return Edit.apply(text, List.of(new Edit(replaced, Edit.apply(snippet.text(), marks))));
    }
}
