package org.momip.solver.internal.conflict;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.internal.graph.Expressions;
import org.momip.core.internal.number.Rational;
import org.momip.core.internal.number.Real;

/**
 * A linear expression in exact arithmetic. The graph's weights will not do: they are intervals, which never cancel, and
 * a variable without bounds has to.
 *
 * @param weights by the variable's position; none is zero
 */
record LinearForm(Map<Integer, Rational> weights, Rational constant) {
    /** Empty if the expression is not linear as it is written. */
    static Optional<LinearForm> of(Expression root) {
        List<Expression> order = Expressions.operandsFirst(List.of(root));
        Map<Expression, Rational> atOrigin = new IdentityHashMap<>();
        Map<Expression, Boolean> varies = new IdentityHashMap<>();
        for (Expression expression : order) {
            int varying = 0;
            for (Expression operand : expression.operands()) {
                varying += varies.containsKey(operand) ? 1 : 0;
            }
            Rational value = valueAtOrigin(expression, atOrigin);
            if (value == null
                    || expression.operator() == Operator.PRODUCT && varying > 1
                    || expression.operator() == Operator.QUOTIENT
                            && varies.containsKey(expression.operands().get(1))) {
                return Optional.empty();
            }
            atOrigin.put(expression, value);
            if (varying > 0 || expression.operator() == Operator.VARIABLE) {
                varies.put(expression, true);
            }
        }
        // Weights go from the root down, so that a chain of partial sums takes linear time.
        Map<Expression, Rational> shares = new IdentityHashMap<>(Map.of(root, Rational.ONE));
        Map<Integer, Rational> weights = new HashMap<>();
        for (int step = order.size() - 1; step >= 0; step--) {
            Expression expression = order.get(step);
            Rational share = shares.getOrDefault(expression, Rational.ZERO);
            if (expression.operator() == Operator.VARIABLE && share.signum() != 0) {
                weights.put(expression.variableIndex(), share);
            }
            for (Expression operand : expression.operands()) {
                if (varies.containsKey(operand)) {
                    shares.merge(operand, share.times(slope(expression, operand, atOrigin)), Rational::plus);
                }
            }
        }
        return Optional.of(new LinearForm(weights, value(root, atOrigin)));
    }

    /** A number that is not known exactly counts as its decimal, which the simplex's least miss allows for. */
    static Rational fraction(Real number) {
        return number.isExact() ? number.fraction() : Rational.of(BigDecimal.valueOf(number.doubleValue()));
    }

    private static @Nullable Rational valueAtOrigin(Expression expression, Map<Expression, Rational> values) {
        List<Expression> operands = expression.operands();
        return switch (expression.operator()) {
            case CONSTANT -> fraction(Real.of(expression.number()));
            case VARIABLE -> Rational.ZERO;
            case NEGATION -> value(operands.get(0), values).negate();
            case SUM -> {
                Rational sum = Rational.ZERO;
                for (Expression term : operands) {
                    sum = sum.plus(value(term, values));
                }
                yield sum;
            }
            case PRODUCT -> productWithout(null, operands, values);
            case QUOTIENT -> {
                Rational divisor = value(operands.get(1), values);
                yield divisor.signum() == 0
                        ? null
                        : value(operands.get(0), values).dividedBy(divisor);
            }
            default -> null;
        };
    }

    private static Rational slope(Expression expression, Expression operand, Map<Expression, Rational> values) {
        return switch (expression.operator()) {
            case NEGATION -> Rational.ONE.negate();
            case PRODUCT -> productWithout(operand, expression.operands(), values);
            case QUOTIENT -> Rational.ONE.dividedBy(value(expression.operands().get(1), values));
            default -> Rational.ONE;
        };
    }

    private static Rational productWithout(
            @Nullable Expression omitted, List<Expression> factors, Map<Expression, Rational> values) {
        Rational product = Rational.ONE;
        for (Expression factor : factors) {
            product = factor == omitted ? product : product.times(value(factor, values));
        }
        return product;
    }

    private static Rational value(Expression expression, Map<Expression, Rational> values) {
        return Objects.requireNonNull(values.get(expression));
    }
}
