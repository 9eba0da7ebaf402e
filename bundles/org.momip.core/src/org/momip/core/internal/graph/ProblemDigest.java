package org.momip.core.internal.graph;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.Objective;
import org.momip.core.Problem;
import org.momip.core.Variable;

/**
 * A SHA-256 over a problem's names, ranges and expressions. Comments, layout and the way of giving data do not count.
 */
public final class ProblemDigest {
    private ProblemDigest() {}

    /** Leaves out the constraints that stand for limits. */
    public static String of(Problem problem) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            try (DataOutputStream out = new DataOutputStream(
                    new BufferedOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest)))) {
                write(problem.withoutLimits(), out);
            }
            return "sha256:" + HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException | IOException impossible) {
            throw new IllegalStateException("every Java has SHA-256, and nothing is written", impossible);
        }
    }

    private static void write(Problem problem, DataOutputStream out) throws IOException {
        for (Variable variable : problem.variables()) {
            out.writeChars(variable.name() + '\0');
            out.writeDouble(variable.lower());
            out.writeDouble(variable.upper());
            out.writeBoolean(variable.integer());
            out.writeInt(variable.values().size());
            for (double value : variable.values()) {
                out.writeDouble(value);
            }
        }
        for (Objective objective : problem.objectives()) {
            out.writeChars(objective.name() + '\0' + objective.sense());
        }
        for (Constraint constraint : problem.constraints()) {
            out.writeChars(constraint.name() + '\0' + constraint.relation());
        }
        List<Expression> roots = Expressions.roots(problem);
        Map<Expression, Integer> positions = new IdentityHashMap<>();
        for (Expression expression : Expressions.operandsFirst(roots)) {
            positions.put(expression, positions.size());
            out.writeUTF(expression.operator().name());
            switch (expression.operator()) {
                case CONSTANT -> out.writeDouble(expression.value());
                case VARIABLE -> out.writeInt(expression.variableIndex());
                case CALL -> out.writeUTF(expression.function().name());
                default -> out.writeInt(expression.operands().size());
            }
            for (Expression operand : expression.operands()) {
                out.writeInt(positions.getOrDefault(operand, -1));
            }
        }
        for (Expression root : roots) {
            out.writeInt(positions.getOrDefault(root, -1));
        }
    }
}
