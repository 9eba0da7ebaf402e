package org.momip.exchange.internal.lp;

import java.util.ArrayList;
import java.util.List;
import org.momip.core.Expression;
import org.momip.core.internal.graph.Expressions;
import org.momip.core.internal.number.Real;

/** An objective or the left side of a constraint. It becomes an expression at the end, when the bounds are known. */
final class LpSum {
    /** A coefficient times none, one or two variables. */
    private record Term(Real coefficient, List<LpVariable> factors) {}

    private final List<Term> terms = new ArrayList<>();

    void add(Real coefficient, LpVariable... factors) {
        terms.add(new Term(coefficient, List.of(factors)));
    }

    void addAll(LpSum other, Real factor) {
        other.terms.forEach(term -> terms.add(new Term(term.coefficient().times(factor), term.factors())));
    }

    boolean isEmpty() {
        return terms.isEmpty();
    }

    Expression build(List<Expression> variables) {
        List<Expression> sum = new ArrayList<>();
        for (Term term : terms) {
            List<Expression> factors = term.factors().stream()
                    .map(factor -> variables.get(factor.index()))
                    .toList();
            if (factors.size() == 2) {
                Expressions.addTerm(
                        sum,
                        term.coefficient(),
                        factors.get(0) == factors.get(1) ? factors.get(0).pow(2) : Expression.product(factors));
            } else if (factors.size() == 1) {
                Expressions.addTerm(sum, term.coefficient(), factors.get(0));
            } else if (!term.coefficient().is(0)) {
                sum.add(Expression.exactly(term.coefficient()));
            }
        }
        return Expression.sum(sum);
    }
}
