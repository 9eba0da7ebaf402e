package org.momip.language.internal.data;

import java.util.HashMap;
import java.util.Map;
import org.momip.model.Declaration;

/** The data statements of a load, by the declaration that they are for. */
public final class GivenData {
    private final Map<Declaration, GivenValues> given = new HashMap<>();
    private final Map<Declaration, Integer> positions = new HashMap<>();

    /** For each declaration with data, the position of the statement that follows its last data. */
    public Map<Declaration, Integer> positions() {
        return positions;
    }

    public boolean has(Declaration declaration) {
        return positions.containsKey(declaration);
    }

    /** Hands the data over, so that they are garbage once they have been checked. */
    public GivenValues take(Declaration declaration) {
        GivenValues taken = given.remove(declaration);
        return taken == null ? new GivenValues() : taken;
    }

    GivenValues of(Declaration declaration, int position) {
        positions.put(declaration, position);
        return given.computeIfAbsent(declaration, key -> new GivenValues());
    }
}
