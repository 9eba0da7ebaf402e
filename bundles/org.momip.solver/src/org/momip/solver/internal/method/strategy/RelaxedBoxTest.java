package org.momip.solver.internal.method.strategy;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactSolver;
import org.momip.core.backend.Relaxation;
import org.momip.solver.Method;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.local.PointSupplier;
import org.momip.solver.internal.method.LiveBounds;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.backend.CheckedExactSolver;
import org.momip.solver.internal.method.backend.CheckedRelaxation;

/** The methods c0, c1 and c2: tests a box's relaxation, with no cuts, the first kind, or both kinds. */
final class RelaxedBoxTest implements BoxTest {
    private final Front front;
    private final boolean withCuts;
    private final Relaxation relaxation;
    private final @Nullable ExactSolver exact;
    private final PointSupplier points;
    private Box box;

    RelaxedBoxTest(SolveContext context, Front front, Method method) {
        this.front = front;
        withCuts = method != Method.C0;
        relaxation = new CheckedRelaxation(context.relaxing(), true);
        exact = method == Method.C2 ? new CheckedExactSolver(context, front) : null;
        points = context.pointSupplier(front);
        box = context.root();
    }

    @Override
    public boolean load(Box loaded, @Nullable Object state) {
        box = loaded;
        return relaxation.load(loaded, front.epsilon(), state);
    }

    @Override
    public double least(int objective) {
        Answer answer = relaxation.minimize(objective);
        offer(answer);
        return answer.bound();
    }

    @Override
    public void test(LiveBounds live, int position) {
        UpperBound bound = live.get(position);
        Answer answer = relaxation.reach(bound.target());
        if (withCuts || answer.infeasible()) {
            live.cut(answer);
        } else {
            live.test(position, answer);
        }
        if (live.find(bound) >= 0) {
            offer(answer);
            strengthen(live, answer);
        }
    }

    /** Problem (19): moves the cut out to the mixed-integer problem itself. */
    private void strengthen(LiveBounds live, Answer answer) {
        ExactSolver solver = exact;
        double perEpsilon = 0;
        for (int objective = 0; objective < answer.weights().length; objective++) {
            perEpsilon += answer.weights()[objective] * front.epsilon()[objective];
        }
        if (solver != null && perEpsilon > 0) {
            // Scaled so that one unit is one epsilon, which suits a backend's absolute tolerances.
            double scale = 1 / perEpsilon;
            double[] weights = Arrays.stream(answer.weights())
                    .map(weight -> weight * scale)
                    .toArray();
            live.cut(new Answer(
                    weights, solver.minimize(box, weights, ExactBoxTest.GAP).bound(), answer.minimizer()));
        }
    }

    private void offer(Answer answer) {
        if (answer.infeasible()) {
            return;
        }
        boolean feasible = points.search().startAt(answer.minimizer());
        if (feasible) {
            points.offer(0);
        }
    }

    @Override
    public @Nullable Object state() {
        return relaxation.state();
    }

    @Override
    public void close() {
        ExactSolver solver = exact;
        if (solver != null) {
            solver.close();
        }
        relaxation.close();
    }
}
