package org.momip.solver.internal.conflict;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Constraint;
import org.momip.core.Problem;
import org.momip.core.Range;
import org.momip.core.Relation;
import org.momip.core.Variable;
import org.momip.core.internal.number.ComputedBounds;
import org.momip.core.internal.number.Rational;
import org.momip.core.internal.number.Real;
import org.momip.core.internal.point.PointChecker;
import org.momip.core.internal.point.PointValues;
import org.momip.solver.Conflict.Kind;
import org.momip.solver.Conflict.Member;
import org.momip.solver.internal.conflict.ExactSimplex.Limit;
import org.momip.solver.internal.conflict.FeasibilityVerdict.Verdict;

/** Tests the linear constraints and the bounds among some members. If they can be met, tries that point on the rest. */
final class LinearPart {
    /** The exact point is rounded to doubles, which may break a constraint by this share of its size. */
    private static final double ROUNDING = 1e-12;

    private final Problem whole;
    private final Map<Constraint, Optional<LinearForm>> forms = new IdentityHashMap<>();

    LinearPart(Problem whole) {
        this.whole = whole;
    }

    FeasibilityVerdict test(List<Member> members, FeasibilityProblem subproblem, TimeBudget budget) {
        ExactSimplex simplex = new ExactSimplex();
        List<Variable> variables = subproblem.problem().variables();
        Map<Integer, Integer> columns = new HashMap<>();
        for (int column = 0; column < variables.size(); column++) {
            Variable variable = variables.get(column);
            int origin = subproblem.origins().get(column);
            columns.put(origin, column);
            boolean listed = !variable.values().isEmpty();
            Range bounds = ComputedBounds.asMeant(variable.lower(), variable.upper(), variable.integer());
            simplex.addVariable(
                    limit(bounds.lower(), new Member(listed ? Kind.VALUES : Kind.LOWER_BOUND, origin)),
                    limit(bounds.upper(), new Member(listed ? Kind.VALUES : Kind.UPPER_BOUND, origin)));
        }
        for (Member member : members) {
            if (member.kind() == Kind.CONSTRAINT) {
                if (budget.spent()) {
                    return FeasibilityVerdict.OUT_OF_TIME;
                }
                for (Constraint part : ConflictMembers.parts(whole, member.position())) {
                    addRow(simplex, part, member, columns);
                }
            }
        }
        FeasibilityVerdict finding = simplex.solve(budget);
        if (finding.verdict() != Verdict.FEASIBLE) {
            return finding;
        }
        double[] point = new double[variables.size()];
        for (int column = 0; column < point.length; column++) {
            double value = simplex.value(column);
            point[column] = variables.get(column).integer() ? Math.rint(value) : value;
        }
        PointValues values = new PointChecker(subproblem.problem()).check(point);
        return values == null || values.excess() > ROUNDING ? FeasibilityVerdict.UNDECIDED : finding;
    }

    private void addRow(ExactSimplex simplex, Constraint part, Member member, Map<Integer, Integer> columns) {
        Optional<LinearForm> form =
                forms.computeIfAbsent(part, key -> LinearForm.of(part.left().minus(part.right())));
        if (form.isPresent()) {
            Map<Integer, Rational> weights = new HashMap<>();
            for (Map.Entry<Integer, Rational> term : form.get().weights().entrySet()) {
                weights.put(Objects.requireNonNull(columns.get(term.getKey())), term.getValue());
            }
            Limit side = new Limit(form.get().constant().negate(), member);
            simplex.addRow(
                    weights,
                    part.relation() == Relation.AT_MOST ? null : side,
                    part.relation() == Relation.AT_LEAST ? null : side);
        }
    }

    private static @Nullable Limit limit(double bound, Member source) {
        return Double.isFinite(bound) ? new Limit(LinearForm.fraction(Real.ofTyped(bound)), source) : null;
    }
}
