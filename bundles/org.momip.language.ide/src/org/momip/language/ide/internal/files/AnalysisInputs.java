package org.momip.language.ide.internal.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What an analysis of a file rests on, apart from that file's own text.
 *
 * @param others the other files that were asked for, missing ones too
 */
public record AnalysisInputs(Path file, Optional<Pairing> pairing, Map<Path, FileVersion> others) {
    public AnalysisInputs {
        others = Map.copyOf(others);
    }

    /** Whether the same text would get the same analysis now. It reads the disk. */
    public boolean holds(WorkspaceSnapshot now) {
        return others.entrySet().stream()
                        .allMatch(other -> now.version(other.getKey()).equals(other.getValue()))
                && now.pairing(file).equals(pairing);
    }

    /** Tells the user what the file is checked with; empty if that is nothing but what it names itself. */
    public Optional<String> summary() {
        String partners = pairing.stream()
                .flatMap(known -> known.files().stream())
                .filter(other -> !other.equals(file))
                .map(other -> String.valueOf(other.getFileName()))
                .collect(Collectors.joining(", "));
        return partners.isEmpty() ? Optional.empty() : Optional.of("Checked with " + partners);
    }

    /** The summary, and the reason for it. */
    public Optional<String> description() {
        return summary().map(summary -> summary + " (" + pairing.orElseThrow().reason() + ")");
    }
}
