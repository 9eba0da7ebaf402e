package org.momip.core;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.number.Real;

/**
 * An immutable expression, kept as it was written. Variables come from a {@link Problem.Builder}.
 *
 * <p>Expressions may share operands and be very deep, so they are compared by identity, and code that walks them
 * should neither recurse nor visit an operand twice.
 */
public final class Expression {
    private final Operator operator;
    private final List<Expression> operands;
    private final Real number;
    private final int variableIndex;
    private final @Nullable MathFunction function;

    private Expression(
            Operator operator,
            List<Expression> operands,
            Real number,
            int variableIndex,
            @Nullable MathFunction function) {
        this.operator = operator;
        this.operands = List.copyOf(operands);
        this.number = number;
        this.variableIndex = variableIndex;
        this.function = function;
    }

    private static Expression of(Operator operator, List<Expression> operands) {
        return new Expression(operator, operands, Real.ZERO, -1, null);
    }

    private static Expression chain(Operator operator, List<Expression> operands) {
        if (operands.isEmpty()) {
            throw new IllegalArgumentException(operator + " needs at least one operand");
        }
        return operands.size() == 1 ? operands.get(0) : of(operator, operands);
    }

    static Expression variable(int index) {
        return new Expression(Operator.VARIABLE, List.of(), Real.ZERO, index, null);
    }

    /**
     * A finite number, read as it is typed: 0.1 is a tenth, and 1.0 / 3 a third. One that is neither a decimal of up to
     * 15 digits nor such a simple fraction counts as computed, and the bounds hold for all within 3e-14 of it.
     */
    public static Expression constant(double value) {
        return exactly(Real.ofTyped(value));
    }

    /**
     * A finite number that need not be a double, such as a {@link java.math.BigDecimal} or another's {@link #number}.
     */
    public static Expression exactly(Number number) {
        Real real = Real.of(number);
        if (!real.isFinite()) {
            throw new IllegalArgumentException("a constant must be finite, but is " + real);
        }
        return new Expression(Operator.CONSTANT, List.of(), real, -1, null);
    }

    /** The sum, which is 0 without terms. */
    public static Expression sum(List<Expression> terms) {
        return terms.isEmpty() ? constant(0) : chain(Operator.SUM, terms);
    }

    /** The product, which is 1 without factors. */
    public static Expression product(List<Expression> factors) {
        return factors.isEmpty() ? constant(1) : chain(Operator.PRODUCT, factors);
    }

    /** The least of one or more operands. */
    public static Expression min(List<Expression> operands) {
        return chain(Operator.MINIMUM, operands);
    }

    /** The greatest of one or more operands. */
    public static Expression max(List<Expression> operands) {
        return chain(Operator.MAXIMUM, operands);
    }

    /** One of two values. A backend takes this only if it says so. */
    public static Expression ifNotNegative(Expression test, Expression then, Expression otherwise) {
        return of(Operator.CONDITIONAL, List.of(test, then, otherwise));
    }

    /** The angle of the point (x, y), from -pi to pi, and 0 at the origin. It is made of conditionals. */
    public static Expression atan2(Expression y, Expression x) {
        // Each quotient is used only where its divisor is not the smaller in size, or else next to the jump.
        Expression size = y.apply(MathFunction.ABS);
        Expression turned = x.dividedBy(y).apply(MathFunction.ATAN).negate();
        Expression onAxis = ifNotNegative(x, constant(0), constant(Math.PI));
        Expression upright = ifNotNegative(
                y.negate(), ifNotNegative(y, onAxis, turned.minus(Math.PI / 2)), turned.plus(Math.PI / 2));
        return ifNotNegative(size.minus(x), upright, y.dividedBy(x).apply(MathFunction.ATAN));
    }

    public Expression plus(Expression term) {
        return sum(List.of(this, term));
    }

    public Expression plus(double term) {
        return plus(constant(term));
    }

    public Expression minus(Expression term) {
        return plus(term.negate());
    }

    public Expression minus(double term) {
        return plus(-term);
    }

    public Expression times(Expression factor) {
        return product(List.of(this, factor));
    }

    public Expression times(double factor) {
        return times(constant(factor));
    }

    public Expression dividedBy(Expression divisor) {
        return of(Operator.QUOTIENT, List.of(this, divisor));
    }

    public Expression pow(Expression exponent) {
        return of(Operator.POWER, List.of(this, exponent));
    }

    public Expression pow(double exponent) {
        return pow(constant(exponent));
    }

    public Expression negate() {
        return of(Operator.NEGATION, List.of(this));
    }

    public Expression apply(MathFunction called) {
        return new Expression(Operator.CALL, List.of(this), Real.ZERO, -1, called);
    }

    public Operator operator() {
        return operator;
    }

    public List<Expression> operands() {
        return operands;
    }

    /** The number of a {@link Operator#CONSTANT}, rounded to a double. */
    public double value() {
        return number().doubleValue();
    }

    /** Encloses the number of a {@link Operator#CONSTANT} as it was typed. A rigorous backend computes with this. */
    public Range valueRange() {
        Real real = Real.of(number());
        return new Range(real.lower(), real.upper());
    }

    /** The number of a {@link Operator#CONSTANT} with all that is known of it, for {@link #exactly}. */
    public Number number() {
        if (operator != Operator.CONSTANT) {
            throw new IllegalStateException(operator + " is not a constant");
        }
        return number;
    }

    /** The position of a {@link Operator#VARIABLE} in {@link Problem#variables()}. */
    public int variableIndex() {
        if (operator != Operator.VARIABLE) {
            throw new IllegalStateException(operator + " is not a variable");
        }
        return variableIndex;
    }

    /** The function of a {@link Operator#CALL}. */
    public MathFunction function() {
        MathFunction called = function;
        if (called == null) {
            throw new IllegalStateException(operator + " is not a call");
        }
        return called;
    }
}
