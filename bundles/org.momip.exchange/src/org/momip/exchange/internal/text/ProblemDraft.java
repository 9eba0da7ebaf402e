package org.momip.exchange.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.momip.core.Expression;
import org.momip.core.Problem;
import org.momip.core.Range;
import org.momip.core.Relation;
import org.momip.core.Sense;
import org.momip.core.Variable;
import org.momip.core.internal.graph.Expressions;
import org.momip.core.internal.number.ComputedBounds;
import org.momip.core.internal.number.Real;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Limits;

/** The problem that a reader fills, with the checks that hold for every format. */
public final class ProblemDraft {

    public static final String IGNORED_PRIORITIES =
            "priorities, weights and tolerances have no effect on a Pareto front, except that a negative"
                    + " weight reverses its objective's sense";

    private final LinePlace start;
    private final BooleanSupplier cancelled;
    private final Problem.Builder builder = Problem.builder();

    private final List<String> diagnostics = new ArrayList<>();
    private int terms;

    public ProblemDraft(LinePlace start, BooleanSupplier cancelled) {
        this.start = start;
        this.cancelled = cancelled;
    }

    /** Adds the term unless it is nil, and without a factor of 1. */
    public static void addTerm(List<Expression> sum, double coefficient, Expression variable) {
        Expressions.addTerm(sum, Real.ofTyped(coefficient), variable);
    }

    /** Counts an operator, operand or coefficient against the limit. */
    public void countTerm(LinePlace place) {
        checkCancelled();
        terms++;
        place.enforceLimit(terms, Limits.TERMS, "operators, operands and coefficients");
    }

    /** Adds a variable. The name's place is where its bounds are to be mended. */
    public Expression variable(Field name, Range given, boolean integer) {
        Range range = ComputedBounds.asMeant(given.lower(), given.upper(), integer);
        requireValue(name, integer ? new Range(Math.ceil(range.lower()), Math.floor(range.upper())) : range);

        return builder.variable(new Variable(name.text(), range.lower(), range.upper(), integer));
    }

    /** The variable is one that {@link #variable} has returned. */
    public void start(Expression variable, double value) {
        builder.startValue(variable, value);
    }

    public void objective(String name, Sense sense, Expression body) {
        if (sense == Sense.MINIMIZE) {
            builder.minimize(name, body);
        } else {
            builder.maximize(name, body);
        }
    }

    /** Adds a constraint for each finite side, or one equality. */
    public void constraint(Field name, Expression body, Range given) {
        Range sides = ComputedBounds.asMeant(given.lower(), given.upper(), false);
        requireValue(name, sides);
        if (sides.lower() == sides.upper()) {
            builder.constraint(name.text(), body, Relation.EQUAL, sides.lower());
            return;
        }
        if (Double.isFinite(sides.lower())) {
            builder.constraint(name.text(), body, Relation.AT_LEAST, sides.lower());
        }
        if (Double.isFinite(sides.upper())) {
            builder.constraint(name.text(), body, Relation.AT_MOST, sides.upper());
        }
    }

    public void report(LinePlace place, DiagnosticCode code, String message) {
        diagnostics.add(place.diagnostic(code, message));
    }

    public List<String> diagnostics() {
        return diagnostics;
    }

    public Problem finish() {
        checkCancelled();
        Problem problem = builder.build();
        if (problem.objectives().isEmpty()) {
            throw start.refuse(
                    DiagnosticCode.NO_OBJECTIVE, "the file has no objective; add one to minimize or maximize");
        }
        if (problem.variables().isEmpty()) {
            throw start.refuse(DiagnosticCode.EMPTY_MODEL, "the file has no variable; export a model that has one");
        }
        return problem;
    }

    private void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    private void requireValue(Field name, Range range) {
        checkCancelled();
        // The difference is also no number where both ends are the same infinity.
        if (!(range.upper() - range.lower() >= 0)) {
            throw name.place()
                    .refuse(
                            DiagnosticCode.EMPTY_RANGE,
                            "no value meets the bounds of " + name.quoted() + "; widen them");
        }
    }
}
