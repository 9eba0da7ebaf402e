package org.momip.solver.internal.presolve;

import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.internal.interval.Interval;

/**
 * Replaces variables by linear expressions in others. Each replaced variable stays in the problem, with its bounds and
 * the equation that defines it, so nothing is lost and a minimizer is still a guess at a design.
 */
final class Substitution {
    private final Problem source;
    private final ProblemCopy copy;

    Substitution(Problem source) {
        this.source = source;
        copy = new ProblemCopy(source);
        for (int variable = 0; variable < source.variables().size(); variable++) {
            copy.addVariable(variable, source.variables().get(variable));
        }
    }

    /** What stands for a variable of the source by now. */
    Expression reference(int variable) {
        return copy.of(source.reference(variable));
    }

    Expression addVariable(String name, Interval range) {
        return copy.builder().continuous(name, range.lower(), range.upper());
    }

    /** The value must be one that the variable has at every feasible point, or can have by a new variable. */
    void replace(int variable, Expression value) {
        copy.builder().constraint("substitution", reference(variable), Relation.EQUAL, value);
        copy.replace(source.reference(variable), value);
    }

    Problem finish() {
        copy.addAll();
        return copy.builder().build();
    }
}
