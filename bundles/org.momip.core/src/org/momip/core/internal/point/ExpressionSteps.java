package org.momip.core.internal.point;

import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Operator;
import org.momip.core.internal.graph.Expressions;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.number.RealFunctions;

/** A problem's expressions as they were written, each after its operands, to be evaluated at a point. Immutable. */
final class ExpressionSteps {
    private static final Real UNDEFINED = Real.ofBinary(Double.NaN);

    private final Expression[] steps;
    private final int[][] operands;
    private final int[] roots;
    private final boolean hasJump;

    /** For each constant, its number without the fraction. */
    private final Real[] blurred;

    ExpressionSteps(List<Expression> rootExpressions) {
        steps = Expressions.operandsFirst(rootExpressions).toArray(new Expression[0]);
        Map<Expression, Integer> positions = new IdentityHashMap<>();
        operands = new int[steps.length][];
        for (int step = 0; step < operands.length; step++) {
            positions.put(steps[step], step);
            operands[step] = positionsOf(steps[step].operands(), positions);
        }
        roots = positionsOf(rootExpressions, positions);
        hasJump = Arrays.stream(steps).anyMatch(Expressions::isJump);
        blurred = new Real[steps.length];
        Arrays.setAll(
                blurred,
                step -> steps[step].operator() == Operator.CONSTANT
                        ? Real.of(steps[step].number()).blurred()
                        : UNDEFINED);
    }

    private static int[] positionsOf(List<Expression> expressions, Map<Expression, Integer> positions) {
        int[] result = new int[expressions.size()];
        for (int index = 0; index < result.length; index++) {
            result[index] = Objects.requireNonNull(positions.get(expressions.get(index)));
        }
        return result;
    }

    /** The step of one of the roots. */
    int root(int position) {
        return roots[position];
    }

    /** Whether there is a floor, a ceiling or a conditional. */
    boolean hasJump() {
        return hasJump;
    }

    /** Whether every root is certainly defined. */
    boolean isCertain(Real[] values) {
        for (int root : roots) {
            if (!values[root].enclosure().isFinite()) {
                return false;
            }
        }
        return true;
    }

    /**
     * The value of every step. It is not finite where the step is undefined or overflows, and its enclosure is not
     * where rounding leaves that open, or leaves open which side of a conditional is taken.
     */
    Real[] evaluate(IntFunction<Real> variables, boolean withFractions) {
        Real[] values = new Real[steps.length];
        for (int step = 0; step < values.length; step++) {
            values[step] =
                    withFractions || blurred[step] == UNDEFINED ? evaluate(step, values, variables) : blurred[step];
        }
        return values;
    }

    /** Evaluates again, with fractions, those of some roots that depend only on round variables. */
    void sharpen(Real[] values, BitSet wanted, IntPredicate round, IntFunction<Real> variables) {
        boolean[] unround = new boolean[steps.length];
        for (int step = 0; step < steps.length; step++) {
            unround[step] = steps[step].operator() == Operator.VARIABLE && !round.test(steps[step].variableIndex());
            for (int operand : operands[step]) {
                unround[step] |= unround[operand];
            }
        }
        boolean[] needed = new boolean[steps.length];
        for (int root = wanted.nextSetBit(0); root >= 0; root = wanted.nextSetBit(root + 1)) {
            needed[roots[root]] = !unround[roots[root]];
        }
        for (int step = steps.length - 1; step >= 0; step--) {
            for (int operand = 0; needed[step] && operand < operands[step].length; operand++) {
                needed[operands[step][operand]] = true;
            }
        }
        for (int step = 0; step < steps.length; step++) {
            values[step] = needed[step] ? evaluate(step, values, variables) : values[step];
        }
    }

    private Real evaluate(int step, Real[] values, IntFunction<Real> variables) {
        Expression expression = steps[step];
        int[] from = operands[step];
        int needed = expression.operator() == Operator.CONDITIONAL ? 1 : from.length;
        boolean certain = true;
        // An undefined value and an unbounded enclosure are passed on explicitly, since 0 * x and x^0 would hide them.
        for (int operand = 0; operand < needed; operand++) {
            Real value = values[from[operand]];
            if (!value.isFinite()) {
                return UNDEFINED;
            }
            certain &= Double.isFinite(value.lower()) && Double.isFinite(value.upper());
        }
        Real value = apply(expression, from, values, variables);
        return certain ? value : Real.within(value.doubleValue(), Interval.ALL);
    }

