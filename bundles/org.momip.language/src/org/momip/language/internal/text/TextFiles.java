package org.momip.language.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.momip.language.DiagnosticCode;

/** Reads a text file in whichever common encoding it was saved. */
public final class TextFiles {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** Enough to tell text from other data. */
    private static final int SAMPLE = 4096;

    private TextFiles() {}

    /** Returns the text without its byte-order mark, and with its line ends as they are. */
    public static String read(Path file) throws UnreadableFileException {
        if (Files.isDirectory(file)) {
            throw new UnreadableFileException("this is a folder; name a file in it");
        }
        // A pipe has no size to ask for, so the limit is enforced while reading.
        try (InputStream input = Files.newInputStream(file)) {
            byte[] bytes = input.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new UnreadableFileException(
                        DiagnosticCode.SIZE_LIMIT,
                        "the file exceeds the size limit of " + Limits.spell(Limits.FILE_BYTES) + " bytes; shorten it");
            }
            return decode(bytes);
        } catch (NoSuchFileException e) {
            throw new UnreadableFileException("there is no such file; check the name and the folder");
        } catch (AccessDeniedException e) {
            throw new UnreadableFileException("the file may not be read; check its permissions");
        } catch (IOException e) {
            throw new UnreadableFileException("the file cannot be read (" + e.getMessage() + "); check the path");
        }
    }

    /** The encoding in which these bytes are read. */
    public static Charset encoding(byte[] bytes) {
        return declaredEncoding(bytes)
                .or(() -> unmarkedUtf16(bytes))
                .orElseGet(() -> isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS_1252);
    }

    /** Like {@link #read}, for a file's bytes. */
    public static String decode(byte[] bytes) throws UnreadableFileException {
        String text = new String(bytes, encoding(bytes));
        if (isBinary(text) || text.startsWith("%PDF-") || text.startsWith("{\\rtf")) {
            throw new UnreadableFileException("this is not a plain text file; save it as text or CSV, best in UTF-8");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Optional<Charset> declaredEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        // The mark of UTF-32LE begins with that of UTF-16LE.
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return Optional.empty();
    }

    /** A model is largely ASCII, which in UTF-16 has a zero in every other byte. */
    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, SAMPLE);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 != 0 || Math.abs(zeros[0] - zeros[1]) <= length / 8) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static boolean isUtf8(byte[] bytes) {
        // Unlike a charset, a decoder reports malformed input.
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer input = ByteBuffer.wrap(bytes);
        CharBuffer scratch = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(input, scratch.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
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

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
