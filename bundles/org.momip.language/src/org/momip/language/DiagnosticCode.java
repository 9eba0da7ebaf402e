package org.momip.language;

import java.util.Locale;

/** The kinds of diagnostic. Their ids never change; {@code docs/language.md} describes each. */
public enum DiagnosticCode {
    UNREADABLE_FILE(Severity.ERROR),
    EMPTY_MODEL(Severity.ERROR),
    BAD_CHARACTER(Severity.ERROR),
    SYNTAX(Severity.ERROR),
    UNSUPPORTED(Severity.ERROR),
    NESTING_LIMIT(Severity.ERROR),
    SIZE_LIMIT(Severity.ERROR),
    UNKNOWN_NAME(Severity.ERROR),
    UNKNOWN_FUNCTION(Severity.ERROR),
    USED_BEFORE_DECLARATION(Severity.ERROR),
    DUPLICATE_NAME(Severity.ERROR),
    DUPLICATE_MEMBER(Severity.ERROR),
    SUBSCRIPT_COUNT(Severity.ERROR),
    SUBSCRIPT_RANGE(Severity.ERROR),
    ARGUMENT_COUNT(Severity.ERROR),
    WRONG_TYPE(Severity.ERROR),
    NOT_CONSTANT(Severity.ERROR),
    BAD_ATTRIBUTE(Severity.ERROR),
    BAD_CONSTRAINT(Severity.ERROR),
    MISSING_VALUE(Severity.ERROR),
    PARAMETER_CHECK(Severity.ERROR),
    BAD_OVERRIDE(Severity.ERROR),
    UNDEFINED_VALUE(Severity.ERROR),
    EMPTY_RANGE(Severity.ERROR),
    UNBOUNDED_VARIABLE(Severity.NOTICE),
    NO_OBJECTIVE(Severity.ERROR),
    FAILED_CHECK(Severity.ERROR),
    BAD_DATA(Severity.ERROR),
    DUPLICATE_DATA(Severity.ERROR),
    BAD_TABLE(Severity.ERROR),
    MISSING_COLUMN(Severity.ERROR),
    EMPTY_CELL(Severity.ERROR),
    AMBIGUOUS_NUMBER(Severity.ERROR),
    BAD_COMMAND(Severity.ERROR),
    UNUSED_NAME(Severity.WARNING),

    EMPTY_INDEXING(Severity.WARNING),
    DOMAIN(Severity.WARNING),
    DIALECT(Severity.WARNING),
    SUSPECT_KEY(Severity.WARNING),
    UNUSED_START_VALUE(Severity.NOTICE),
    SKIPPED_COMMANDS(Severity.NOTICE),
    // Only the files of other tools have these.
    TRUNCATED_FILE(Severity.ERROR),
    INCONSISTENT_FILE(Severity.ERROR),
    IGNORED_HINT(Severity.WARNING),
    ASSUMED_BOUND(Severity.WARNING),
    ASSUMED_SIGN(Severity.WARNING),
    // New constants go last, since programs may have stored the positions of the others.
    HIDDEN_OBJECTIVES(Severity.NOTICE);

    private final Severity severity;

    DiagnosticCode(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    /** The code as users see it, such as {@code unknown-name}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
