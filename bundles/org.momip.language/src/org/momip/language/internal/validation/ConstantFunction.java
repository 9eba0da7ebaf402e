package org.momip.language.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The functions that take no variables. */
public enum ConstantFunction {
    CARD("card(S)", FormulaType.NUMBER, 1, ExpectedType.SET),
    FIRST("first(S)", FormulaType.MEMBER, 1, ExpectedType.SET),
    LAST("last(S)", FormulaType.MEMBER, 1, ExpectedType.SET),
    MEMBER("member(n, S)", FormulaType.MEMBER, 2, ExpectedType.CONSTANT, ExpectedType.SET),
    ORD("ord(i, S)", FormulaType.NUMBER, 1, ExpectedType.MEMBER, ExpectedType.SET),
    ORD0("ord0(i, S)", FormulaType.NUMBER, 1, ExpectedType.MEMBER, ExpectedType.SET),
    NEXT("next(i, S, n)", FormulaType.MEMBER, 1, ExpectedType.MEMBER, ExpectedType.SET, ExpectedType.CONSTANT),
    NEXTW("nextw(i, S, n)", FormulaType.MEMBER, 1, ExpectedType.MEMBER, ExpectedType.SET, ExpectedType.CONSTANT),
    PREV("prev(i, S, n)", FormulaType.MEMBER, 1, ExpectedType.MEMBER, ExpectedType.SET, ExpectedType.CONSTANT),
    PREVW("prevw(i, S, n)", FormulaType.MEMBER, 1, ExpectedType.MEMBER, ExpectedType.SET, ExpectedType.CONSTANT),
    ROUND("round(a, digits)", FormulaType.NUMBER, 1, ExpectedType.CONSTANT, ExpectedType.CONSTANT),
    TRUNC("trunc(a, digits)", FormulaType.NUMBER, 1, ExpectedType.CONSTANT, ExpectedType.CONSTANT),
    LENGTH("length(s)", FormulaType.NUMBER, 1, ExpectedType.MEMBER),
    SUBSTR(
            "substr(s, from, length)",
            FormulaType.STRING,
            2,
            ExpectedType.MEMBER,
            ExpectedType.CONSTANT,
            ExpectedType.CONSTANT);

    private static final Map<String, ConstantFunction> BY_SYMBOL =
            Arrays.stream(values()).collect(Collectors.toMap(ConstantFunction::symbol, function -> function));

    private final String usage;
    private final FormulaType result;
    private final int required;
    private final List<ExpectedType> arguments;

    ConstantFunction(String usage, FormulaType result, int required, ExpectedType... arguments) {
        this.usage = usage;
        this.result = result;
        this.required = required;
        this.arguments = List.of(arguments);
    }

    public static Optional<ConstantFunction> named(String symbol) {
        ConstantFunction function = BY_SYMBOL.get(symbol);
        return function == null ? Optional.empty() : Optional.of(function);
    }

    public String symbol() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean takesSet(int argument) {
        return argument < arguments.size() && arguments.get(argument) == ExpectedType.SET;
    }

    /** A call with all its arguments. */
    String usage() {
        return usage;
    }

    FormulaType result() {
        return result;
    }

    int required() {
        return required;
    }

    List<ExpectedType> arguments() {
        return arguments;
    }
}
