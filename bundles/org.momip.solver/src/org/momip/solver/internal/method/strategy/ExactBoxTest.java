package org.momip.solver.internal.method.strategy;

import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactSolver;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.method.LiveBounds;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.backend.CheckedExactSolver;

/** The method direct: tests the mixed-integer problem itself, without any relaxation. */
final class ExactBoxTest implements BoxTest {
    /** Exact solves go on to this share of epsilon. */
    static final double GAP = 0.05;

    private final double[] epsilon;
    private final ExactSolver solver;
    private Box box;

    ExactBoxTest(SolveContext context, Front front) {
        epsilon = front.epsilon();
        solver = new CheckedExactSolver(context, front);
        box = context.root();
    }

    /** The bound on one objective over a box. */
    static double least(ExactSolver solver, Box box, int objective, double[] epsilon) {
        double[] weights = new double[epsilon.length];
        weights[objective] = 1;
        return solver.minimize(box, weights, GAP * epsilon[objective]).bound();
    }

    @Override
    public boolean load(Box loaded, @Nullable Object state) {
        box = loaded;
        return true;
    }

    @Override
    public double least(int objective) {
        return least(solver, box, objective, epsilon);
    }

    @Override
    public void test(LiveBounds live, int position) {
        if (solver.reach(box, live.get(position).target(), epsilon, GAP).bound() > 0) {
            live.remove(position);
        }
    }

    @Override
    public @Nullable Object state() {
        return null;
    }

    @Override
    public void close() {
        solver.close();
    }
}
