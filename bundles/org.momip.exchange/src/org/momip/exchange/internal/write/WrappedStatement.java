package org.momip.exchange.internal.write;

import org.momip.core.internal.text.Decimals;

/** The text of one statement, wrapped at the places that allow it. */
final class WrappedStatement {
    private static final int WIDTH = 100;
    private static final String CONTINUATION = "\n    ";

    private final StringBuilder text;
    private final StringBuilder pending = new StringBuilder();
    private int column;

    /** Starts a line at the end of the text. */
    WrappedStatement(StringBuilder text) {
        this.text = text;
    }

    /** Adds text that stays on the line of what came before. */
    WrappedStatement add(String part) {
        pending.append(part);
        return this;
    }

    /** Adds text before which the line may end. */
    WrappedStatement wrapOrAdd(String part) {
        flush();
        return add(part);
    }

    /** Adds digits that read back as the same number. */
    WrappedStatement add(double number) {
        return add(Decimals.text(number));
    }

    void end() {
        add(";").flush();
        text.append('\n');
    }

    private void flush() {
        String part = pending.toString();
        pending.setLength(0);
        if (column > 0 && column + part.length() > WIDTH) {
            text.append(CONTINUATION);
            column = CONTINUATION.length() - 1;
            part = part.stripLeading();
        }
        text.append(part);
        column += part.length();
    }
}