    private static Real apply(Expression expression, int[] from, Real[] values, IntFunction<Real> variables) {
        return switch (expression.operator()) {
            case CONSTANT -> Real.of(expression.number());
            case VARIABLE -> variables.apply(expression.variableIndex());
            case NEGATION -> values[from[0]].negate();
            case QUOTIENT -> values[from[0]].dividedBy(values[from[1]]);
            case POWER -> RealFunctions.power(values[from[0]], values[from[1]]);
            case CALL -> RealFunctions.apply(expression.function(), values[from[0]]);
            case SUM, PRODUCT, MINIMUM, MAXIMUM -> fold(expression.operator(), from, values);
            case CONDITIONAL -> choose(values[from[0]], values[from[1]], values[from[2]]);
        };
    }

    private static Real choose(Real test, Real then, Real otherwise) {
        if (test.lower() >= 0 || test.upper() < 0) {
            return test.lower() >= 0 ? then : otherwise;
        }
        return Real.within(
                (test.doubleValue() >= 0 ? then : otherwise).doubleValue(),
                then.isFinite() && otherwise.isFinite() ? then.enclosure().hull(otherwise.enclosure()) : Interval.ALL);
    }

    private static Real fold(Operator operator, int[] from, Real[] values) {
        Real result = values[from[0]];
        for (int operand = 1; operand < from.length; operand++) {
            Real next = values[from[operand]];
            result = switch (operator) {
                case SUM -> result.plus(next);
                case PRODUCT -> result.times(next);
                case MINIMUM -> result.min(next);
                default -> result.max(next);
            };
        }
        return result;
    }

    /**
     * The size of every step: that of its largest term, were it multiplied out. It does not vanish where terms cancel,
     * and does not grow next to a pole by more than the value does.
     */
    double[] sizes(Real[] values) {
        double[] sizes = new double[steps.length];
        for (int step = 0; step < sizes.length; step++) {
            double ofTerms = sizeOfTerms(steps[step], operands[step], values, sizes);
            double own = Math.abs(values[step].doubleValue());
            sizes[step] = ofTerms > own && ofTerms < Double.POSITIVE_INFINITY ? ofTerms : own;
        }
        return sizes;
    }

    private static double sizeOfTerms(Expression expression, int[] from, Real[] values, double[] sizes) {
        return switch (expression.operator()) {
            case CONSTANT, VARIABLE -> 0;
            case SUM, NEGATION, PRODUCT -> {
                double size = sizes[from[0]];
                for (int operand = 1; operand < from.length; operand++) {
                    double next = sizes[from[operand]];
                    size = expression.operator() == Operator.PRODUCT ? size * next : Math.max(size, next);
                }
                yield size;
            }
            case MINIMUM, MAXIMUM -> {
                double value = fold(expression.operator(), from, values).doubleValue();
                yield Arrays.stream(from)
                        .filter(operand -> values[operand].doubleValue() == value)
                        .mapToDouble(operand -> sizes[operand])
                        .max()
                        .orElse(0);
            }
            case QUOTIENT -> sizes[from[0]] / sizes[from[1]];
            case POWER -> {
                // A high power of a difference would otherwise have a size far beyond its slope.
                double exponent = values[from[1]].doubleValue();
                double base = Math.abs(values[from[0]].doubleValue());
                yield exponent > 2
                        ? Math.pow(base, exponent - 2) * sizes[from[0]] * sizes[from[0]]
                        : Math.pow(sizes[from[0]], exponent);
            }
            case CALL -> sizeOfCall(expression.function(), sizes[from[0]]);
            case CONDITIONAL -> sizes[from[values[from[0]].doubleValue() >= 0 ? 1 : 2]];
        };
    }

    private static double sizeOfCall(MathFunction function, double argument) {
        return switch (function) {
            case ABS -> argument;
            case SQRT -> Math.sqrt(argument);
            case LOG, LOG10, COS, ACOS -> 1;
            case SIN, TAN, ASIN, ATAN, SINH, TANH -> Math.min(argument, 1);
            case EXP, COSH, FLOOR, CEIL -> 0;
        };
    }
}
