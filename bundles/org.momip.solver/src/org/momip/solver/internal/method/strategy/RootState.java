package org.momip.solver.internal.method.strategy;

import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Relaxation;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.backend.CheckedRelaxation;
import org.momip.solver.internal.search.SearchNode;

/**
 * The backend's state at the root, for nodes that have lost their own. It holds in every box, and has the cutting
 * planes.
 */
public final class RootState {
    private final SolveContext context;
    private final double[] epsilon;
    private boolean solved;
    private @Nullable Object state;

    public RootState(SolveContext context, double[] epsilon) {
        this.context = context;
        this.epsilon = epsilon;
    }

    /** For any thread. */
    SearchNode restore(SearchNode node) {
        return node.state() == SearchNode.STATE_LOST ? node.withState(node.depth() == 0 ? null : state()) : node;
    }

    private synchronized @Nullable Object state() {
        if (!solved) {
            try (Relaxation relaxation = new CheckedRelaxation(context, false)) {
                boolean feasible = relaxation.load(context.root().copy(), epsilon, null);
                for (int objective = 0; feasible && objective < epsilon.length; objective++) {
                    feasible = !relaxation.minimize(objective).infeasible();
                }
                state = feasible ? relaxation.state() : null;
            }
            solved = true;
        }
        return state;
    }
}
