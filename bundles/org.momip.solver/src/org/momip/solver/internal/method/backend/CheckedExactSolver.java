package org.momip.solver.internal.method.backend;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;
import org.momip.core.backend.Offer;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.local.PointSupplier;
import org.momip.solver.internal.method.BoundAudit.Claim;
import org.momip.solver.internal.method.SolveContext;

/**
 * Gives the methods exact answers: the backend's own, or those of a search over its relaxation. It offers every point
 * to the front, refuses malformed answers by name, and replaces a bound that a known point contradicts.
 */
public final class CheckedExactSolver implements ExactSolver {
    /** A point that breaks a constraint or a bound by more than this share is no matter of tolerances. */
    private static final double GROSS_VIOLATION = 1e-3;

    private static final int DESCENT_STEPS = 8;

    private final SolveContext context;
    private final Front front;
    private final PointSupplier points;
    private final ExactSolver solver;
    private @Nullable ExactSolver secondOpinion;

    public CheckedExactSolver(SolveContext context, Front front) {
        this.context = context;
        this.front = front;
        points = context.pointSupplier(front);
        Backend backend = context.backend();
        solver = backend.offers().contains(Offer.EXACT)
                ? BackendFailure.guard(
                        backend,
                        () -> ListedValueSolver.of(backend, context.graph().problem(), context.control()))
                : new RelaxationBranchAndBound(context);
    }

    @Override
    public ExactAnswer minimize(Box box, double[] weights, double gap) {
        ExactAnswer answer = ask(solver, asked -> asked.minimize(box.copy(), weights.clone(), gap));
        int[] weighted = IntStream.range(0, weights.length)
                .filter(objective -> weights[objective] > 0)
                .toArray();
        if (box == context.root() && weighted.length == 1) {
            // This is an end of the front, where the backend has left the other objectives to chance.
            searchFromBest(answer, () -> {
                points.search().descendToEnd(weighted[0], front.epsilon());
                points.offer(0);
            });
        }
        return submit(Claim.ofSum(box.copy(), weights.clone(), answer.bound(), front.epsilon()))
                ? answer
                : askAgain(asked -> asked.minimize(box.copy(), weights, gap));
    }

    @Override
    public ExactAnswer reach(Box box, double[] target, double[] direction, double gap) {
        ExactAnswer answer = ask(solver, asked -> asked.reach(box.copy(), target.clone(), direction.clone(), gap));
        if (!context.backend().rigorous()) {
            searchFromBest(answer, () -> {
                // If the bound is wrong, a few steps downhill are the likeliest way to show it.
                points.search()
                        .descend(
                                target,
                                Arrays.stream(direction).map(size -> size * gap).toArray(),
                                answer.bound() / gap - 1,
                                DESCENT_STEPS);
                if (points.search().level(target, direction) < answer.bound()) {
                    points.offer(0);
                }
            });
        }
        // A claim is checked again at the end of the pass, when the caller has long reused its arrays.
        return submit(Claim.ofLevel(box.copy(), target.clone(), direction.clone(), answer.bound(), front.epsilon()))
                ? answer
                : askAgain(asked -> asked.reach(box.copy(), target, direction, gap));
    }

    /** Runs a descent from the answer's best point, if it has one that can be made feasible. */
    private void searchFromBest(ExactAnswer answer, Runnable descent) {
        if (answer.points().isEmpty()) {
            return;
        }
        boolean feasible = points.search().startAt(answer.points().get(0));
        if (feasible) {
            descent.run();
        }
    }

    /** Records the claim for the audit at the end of the pass; false if a known point contradicts it already. */
    private boolean submit(Claim claim) {
        return context.backend().rigorous() || context.audit().accept(claim, front.recentPoints());
    }

    /** Without a second backend, nothing is known. */
    private ExactAnswer askAgain(Function<ExactSolver, ExactAnswer> question) {
        ExactSolver other = secondOpinion;
        if (other == null && context.companion().isPresent()) {
            other = new RelaxationBranchAndBound(
                    context.withBackend(context.companion().get()));
            secondOpinion = other;
        }
        return other == null ? new ExactAnswer(Double.NEGATIVE_INFINITY, List.of()) : ask(other, question);
    }

    private ExactAnswer ask(ExactSolver asked, Function<ExactSolver, ExactAnswer> question) {
        ExactAnswer answer = BackendFailure.guard(context.backend(), () -> question.apply(asked));
        context.control().countSubproblem();
        if (Double.isNaN(answer.bound())) {
            throw new BackendFailure(context.backend(), "answered with a bound that is not a number");
        }
        for (double[] point : answer.points()) {
            if (point.length != context.graph().variableCount()
                    || context.checker().isClearlyInfeasible(point, GROSS_VIOLATION)) {
                throw new BackendFailure(context.backend(), "answered with a point that is not feasible");
            }
            if (points.search().startAt(point)) {
                points.offer(0);
            }
        }
        return answer;
    }

    @Override
    public void close() {
        ExactSolver other = secondOpinion;
        if (other != null) {
            other.close();
        }
        solver.close();
    }
}
