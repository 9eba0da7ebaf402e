package org.momip.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.backend.Backend;
import org.momip.solver.internal.conflict.DeletionFilter;
import org.momip.solver.internal.conflict.TimeBudget;

/**
 * Some of a problem's restrictions that no point meets together, whatever becomes of the others. A problem may have
 * several conflicts. Immutable.
 */
public final class Conflict {
    private static final double LEAST_SECONDS = 5;
    private static final double MOST_SECONDS = 60;

    /** Most proofs are for a part of the problem, and far quicker than the first. */
    private static final double SOLVES_ALLOWED = 5;

    private final List<Member> members;
    private final boolean minimal;
    private final boolean stopped;

    /** What a member demands. Later releases may add constants. */
    public enum Kind {
        /** That an objective is defined. */
        OBJECTIVE_DOMAIN,
        /** That a constraint holds. The two parts of a two-sided one are one member, at the position of the first. */
        CONSTRAINT,
        /** That a constraint's sides are defined, whether it holds or not. */
        CONSTRAINT_DOMAIN,
        INTEGRALITY,
        /** That a variable takes one of its listed values. */
        VALUES,
        LOWER_BOUND,
        UPPER_BOUND
    }

    /**
     * One restriction.
     *
     * @param position among the problem's objectives, constraints or variables, as the kind says
     * @param operation for a domain, the one call, quotient or power that matters, if there is one
     */
    public record Member(Kind kind, int position, Optional<Expression> operation) {
        public Member(Kind kind, int position) {
            this(kind, position, Optional.empty());
        }
    }

    private Conflict(List<Member> members, boolean minimal, boolean stopped) {
        this.members = List.copyOf(members);
        this.minimal = minimal;
        this.stopped = stopped;
    }

    /**
     * Blocks until the conflict is as small as can be proven, or the time is up: five times that of the solve, from 5
     * to 60 seconds, and no more than the options' limit. A stop gives the smallest conflict so far, at worst the whole
     * problem. Proofs are as rigorous as the backend.
     *
     * @param result what solving this problem gave
     * @param cancelled polled on the calling thread. Interrupting that thread cancels too
     * @throws IllegalArgumentException if the result is not {@link Status#INFEASIBLE}
     */
    public static Conflict find(
            Problem problem, Result result, Backend backend, SolveOptions options, BooleanSupplier cancelled) {
        if (result.status() != Status.INFEASIBLE) {
            throw new IllegalArgumentException("only a problem that is proven infeasible has a conflict");
        }
        double solveSeconds = result.statistics().seconds();
        Duration own = seconds(Math.max(LEAST_SECONDS, Math.min(MOST_SECONDS, SOLVES_ALLOWED * solveSeconds)));
        TimeBudget budget = TimeBudget.of(
                options.timeLimit().filter(limit -> limit.compareTo(own) < 0).orElse(own), cancelled);
        DeletionFilter filter = new DeletionFilter(problem, backend, options, budget);
        try {
            filter.run();
        } catch (OutOfMemoryError full) {
            // What filled the heap belonged to one test, and the members so far are proven.
            return new Conflict(filter.members(), filter.minimal(), !filter.minimal());
        }
        return new Conflict(filter.members(), filter.minimal(), !filter.minimal() && budget.spent());
    }

    private static Duration seconds(double seconds) {
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    /** Objectives and constraints in the problem's order, then the restrictions of each variable in turn. */
    public List<Member> members() {
        return members;
    }

    /** Whether, for each member, a point was found that meets all the others. */
    public boolean minimal() {
        return minimal;
    }

    /** Whether time or memory ran out, or a cancel came, before the conflict was shown to be minimal. */
    public boolean stopped() {
        return stopped;
    }
}
