package org.momip.exchange.internal.text;

import java.util.Locale;

/** The kinds of diagnostic. Their ids never change, and mean the same as in the language where it has them. */
public enum Code {
    UNREADABLE_FILE,
    BAD_CHARACTER,
    SYNTAX,
    UNSUPPORTED,
    TRUNCATED_FILE,
    INCONSISTENT_FILE,
    SIZE_LIMIT,
    UNKNOWN_NAME,
    DUPLICATE_NAME,
    UNDEFINED_VALUE,
    EMPTY_RANGE,
    EMPTY_MODEL,

    NO_OBJECTIVE,
    IGNORED_HINT,
    ASSUMED_BOUND,
    ASSUMED_SIGN;

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String severity() {
        return this == IGNORED_HINT || this == ASSUMED_BOUND || this == ASSUMED_SIGN ? "warning" : "error";
    }
}
