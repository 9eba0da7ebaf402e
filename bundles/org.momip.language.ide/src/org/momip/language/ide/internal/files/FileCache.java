package org.momip.language.ide.internal.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps what was computed from the files that were asked for last. Thread-safe. */
public final class FileCache<T> {
    private static final int MOST_FILES = 2000;

    private record Known<T>(FileVersion version, T value) {}

    private final Map<Path, Known<T>> known = new LinkedHashMap<>(16, 0.75f, true);

    /** No lock is held while the value is computed, so a large file delays nobody else. */
    public T get(Path file, FileVersion version, Supplier<T> computation) {
        synchronized (known) {
            Known<T> found = known.get(file);
            if (found != null && found.version().equals(version)) {
                return found.value();
            }
        }
        T value = computation.get();
        synchronized (known) {
            known.put(file, new Known<>(version, value));
            if (known.size() > MOST_FILES) {
                known.remove(known.keySet().iterator().next());
            }
        }
        return value;
    }
}
