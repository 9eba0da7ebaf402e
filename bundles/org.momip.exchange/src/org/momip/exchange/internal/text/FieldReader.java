package org.momip.exchange.internal.text;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.momip.core.internal.text.Encodings;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.TextFiles;
import org.momip.language.internal.text.UnreadableFileException;

/** Hands out the lines of a text as fields, without blank lines and comments. Takes any line ends. */
public final class FieldReader {
    /** More than any line may have, so the rest of a longer one need not be split. */
    private static final int MOST_FIELDS = 32;

    /** Composing takes quadratic time on a long run of accents. */
    private static final int LONGEST_COMPOSED = 255;

    private final String file;
    private final Iterator<String> remaining;
    private final Function<String, String> withoutComment;
    private int number;

    /** The function returns the start of a line, up to its comment. */
    public FieldReader(Path file, String text, Function<String, String> withoutComment) {
        this.file = file.toString();
        this.remaining = text.lines().iterator();
        this.withoutComment = withoutComment;
    }

    /** Bytes that stand for no character become U+FFFD, which is refused wherever it would count. */
    public static String readText(Path file) {
        return Encodings.decode(readBytes(file));
    }

    public static byte[] readBytes(Path file) {
        try {
            return TextFiles.bytes(file);
        } catch (UnreadableFileException e) {
            throw LinePlace.startOf(file).refuse(e.fault());
        }
    }

    /** The next line, or nothing at the end of the file. */
    public Optional<FieldLine> next() {
        while (remaining.hasNext()) {
            number++;
            List<Field> fields = split(withoutComment.apply(remaining.next()));
            if (!fields.isEmpty()) {
                return Optional.of(new FieldLine(fields));
            }
        }
        return Optional.empty();
    }

    /** The next line, which must hold this content in one of these numbers of fields. */
    public FieldLine expect(String content, int... sizes) {
        return require(content).expect(content, sizes);
    }

    /** The next line, which must exist. */
    public FieldLine require(String content) {
        return next().orElseThrow(() -> place().truncated("the file ends before " + content));
    }

    /** The start of the last line that was read. */
    public LinePlace place() {
        return new LinePlace(file, Math.max(1, number), 1);
    }

    /** Refuses control characters, which would otherwise reach a terminal as part of a name or a message. */
    public static void requirePrintable(Field field) {
        for (char character : field.text().toCharArray()) {
            // Two names that differ only in such bytes would be taken for one.
            if (character == '\uFFFD') {
                throw field.place()
                        .refuse(
                                DiagnosticCode.BAD_CHARACTER,
                                "this has bytes of an unknown encoding; save the file in UTF-8");
            }
            if (Character.isISOControl(character)) {
                String message = "this has the control character U+%04X; save the file as plain text in UTF-8";
                throw field.place()
                        .refuse(DiagnosticCode.BAD_CHARACTER, String.format(Locale.ROOT, message, (int) character));
            }
        }
    }

    private List<Field> split(String line) {
        List<Field> fields = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= line.length() && fields.size() < MOST_FIELDS; end++) {
            if (end == line.length() || isSpace(line.charAt(end))) {
                if (end > start) {
                    Field field =
                            new Field(composed(line.substring(start, end)), new LinePlace(file, number, start + 1));
                    requirePrintable(field);
                    fields.add(field);
                }
                start = end + 1;
            }
        }
        return fields;
    }

    /** Text from a web page has no-break spaces. */
    private static boolean isSpace(char character) {
        return character == ' ' || character == '\t' || character == '\u00A0';
    }

    /** An accented letter is the same whether it is stored as one character or, as on macOS, as two. */
    public static String composed(String word) {
        return word.length() > LONGEST_COMPOSED ? word : Normalizer.normalize(word, Normalizer.Form.NFC);
    }
}
