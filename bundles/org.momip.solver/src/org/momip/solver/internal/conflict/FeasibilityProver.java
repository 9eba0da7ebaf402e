package org.momip.solver.internal.conflict;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import org.momip.core.Expression;
import org.momip.core.Operator;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Variable;
import org.momip.core.backend.Backend;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;
import org.momip.solver.Conflict.Member;
import org.momip.solver.Method;
import org.momip.solver.SolveMonitor;
import org.momip.solver.SolveOptions;
import org.momip.solver.SolveRefusedException;
import org.momip.solver.Solver;
import org.momip.solver.Tolerance;
import org.momip.solver.internal.conflict.FeasibilityVerdict.Verdict;

/** Tells whether some members can be met together: by propagation, then by their linear part, then by a solve. */
final class FeasibilityProver {
    /**
     * Where a variable lacks a bound, a point is sought within these multiples of the largest number in sight. Much
     * farther out, the relative tolerance of a constraint would let anything pass.
     */
    private static final double[] REACHES = {2, 100};

    private final Problem whole;
    private final Backend backend;
    private final SolveOptions options;
    private final LinearPart linearPart;

    FeasibilityProver(Problem whole, Backend backend, SolveOptions options) {
        this.whole = whole;
        this.backend = backend;
        this.options = options.withMethod(Method.AUTO).withTolerance(Tolerance.absolute(1));
        linearPart = new LinearPart(whole);
    }

    FeasibilityVerdict propagate(List<Member> members) {
        Propagator propagator = new Propagator(
                GraphBuilder.build(FeasibilityProblem.of(whole, members).problem()));
        return propagator.deriveRanges() ? FeasibilityVerdict.UNDECIDED : FeasibilityVerdict.infeasible(members);
    }

    FeasibilityVerdict testLinearPart(List<Member> members, TimeBudget budget) {
        return linearPart.test(members, FeasibilityProblem.of(whole, members), budget);
    }

    /** @param slice the time for each step */
    FeasibilityVerdict test(List<Member> members, TimeBudget budget, Duration slice) {
        FeasibilityProblem subproblem = FeasibilityProblem.of(whole, members);
        Propagator propagator = new Propagator(GraphBuilder.build(subproblem.problem()));
        if (!propagator.deriveRanges()) {
            return FeasibilityVerdict.infeasible(members);
        }
        FeasibilityVerdict linear = linearPart.test(members, subproblem, budget.part(slice));
        if (linear.infeasible() || linear.verdict() == Verdict.FEASIBLE) {
            return linear;
        }
        BitSet unbounded = new BitSet();
        for (int variable = 0; variable < subproblem.origins().size(); variable++) {
            if (Double.isInfinite(propagator.lower()[variable])
                    || Double.isInfinite(propagator.upper()[variable])) {
                unbounded.set(subproblem.origins().get(variable));
            }
        }
        FeasibilityVerdict finding = unbounded.isEmpty()
                ? solve(subproblem.problem(), members, budget.part(slice))
                : testUnbounded(members, unbounded, budget, slice);
        return finding.verdict() == Verdict.UNDECIDED ? linear : finding;
    }

    /**
     * A point within made-up bounds is a point all the same, but to find none there proves nothing. A proof can come
     * only from the members that use no unbounded variable.
     */
    private FeasibilityVerdict testUnbounded(
            List<Member> members, BitSet unbounded, TimeBudget budget, Duration slice) {
        double largest = largestNumber(members);
        FeasibilityVerdict open = FeasibilityVerdict.UNDECIDED;
        for (double multiple : REACHES) {
            double reach = Math.min(multiple * largest, Double.MAX_VALUE);
            Problem boxed = FeasibilityProblem.of(whole, members, variable -> within(variable, reach))
                    .problem();
            FeasibilityVerdict finding = solve(boxed, members, budget.part(slice));
            if (finding.verdict() == Verdict.FEASIBLE) {
                return finding;
            }
            if (!finding.infeasible()) {
                open = finding;
                break;
            }
        }
        List<Member> bounded = members.stream()
                .filter(member -> !budget.spent() && !uses(member, unbounded))
                .toList();
        FeasibilityVerdict rest = budget.spent() ? FeasibilityVerdict.OUT_OF_TIME : test(bounded, budget, slice);
        return rest.infeasible() || rest.verdict() == Verdict.OUT_OF_TIME ? rest : open;
    }

    private boolean uses(Member member, BitSet variables) {
        return ConflictMembers.walk(whole, List.of(member)).stream()
                .anyMatch(part -> part.operator() == Operator.VARIABLE && variables.get(part.variableIndex()));
    }

    private double largestNumber(List<Member> members) {
        double largest = 1;
        for (Expression expression : ConflictMembers.walk(whole, members)) {
            if (expression.operator() == Operator.CONSTANT) {
                largest = Math.max(largest, Math.abs(expression.value()));
            } else if (expression.operator() == Operator.VARIABLE) {
                Variable variable = whole.variables().get(expression.variableIndex());
                for (double bound : new double[] {variable.lower(), variable.upper()}) {
                    largest = Math.max(largest, Double.isFinite(bound) ? Math.abs(bound) : 0);
                }
            }
        }
        return largest;
    }

    private static Variable within(Variable variable, double reach) {
        return Double.isFinite(variable.lower()) && Double.isFinite(variable.upper())
                ? variable
                : new Variable(
                        variable.name(),
                        Math.max(variable.lower(), -reach),
                        Math.min(variable.upper(), reach),
                        variable.integer());
    }

    private FeasibilityVerdict solve(Problem problem, List<Member> members, TimeBudget budget) {
        if (budget.spent()) {
            return FeasibilityVerdict.OUT_OF_TIME;
        }
        Result result;
        try {
            result = Solver.solve(problem, backend, options.withTimeLimit(budget.left()), new SolveMonitor() {
                @Override
                public boolean cancelled() {
                    return budget.spent();
                }
            });
        } catch (SolveRefusedException refused) {
            return FeasibilityVerdict.UNDECIDED;
        }
        if (!result.enclosure().points().isEmpty()) {
            return FeasibilityVerdict.FEASIBLE;
        }
        return switch (result.status()) {
            case INFEASIBLE -> FeasibilityVerdict.infeasible(members);
            case TIME_LIMIT, CANCELLED -> FeasibilityVerdict.OUT_OF_TIME;
            default -> FeasibilityVerdict.UNDECIDED;
        };
    }
}
