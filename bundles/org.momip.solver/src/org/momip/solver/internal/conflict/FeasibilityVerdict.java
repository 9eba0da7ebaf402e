package org.momip.solver.internal.conflict;

import java.util.Collection;
import java.util.Set;
import org.momip.solver.Conflict.Member;

/**
 * What a test of some members showed.
 *
 * @param conflict if they are infeasible, those of them that the proof needs
 */
record FeasibilityVerdict(Verdict verdict, Set<Member> conflict) {
    static final FeasibilityVerdict FEASIBLE = new FeasibilityVerdict(Verdict.FEASIBLE, Set.of());
    static final FeasibilityVerdict UNDECIDED = new FeasibilityVerdict(Verdict.UNDECIDED, Set.of());
    static final FeasibilityVerdict OUT_OF_TIME = new FeasibilityVerdict(Verdict.OUT_OF_TIME, Set.of());

    enum Verdict {
        INFEASIBLE,
        FEASIBLE,
        /** More time would not help. */
        UNDECIDED,
        OUT_OF_TIME
    }

    static FeasibilityVerdict infeasible(Collection<Member> members) {
        return new FeasibilityVerdict(Verdict.INFEASIBLE, Set.copyOf(members));
    }

    boolean infeasible() {
        return verdict == Verdict.INFEASIBLE;
    }
}
