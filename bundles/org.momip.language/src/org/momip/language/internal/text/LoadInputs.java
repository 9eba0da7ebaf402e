package org.momip.language.internal.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a load takes besides the model.
 *
 * @param parameters each reads {@code NAME=VALUE}
 * @param data files to read after the model
 * @param texts stand in for the contents of files
 */
public record LoadInputs(List<String> parameters, List<Path> data, Map<Path, String> texts) {
    public static final LoadInputs NONE = new LoadInputs(List.of(), List.of(), Map.of());

    public LoadInputs {
        parameters = List.copyOf(parameters);
        data = List.copyOf(data);
        Map<Path, String> absolute = new HashMap<>();
        texts.forEach((file, text) -> absolute.put(identity(file), text));
        texts = Map.copyOf(absolute);
    }

    /** The same for the usual spellings of one file's path. */
    public static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }

    public String read(Path file) throws UnreadableFileException {
        String text = texts.get(identity(file));
        return text != null ? text : TextFiles.read(file);
    }
}
