package org.momip.language.internal.data;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of a sheet. Rows count from 1 and columns from 0, as in the library, and the last are included. */
record SheetArea(String sheet, int firstRow, int lastRow, int firstColumn, int lastColumn) {
    private static final String CORNER = "\\$?([A-Z]{1,3})(?:\\$?([1-9]\\d{0,6}))?";
    private static final Pattern ADDRESS =
            Pattern.compile("(?i)=?(?:'((?:[^']|''){1,99})'|([^'!(,]++))!" + CORNER + "(?::" + CORNER + ")?");

    static SheetArea whole(String sheet) {
        return new SheetArea(sheet, 1, Integer.MAX_VALUE, 0, Integer.MAX_VALUE);
    }

    /** Reads {@code Parts!A3:D20} or {@code 'All parts'!$A:$D}. */
    static Optional<SheetArea> parse(String address) {
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int last = parts.group(5) == null ? 3 : 5;
        return Optional.of(new SheetArea(
                parts.group(1) == null ? parts.group(2) : parts.group(1).replace("''", "'"),
                parts.group(4) == null ? 1 : Integer.parseInt(parts.group(4)),
                parts.group(last + 1) == null ? Integer.MAX_VALUE : Integer.parseInt(parts.group(last + 1)),
                column(parts.group(3)),
                column(parts.group(last))));
    }

    private static int column(String letters) {
        return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1)
                - 1;
    }
}
