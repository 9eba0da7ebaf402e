package org.momip.core.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for the user on a file that could not be used. Java's own message is often only the file's name. */
public final class FileFault {
    private FileFault() {}

    /** Without the file's name. */
    public static String reason(IOException failure) {
        if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
            return refusal.getReason();
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof NoSuchFileException ? "no such file or folder" : String.valueOf(failure.getMessage());
    }
}
