package org.momip.exchange.internal.lp;

import org.momip.core.Expression;
import org.momip.core.Range;
import org.momip.core.Relation;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;

/** A variable, as the sections fill it in. Of two bounds on one side, the later counts. */
final class LpVariable {
    private final String name;
    private final int index;
    private LinePlace boundsPlace;
    private double lower;
    private double upper = Double.POSITIVE_INFINITY;
    private boolean integer;
    private boolean binary;

    LpVariable(Field name, int index) {
        this.name = name.text();
        this.index = index;
        boundsPlace = name.place();
    }

    int index() {
        return index;
    }

    /** Sets what {@code variable relation value} says. */
    void bound(Relation relation, double value, LinePlace place) {
        boundsPlace = place;
        lower = relation == Relation.AT_MOST ? lower : value;
        upper = relation == Relation.AT_LEAST ? upper : value;
    }

    boolean hasUpperBound() {
        return Double.isFinite(upper);
    }

    void makeInteger(boolean zeroOrOne) {
        integer = true;
        binary |= zeroOrOne;
    }

    Expression addTo(ProblemDraft draft) {
        return draft.variable(
                new Field(name, boundsPlace),
                binary ? new Range(Math.max(lower, 0), Math.min(upper, 1)) : new Range(lower, upper),
                integer);
    }
}
