package org.momip.core.internal.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Tells in which of the common encodings a text file was saved. */
public final class Encodings {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int SAMPLE = 4096;

    private Encodings() {}

    /** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and failing those Windows-1252. */
    public static Charset detect(byte[] bytes) {
        return declaredEncoding(bytes)
                .or(() -> unmarkedUtf32(bytes))
                .or(() -> unmarkedUtf16(bytes))
                .orElseGet(() -> isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS_1252);
    }

    /** The text without its byte-order mark. Bytes that stand for no character become U+FFFD. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, detect(bytes));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** All our formats start with two ASCII characters, each of which has three zero bytes in UTF-32. */
    private static Optional<Charset> unmarkedUtf32(byte[] bytes) {
        if (bytes.length < 2 * Integer.BYTES) {
            return Optional.empty();
        }
        ByteBuffer words = ByteBuffer.wrap(bytes);
        IntPredicate ascii = character -> character >= '\t' && character < 0x7F;
        if (ascii.test(words.getInt(0)) && ascii.test(words.getInt(Integer.BYTES))) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        words.order(ByteOrder.LITTLE_ENDIAN);
        return ascii.test(words.getInt(0)) && ascii.test(words.getInt(Integer.BYTES))
                ? Optional.of(Charset.forName("UTF-32LE"))
                : Optional.empty();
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

    /** Our files are largely ASCII, which in UTF-16 has a zero in every other byte. */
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

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** A new text for a file, in the encoding and with the mark that it had; in UTF-8 if that would not read back. */
    public static byte[] encodeLike(byte[] old, String text) {
        Charset charset = detect(old);
        if (charset.name().equals("UTF-16") || charset.name().equals("UTF-32")) {
            charset = Charset.forName(charset.name() + (startsWith(old, 0xFF, 0xFE) ? "LE" : "BE"));
        }
        byte[] bytes = ((declaredEncoding(old).isPresent() ? "\uFEFF" : "") + text).getBytes(charset);
        return decode(bytes).equals(text) ? bytes : text.getBytes(StandardCharsets.UTF_8);
    }
}
