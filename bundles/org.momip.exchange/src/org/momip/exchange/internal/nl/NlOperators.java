package org.momip.exchange.internal.nl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.exchange.internal.formula.Operations;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.LinePlace;

/** What the number after an {@code o} means. Numbers and meanings are those of AMPL's solver libraries. */
final class NlOperators {
    /** The arity of an operator whose number of operands is on the next line. */
    static final int LISTED = -1;

    /** Likewise, but the next line counts slopes, which have breakpoints between them and the argument after them. */
    static final int SLOPES = -2;

    private static final Map<Integer, String> NAMES = names("""
            0 +, 1 -, 2 *, 3 /, 4 mod, 5 ^, 6 less, 11 min, 12 max, 13 floor, 14 ceil, 15 abs, 16 negation,
            20 or, 21 and, 22 <, 23 <=, 24 =, 28 >=, 29 >, 30 !=, 34 not, 35 if, 37 tanh, 38 tan, 39 sqrt, 40 sinh,
            41 sin, 42 log10, 43 log, 44 exp, 45 cosh, 46 cos, 47 atanh, 48 atan2, 49 atan, 50 asinh, 51 asin,
            52 acosh, 53 acos, 54 sum, 55 div, 56 precision, 57 round, 58 trunc, 59 count, 60 numberof,
            61 numberof on strings, 62 atleast, 63 atmost, 64 piecewise-linear term, 65 if on strings, 66 exactly,
            67 !atleast, 68 !atmost, 69 !exactly, 70 forall, 71 exists, 72 ==>, 73 <==>, 74 alldiff,
            75 !alldiff, 76 ^, 77 square, 78 ^, 79 logistic, 80 signpow""");

    private NlOperators() {}

    private static Map<Integer, String> names(String table) {
        Map<Integer, String> names = new HashMap<>();
        for (String entry : table.split(",\\s+")) {
            String[] parts = entry.split(" ", 2);
            names.put(Integer.valueOf(parts[0]), parts[1]);
        }
        return names;
    }

    /** The number of operands. Refuses an operator that no expression can stand for exactly. */
    static int arity(Field operator) {
        String name = NAMES.get(operator.rest().count());
        if (name == null) {
            throw operator.place().unsupported("the operator " + operator.quoted(), "write the model without it");
        }
        return switch (name) {
            case "negation", "not", "asinh", "acosh", "atanh", "square", "logistic" -> 1;
            case "+", "-", "*", "/", "^", "less", "div", "trunc", "atan2", "and", "or", "<==>", "signpow" -> 2;
            case "<", "<=", "=", ">=", ">", "!=" -> 2;
            case "atleast", "atmost", "exactly", "!atleast", "!atmost", "!exactly" -> 2;
            case "if", "==>" -> 3;
            case "min", "max", "sum", "count", "numberof", "forall", "exists" -> LISTED;
            case "piecewise-linear term" -> SLOPES;
            default -> {
                if (MathFunction.named(name).isEmpty()) {
                    throw operator.place()
                            .unsupported(
                                    "the operator '" + name + "' (" + operator.text() + ")",
                                    "write the model without it");
                }
                yield 1;
            }
        };
    }

    static Expression apply(int code, List<Expression> operands, LinePlace place) {
        return Operations.apply(Objects.requireNonNull(NAMES.get(code)), operands, place);
    }
}
