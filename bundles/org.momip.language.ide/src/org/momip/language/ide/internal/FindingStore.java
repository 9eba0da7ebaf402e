package org.momip.language.ide.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The latest findings of each checked file. Several checks may find something in one file, as when two models read one
 * table. Not thread-safe.
 *
 * @param <F> what names a file
 */
public final class FindingStore<F> {
    private record Statement(int offset, int length, String message) {}

    private final Map<F, Map<F, List<Finding>>> byChecked = new LinkedHashMap<>();

    /** Returns the files whose findings may have changed, the checked one first. */
    public Set<F> replace(F checked, Map<F, List<Finding>> findings) {
        Set<F> affected = new LinkedHashSet<>();
        affected.add(checked);
        affected.addAll(byChecked.getOrDefault(checked, Map.of()).keySet());
        affected.addAll(findings.keySet());
        if (findings.isEmpty()) {
            byChecked.remove(checked);
        } else {
            byChecked.put(checked, findings);
        }
        return affected;
    }

    /** The files whose checks have found something. */
    public Set<F> checked() {
        return Set.copyOf(byChecked.keySet());
    }

    /** What the file's own check has found in it. */
    public List<Finding> own(F file) {
        return byChecked.getOrDefault(file, Map.of()).getOrDefault(file, List.of());
    }

    /** What any check has found in the file, each thing once. */
    public List<Finding> all(F file) {
        Set<Statement> said = new HashSet<>();
        return byChecked.values().stream()
                .flatMap(findings -> findings.getOrDefault(file, List.of()).stream())
                .filter(finding -> said.add(
                        new Statement(finding.place().offset(), finding.place().length(), finding.message())))
                .toList();
    }
}
