package org.momip.language.ide.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a file's extension says of it, in any letter case. */
public enum FileType {
    MODEL("momip", "mod", "run"),
    /** Starts as if after {@code data;}. */
    DATA("dat"),
    TABLE("csv", "tsv"),
    OTHER;

    private final List<String> extensions;

    FileType(String... extensions) {
        this.extensions = List.of(extensions);
    }

    public static FileType of(Path file) {
        String name = String.valueOf(file.getFileName());
        String extension =
                name.substring(Math.min(name.length(), stem(file).length() + 1)).toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(type -> type.extensions.contains(extension))
                .findFirst()
                .orElse(OTHER);
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') < 0 ? name : name.substring(0, name.lastIndexOf('.'));
    }
}
