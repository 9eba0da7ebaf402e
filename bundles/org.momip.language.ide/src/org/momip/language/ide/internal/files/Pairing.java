package org.momip.language.ide.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files that a check or a solve starts from, as in {@code momip check MODEL DATA...}.
 *
 * @param reason why they belong together, as a phrase for the user; empty for a model on its own
 */
public record Pairing(Path model, List<Path> data, String reason) {
    public Pairing {
        data = List.copyOf(data);
    }

    /** The model, then its data. */
    public List<Path> files() {
        return Stream.concat(Stream.of(model), data.stream()).toList();
    }
}
