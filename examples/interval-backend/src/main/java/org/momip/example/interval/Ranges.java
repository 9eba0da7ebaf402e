package org.momip.example.interval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.backend.Box;

/** The ranges of expressions on one box. */
final class Ranges {
    private final Box box;
    private final Map<Expression, Interval> known = new IdentityHashMap<>();

    Ranges(Box box) {
        this.box = box;
    }

    /** Expressions may be very deep and share operands, so this neither recurses nor computes one twice. */
    Interval of(Expression root) {
        Deque<Expression> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Expression next = pending.pop();
            List<Expression> missing = next.operands().stream()
                    .filter(operand -> !known.containsKey(operand))
                    .toList();
            if (missing.isEmpty()) {
                known.computeIfAbsent(next, this::compute);
            } else {
                pending.push(next);
                missing.forEach(pending::push);
            }
        }
        return Objects.requireNonNull(known.get(root));
    }

    private Interval compute(Expression expression) {
        List<Interval> operands = expression.operands().stream().map(known::get).toList();
        for (Interval operand : operands) {
            if (operand.isEmpty()) {
                return operand;
            }
        }
        return switch (expression.operator()) {
            case CONSTANT ->
                new Interval(
                        expression.valueRange().lower(), expression.valueRange().upper());
            case VARIABLE ->
                new Interval(box.lower()[expression.variableIndex()], box.upper()[expression.variableIndex()]);
            case SUM -> operands.stream().reduce(Interval::plus).orElseThrow();
            case NEGATION -> operands.get(0).negate();
            case PRODUCT -> operands.stream().reduce(Interval::times).orElseThrow();
            case QUOTIENT -> operands.get(0).times(operands.get(1).pow(Interval.of(-1)));
            case POWER -> operands.get(0).pow(operands.get(1));
            case MINIMUM -> operands.stream().reduce(Interval::min).orElseThrow();
            case MAXIMUM -> operands.stream().reduce(Interval::max).orElseThrow();
            case CALL -> call(expression.function(), operands.get(0));
            default ->
                throw new IllegalArgumentException(expression.operator() + " is not among the backend's operators");
        };
    }

    private static Interval call(MathFunction function, Interval argument) {
        return switch (function) {
            case ABS -> argument.abs();
            case SQRT -> argument.notNegative().through(Math::sqrt);
            case EXP -> argument.through(Math::exp);
            case LOG -> argument.notNegative().through(Math::log);
            default -> throw new IllegalArgumentException(function.symbol() + " is not among the backend's functions");
        };
    }
}
