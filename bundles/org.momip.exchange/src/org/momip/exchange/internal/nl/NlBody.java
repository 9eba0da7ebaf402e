package org.momip.exchange.internal.nl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.momip.core.Expression;
import org.momip.exchange.internal.formula.Operations;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldLine;
import org.momip.exchange.internal.text.FieldReader;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;
import org.momip.language.internal.text.Limits;

/**
 * A constraint, objective or defined variable as the file gives it: an expression in prefix form, and a linear part.
 * It becomes an expression only at the end, since a variable needs its bounds and those may come last.
 */
final class NlBody {
    /**
     * An operator with its code and its number of operands, a variable with its index, or a number. It keeps no text,
     * so that as many as the limit allows fit a small heap.
     */
    private record Step(char kind, double number, int arity, int line, int column) {}

    private record Term(int variable, double coefficient) {}

    private final List<Step> steps = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();

    boolean hasExpression() {
        return !steps.isEmpty();
    }

    int termCount() {
        return terms.size();
    }

    void readExpression(FieldReader lines, ProblemDraft draft) {
        long missing = 1;
        while (missing > 0) {
            FieldLine line = lines.require("the end of an expression");
            draft.countTerm(line.place());
            Step step = step(line, lines);
            steps.add(step);
            missing += step.arity() - 1;
        }
    }

    private static Step step(FieldLine line, FieldReader lines) {
        Field field = line.get(0);
        char kind = field.text().charAt(0);
        if (kind == 'f' || kind == 'h') {
            throw field.place().unsupported("imported functions and strings", "write the function as a formula");
        }
        if ("onslv".indexOf(kind) < 0 || line.size() > 1) {
            throw line.get(line.size() > 1 ? 1 : 0).unexpected("one operator, number or variable of an expression");
        }
        int arity = kind == 'o' ? NlOperators.arity(field) : 0;
        if (arity == NlOperators.LISTED || arity == NlOperators.SLOPES) {
            Field count = lines.expect("the number of operands", 1).get(0);
            if (count.count() == 0) {
                throw count.unexpected("at least one operand");
            }
            count.place().enforceLimit(count.count(), Limits.TERMS, "operands");
            arity = arity == NlOperators.SLOPES ? 2 * count.count() : count.count();
        }
        double number =
                kind == 'o' || kind == 'v' ? field.rest().count() : field.rest().number();
        return new Step(kind, number, arity, field.place().line(), field.place().column());
    }

    /** Reads so many coefficients, of variables below the given index. */
    void readTerms(FieldReader lines, int count, int variables, ProblemDraft draft) {
        Set<Integer> seen = new HashSet<>();
        for (int term = 0; term < count; term++) {
            FieldLine line = lines.expect("a variable and its coefficient", 2);
            draft.countTerm(line.place());
            int variable = line.get(0).index(variables, "variables");
            if (!seen.add(variable)) {
                throw line.place().inconsistent("variable " + variable + " has two coefficients in this segment");
            }
            terms.add(new Term(variable, line.get(1).number()));
        }
    }

    /** The whole expression, given the variables and the defined variables so far by their indices. */
    Expression build(Map<Integer, Expression> known, LinePlace place) {
        // Read backwards, prefix notation needs no recursion.
        Deque<Expression> stack = new ArrayDeque<>();
        for (int index = steps.size() - 1; index >= 0; index--) {
            Step step = steps.get(index);
            LinePlace at = new LinePlace(place.file(), step.line(), step.column());
            if (step.arity() > 0) {
                List<Expression> operands = new ArrayList<>();
                while (operands.size() < step.arity()) {
                    operands.add(stack.pop());
                }
                stack.push(NlOperators.apply((int) step.number(), operands, at));
            } else if (step.kind() == 'v') {
                stack.push(variable(known, (int) step.number(), at));
            } else {
                stack.push(Expression.constant(step.number()));
            }
        }
        Expression nonlinear = stack.pop();
        List<Expression> sum = new ArrayList<>();
        for (Term term : terms) {
            ProblemDraft.addTerm(sum, term.coefficient(), variable(known, term.variable(), place));
        }
        if (!Operations.isConstant(nonlinear)) {
            sum.add(0, nonlinear);
        } else if (nonlinear.value() != 0) {
            sum.add(nonlinear);
        }
        return Expression.sum(sum);
    }

    private static Expression variable(Map<Integer, Expression> known, int index, LinePlace place) {
        Expression variable = known.get(index);
        if (variable == null) {
            throw place.inconsistent("v" + index + " is neither a variable nor defined before this");
        }
        return variable;
    }
}
