package org.momip.solver.internal.method.heuristic;

import java.util.Arrays;
import org.momip.core.backend.Relaxation;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.local.LocalSearch;
import org.momip.solver.internal.local.PointSupplier;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.branching.ViolationBranching;

/** Decides how much local search a relaxation's minimizer is worth. */
public final class PointHeuristic {
    /** A point this close to the relaxation's level, in epsilons, is not worth improving. */
    private static final double CLOSE_ENOUGH = 0.25;

    private static final int DESCENT_STEPS = 8;

    /** Each question earns the search this many operations for each node of the graph: about what the question cost. */
    private static final int WORK_PER_NODE = 300;

    private static final long FIRST_ALLOWANCE = 20_000_000;
    private static final int OVERDRAFT = 8;
    private static final long LEAST_REPAIR = 100_000_000;

    private static final int THOROUGH_STEPS = 40;

    /** A tangent's error grows with the distance from the optimum, and the level's only with its square. */
    private static final double THOROUGH_PRECISION = 1e-4;

    /**
     * In epsilons: what counts as no change in an objective, what the others give up on a tail, and a gain worth that.
     */
    private static final double PARALLEL = 1e-3;

    private static final double TAIL_SACRIFICE = 0.2;
    private static final double TAIL_GAIN = 10;

    private final SolveContext context;
    /**
     * Whether the relaxation linearizes at our points. Its own minimizers are then poor starts, and our points must be
     * near local optima.
     */
    private final boolean thorough;

    private final Front front;
    private final PointSupplier points;
    private final LocalSearch search;
    private final HeuristicBackoff descents = new HeuristicBackoff();
    private final HeuristicBackoff tails = new HeuristicBackoff();
    private final double[] lastValues;
    /** In the thorough mode, the last feasible point. */
    private double[] last;

    private boolean notOffered;
    /** The work that the search may have done by now. */
    private long allowance = FIRST_ALLOWANCE;

    public PointHeuristic(SolveContext context, Front front, boolean thorough) {
        this.context = context;
        this.thorough = thorough;
        last = new double[0];
        lastValues = new double[front.epsilon().length];
        this.front = front;
        points = context.pointSupplier(front);
        search = points.search();
    }

    /**
     * Looks for a point below a target, starting from the minimizer of a relaxation that reaches it by some depth.
     *
     * @return by how many epsilons the point found falls short of that depth; infinite if none entered the front
     */
    public double seek(double[] minimizer, double[] target, double depth) {
        allowance += (long) WORK_PER_NODE * context.graph().size();
        double shortfall = context.bottlenecks().isEmpty()
                ? Double.POSITIVE_INFINITY
                : seekFrom(realized(minimizer), target, depth);
        return shortfall < Double.POSITIVE_INFINITY ? shortfall : seekFrom(minimizer, target, depth);
    }

    /** The user's variables of a minimizer, changed so that each bottleneck has the minimizer's value. */
    private double[] realized(double[] minimizer) {
        double[] guess = minimizer.clone();
        context.bottlenecks().forEach(bottleneck -> bottleneck.realize(guess));
        return Arrays.copyOf(guess, context.original().variableCount());
    }

    private double seekFrom(double[] minimizer, double[] target, double depth) {
        boolean affordable = thorough || search.work() <= allowance;
        boolean feasible = false;
        if (thorough) {
            feasible = search.startAt(nearLast(minimizer));
        }
        if (!feasible) {
            feasible = start(minimizer);
        }
        if (!feasible) {
            return Double.POSITIVE_INFINITY;
        }
        double[] epsilon = front.epsilon();
        double start = search.level(target, epsilon);
        boolean descended = start + depth > CLOSE_ENOUGH && search.canDescend() && affordable;
        if (descended && !thorough) {
            descended = descents.countChance();
        }
        if (descended) {
            if (thorough) {
                search.descend(
                        target,
                        Arrays.stream(epsilon)
                                .map(size -> THOROUGH_PRECISION * size)
                                .toArray(),
                        -depth / THOROUGH_PRECISION,
                        THOROUGH_STEPS);
            } else {
                search.descend(target, epsilon, CLOSE_ENOUGH - depth, DESCENT_STEPS);
            }
        }
        double level = search.level(target, epsilon);
        leaveTail();
        int end = onlyFinite(target);
        if (end >= 0 && affordable && level < 1 - Front.LEAST_GAIN) {
            search.descendToEnd(end, epsilon);
        }
        boolean entered = offer(Front.LEAST_GAIN);
        if (descended) {
            descents.record(entered && start - level > CLOSE_ENOUGH);
        }
        return entered ? level + depth : Double.POSITIVE_INFINITY;
    }

