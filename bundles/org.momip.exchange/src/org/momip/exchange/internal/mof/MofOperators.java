package org.momip.exchange.internal.mof;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.momip.core.Expression;
import org.momip.exchange.internal.formula.Operations;
import org.momip.exchange.internal.text.Field;
import org.momip.language.DiagnosticCode;

/** Julia's operators, in terms of {@link Operations}. */
final class MofOperators {
    private static final Set<String> SAME = Set.of(
            "abs sqrt exp log log10 floor ceil sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh".split(" "));

    /** Each function whose value is one over another's. Its inverse, such as asec, is the other's inverse of 1/x. */
    private static final Map<String, String> RECIPROCALS =
            Map.of("sec", "cos", "csc", "sin", "cot", "tan", "sech", "cosh", "csch", "sinh", "coth", "tanh");

    private static final Pattern OF_DEGREES = Pattern.compile("(a?)(sin|cos|tan|sec|csc|cot)d");
    private static final Expression ZERO = Expression.constant(0);
    private static final Expression ONE = Expression.constant(1);
    private static final Expression TWO = Expression.constant(2);

    private final Field name;

    private MofOperators(Field name) {
        this.name = name;
    }

    static Expression apply(Field name, List<Expression> operands) {
        return new MofOperators(name).apply(operands);
    }

    private Expression apply(List<Expression> operands) {
        int count = operands.size();
        return switch (name.text()) {
            case "+", "min", "max" -> named(name.text(), operands, count > 0);
            case "*" -> fold("*", operands);
            case "-" -> count == 1 ? of("negation", operands.get(0)) : fold("-", operands);
            case "/", "^", "<", "<=", ">", ">=" -> named(name.text(), operands, count == 2);
            case "==" -> named("=", operands, count == 2);
            case "&&" -> named("forall", operands, count > 0);
            case "||" -> named("exists", operands, count > 0);
            case "ifelse" -> named("if", operands, count == 3);
            default -> {
                if (name.text().equals("atan") && count == 2) {
                    yield named("atan2", operands, true);
                }
                Expression value = function(name.text(), count == 0 ? ONE : operands.get(0));
                requireCount(count, count == 1);
                yield value;
            }
        };
    }

    private void requireCount(int count, boolean fits) {
        if (!fits) {
            throw name.place()
                    .refuse(
                            DiagnosticCode.ARGUMENT_COUNT,
                            name.quoted() + " cannot take " + count + " arguments; mend the file");
        }
    }

    private Expression named(String operation, List<Expression> operands, boolean countFits) {
        requireCount(operands.size(), countFits);
        return Operations.apply(operation, operands, name.place());
    }

    private Expression fold(String operation, List<Expression> operands) {
        requireCount(operands.size(), !operands.isEmpty());
        return operands.stream()
                .reduce((left, right) -> of(operation, left, right))
                .orElseThrow();
    }

    private Expression of(String operation, Expression... operands) {
        return Operations.apply(name.place(), operation, operands);
    }

    private Expression function(String function, Expression argument) {
        String plain = RECIPROCALS.get(function);
        String inverted = function.startsWith("a") ? RECIPROCALS.get(function.substring(1)) : null;
        Matcher degrees = OF_DEGREES.matcher(function);
        if (SAME.contains(function)) {
            return of(function, argument);
        }
        if (plain != null) {
            // Unlike 1/tan, this has a value at a right angle.
            return function.equals("cot")
                    ? of("/", of("cos", argument), of("sin", argument))
                    : of("/", ONE, of(plain, argument));
        }
        if (inverted != null) {
            return of("a" + inverted, of("/", ONE, argument));
        }
        if (degrees.matches()) {
            return degrees.group(1).isEmpty()
                    ? function(degrees.group(2), function("deg2rad", argument))
                    : function("rad2deg", function("a" + degrees.group(2), argument));
        }
        return switch (function) {
            case "abs2" -> of("square", argument);
            case "inv" -> of("/", ONE, argument);
            case "cbrt" -> of("signpow", argument, of("/", ONE, Expression.constant(3)));
            case "sign" -> of("-", of(">", argument, ZERO), of("<", argument, ZERO));
            case "log2" -> of("/", of("log", argument), of("log", TWO));
            case "log1p" -> of("log", of("+", ONE, argument));
            case "exp2" -> of("^", TWO, argument);
            case "exp10" -> of("^", Expression.constant(10), argument);
            case "expm1" -> of("-", of("exp", argument), ONE);
            case "deg2rad" -> of("*", degree(), argument);
            case "rad2deg" -> of("/", argument, degree());
            default -> throw name.place().unsupported("the operator " + name.quoted(), "write the model without it");
        };
    }

    private Expression degree() {
        return of("/", of("atan", ONE), Expression.constant(45));
    }
}
