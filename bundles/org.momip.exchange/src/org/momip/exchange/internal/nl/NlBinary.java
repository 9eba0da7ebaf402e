package org.momip.exchange.internal.nl;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.momip.core.internal.text.Decimals;
import org.momip.core.internal.text.Encodings;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.exchange.internal.text.ImportRefusal;
import org.momip.exchange.internal.text.LinePlace;

/**
 * Rewrites a binary .nl file in the text form, which has the same items in the same order. So one reader checks both,
 * and a line in a message is a line of that form.
 */
final class NlBinary {
    private static final int HEADER_LINES = 10;

    private final Path file;
    private final ByteBuffer bytes;
    private final StringBuilder text = new StringBuilder();
    private final boolean longIntegers;
    private final boolean shortOperators;
    private int line = 1;

    private NlBinary(Path file, byte[] content) {
        this.file = file;
        bytes = ByteBuffer.wrap(content);
        char form = Character.toLowerCase((char) content[0]);
        longIntegers = form == 'h';
        shortOperators = form != 'b';
    }

    static boolean isBinary(byte[] content) {
        return content.length > 1 && "bBhHzZ".indexOf(content[0]) >= 0 && content[1] >= '0' && content[1] <= '9';
    }

    /** The text of a file in either form. */
    static String asText(Path file) {
        byte[] content = FieldReader.readBytes(file);
        if (!isBinary(content)) {
            return Encodings.decode(content);
        }
        NlBinary binary = new NlBinary(file, content);
        try {
            binary.copyAll();
        } catch (BufferUnderflowException early) {
            throw binary.place().truncated("the binary file ends within an item");
        }
        return binary.text.toString();
    }

    private LinePlace place() {
        return new LinePlace(file.toString(), line, 1);
    }

    private void copyAll() {
        bytes.get();
        text.append('g');
        while (line <= HEADER_LINES) {
            char next = (char) (bytes.get() & 0xFF);
            text.append(next);
            line += next == '\n' ? 1 : 0;
        }
        NlHeader header = new NlHeader(NlHeader.lines(file, text.toString()));
        bytes.order(header.bigEndian() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            copyItem((char) (bytes.get() & 0xFF), header);
        }
    }

    private void copyItem(char key, NlHeader header) {
        text.append(key);
        switch (key) {
            case 'C', 'L', 'v' -> copyLine("i");
            case 'O' -> copyLine("ii");
            case 'F' -> copyLine("iiit");
            case 'n' -> copyLine("d");
            case 's' -> copyLine("s");
            case 'l' -> copyLine("l");
            case 'o' -> copyOperator();
            case 'J', 'G' -> copyLines(copyLine("ii")[1], "id");
            case 'V' -> copyLines(copyLine("iii")[1], "id");
            case 'x', 'd' -> copyLines(copyLine("i")[0], "id");
            case 'k', 'K' -> copyLines(copyLine("i")[0], "i");
            case 'S' -> {
                long[] head = copyLine("iit");
                // This bit of the kind marks real values.
                copyLines(head[1], (head[0] & 4) == 0 ? "ii" : "id");
            }
            case 'b' -> copyRanges(header.variables());
            case 'r' -> copyRanges(header.constraints());
            case 'f', 'h' ->
                throw place().unsupported("imported functions and strings", "write the function as a formula");
            default -> throw damaged();
        }
    }

    private ImportRefusal damaged() {
        return place().inconsistent("the binary file makes no sense at byte " + bytes.position());
    }

    private void copyOperator() {
        LinePlace place = place();
        int arity = NlOperators.arity(new Field("o" + copyLine(shortOperators ? "s" : "i")[0], place));
        if (arity == NlOperators.LISTED || arity == NlOperators.SLOPES) {
            copyLine("i");
        }
    }

    private void copyRanges(int count) {
        copyLine("");
        for (int left = count; left > 0; left--) {
            char kind = (char) bytes.get();
            text.append(kind).append(' ');
            copyLine(
                    switch (kind) {
                        case '0' -> "dd";
                        case '1', '2', '4' -> "d";
                        case '3' -> "";
                        case '5' -> "ii";
                        default -> throw damaged();
                    });
        }
    }

    private void copyLines(long count, String layout) {
        for (long left = count; left > 0; left--) {
            copyLine(layout);
        }
    }

    /**
     * Gives the whole numbers that were copied, by field.
     *
     * @param layout a letter for each field: a double, a text, or a short, 32-bit or the file's own integer
     */
    private long[] copyLine(String layout) {
        long[] whole = new long[layout.length()];
        for (int field = 0; field < whole.length; field++) {
            text.append(field == 0 ? "" : " ");
            char kind = layout.charAt(field);
            if (kind == 'd') {
                double value = bytes.getDouble();
                text.append(Double.isFinite(value) ? Decimals.text(value) : Double.toString(value));
            } else if (kind == 't') {
                copyName();
            } else {
                whole[field] =
                        kind == 's' ? bytes.getShort() : kind == 'i' && longIntegers ? bytes.getLong() : bytes.getInt();
                text.append(whole[field]);
            }
        }
        text.append('\n');
        line++;
        return whole;
    }

    private void copyName() {
        for (int left = bytes.getInt(); left > 0; left--) {
            char next = (char) (bytes.get() & 0xFF);
            if (next <= ' ' || next == '#') {
                throw damaged();
            }
            text.append(next);
        }
    }
}
