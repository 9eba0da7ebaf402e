package org.momip.cli.internal;

import java.util.function.Supplier;

/** The user has to change something, and the message says what. */
final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadInputException(String message) {
        super(message);
    }

    /** Gives a value that is read from the user's text, or else the reader's complaint after a prefix. */
    static <T> T unless(String prefix, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (IllegalArgumentException wrong) {
            throw new BadInputException(prefix + wrong.getMessage());
        }
    }
}
