package org.momip.exchange.internal.write;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Constraint;
import org.momip.core.Expression;
import org.momip.core.Objective;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Sense;
import org.momip.core.Variable;
import org.momip.core.internal.graph.Expressions;
import org.momip.language.internal.text.Quoting;

/** Writes a problem as a model with the same variables, objectives and constraints, in the same order. */
public final class ModelWriter {
    /** An operator opens at most two of the language's 200 levels: its own, and a pair of parentheses. */
    private static final int DEEPEST = 40;

    /** A constraint, with the lower side that came before it if it has two. */
    private record Row(Constraint constraint, @Nullable Expression lowerSide) {}

    private final Problem problem;
    private final List<Row> rows = new ArrayList<>();
    private final Identifiers identifiers;
    private final Map<Expression, String> names = new IdentityHashMap<>();
    private final StringBuilder text = new StringBuilder();

    private ModelWriter(Problem problem) {
        this.problem = problem;
        List<String> originals = new ArrayList<>();
        problem.variables().forEach(variable -> originals.add(variable.name()));
        problem.objectives().forEach(objective -> originals.add(objective.name()));
        problem.constraints().forEach(constraint -> originals.add(constraint.name()));
        identifiers = new Identifiers(originals);
        List<Constraint> constraints = problem.constraints();
        for (int index = 0; index < constraints.size(); index++) {
            Constraint constraint = constraints.get(index);
            if (index + 1 < constraints.size() && formRange(constraint, constraints.get(index + 1))) {
                index++;
                rows.add(new Row(constraints.get(index), constraint.right()));
            } else {
                rows.add(new Row(constraint, null));
            }
        }
    }

    /**
     * The model's text, which opens with the comment.
     *
     * @throws IllegalArgumentException if the problem has an operator that the language lacks
     */
    public static String write(Problem problem, String comment) {
        ModelWriter writer = new ModelWriter(problem);
        writer.text.append("# ").append(Quoting.oneLine(comment)).append("\n\n");
        writer.writeVariables();
        writer.writeDefinedVariables();
        writer.writeObjectives();
        writer.writeConstraints();
        return writer.text.toString();
    }

    private static boolean formRange(Constraint lower, Constraint upper) {
        return lower.name().equals(upper.name())
                && lower.left() == upper.left()
                && lower.relation() == Relation.AT_LEAST
                && upper.relation() == Relation.AT_MOST
                && lower.right().operator() == Operator.CONSTANT
                && upper.right().operator() == Operator.CONSTANT;
    }

    /** A name that had to change keeps the original as its description. */
    private WrappedStatement declare(String keyword, String name, String original) {
        WrappedStatement statement = new WrappedStatement(text).add(keyword + " " + name);
        return name.equals(original)
                ? statement
                : statement.add(" \"" + Quoting.oneLine(original).replace("\"", "\"\"") + "\"");
    }

    private void writeVariables() {
        for (int index = 0; index < problem.variables().size(); index++) {
            Variable variable = problem.variables().get(index);
            String name = identifiers.claim(variable.name());
            names.put(problem.reference(index), name);
            WrappedStatement statement = declare("var", name, variable.name());
            if (variable.integer() && variable.lower() == 0 && variable.upper() == 1) {
                statement.add(" binary");
            } else {
                writeRange(statement, variable);
            }
            Double start = problem.startValues().get(index);
            if (start != null) {
                statement.wrapOrAdd(" := ").add(start.doubleValue());
            }
            statement.end();
        }
    }

    private static void writeRange(WrappedStatement statement, Variable variable) {
        statement.add(variable.integer() ? " integer" : "");
        if (Double.isFinite(variable.lower())) {
            statement.wrapOrAdd(" >= ").add(variable.lower()).add(Double.isFinite(variable.upper()) ? "," : "");
        }
        if (Double.isFinite(variable.upper())) {
            statement.wrapOrAdd(" <= ").add(variable.upper());
        }
    }

    /** Names what is used twice, so that the text stays linear in size, and what would be nested too deep. */
    private void writeDefinedVariables() {
        List<Expression> roots = new ArrayList<>();
        problem.objectives().forEach(objective -> roots.add(objective.expression()));
        rows.forEach(row ->
                roots.addAll(List.of(row.constraint().left(), row.constraint().right())));
        List<Expression> order = Expressions.operandsFirst(roots);
        Map<Expression, Integer> uses = new IdentityHashMap<>();
        roots.forEach(root -> uses.merge(root, 1, Integer::sum));
        // Users come before their operands, so the insides of an atan2 are never counted.
        for (int index = order.size() - 1; index >= 0; index--) {
            if (uses.containsKey(order.get(index))) {
                writtenOperands(order.get(index)).forEach(operand -> uses.merge(operand, 1, Integer::sum));
            }
        }

        Map<Expression, Integer> depths = new IdentityHashMap<>();
        for (Expression expression : order) {
            if (!uses.containsKey(expression)) {
                continue;
            }
            int depth = 0;
            for (Expression operand : writtenOperands(expression)) {
                depth = Math.max(depth, depths.getOrDefault(operand, 0) + 1);
            }
            if (depth >= DEEPEST || depth > 0 && uses.getOrDefault(expression, 0) > 1) {
                String name = identifiers.numbered("part");
                writeFormula(declare("var", name, name).add(" = "), expression).end();
                names.put(expression, name);
            } else {
                depths.put(expression, depth);
            }
        }
    }

    private static List<Expression> writtenOperands(Expression expression) {
        return Arctangent.arguments(expression).orElse(expression.operands());
    }

    private void writeObjectives() {
        text.append('\n');
        for (Objective objective : problem.objectives()) {
            String keyword = objective.sense() == Sense.MINIMIZE ? "minimize" : "maximize";
            writeFormula(open(keyword, objective.name()), objective.expression())
                    .end();
        }
    }

    private void writeConstraints() {
        text.append(rows.isEmpty() ? "" : "\n");
        for (Row row : rows) {
            Constraint constraint = row.constraint();
            WrappedStatement statement = open("subject to", constraint.name());
            Expression lowerSide = row.lowerSide();
            if (lowerSide != null) {
                writeSide(statement, lowerSide).wrapOrAdd(" <= ");
            }
            String relation =
                    switch (constraint.relation()) {
                        case AT_MOST -> " <= ";
                        case AT_LEAST -> " >= ";
                        case EQUAL -> " = ";
                    };
            writeSide(statement, constraint.left()).wrapOrAdd(relation);
            writeSide(statement, constraint.right()).end();
        }
    }

    private WrappedStatement open(String keyword, String original) {
        return declare(keyword, identifiers.claim(original), original).add(":").wrapOrAdd(" ");
    }

    private WrappedStatement writeSide(WrappedStatement statement, Expression expression) {
        new FormulaWriter(names, statement).writeSide(expression);
        return statement;
    }

    private WrappedStatement writeFormula(WrappedStatement statement, Expression expression) {
        new FormulaWriter(names, statement).write(expression);
        return statement;
    }
}
