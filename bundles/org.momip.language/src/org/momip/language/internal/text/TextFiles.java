package org.momip.language.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.momip.core.internal.text.Encodings;
import org.momip.language.DiagnosticCode;

/** Reads a text file in whichever common encoding it was saved. */
public final class TextFiles {
    /** Enough to tell text from other data. */
    private static final int SAMPLE = 4096;

    private TextFiles() {}

    /** Returns the text without its byte-order mark, and with its line ends as they are. */
    public static String read(Path file) throws UnreadableFileException {
        return decode(bytes(file));
    }

    public static byte[] bytes(Path file) throws UnreadableFileException {
        if (Files.isDirectory(file)) {
            throw new UnreadableFileException("this is a folder, and cannot be read; name a file in it");
        }
        try (InputStream input = Files.newInputStream(file)) {
            return bytes(input);
        } catch (NoSuchFileException e) {
            throw new UnreadableFileException("there is no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw new UnreadableFileException("the file may not be read; check its permissions");
        } catch (IOException e) {
            throw new UnreadableFileException("the file cannot be read (" + e.getMessage() + "); check the path");
        }
    }

    /** A pipe has no size to ask for, so the limit is enforced while reading. */
    public static byte[] bytes(InputStream input) throws IOException, UnreadableFileException {
        byte[] bytes = input.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw new UnreadableFileException(
                    DiagnosticCode.SIZE_LIMIT,
                    "the file exceeds the size limit of " + Limits.spell(Limits.FILE_BYTES) + " bytes; shorten it");
        }
        return bytes;
    }

    /** Like {@link #read}, for a file's bytes. */
    public static String decode(byte[] bytes) throws UnreadableFileException {
        String text = Encodings.decode(bytes);
        if (isBinary(text) || text.startsWith("%PDF-") || text.startsWith("{\\rtf")) {
            throw new UnreadableFileException("this is not a plain text file; save it as text or CSV, best in UTF-8");
        }
        return text;
    }

    /** A stray control character is left to the scanner, which can say where it is. Random bytes have 10 % of them. */
    private static boolean isBinary(String text) {
        int length = Math.min(text.length(), SAMPLE);
        long controls = text.chars()
                .limit(length)
                .filter(character -> character < ' ' && !Character.isWhitespace(character))
                .count();
        return controls > 1 + length / 50;
    }
}
