package org.momip.language.internal.text;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.momip.language.Diagnostic;
import org.momip.language.SourcePlace;

/** Turns offsets into lines and columns. A line ends with LF, CR LF or CR. */
public final class SourceText {
    public static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final String name;
    private final int[] lineStarts;

    public SourceText(String name, String text) {
        this.name = name;
        this.lineStarts = lineStarts(text);
    }

    public static int[] lineStarts(String text) {
        // Counting first takes a third of the memory of a list that grows.
        int[] starts = new int
                [1
                        + (int) IntStream.range(0, text.length())
                                .filter(offset -> endsLine(text, offset))
                                .count()];
        for (int offset = 0, line = 1; offset < text.length(); offset++) {
            if (endsLine(text, offset)) {
                starts[line++] = offset + 1;
            }
        }
        return starts;
    }

    /** The line end that the text uses first; LF if it has none. */
    public static String lineEnd(String text) {
        Matcher first = LINE_END.matcher(text);
        return first.find() ? first.group() : "\n";
    }

    public static boolean endsLine(String text, int offset) {
        char character = text.charAt(offset);
        return character == '\n' || character == '\r' && !text.startsWith("\n", offset + 1);
    }

    String name() {
        return name;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public SourcePlace place(int offset, int length) {
        int line = line(offset);
        return new SourcePlace(name, line, offset - lineStarts[line - 1] + 1, offset, length);
    }

    public Diagnostic locate(Fault fault) {
        return new Diagnostic(place(fault.offset(), fault.length()), fault.code(), fault.message(), fault.data());
    }
}
