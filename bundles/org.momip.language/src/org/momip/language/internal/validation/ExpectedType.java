package org.momip.language.internal.validation;

import java.util.Set;

/** What a place in a statement can take. */
enum ExpectedType {
    /** A number, which may depend on variables. */
    TERM("a number", FormulaType.NUMBER, FormulaType.MEMBER, FormulaType.VARYING),
    CONSTANT("a number", FormulaType.NUMBER, FormulaType.MEMBER),
    MEMBER("a number or a string", FormulaType.NUMBER, FormulaType.MEMBER, FormulaType.STRING),
    ELEMENT(
            "a number, a string or a tuple",
            FormulaType.NUMBER,
            FormulaType.MEMBER,
            FormulaType.STRING,
            FormulaType.TUPLE),
    /** As in AMPL, a number is true unless it is zero. */
    CONDITION("a condition", FormulaType.CONDITION, FormulaType.NUMBER, FormulaType.MEMBER),
    SET("a set", FormulaType.SET);

    private final String description;
    private final Set<FormulaType> accepted;

    ExpectedType(String description, FormulaType... accepted) {
        this.description = description;
        this.accepted = Set.of(accepted);
    }

    String description() {
        return description;
    }

    boolean accepts(FormulaType type) {
        return type == FormulaType.UNKNOWN || accepted.contains(type);
    }
}