    /**
     * Where the front is all but parallel to an axis, as towards a pole, each point would take just one more slice off
     * that objective. So a point that differs from the last in one objective alone gives up a little of the others, and
     * goes as far as it then can.
     */
    private void leaveTail() {
        double[] epsilon = front.epsilon();
        int along = -1;
        int moved = 0;
        for (int objective = 0; objective < epsilon.length; objective++) {
            double change = Math.abs(search.objective(objective) - lastValues[objective]) / epsilon[objective];
            lastValues[objective] = search.objective(objective);
            along = change > 1 ? objective : along;
            moved += change > PARALLEL ? 1 : 0;
        }
        if (moved != 1 || along < 0 || epsilon.length == 1 || !search.canDescend()) {
            return;
        }
        boolean due = tails.countChance();
        if (due) {
            search.descendAlone(along, epsilon, TAIL_SACRIFICE);
            tails.record(search.objective(along) < lastValues[along] - TAIL_GAIN * epsilon[along]);
        }
    }

    /**
     * Moves the search from a guess to a feasible point, if the budget allows, and leaves it the rest of that for going
     * downhill. A guess that needs no rounding is likely to be good, and may overdraw the budget. A repair that has
     * begun is finished, since the next would only repeat it, and is paid for by those that are skipped later.
     */
    private boolean start(double[] guess) {
        if (!thorough && search.work() > (isFractional(guess) ? allowance : OVERDRAFT * allowance)) {
            return false;
        }
        search.limitWork(search.work() + Math.max(allowance, LEAST_REPAIR));
        boolean feasible = search.startAt(guess);
        search.limitWork(thorough ? Long.MAX_VALUE : allowance);
        return feasible;
    }

    private boolean offer(double leastGain) {
        remember();
        search.limitWork(Long.MAX_VALUE);
        return points.offer(leastGain);
    }

    /** Shows the relaxation the point that the last search ended at; true if it gained from that. */
    public boolean offerLinearization(Relaxation relaxation) {
        boolean fresh = notOffered;
        notOffered = false;
        return fresh && relaxation.linearizeAt(last.clone());
    }

    private boolean isFractional(double[] minimizer) {
        for (int variable = 0; variable < minimizer.length; variable++) {
            if (ViolationBranching.fractionality(context, minimizer, variable) > 0) {
                return true;
            }
        }
        return false;
    }

    private void remember() {
        context.bottlenecks().forEach(bottleneck -> bottleneck.learn(search.point()));
        if (thorough) {
            last = search.point().clone();
            notOffered = true;
        }
    }

    /** The minimizer's integers with the last point's continuous values. */
    private double[] nearLast(double[] minimizer) {
        double[] guess = minimizer.clone();
        for (int variable = 0; variable < last.length; variable++) {
            guess[variable] = context.graph().isDiscrete(variable) ? guess[variable] : last[variable];
        }
        return guess;
    }

    /** Looks for the end of the front where one objective is least. Ends enter however little they gain. */
    public void seekEnd(int objective, double[] minimizer) {
        if (!context.bottlenecks().isEmpty()) {
            seekEndFrom(objective, realized(minimizer));
        }
        seekEndFrom(objective, minimizer);
    }

    private void seekEndFrom(int objective, double[] guess) {
        allowance += (long) WORK_PER_NODE * context.graph().size();
        if (start(guess)) {
            search.descendToEnd(objective, front.epsilon());
            offer(0);
        }
    }

    /** Refines the known point that is best in one objective, if there is one. */
    public void refineEnd(int objective) {
        FeasiblePoint best = FeasiblePoint.best(front.points(), objective);
        if (best != null) {
            seekEndFrom(objective, best.variables());
        }
    }

    /** The one objective that a target limits, or -1. */
    private static int onlyFinite(double[] target) {
        int found = -1;
        for (int objective = 0; objective < target.length; objective++) {
            if (Double.isFinite(target[objective])) {
                if (found >= 0) {
                    return -1;
                }
                found = objective;
            }
        }
        return found;
    }
}
