package org.momip.language.ide.internal.tokens;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import org.momip.language.internal.text.SourceText;

/** Finds places in a text. A line ends with LF, CR LF or CR. */
public final class Offsets {

    private Offsets() {}

    /** In a list in the order of the text, the position of the last item that starts at or before the offset, or -1. */
    public static <T> int floor(List<T> items, ToIntFunction<T> start, int offset) {
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (start.applyAsInt(items.get(middle)) <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** The number of line ends between two offsets. */
    public static int lineEnds(String text, int from, int to) {
        int count = 0;
        for (int offset = from; offset < to; offset++) {
            count += SourceText.endsLine(text, offset) ? 1 : 0;
        }
        return count;
    }

    public static String firstLineEnds(String text, int most) {
        return SourceText.LINE_END
                .matcher(text)
                .results()
                .limit(most)
                .map(MatchResult::group)
                .collect(Collectors.joining());
    }

    /** Cuts a text that is longer than the limit, but not within a character. */
    public static String abridge(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(limit)) ? limit - 1 : limit) + " ...";
    }
}
