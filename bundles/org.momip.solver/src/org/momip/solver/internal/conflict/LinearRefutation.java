package org.momip.solver.internal.conflict;

import java.util.List;
import org.momip.core.Problem;
import org.momip.solver.Conflict;

/** Proves a problem infeasible by its linear constraints and bounds alone, which need no finite ranges for that. */
public final class LinearRefutation {
    private LinearRefutation() {}

    /** False if they can be met, and if the time runs out. */
    public static boolean refutes(Problem problem, TimeBudget budget) {
        List<Conflict.Member> members = ConflictMembers.of(problem);
        return new LinearPart(problem)
                .test(members, FeasibilityProblem.of(problem, members), budget)
                .infeasible();
    }
}
