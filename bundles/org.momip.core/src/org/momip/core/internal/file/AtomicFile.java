package org.momip.core.internal.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one step, so that a reader sees the old content or the new, and a failure leaves the old. */
public final class AtomicFile {
    /** Linux's own limit. */
    private static final int MOST_LINKS = 40;

    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        /** Writes everything, and leaves the stream open. */
        void writeTo(OutputStream stream) throws IOException;
    }

    private AtomicFile() {}

    /** Fails now if {@link #replace} would fail for want of a folder or of permission. Leaves nothing behind. */
    public static void checkWritable(Path file) throws IOException {
        Files.delete(Files.createFile(draftBeside(destination(file))));
    }

    public static void replace(Path file, Content content) throws IOException {
        Path destination = destination(file);
        // Not Files.createTempFile, whose files only their owner may read.
        Path draft = Files.createFile(draftBeside(destination));
        try {
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                if (Files.exists(destination)
                        && draft.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(destination));
                }
                OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(stream);
                stream.flush();
                // Without this, a crash could leave the new name on an empty file.
                channel.force(false);
            }
            Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Follows symbolic links, since a rename would replace the link and not the file that it names. */
    private static Path destination(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        if (Files.exists(path)) {
            if (!Files.isRegularFile(path)) {
                throw new FileSystemException(file.toString(), null, "it is a folder or a device");
            }
            if (!Files.isWritable(path)) {
                throw new FileSystemException(file.toString(), null, "it is read-only");
            }
        } else if (!Files.isDirectory(path.getParent())) {
            throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
        }
        return path;
    }

    private static Path draftBeside(Path destination) {
        return destination.resolveSibling(
                ".momip-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }
}
