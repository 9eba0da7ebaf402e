package org.momip.language.ide.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;

/** Two equal versions of a file have the same text. */
public sealed interface FileVersion {
    record Unsaved(String text) implements FileVersion {}

    record Saved(Instant modified, long size) implements FileVersion {}

    record Missing() implements FileVersion {}

    /** Of a file that was written while it was read. No file has this version. */
    record Unknown() implements FileVersion {}

    static FileVersion onDisk(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Saved(attributes.lastModifiedTime().toInstant(), attributes.size());
        } catch (IOException missing) {
            return new Missing();
        }
    }
}
