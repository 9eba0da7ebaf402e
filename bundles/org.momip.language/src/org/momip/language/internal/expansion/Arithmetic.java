package org.momip.language.internal.expansion;

import org.momip.core.MathFunction;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.number.RealFunctions;
import org.momip.core.internal.text.Decimals;
import org.momip.language.DiagnosticCode;
import org.momip.model.Formula;
import org.momip.model.OperatorKind;

/** Operations on constants, exact where they can be. A result may be infinite only if an operand is. */
final class Arithmetic {
    private final ExpansionContext context;

    Arithmetic(ExpansionContext context) {
        this.context = context;
    }

    /** As in AMPL, div truncates towards zero, and mod has the sign of its left operand. */
    Real apply(Formula place, Real first, OperatorKind operator, Real second) {
        double left = first.doubleValue();
        double right = second.doubleValue();
        if (right == 0
                && (operator == OperatorKind.DIVIDE || operator == OperatorKind.DIV || operator == OperatorKind.MOD)) {
            throw divisionByZero(place);
        }
        Real result =
                switch (operator) {
                    case PLUS -> first.plus(second);
                    case MINUS -> first.minus(second);
                    case POSITIVE_DIFFERENCE -> left > right ? first.minus(second) : Real.ZERO;
                    case TIMES -> first.times(second);
                    case DIVIDE -> first.dividedBy(second);
                    case DIV -> RealFunctions.truncate(first.dividedBy(second));
                    case MOD -> remainder(first, second);
                    default -> throw new IllegalArgumentException(operator + " is not arithmetic");
                };
        double value = result.doubleValue();
        if (isDefined(value, left, right)) {
            if (operator == OperatorKind.MOD && value != 0 && left < 0 != right < 0) {
                context.warnOfDialect(place, show(left) + " mod " + show(right), value, value + right);
            }
            return enclosed(result);
        }
        throw undefined(place, show(left) + " " + symbol(operator) + " " + show(right));
    }

    private static Real remainder(Real left, Real right) {
        double plain = left.doubleValue() % right.doubleValue();
        if (left.isWhole() && right.isWhole()) {
            return Real.ofBinary(plain);
        }
        Real quotient = left.dividedBy(right);
        return quotient.isExact() ? left.minus(right.times(RealFunctions.truncate(quotient))) : Real.ofTyped(plain);
    }

    Real power(Formula place, Real base, Real exponent) {
        Real result = RealFunctions.power(base, exponent);
        if (isDefined(result.doubleValue(), base.doubleValue(), exponent.doubleValue())) {
            return enclosed(result);
        }
        throw undefined(place, show(base.doubleValue()) + "^" + show(exponent.doubleValue()));
    }

    Real call(Formula place, MathFunction function, Real argument) {
        Real result = RealFunctions.ofData(function, argument);
        if (isDefined(result.doubleValue(), argument.doubleValue(), argument.doubleValue())) {
            return enclosed(result);
        }
        throw undefined(place, function.symbol() + "(" + Decimals.text(argument.doubleValue()) + ")");
    }

    /** Where rounding leaves open whether there is a value, as for tan(pi / 2), the double counts. */
    private static Real enclosed(Real result) {
        return result.enclosure().isFinite() ? result : Real.ofTyped(result.doubleValue());
    }

    AbandonedFormula divisionByZero(Formula divisor) {
        return context.fail(
                divisor, DiagnosticCode.UNDEFINED_VALUE, "this divisor is zero", "divide by something else");
    }

    private static boolean isDefined(double result, double left, double right) {
        return Double.isFinite(result)
                || !Double.isNaN(result) && (Double.isInfinite(left) || Double.isInfinite(right));
    }

    private AbandonedFormula undefined(Formula place, String operation) {
        return context.fail(
                place, DiagnosticCode.UNDEFINED_VALUE, operation + " has no finite value", "change the operands");
    }

    private static String show(double value) {
        return value < 0 ? "(" + Decimals.text(value) + ")" : Decimals.text(value);
    }

    private static String symbol(OperatorKind operator) {
        return switch (operator) {
            case PLUS -> "+";
            case MINUS -> "-";
            case POSITIVE_DIFFERENCE -> "less";
            case TIMES -> "*";
            case DIV -> "div";
            case MOD -> "mod";
            default -> "/";
        };
    }
}
