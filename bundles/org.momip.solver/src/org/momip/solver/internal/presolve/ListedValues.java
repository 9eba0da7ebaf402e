package org.momip.solver.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.Variable;
import org.momip.core.internal.number.Real;

/**
 * Backends know nothing of variables with a list of values, so each gets a problem without them. No number in it is
 * computed in a way that rounds. Both methods return the same object if there is no such variable.
 */
public final class ListedValues {
    private ListedValues() {}

    public static boolean occurIn(Problem problem) {
        return problem.variables().stream()
                .anyMatch(variable -> !variable.values().isEmpty());
    }

    /** For relaxations: each takes its whole range. The solver keeps the ends of its boxes on the list. */
    public static Problem widen(Problem problem) {
        return occurIn(problem) ? widened(problem).builder().build() : problem;
    }

    /** For exact solves: each is also tied to new integers that choose its value. */
    public static Problem withChoices(Problem problem) {
        if (!occurIn(problem)) {
            return problem;
        }
        ProblemCopy copy = widened(problem);
        for (int variable = 0; variable < problem.variables().size(); variable++) {
            List<Double> values = problem.variables().get(variable).values();
            if (values.size() > 1) {
                Expression chosen =
                        byEqualSteps(copy.builder(), values).orElseGet(() -> bySwitches(copy.builder(), values));
                copy.builder().constraint("choice", copy.of(problem.reference(variable)), Relation.EQUAL, chosen);
            }
        }
        return copy.builder().build();
    }

    private static ProblemCopy widened(Problem problem) {
        ProblemCopy copy = new ProblemCopy(problem);
        for (int position = 0; position < problem.variables().size(); position++) {
            Variable variable = problem.variables().get(position);
            copy.addVariable(
                    position, new Variable(variable.name(), variable.lower(), variable.upper(), variable.integer()));
        }
        copy.addAll();
        return copy;
    }

    /** The first value and a number of steps, if that gives every value exactly as it was typed. */
    private static Optional<Expression> byEqualSteps(Problem.Builder builder, List<Double> values) {
        Real step = Real.ofTyped(values.get(1)).minus(Real.ofTyped(values.get(0)));
        for (int position = 1; position < values.size(); position++) {
            Real next = Real.ofTyped(values.get(position)).minus(Real.ofTyped(values.get(position - 1)));
            if (!next.isExact() || !next.equals(step)) {
                return Optional.empty();
            }
        }
        return Optional.of(builder.integer("steps", 0, values.size() - 1)
                .times(Expression.exactly(step))
                .plus(values.get(0)));
    }

    /** One binary for each value, and an integer for the position, whose splits divide the list in two. */
    private static Expression bySwitches(Problem.Builder builder, List<Double> values) {
        List<Expression> switches = new ArrayList<>();
        List<Expression> positions = new ArrayList<>();
        List<Expression> terms = new ArrayList<>();
        for (int position = 0; position < values.size(); position++) {
            Expression chosen = builder.integer("chosen", 0, 1);
            switches.add(chosen);
            positions.add(chosen.times(position));
            terms.add(chosen.times(values.get(position)));
        }
        builder.constraint("choice", Expression.sum(switches), Relation.EQUAL, 1);
        builder.constraint(
                "choice", Expression.sum(positions), Relation.EQUAL, builder.integer("position", 0, values.size() - 1));
        return Expression.sum(terms);
    }
}
