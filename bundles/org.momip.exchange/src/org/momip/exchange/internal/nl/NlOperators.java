package org.momip.exchange.internal.nl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Operator;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.number.RealFunctions;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.language.DiagnosticCode;

/** What the number after an {@code o} means. Numbers and meanings are those of the AMPL Solver Library. */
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
            67 !atleast, 68 !atmost, 69 !exactly, 70 forall, 71 exists, 72 ==>, 73 <==>, 74 alldiff""");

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
            case "negation", "not", "asinh", "acosh", "atanh" -> 1;
            case "+", "-", "*", "/", "^", "less", "div", "trunc", "atan2", "and", "or", "<==>" -> 2;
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

    /** Applies an operator. As in the language, a part without variables becomes a number, and must be finite. */
    static Expression apply(int code, List<Expression> operands, LinePlace place) {
        String name = Objects.requireNonNull(NAMES.get(code));
        return logical(name, operands).orElseGet(() -> arithmetic(name, operands, place));
    }

    private static Optional<Expression> logical(String name, List<Expression> operands) {
        Expression first = operands.get(0);
        Expression last = operands.get(operands.size() - 1);
        return switch (name) {
            case "<", "<=", "=", ">=", ">", "!=" -> Optional.of(NlConditions.compare(name, first, last));
            // These have a number on the left, and a count on the right.
            case "atleast" -> logical("<=", operands);
            case "atmost" -> logical(">=", operands);
            case "exactly" -> logical("=", operands);
            case "!atleast" -> logical(">", operands);
            case "!atmost" -> logical("<", operands);
            case "!exactly" -> logical("!=", operands);
            case "not" -> Optional.of(NlConditions.not(first));
            case "and", "forall" -> Optional.of(NlConditions.all(operands));
            case "or", "exists" -> Optional.of(NlConditions.any(operands));
            case "if", "==>" -> Optional.of(NlConditions.choose(first, operands.get(1), last));
            case "<==>" -> logical("=", List.of(NlConditions.truth(first), NlConditions.truth(last)));
            case "count" ->
                Optional.of(count(operands.stream().map(NlConditions::truth).toList()));
            case "numberof" ->
                Optional.of(count(operands.stream()
                        .skip(1)
                        .map(other -> NlConditions.compare("=", other, first))
                        .toList()));
            default -> Optional.empty();
        };
    }

    private static Expression count(List<Expression> truths) {
        return truths.stream().allMatch(NlOperators::isConstant)
                ? Expression.constant(
                        truths.stream().mapToDouble(Expression::value).sum())
                : Expression.sum(truths);
    }

    private static Expression arithmetic(String name, List<Expression> operands, LinePlace place) {
        Expression first = operands.get(0);
        Expression last = operands.get(operands.size() - 1);
        boolean lastIsZero = isConstant(last) && last.value() == 0;
        if (lastIsZero && (name.equals("/") || name.equals("div"))) {
            throw place.refuse(DiagnosticCode.UNDEFINED_VALUE, "this divides by zero; divide by something else");
        }
        if (!lastIsZero && name.equals("trunc")) {
            throw place.unsupported("'trunc' with a number of decimal places", "scale the value, and use floor");
        }
        if (name.equals("piecewise-linear term")) {
            return NlFunctions.piecewiseLinear(operands, place);
        }
        if (operands.stream().allMatch(NlOperators::isConstant)) {
            Real value = value(
                    name,
                    operands.stream().map(operand -> Real.of(operand.number())).toList());
            if (!value.isFinite()) {
                throw place.refuse(
                        DiagnosticCode.UNDEFINED_VALUE, "this '" + name + "' has no finite value; change its operands");
            }
            // Where rounding leaves open whether there is a value, the double counts.
            return value.enclosure().isFinite() ? Expression.exactly(value) : Expression.constant(value.doubleValue());
        }
        return switch (name) {
            case "+", "sum" -> Expression.sum(operands);
            case "-" -> difference(first, last);
            case "*" -> first.times(last);
            case "/" -> first.dividedBy(last);
            case "^" -> first.pow(last);
            case "less" -> Expression.max(List.of(difference(first, last), Expression.constant(0)));
            case "div" -> NlFunctions.towardsZero(first.dividedBy(last));
            case "trunc" -> NlFunctions.towardsZero(first);
            case "min" -> Expression.min(operands);
            case "max" -> Expression.max(operands);
            case "negation" -> first.negate();
            case "atan2" -> Expression.atan2(first, last);
            case "asinh" -> NlFunctions.asinh(first);
            case "acosh" -> NlFunctions.acosh(first);
            case "atanh" -> NlFunctions.atanh(first);
            default -> first.apply(MathFunction.named(name).orElseThrow());
        };
    }

    static boolean isConstant(Expression expression) {
        return expression.operator() == Operator.CONSTANT;
    }

    static Expression difference(Expression left, Expression right) {
        return isConstant(right)
                ? left.plus(Expression.exactly(Real.of(right.number()).negate()))
                : left.minus(right);
    }

    private static Real value(String name, List<Real> operands) {
        Real first = operands.get(0);
        Real last = operands.get(operands.size() - 1);
        double plain = first.doubleValue();
        return switch (name) {
            case "+", "sum" -> operands.stream().reduce(Real.ZERO, Real::plus);
            case "-" -> first.minus(last);
            case "*" -> first.times(last);
            case "/" -> first.dividedBy(last);
            case "^" -> RealFunctions.power(first, last);
            case "less" -> first.minus(last).max(Real.ZERO);
            case "div" -> RealFunctions.truncate(first.dividedBy(last));
            case "trunc" -> RealFunctions.truncate(first);
            case "min" -> operands.stream().reduce(first, Real::min);
            case "max" -> operands.stream().reduce(first, Real::max);
            case "negation" -> first.negate();
            case "atan2" -> Real.ofTyped(StrictMath.atan2(plain, last.doubleValue()));
            case "asinh" ->
                Real.ofTyped(Math.copySign(StrictMath.log(Math.abs(plain) + Math.sqrt(plain * plain + 1)), plain));
            case "acosh" -> Real.ofTyped(StrictMath.log(plain + Math.sqrt(plain * plain - 1)));
            case "atanh" -> Real.ofTyped(0.5 * StrictMath.log((1 + plain) / (1 - plain)));
            default -> RealFunctions.ofData(MathFunction.named(name).orElseThrow(), first);
        };
    }
}
