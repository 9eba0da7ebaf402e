package org.momip.report.internal.read;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import org.momip.core.internal.text.Encodings;

/** Decodes a JSON file. Ours are UTF-8, but Windows tools save them again in UTF-16 or with a byte-order mark. */
final class JsonText {
    private JsonText() {}

    static String decode(byte[] bytes) throws BadResultException {
        Charset charset = charsetOf(bytes);
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken = decoder.decode(ByteBuffer.wrap(bytes), text, true).isError();
        text.flip();
        if (broken) {
            long line = 1 + text.chars().filter(character -> character == '\n').count();
            throw new BadResultException("line " + line + ": the text is not " + charset + "; save the file as UTF-8");
        }
        return text.toString();
    }

    /** JSON is always Unicode, so bytes that fit none of its encodings are broken UTF-8. */
    static Charset charsetOf(byte[] start) {
        Charset detected = Encodings.detect(start);
        return detected.equals(Encodings.WINDOWS_1252) ? StandardCharsets.UTF_8 : detected;
    }
}
