package org.momip.solver.internal.method.branching;

import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Box;
import org.momip.solver.internal.method.SolveContext;

/** The paper's algorithm 2: halves a longest edge. */
public final class LongestEdgeBranching {
    private LongestEdgeBranching() {}

    /** Null if no range can be split. */
    public static @Nullable VariableSplit choose(SolveContext context, Box box) {
        int longest = -1;
        double length = 0;
        for (int variable = 0; variable < box.lower().length; variable++) {
            double edge = box.upper()[variable] - box.lower()[variable];
            if (edge > length && VariableSplit.possible(context, box, variable)) {
                longest = variable;
                length = edge;
            }
        }
        return longest < 0 ? null : VariableSplit.halving(context, box, longest);
    }
}
