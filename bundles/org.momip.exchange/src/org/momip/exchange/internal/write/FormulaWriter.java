package org.momip.exchange.internal.write;

import java.util.List;
import java.util.Map;
import org.momip.core.Expression;
import org.momip.core.Operator;

/**
 * Writes expressions with the parentheses that keep their order of evaluation. It recurses, so the caller must have
 * named enough parts to keep each formula shallow.
 */
final class FormulaWriter {
    /** Loosest first. */
    private enum Level {
        CONDITIONAL,
        SUM,
        PRODUCT,
        SIGNED,
        POWER,
        PRIMARY
    }

    private final Map<Expression, String> names;
    private final WrappedStatement statement;

    /** The names are those of the variables and of the defined variables so far. */
    FormulaWriter(Map<Expression, String> names, WrappedStatement statement) {
        this.names = names;
        this.statement = statement;
    }

    /** Writes what nothing follows that an 'else' could take for its own. */
    void write(Expression expression) {
        write(expression, Level.CONDITIONAL, false);
    }

    /** Writes what has a comparison or a keyword after it. */
    void writeSide(Expression expression) {
        write(expression, Level.SUM, false);
    }

    /** With {@code unsigned}, the caller has written the sign of the number that the expression starts with. */
    private void write(Expression expression, Level least, boolean unsigned) {
        String name = names.get(expression);
        if (name != null) {
            statement.add(name);
        } else if (level(expression).compareTo(least) < 0) {
            statement.add("(");
            writeBare(expression, unsigned);
            statement.add(")");
        } else {
            writeBare(expression, unsigned);
        }
    }

    private void writeBare(Expression expression, boolean unsigned) {
        List<Expression> operands = expression.operands();
        switch (expression.operator()) {
            case CONSTANT -> statement.add(unsigned ? -expression.value() : expression.value());
            case SUM -> {
                writeSide(operands.get(0));
                operands.stream().skip(1).forEach(this::writeTerm);
            }
            case NEGATION -> {
                statement.add("-");
                write(operands.get(0), Level.POWER, false);
            }
            case PRODUCT, QUOTIENT -> {
                write(operands.get(0), Level.PRODUCT, unsigned);
                for (int index = 1; index < operands.size(); index++) {
                    String symbol = expression.operator() == Operator.PRODUCT ? "*" : "/";
                    if (index == 1 && operands.get(0).operator() == Operator.CONSTANT) {
                        statement.add(symbol);
                    } else {
                        statement.wrapOrAdd(symbol);
                    }
                    write(operands.get(index), Level.POWER, false);
                }
            }
            case POWER -> {
                write(operands.get(0), Level.PRIMARY, false);
                statement.add("^");
                write(operands.get(1), Level.PRIMARY, false);
            }
            case MINIMUM -> writeCall("min", operands);
            case MAXIMUM -> writeCall("max", operands);
            case CALL -> writeCall(expression.function().symbol(), operands);
            case CONDITIONAL ->
                Arctangent.arguments(expression)
                        .ifPresentOrElse(pair -> writeCall("atan2", pair), () -> writeConditional(operands));
            default -> throw new IllegalArgumentException("the language cannot express " + expression.operator());
        }
    }

    private void writeConditional(List<Expression> operands) {
        statement.add("if ");
        new ConditionWriter(statement, names::containsKey, this::writeSide).write(operands.get(0));
        statement.wrapOrAdd(" then ");
        writeSide(operands.get(1));
        statement.wrapOrAdd(" else ");
        write(operands.get(2));
    }

    /** Moving a sign out of a product changes no digit of its value. */
    private void writeTerm(Expression term) {
        if (term.operator() == Operator.NEGATION && !names.containsKey(term)) {
            statement.wrapOrAdd(" - ");
            write(term.operands().get(0), Level.PRODUCT, false);
        } else {
            boolean negative = startsWithNegativeNumber(term);
            statement.wrapOrAdd(negative ? " - " : " + ");
            write(term, Level.PRODUCT, negative);
        }
    }

    private boolean startsWithNegativeNumber(Expression term) {
        Expression first = term;
        while (level(first) == Level.PRODUCT && !names.containsKey(first)) {
            first = first.operands().get(0);
        }
        return first.operator() == Operator.CONSTANT && first.value() < 0;
    }

    private void writeCall(String function, List<Expression> arguments) {
        statement.add(function + "(");
        write(arguments.get(0));
        for (Expression argument : arguments.subList(1, arguments.size())) {
            statement.add(",").wrapOrAdd(" ");
            write(argument);
        }
        statement.add(")");
    }

    private static Level level(Expression expression) {
        return switch (expression.operator()) {
            case CONDITIONAL -> Arctangent.arguments(expression).isPresent() ? Level.PRIMARY : Level.CONDITIONAL;
            case SUM -> Level.SUM;
            case PRODUCT, QUOTIENT -> Level.PRODUCT;
            case NEGATION -> Level.SIGNED;
            case CONSTANT -> expression.value() < 0 ? Level.SIGNED : Level.PRIMARY;
            case POWER -> Level.POWER;
            default -> Level.PRIMARY;
        };
    }
}
