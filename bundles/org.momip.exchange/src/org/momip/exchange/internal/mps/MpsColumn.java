package org.momip.exchange.internal.mps;

import org.momip.core.Expression;
import org.momip.core.Range;
import org.momip.exchange.internal.text.Field;
import org.momip.exchange.internal.text.LinePlace;
import org.momip.exchange.internal.text.ProblemDraft;

/** A variable, as the sections fill it in. */
final class MpsColumn {

    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Field name;
    private final int index;
    private final boolean marked;
    private boolean integer;
    private LinePlace boundsPlace;

    // Not a number until the file gives one.
    private double lower = Double.NaN;
    private double upper = Double.NaN;

    MpsColumn(Field name, int index, boolean marked) {
        this.name = name;
        this.index = index;
        this.marked = marked;
        integer = marked;
        boundsPlace = name.place();
    }

    /** Whether this kind of bound comes with a number. Refuses the kinds that cannot be read. */
    static boolean takesValue(Field kind) {
        return switch (kind.upperCase()) {
            case "LO", "UP", "FX", "LI", "UI" -> true;
            case "FR", "MI", "PL", "BV" -> false;
            case "SC", "SI" ->
                throw kind.place()
                        .unsupported(
                                "semicontinuous bounds (" + kind.text() + ")",
                                "model the choice with a binary variable");
            default -> throw kind.unexpected("a kind of bound: LO, UP, FX, LI, UI, FR, MI, PL or BV");
        };
    }

    Field name() {
        return name;
    }

    int index() {
        return index;
    }

    void setBound(Field kind, double value) {
        boundsPlace = kind.place();
        String word = kind.upperCase();
        integer |= word.equals("LI") || word.equals("UI") || word.equals("BV");
        switch (word) {
            case "LO", "LI" -> lower = replace(lower, value);
            case "UP", "UI" -> upper = replace(upper, value);
            case "MI" -> lower = replace(lower, -NONE);
            case "PL" -> upper = replace(upper, NONE);
            case "FR" -> setBoth(-NONE, NONE);
            case "BV" -> setBoth(0, 1);
            default -> setBoth(value, value);
        }
    }

    private void setBoth(double least, double greatest) {
        lower = replace(lower, least);
        upper = replace(upper, greatest);
    }

    /** Of two bounds on one side, some readers keep the first and some the last. */
    private double replace(double old, double value) {
        if (Double.isFinite(old) && old != value) {
            throw boundsPlace.inconsistent(name.quoted() + " already has another bound on this side");
        }
        return value;
    }

    /** Whether it is integer by a marker, and BOUNDS does not name it. */
    boolean isBinaryByDefault() {
        return integer && Double.isNaN(lower) && Double.isNaN(upper);
    }

    /** Whether it is integer by a marker and has only a lower bound. GLPK then keeps an upper bound of 1. */
    boolean losesUpperBound() {
        return marked && !Double.isNaN(lower) && Double.isNaN(upper);
    }

    /** Whether the default lower bound of 0 would be above its upper bound. */
    boolean losesLowerBound() {
        return Double.isNaN(lower) && upper < 0;
    }

    Expression addTo(ProblemDraft draft) {
        double least = losesLowerBound() ? -NONE : Double.isNaN(lower) ? 0 : lower;
        double greatest = isBinaryByDefault() ? 1 : Double.isNaN(upper) ? NONE : upper;
        return draft.variable(new Field(name.text(), boundsPlace), new Range(least, greatest), integer);
    }
}
