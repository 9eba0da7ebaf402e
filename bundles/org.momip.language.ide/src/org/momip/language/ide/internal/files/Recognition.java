package org.momip.language.ide.internal.files;

import org.momip.language.internal.text.TextFiles;
import org.momip.language.internal.text.UnreadableFileException;

/** Whether a file is in our language. Many other tools call their files {@code .mod}, {@code .dat} or {@code .run}. */
public enum Recognition {
    OURS,
    /** Nothing tells, as in a new file. */
    UNDECIDED,
    FOREIGN;

    /** So many bytes of a file's start are enough. */
    public static final int SAMPLE = 32_768;

    /** Judges by the first statements, of which some may be broken. */
    public static Recognition of(String start) {
        return FileSummary.recognise(start.substring(0, Math.min(start.length(), SAMPLE)));
    }

    public static Recognition of(byte[] start) {
        try {
            return of(TextFiles.decode(start));
        } catch (UnreadableFileException binary) {
            return FOREIGN;
        }
    }
}
