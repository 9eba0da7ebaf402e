package org.momip.solver.internal.conflict;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Variable;
import org.momip.core.backend.Backend;
import org.momip.core.internal.graph.Expressions;
import org.momip.solver.Conflict.Kind;
import org.momip.solver.Conflict.Member;
import org.momip.solver.SolveOptions;
import org.momip.solver.internal.conflict.FeasibilityVerdict.Verdict;

/**
 * Finds an irreducible infeasible subset (IIS). It removes members in ever smaller blocks, each only after a proof that
 * the rest is still infeasible. So it can stop at any moment, and k members out of n take about 2 k log n tests, most
 * of them small.
 */
public final class DeletionFilter {
    /** The first time for a test. It grows with each pass, so that one hard test does not hold up the easy ones. */
    private static final Duration FIRST_SLICE = Duration.ofMillis(100);

    private static final int SLICE_GROWTH = 4;

    /** The linear part of the whole problem gets one in so many of the time. */
    private static final int LINEAR_SHARE = 4;

    private final Problem problem;
    private final FeasibilityProver prover;
    private final TimeBudget budget;

    /** The members without which the others were feasible. That stays true as the others get fewer or weaker. */
    private final Set<Member> needed = new HashSet<>();

    /** Proven infeasible at all times, at first by the solve. */
    private List<Member> members;

    private boolean lackedTime;

    public DeletionFilter(Problem problem, Backend backend, SolveOptions options, TimeBudget budget) {
        this.problem = problem;
        this.budget = budget;
        prover = new FeasibilityProver(problem, backend, options);
        members = ConflictMembers.withoutIdle(problem, ConflictMembers.of(problem));
    }

    public List<Member> members() {
        return members;
    }

    public boolean minimal() {
        return needed.containsAll(members);
    }

    public void run() {
        boolean found = findEmptyVariable();
        if (found || budget.spent()) {
            return;
        }
        if (prover.propagate(members).infeasible()) {
            filter(member -> !ConflictMembers.isOfVariable(member), prover::propagate);
        }
        if (!budget.spent()) {
            adopt(prover.testLinearPart(members, budget.part(budget.left().dividedBy(LINEAR_SHARE))));
        }
        Duration slice = FIRST_SLICE;
        boolean again = true;
        while (again && !minimal() && !budget.spent()) {
            int before = members.size();
            Duration allowed = slice;
            lackedTime = false;
            // Constraints go first: while the bounds are there, the backend can be asked.
            filter(member -> !ConflictMembers.isOfVariable(member), rest -> prover.test(rest, budget, allowed));
            filter(ConflictMembers::isOfVariable, rest -> prover.test(rest, budget, allowed));
            again = lackedTime || members.size() < before;
            slice = lackedTime ? slice.multipliedBy(SLICE_GROWTH) : slice;
        }
        for (Member member : members) {
            narrowToDomain(member, slice);
        }
    }

    /** An integer range that holds no integer needs no constraint to conflict with. Any two of its parts can be met. */
    private boolean findEmptyVariable() {
        for (int position = 0; position < problem.variables().size(); position++) {
            Variable variable = problem.variables().get(position);
            if (variable.integer() && Math.ceil(variable.lower()) > variable.upper()) {
                members = ConflictMembers.ofVariable(problem, position);
                needed.addAll(members);
                return true;
            }
        }
        return false;
    }

    private void filter(Predicate<Member> chosen, Function<List<Member>, FeasibilityVerdict> test) {
        int size = Integer.MAX_VALUE;
        while (size > 1 && !budget.spent()) {
            // Restrictions of one kind are removed together, since a conflict often needs every upper bound and no
            // lower one.
            List<Member> candidates = members.stream()
                    .filter(member -> chosen.test(member) && !needed.contains(member))
                    .sorted(Comparator.comparing(Member::kind))
                    .toList();
            size = (Math.min(size, candidates.size()) + 1) / 2;
            for (int start = 0; start < candidates.size() && !budget.spent(); start += size) {
                tryWithout(new HashSet<>(candidates.subList(start, Math.min(candidates.size(), start + size))), test);
            }
        }
    }

    private void tryWithout(Set<Member> block, Function<List<Member>, FeasibilityVerdict> test) {
        List<Member> rest =
                members.stream().filter(member -> !block.contains(member)).toList();
        if (rest.size() == members.size()) {
            return;
        }
        FeasibilityVerdict finding = test.apply(rest);
        adopt(finding);
        lackedTime |= finding.verdict() == Verdict.OUT_OF_TIME;
        if (finding.verdict() == Verdict.FEASIBLE && block.size() == 1) {
            needed.addAll(block);
        }
    }

    private void adopt(FeasibilityVerdict finding) {
        if (finding.infeasible()) {
            members = ConflictMembers.withoutIdle(
                    problem,
                    members.stream().filter(finding.conflict()::contains).toList());
        }
    }

    /** Where it is enough that a member is defined, says so, and names the operation if one alone is enough. */
    private void narrowToDomain(Member member, Duration slice) {
        if (budget.spent() || ConflictMembers.isOfVariable(member) || !members.contains(member)) {
            return;
        }
        List<Expression> partial = Expressions.alwaysEvaluated(ConflictMembers.expressions(problem, member)).stream()
                .filter(ConflictMembers::isPartial)
                .toList();
        Kind kind = member.kind() == Kind.CONSTRAINT ? Kind.CONSTRAINT_DOMAIN : member.kind();
        Member domain = new Member(kind, member.position());
        if (partial.isEmpty()) {
            return;
        }
        if (!domain.equals(member)) {
            boolean weakened = tryInstead(member, domain, slice);
            if (!weakened) {
                return;
            }
        }
        // Operands come first, so the innermost operation that fails is named.
        for (Expression operation : partial) {
            if (budget.spent()) {
                return;
            }
            boolean named = tryInstead(domain, new Member(kind, member.position(), Optional.of(operation)), slice);
            if (named) {
                return;
            }
        }
    }

    private boolean tryInstead(Member member, Member weaker, Duration slice) {
        List<Member> changed = new ArrayList<>(members);
        changed.set(changed.indexOf(member), weaker);
        FeasibilityVerdict finding = prover.test(changed, budget, slice);
        if (!finding.conflict().contains(weaker)) {
            return false;
        }
        members = changed;
        adopt(finding);
        if (needed.contains(member)) {
            needed.add(weaker);
        }
        return true;
    }
}
