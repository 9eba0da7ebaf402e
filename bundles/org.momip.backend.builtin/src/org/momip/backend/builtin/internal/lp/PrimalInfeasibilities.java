package org.momip.backend.builtin.internal.lp;

/** The places of a basis whose variables may be outside their bounds, so that no pivot has to look at the others. */
final class PrimalInfeasibilities {
    static final double FEASIBLE = 1e-9;

    private final SimplexState state;

    /** By place: how far its variable is outside, if that is listed. */
    private final SparseVector excesses = new SparseVector();

    PrimalInfeasibilities(SimplexState state) {
        this.state = state;
    }

    void findAll() {
        excesses.clear(state.rowCount);
        for (int place = 0; place < state.rowCount; place++) {
            update(place);
        }
    }

    /** Takes note of a new value or variable in a place. */
    void update(int place) {
        double value = state.values[place];
        double excess = value < 0 ? -value : value - state.ranges[state.variableAt[place]];
        if (excess > FEASIBLE || excesses.values[place] != 0) {
            excesses.set(place, excess > FEASIBLE ? excess : 0);
        }
    }

    /** The place of the variable that is furthest outside its bounds, for the length of its row; -1 if none is. */
    int worst() {
        excesses.prune(FEASIBLE);
        int worst = -1;
        double greatest = 0;
        for (int position = 0; position < excesses.count; position++) {
            int place = excesses.indices[position];
            double square = excesses.values[place] * excesses.values[place];
            double weight = state.weights[state.variableAt[place]];
            if (square > greatest * weight) {
                greatest = square / weight;
                worst = place;
            }
        }
        return worst;
    }
}
