package org.momip.solver.internal.conflict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.internal.number.Rational;
import org.momip.solver.Conflict.Member;

/**
 * Decides a linear system in exact arithmetic, by the general simplex of Dutertre and de Moura. Unlike a backend it
 * needs no finite ranges, and a row that cannot be mended is a weak-duality certificate that names its members.
 *
 * <p>Each variable and each row of the system is a column. A basic column is a weighted sum of the others, and only a
 * basic one can be outside its limits.
 */
final class ExactSimplex {
    /** A smaller contradiction, as a share of the limits in it, may be the rounding of data that was computed. */
    private static final Rational LEAST_MISS = Rational.of(1, 1_000_000_000);

    /** After so many pivots for each column, Bland's rule takes over, which is slow but cannot cycle. */
    private static final int FREE_PIVOTS = 2;

    private final List<Column> columns = new ArrayList<>();
    private final BitSet violated = new BitSet();

    /** A bound on a column, and the member that sets it. */
    record Limit(Rational value, Member source) {}

    private static final class Column {
        final int index;
        final @Nullable Limit lower;
        final @Nullable Limit upper;

        /** The basic columns whose sums hold this one. */
        final Set<Integer> users = new HashSet<>();

        /** Empty unless the column is basic. */
        Map<Integer, Rational> sum = new HashMap<>();

        Rational value = Rational.ZERO;

        Column(int index, @Nullable Limit lower, @Nullable Limit upper) {
            this.index = index;
            this.lower = lower;
            this.upper = upper;
        }

        @Nullable
        Limit limit(int direction) {
            return direction > 0 ? upper : lower;
        }

        /** 1 if this value is above the limits, -1 if it is below, and else 0. */
        int side(Rational candidate) {
            Limit below = lower;
            Limit above = upper;
            if (below != null && candidate.compare(below.value()) < 0) {
                return -1;
            }
            return above != null && candidate.compare(above.value()) > 0 ? 1 : 0;
        }
    }

    /** Variables come before all rows, and are numbered from 0. The lower limit is at most the upper. */
    void addVariable(@Nullable Limit lower, @Nullable Limit upper) {
        Column column = new Column(columns.size(), lower, upper);
        int side = column.side(Rational.ZERO);
        if (side != 0) {
            column.value = Objects.requireNonNull(column.limit(side)).value();
        }
        columns.add(column);
    }

    void addRow(Map<Integer, Rational> weights, @Nullable Limit lower, @Nullable Limit upper) {
        Column row = new Column(columns.size(), lower, upper);
        columns.add(row);
        Rational value = Rational.ZERO;
        for (Map.Entry<Integer, Rational> term : weights.entrySet()) {
            addTerm(row, term.getKey(), term.getValue());
            value = value.plus(term.getValue().times(columns.get(term.getKey()).value));
        }
        move(row, value);
    }

    double value(int variable) {
        return columns.get(variable).value.toDouble();
    }

    FeasibilityVerdict solve(TimeBudget budget) {
        for (long pivots = 0; !violated.isEmpty(); pivots++) {
            Column row = columns.get(violated.nextSetBit(0));
            int side = row.side(row.value);
            Limit broken = Objects.requireNonNull(row.limit(side));
            boolean bland = pivots > (long) FREE_PIVOTS * columns.size();
            if (!bland) {
                useUpOwnTerms(row, broken.value(), -side);
            }
            Rational miss = broken.value().minus(row.value);
            Column entering = entering(row, miss, bland);
            if (entering == null) {
                return certificate(row, broken, miss);
            }
            if (budget.spent()) {
                return FeasibilityVerdict.OUT_OF_TIME;
            }
            boolean finished = pivot(row, entering, miss, budget);
            if (!finished) {
                return FeasibilityVerdict.OUT_OF_TIME;
            }
        }
        return FeasibilityVerdict.FEASIBLE;
    }

