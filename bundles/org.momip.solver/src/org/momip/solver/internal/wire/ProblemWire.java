package org.momip.solver.internal.wire;

import java.io.DataOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.MathFunction;
import org.momip.core.Objective;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Sense;
import org.momip.core.Variable;
import org.momip.core.internal.graph.Expressions;
import org.momip.core.internal.interval.Interval;
import org.momip.core.internal.number.Rational;
import org.momip.core.internal.number.Real;

/** A problem's variables, objectives and constraints, with all that is known of each number. */
public final class ProblemWire {
    private ProblemWire() {}

    public static void write(DataOutputStream out, Problem problem) throws IOException {
        out.writeInt(problem.variables().size());
        for (Variable variable : problem.variables()) {
            Wire.writeText(out, variable.name());
            out.writeDouble(variable.lower());
            out.writeDouble(variable.upper());
            out.writeBoolean(variable.integer());
            Wire.writeVector(
                    out, variable.values().stream().mapToDouble(value -> value).toArray());
        }
        Map<Expression, Integer> positions = new IdentityHashMap<>();
        List<Expression> expressions = Expressions.operandsFirst(Expressions.roots(problem));
        out.writeInt(expressions.size());
        for (Expression expression : expressions) {
            write(out, expression, positions);
            positions.put(expression, positions.size());
        }
        out.writeInt(problem.objectives().size());
        for (Objective objective : problem.objectives()) {
            Wire.writeText(out, objective.name());
            out.writeBoolean(objective.sense() == Sense.MINIMIZE);
            out.writeInt(positions.getOrDefault(objective.expression(), -1));
        }
        out.writeInt(problem.constraints().size());
        for (Constraint constraint : problem.constraints()) {
            Wire.writeText(out, constraint.name());
            out.writeInt(positions.getOrDefault(constraint.left(), -1));
            out.writeByte(constraint.relation().ordinal());
            out.writeInt(positions.getOrDefault(constraint.right(), -1));
        }
    }

    private static void write(DataOutputStream out, Expression expression, Map<Expression, Integer> positions)
            throws IOException {
        out.writeByte(expression.operator().ordinal());
        out.writeInt(expression.operands().size());
        for (Expression operand : expression.operands()) {
            out.writeInt(positions.getOrDefault(operand, -1));
        }
        if (expression.operator() == Operator.VARIABLE) {
            out.writeInt(expression.variableIndex());
        } else if (expression.operator() == Operator.CALL) {
            Wire.writeText(out, expression.function().name());
        } else if (expression.operator() == Operator.CONSTANT) {
            Real number = Real.of(expression.number());
            boolean fraction = number.isExact() && number.lower() < number.upper();
            out.writeBoolean(fraction);
            if (fraction) {
                Wire.writeBytes(out, number.fraction().numerator().toByteArray());
                Wire.writeBytes(out, number.fraction().denominator().toByteArray());
            } else {
                out.writeDouble(number.doubleValue());
                out.writeDouble(number.lower());
                out.writeDouble(number.upper());
            }
        }
    }

    public static Problem read(ByteBuffer in) {
        Problem.Builder builder = Problem.builder();
        List<Expression> variables = Wire.readList(
                in,
                () -> builder.variable(new Variable(
                        Wire.readText(in),
                        in.getDouble(),
                        in.getDouble(),
                        in.get() != 0,
                        Arrays.stream(Wire.readVector(in)).boxed().toList())));
        List<Expression> expressions = new ArrayList<>();
        for (int left = Wire.readCount(in); left > 0; left--) {
            expressions.add(read(in, variables, expressions));
        }
        for (int left = Wire.readCount(in); left > 0; left--) {
            String name = Wire.readText(in);
            if (in.get() != 0) {
                builder.minimize(name, expressions.get(in.getInt()));
            } else {
                builder.maximize(name, expressions.get(in.getInt()));
            }
        }
        for (int left = Wire.readCount(in); left > 0; left--) {
            builder.constraint(
                    Wire.readText(in),
                    expressions.get(in.getInt()),
                    Relation.values()[in.get()],
                    expressions.get(in.getInt()));
        }
        return builder.build();
    }

    private static Expression read(ByteBuffer in, List<Expression> variables, List<Expression> earlier) {
        Operator operator = Operator.values()[in.get()];
        List<Expression> operands = Wire.readList(in, () -> earlier.get(in.getInt()));
        return switch (operator) {
            case CONSTANT ->
                Expression.exactly(
                        in.get() != 0
                                ? Real.of(new Rational(
                                        new BigInteger(Wire.readBytes(in)), new BigInteger(Wire.readBytes(in))))
                                : Real.within(in.getDouble(), new Interval(in.getDouble(), in.getDouble())));
            case VARIABLE -> variables.get(in.getInt());

            case CALL -> operands.get(0).apply(MathFunction.valueOf(Wire.readText(in)));
            default -> Expressions.combine(operator, operands);
        };
    }
}
