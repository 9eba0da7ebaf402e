package org.momip.exchange.internal.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.momip.core.Expression;
import org.momip.core.Range;
import org.momip.core.Sense;
import org.momip.core.internal.number.Real;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.FieldLine;
import org.momip.exchange.internal.text.ProblemDraft;

/** An objective or a constraint, as the sections fill it in. */
final class MpsRow {
    private record Term(int column, double coefficient) {}

    private final Field name;
    private final String kind;
    private final boolean reversed;
    private final List<Term> terms = new ArrayList<>();

    // Not a number until the file gives one.
    private double side = Double.NaN;
    private double width = Double.NaN;

    /** Reads a line of ROWS. */
    MpsRow(FieldLine line) {
        kind = line.get(0).upperCase();
        if (!Set.of("N", "L", "G", "E").contains(kind)) {
            throw line.get(0).unexpected("a kind of row: N, L, G or E");
        }
        line.expect("a kind of row and a name without spaces", 2, isObjective() ? 6 : 2);
        name = line.get(1);
        // These are the priority, the weight and two tolerances. A negative weight is how a file mixes senses.
        line.fields().stream().skip(2).forEach(Field::number);
        reversed = line.size() > 2 && line.get(3).number() < 0;
    }

    Field name() {
        return name;
    }

    boolean isObjective() {
        return kind.equals("N");
    }

    /** Whether the right-hand side is an objective's constant. */
    boolean hasConstant() {
        return isObjective() && Math.abs(side) > 0;
    }

    /** The lines of a column are together, so only the last term can be of the same one. */
    void addTerm(MpsColumn column, Field value) {
        if (!terms.isEmpty() && terms.get(terms.size() - 1).column() == column.index()) {
            throw value.place().inconsistent(column.name().quoted() + " has two coefficients in " + name.quoted());
        }
        terms.add(new Term(column.index(), value.number()));
    }

    void setSide(Field value) {
        if (!Double.isNaN(side)) {
            throw value.place().inconsistent(name.quoted() + " has two right-hand sides");
        }
        side = isObjective() ? value.number() : value.solverBound();
    }

    void setWidth(Field value) {
        if (isObjective() || !Double.isNaN(width)) {
            throw value.place()
                    .inconsistent(name.quoted()
                            + (isObjective() ? " is an objective, and can have no range" : " has two ranges"));
        }
        width = value.solverBound();
    }

    void addTo(ProblemDraft draft, List<Expression> variables, boolean maximize) {
        List<Expression> sum = new ArrayList<>();
        terms.forEach(term -> ProblemDraft.addTerm(sum, term.coefficient(), variables.get(term.column())));
        double right = Double.isNaN(side) ? 0 : side;
        if (isObjective()) {
            // The constant has been moved to the right-hand side.
            if (right != 0) {
                sum.add(Expression.constant(-right));
            }
            draft.objective(name.text(), maximize == reversed ? Sense.MINIMIZE : Sense.MAXIMIZE, Expression.sum(sum));
        } else {
            draft.constraint(name, Expression.sum(sum), sides(right));
        }
    }

    private Range sides(double right) {
        boolean downwards = kind.equals("L") || kind.equals("E") && width < 0;
        if (Double.isNaN(width) && !kind.equals("E")) {
            return downwards ? new Range(Double.NEGATIVE_INFINITY, right) : new Range(right, Double.POSITIVE_INFINITY);
        }
        double size = Double.isNaN(width) ? 0 : Math.abs(width);
        // In doubles, 1000.4 - 1000.1 is far from 0.3.
        double other =
                Real.ofTyped(right).plus(Real.ofTyped(downwards ? -size : size)).doubleValue();
        return downwards ? new Range(other, right) : new Range(right, other);
    }
}
