package org.momip.exchange.internal.formula;

import java.util.List;
import java.util.Optional;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Operator;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.number.RealFunctions;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.language.DiagnosticCode;

/** Operators by the names that AMPL gives them. */
public final class Operations {
    private static final Expression ONE = Expression.constant(1);

    private Operations() {}

    /** As in the language, a part without variables becomes a number, and must be finite. */
    public static Expression apply(String name, List<Expression> operands, LinePlace place) {
        return logical(name, operands).orElseGet(() -> switch (name) {
            case "square" -> apply(place, "^", operands.get(0), Expression.constant(2));
            case "logistic" ->
                apply(place, "/", ONE, apply(place, "+", ONE, apply(place, "exp", apply("negation", operands, place))));
            case "signpow" -> signedPower(operands.get(0), operands.get(1), place);
            default -> arithmetic(name, operands, place);
        });
    }

    public static Expression apply(LinePlace place, String name, Expression... operands) {
        return apply(name, List.of(operands), place);
    }

    /** With a positive exponent it needs no conditional, which not every backend takes. */
    private static Expression signedPower(Expression base, Expression exponent, LinePlace place) {
        Expression zero = Expression.constant(0);
        if (isConstant(exponent) && exponent.value() > 0) {
            return apply(
                    place,
                    "-",
                    apply(place, "^", apply(place, "max", base, zero), exponent),
                    apply(place, "^", apply(place, "max", apply(place, "negation", base), zero), exponent));
        }
        Expression size = apply(place, "^", apply(place, "abs", base), exponent);
        return apply(place, "if", apply(place, ">=", base, zero), size, apply(place, "negation", size));
    }

    private static Optional<Expression> logical(String name, List<Expression> operands) {
        Expression first = operands.get(0);
        Expression last = operands.get(operands.size() - 1);
        return switch (name) {
            case "<", "<=", "=", ">=", ">", "!=" -> Optional.of(NumericConditions.compare(name, first, last));
            // These have a number on the left, and a count on the right.
            case "atleast" -> logical("<=", operands);
            case "atmost" -> logical(">=", operands);
            case "exactly" -> logical("=", operands);
            case "!atleast" -> logical(">", operands);
            case "!atmost" -> logical("<", operands);
            case "!exactly" -> logical("!=", operands);
            case "not" -> Optional.of(NumericConditions.not(first));
            case "and", "forall" -> Optional.of(NumericConditions.all(operands));
            case "or", "exists" -> Optional.of(NumericConditions.any(operands));
            case "if", "==>" -> Optional.of(NumericConditions.choose(first, operands.get(1), last));
            case "<==>" -> logical("=", List.of(NumericConditions.truth(first), NumericConditions.truth(last)));
            case "count" ->
                Optional.of(
                        count(operands.stream().map(NumericConditions::truth).toList()));
            case "numberof" ->
                Optional.of(count(operands.stream()
                        .skip(1)
                        .map(other -> NumericConditions.compare("=", other, first))
                        .toList()));
            default -> Optional.empty();
        };
    }

    private static Expression count(List<Expression> truths) {
        return truths.stream().allMatch(Operations::isConstant)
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
            return DerivedFunctions.piecewiseLinear(operands, place);
        }
        if (operands.stream().allMatch(Operations::isConstant)) {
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
            case "div" -> DerivedFunctions.towardsZero(first.dividedBy(last));
            case "trunc" -> DerivedFunctions.towardsZero(first);
            case "min" -> Expression.min(operands);
            case "max" -> Expression.max(operands);
            case "negation" -> first.negate();
            case "atan2" -> Expression.atan2(first, last);
            case "asinh" -> DerivedFunctions.asinh(first);
            case "acosh" -> DerivedFunctions.acosh(first);
            case "atanh" -> DerivedFunctions.atanh(first);
            default -> first.apply(MathFunction.named(name).orElseThrow());
        };
    }

    public static boolean isConstant(Expression expression) {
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
