package org.momip.solver.internal.run;

import java.util.List;
import java.util.Optional;
import org.momip.solver.Method;
import org.momip.solver.internal.checkpoint.Checkpoint;
import org.momip.solver.internal.checkpoint.Stage;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.search.Search;
import org.momip.solver.internal.search.SolveControl;

/** Estimates the front's ranges with coarse passes of the fast method, and then solves with the chosen one. */
final class RelativePasses {
    /** A safeguard: the ranges normally settle in one or two passes. */
    private static final int MOST_ESTIMATES = 12;

    private static final int MOST_LOOKS_BEHIND_ZERO = 4;

    /** Such a look gets this many nodes, or as many as the solve has taken so far. */
    private static final long LEAST_NODES_BEHIND_ZERO = 500;

    private final EpsilonPasses passes;
    private final EpsilonEstimate estimate;
    private final SolveControl control;

    RelativePasses(EpsilonPasses passes, EpsilonEstimate estimate, SolveControl control) {
        this.passes = passes;
        this.estimate = estimate;
        this.control = control;
    }

    void solve(Method method) {
        Optional<Checkpoint> resumed = passes.resumed();
        double[] epsilon = resumed.map(Checkpoint::epsilon).orElseGet(estimate::first);
        Stage first = resumed.map(Checkpoint::stage).orElse(Stage.FIRST_POINT);
        if (first == Stage.FINAL) {
            solveFinely(method, Optional.of(epsilon));
            return;
        }
        passes.setStage(first);
        passes.run(
                Method.AUTO,
                epsilon,
                front -> first == Stage.COARSE
                        ? new EpsilonRestartTest(front, estimate::coarseWanted)
                        : () -> !front.isEmpty());
        passes.setStage(Stage.COARSE);
        for (int pass = first == Stage.COARSE ? 1 : 0; pass < MOST_ESTIMATES && canGoOn() && !stalled(); pass++) {
            double[] next = estimate.coarse(
                    points(), epsilon, pass > 0 && passes.search().exhausted());
            if (next == epsilon) {
                break;
            }
            epsilon = next;
            passes.run(Method.AUTO, epsilon, front -> new EpsilonRestartTest(front, estimate::coarseWanted));
        }
        solveFinely(method, Optional.empty());
    }

    /** @param resumed the epsilon of a checkpoint's pass, which comes first */
    private void solveFinely(Method method, Optional<double[]> resumed) {
        for (int pass = 1; pass <= MOST_ESTIMATES && (pass == 1 && resumed.isPresent() || canGoOn()); pass++) {
            double[] epsilon = pass == 1 && resumed.isPresent() ? resumed.get() : estimate.wanted(points());
            passes.setStage(Stage.FINAL);
            passes.run(
                    method,
                    epsilon,
                    pass < MOST_ESTIMATES
                            ? front -> new EpsilonRestartTest(front, estimate::wanted)
                            : front -> () -> false);
            if (!passes.search().exhausted()) {
                continue;
            }
            if (stalled()) {
                return;
            }
            if (estimate.suffices(epsilon, points())) {
                lookBehindZero(method);
            }
            if (passes.search().exhausted()
                    && estimate.suffices(passes.search().front().epsilon(), points())) {
                return;
            }
        }
    }

    /**
     * No share of zero is an epsilon, and a value that seems to be zero may hide a small optimum. So epsilon is refined
     * for as long as that is cheap. A pass that does not finish is dropped, unless it has found that optimum.
     */
    private void lookBehindZero(Method method) {
        for (int look = 0; look < MOST_LOOKS_BEHIND_ZERO && canGoOn(); look++) {
            Search solved = passes.search();
            double[] coarser = solved.front().epsilon();
            double[] epsilon = estimate.behindZero(points(), coarser);
            if (epsilon == coarser) {
                return;
            }
            long nodes = control.statistics().nodes();
            long last = nodes + Math.max(LEAST_NODES_BEHIND_ZERO, nodes);
            passes.setStage(Stage.BEHIND_ZERO);
            passes.run(method, epsilon, front -> () -> control.statistics().nodes() > last);
            if (!passes.search().exhausted()
                    || passes.snapshot().gap(passes.search().front()) >= 1) {
                if (estimate.suffices(coarser, points()) || !canGoOn()) {
                    passes.returnTo(solved);
                }
                return;
            }
        }
    }

    private List<FeasiblePoint> points() {
        return passes.search().front().points();
    }

    /** A finer epsilon would stall again. */
    private boolean stalled() {
        return !passes.search().stalledBoxes().isEmpty();
    }

    private boolean canGoOn() {
        return !control.getAsBoolean() && !passes.search().front().isEmpty();
    }
}
