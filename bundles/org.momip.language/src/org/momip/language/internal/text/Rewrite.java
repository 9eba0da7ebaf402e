package org.momip.language.internal.text;

import java.util.Map;
import java.util.Optional;
import org.momip.language.Diagnostic;

/**
 * A quick fix that replaces other text than its diagnostic marks, in the same file. It travels in the diagnostic's
 * data.
 */
public record Rewrite(int offset, int length, String text) {
    private static final String TEXT = "rewrite";
    private static final String DISTANCE = "rewriteDistance";
    private static final String LENGTH = "rewriteLength";

    public Fault attachTo(Fault fault) {
        return fault.with(TEXT, text)
                .with(DISTANCE, Integer.toString(offset - fault.offset()))
                .with(LENGTH, Integer.toString(length));
    }

    /** With its offset in the diagnostic's file. */
    public static Optional<Rewrite> of(Diagnostic diagnostic) {
        Map<String, String> data = diagnostic.data();
        return data.containsKey(TEXT)
                ? Optional.of(new Rewrite(
                        diagnostic.place().offset() + Integer.parseInt(data.getOrDefault(DISTANCE, "0")),
                        Integer.parseInt(data.getOrDefault(LENGTH, "0")),
                        data.getOrDefault(TEXT, "")))
                : Optional.empty();
    }
}
