package org.momip.language.internal.expansion;

import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.Limits;

/** Counts the work and the memory that one expansion takes, and ends it at a limit. */
final class ExpansionBudget {
    /** Ends the whole expansion. The message names the limit. */
    static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted(int limit, String unit) {
            super(Limits.spell(limit) + " " + unit, null, false, false);
        }
    }

    /** A failure costs an exception, and most faults fail for every member. */
    private static final int FAILURES_PER_DECLARATION = 1000;

    private final Cancellation cancellation;
    private int failures;
    private int steps;
    private double items;
    private int terms;

    ExpansionBudget(Cancellation cancellation) {
        this.cancellation = cancellation;
    }

    void startDeclaration() {
        failures = 0;
    }

    void failure() {
        failures++;
    }

    /** Whether to go on to the next member of an indexing after one has failed. */
    boolean mayGoOn() {
        return failures < FAILURES_PER_DECLARATION;
    }

    void step() {
        cancellation.poll();
        steps++;
        if (steps > Limits.STEPS) {
            throw new Exhausted(Limits.STEPS, "evaluation steps");
        }
    }

    /** Call with the size of a set that is or will be held in memory. */
    void members(double size) {
        if (size > Limits.SET_MEMBERS) {
            throw new Exhausted(Limits.SET_MEMBERS, "members in one set");
        }
    }

    void item() {
        items(1);
    }

    void items(double count) {
        items += count;
        if (items > Limits.ITEMS) {
            throw new Exhausted(Limits.ITEMS, "variables, constraints and values");
        }
    }

    void term() {
        terms++;
        if (terms > Limits.TERMS) {
            throw new Exhausted(Limits.TERMS, "terms");
        }
    }
}
