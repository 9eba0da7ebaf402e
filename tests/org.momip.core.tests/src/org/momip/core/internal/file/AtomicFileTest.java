package org.momip.core.internal.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void theOldContentStaysUntilTheNewIsComplete() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        AtomicFile.replace(file, stream -> {
            stream.write('n');
            stream.flush();
            assertEquals("old", Files.readString(file));
        });
        assertEquals("n", Files.readString(file));
        assertEquals(List.of(file), listing());
    }

    @Test
    void aFailureLeavesTheOldFileAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThrows(
                IOException.class,
                () -> AtomicFile.replace(file, stream -> {
                    stream.write('n');
                    throw new IOException("disk full");
                }));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), listing());
    }

    @Test
    void aLinkAndThePermissionsOfItsFileSurvive() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a"));
        AtomicFile.replace(link, stream -> stream.write('n'));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("n", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void theCheckCreatesNothing() throws IOException {
        AtomicFile.checkWritable(folder.resolve("new"));
        assertEquals(List.of(), listing());
    }

    @Test
    void theCheckRefusesFoldersMissingFoldersAndLoops() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        for (Path file : List.of(folder, folder.resolve("missing/a"), loop)) {
            assertThrows(IOException.class, () -> AtomicFile.checkWritable(file), file.toString());
        }
    }

    private List<Path> listing() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
