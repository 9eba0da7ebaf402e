package org.momip.solver.internal.conflict;

import java.util.List;
import org.momip.core.Problem;
import org.momip.solver.Conflict;

/** Proves a problem infeasible by its linear constraints and bounds alone, which need no finite ranges for that. */
public final class LinearRefutation {
    private LinearRefutation() {}

    /** False if they can be met, and if the time runs out. */
    public static boolean refutes(Problem problem, Budget budget) {
        List<Conflict.Member> members = Members.of(problem);
        return new LinearPart(problem)
                .test(members, Subproblem.of(problem, members), budget)
                .infeasible();
    }
}