    /** Moves terms that no other row has to their limits, short of the target. Each would cost a pivot otherwise. */
    private void useUpOwnTerms(Column row, Rational target, int direction) {
        for (Map.Entry<Integer, Rational> term : row.sum.entrySet()) {
            Column column = columns.get(term.getKey());
            Limit ahead = column.limit(direction * term.getValue().signum());
            if (ahead != null && column.users.size() == 1) {
                Rational gain = ahead.value().minus(column.value).times(term.getValue());
                if (direction * row.value.plus(gain).compare(target) < 0) {
                    column.value = ahead.value();
                    move(row, gain);
                }
            }
        }
    }

    /** Prefers a column that mends the row within its own limits, and then one that few rows use. */
    private @Nullable Column entering(Column row, Rational miss, boolean bland) {
        Column best = null;
        long bestRank = Long.MAX_VALUE;
        for (Map.Entry<Integer, Rational> term : row.sum.entrySet()) {
            Column column = columns.get(term.getKey());
            Limit ahead = column.limit(miss.signum() * term.getValue().signum());
            if (ahead == null || ahead.value().compare(column.value) != 0) {
                boolean fits = ahead == null || column.side(column.value.plus(miss.dividedBy(term.getValue()))) == 0;
                long rank = column.index + (bland ? 0 : (long) column.users.size() << 31 | (fits ? 0 : 1L << 62));
                if (rank < bestRank) {
                    best = column;
                    bestRank = rank;
                }
            }
        }
        return best;
    }

    /** Every term of the row is at the limit that helps it most. */
    private FeasibilityVerdict certificate(Column row, Limit broken, Rational miss) {
        Set<Member> members = new HashSet<>(Set.of(broken.source()));
        Rational size = broken.value().abs();
        for (Map.Entry<Integer, Rational> term : row.sum.entrySet()) {
            Limit limit = Objects.requireNonNull(columns.get(term.getKey())
                    .limit(miss.signum() * term.getValue().signum()));
            members.add(limit.source());
            size = size.plus(term.getValue().times(limit.value()).abs());
        }
        return miss.abs().compare(size.times(LEAST_MISS)) > 0
                ? FeasibilityVerdict.infeasible(members)
                : FeasibilityVerdict.UNDECIDED;
    }

    /** False if the time ran out halfway, which leaves nothing usable. */
    private boolean pivot(Column leaving, Column entering, Rational miss, TimeBudget budget) {
        Rational weight = Objects.requireNonNull(leaving.sum.get(entering.index));
        Rational step = miss.dividedBy(weight);
        for (Map.Entry<Integer, Rational> term : leaving.sum.entrySet()) {
            columns.get(term.getKey()).users.remove(leaving.index);
            if (term.getKey() != entering.index) {
                addTerm(
                        entering,
                        term.getKey(),
                        term.getValue().dividedBy(weight).negate());
            }
        }
        leaving.sum = new HashMap<>();
        addTerm(entering, leaving.index, Rational.ONE.dividedBy(weight));
        move(leaving, miss);
        move(entering, step);
        for (int index : entering.users) {
            Column user = columns.get(index);
            Rational factor = user.sum.getOrDefault(entering.index, Rational.ZERO);
            user.sum.remove(entering.index);
            move(user, factor.times(step));
            for (Map.Entry<Integer, Rational> term : entering.sum.entrySet()) {
                addTerm(user, term.getKey(), factor.times(term.getValue()));
            }
            if (budget.spent()) {
                return false;
            }
        }
        entering.users.clear();
        return true;
    }

    private void move(Column column, Rational step) {
        column.value = column.value.plus(step);
        violated.set(column.index, column.side(column.value) != 0);
    }

    private void addTerm(Column row, int column, Rational weight) {
        Rational total = row.sum.getOrDefault(column, Rational.ZERO).plus(weight);
        if (total.signum() == 0) {
            row.sum.remove(column);
            columns.get(column).users.remove(row.index);
        } else {
            row.sum.put(column, total);
            columns.get(column).users.add(row.index);
        }
    }
}
