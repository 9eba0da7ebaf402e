package org.momip.language.internal.validation;

/** What a formula stands for. */
enum FormulaType {
    NUMBER("a number"),
    /** A number that depends on variables. */
    VARYING("an expression with variables"),
    STRING("a string"),
    /** A number or a string: only expansion can tell which. */
    MEMBER("a set member"),
    TUPLE("a tuple"),
    CONDITION("a condition"),
    SET("a set"),
    /** The type of a rejected formula. It fits everywhere, so that one fault gives one diagnostic. */
    UNKNOWN("unknown");

    private final String description;

    FormulaType(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }
}
