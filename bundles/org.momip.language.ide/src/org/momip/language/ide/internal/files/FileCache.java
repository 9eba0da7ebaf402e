package org.momip.language.ide.internal.files;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Keeps what was computed from the files that were asked for last. Thread-safe. */
public final class FileCache<T> {
    private static final int MOST_FILES = 2000;

    private record Known<T>(FileVersion version, T value) {}

    private final Cache<Path, Known<T>> known =
            CacheBuilder.newBuilder().maximumSize(MOST_FILES).build();

    /** No lock is held while the value is computed, so a large file delays nobody else. */
    public T get(Path file, FileVersion version, Supplier<T> computation) {
        Known<T> found = known.asMap().get(file);
        if (found == null || !found.version().equals(version)) {
            found = new Known<>(version, computation.get());
            known.put(file, found);
        }
        return found.value();
    }
}
