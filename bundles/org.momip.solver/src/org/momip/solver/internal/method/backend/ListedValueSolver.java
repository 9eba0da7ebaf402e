package org.momip.solver.internal.method.backend;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;
import org.momip.solver.internal.presolve.ListedValues;

/** Hides from the methods the integers that an exact backend gets for {@link ListedValues}. */
final class ListedValueSolver implements ExactSolver {
    private final ExactSolver solver;
    private final List<Variable> extended;
    private final int variables;

    private ListedValueSolver(ExactSolver solver, List<Variable> extended, int variables) {
        this.solver = solver;
        this.extended = extended;
        this.variables = variables;
    }

    /** The backend's exact solver for any problem. */
    static ExactSolver of(Backend backend, Problem problem, BooleanSupplier stopped) {
        Problem rewritten = ListedValues.withChoices(problem);
        ExactSolver solver = backend.exact(rewritten, stopped);
        return rewritten == problem
                ? solver
                : new ListedValueSolver(
                        solver, rewritten.variables(), problem.variables().size());
    }

    @Override
    public ExactAnswer minimize(Box box, double[] weights, double gap) {
        return shorten(solver.minimize(extend(box), weights, gap));
    }

    @Override
    public ExactAnswer reach(Box box, double[] target, double[] direction, double gap) {
        return shorten(solver.reach(extend(box), target, direction, gap));
    }

    private Box extend(Box box) {
        double[] lower = Arrays.copyOf(box.lower(), extended.size());
        double[] upper = Arrays.copyOf(box.upper(), extended.size());
        for (int variable = variables; variable < lower.length; variable++) {
            lower[variable] = extended.get(variable).lower();
            upper[variable] = extended.get(variable).upper();
        }
        return new Box(lower, upper, box.objectiveLower(), box.objectiveUpper());
    }

    /** A point of the wrong length is passed on, to be refused. */
    private ExactAnswer shorten(ExactAnswer answer) {
        return new ExactAnswer(
                answer.bound(),
                answer.points().stream()
                        .map(point -> point.length == extended.size() ? Arrays.copyOf(point, variables) : point)
                        .toList());
    }

    @Override
    public void close() {
        solver.close();
    }
}
