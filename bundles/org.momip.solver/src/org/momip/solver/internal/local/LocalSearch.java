package org.momip.solver.internal.local;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.momip.core.Variable;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;

/**
 * Walks from a guess to a feasible point and on downhill, with the discrete variables fixed. It holds one current
 * point, which the methods move. One instance serves one thread.
 */
public final class LocalSearch {
    /**
     * A guess where the model is undefined moves by these shares of its own size, or at zero of its range, one after
     * the other.
     */
    static final double[] NUDGES = {1e-8, 1e-6, 1e-4, 1e-2};

    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private static final int NEWTON_STEPS = 20;

    /** A repair whose distance has not shrunk to this share in two steps is given up. */
    private static final double NEWTON_PROGRESS = 0.8;

    /** Violations up to this share of a constraint's size are the point checker's to judge. */
    private static final double PLAUSIBLE = 1e-6;

    /** A descent also ends when a step promises less than this share of what it aimed at. */
    private static final double CONVERGED = 1e-9;

    /** A descent ends when a step promises less than this share of the direction. */
    private static final double NEGLIGIBLE_FALL = 0.02;

    /** Ends of the front are what users look at first, so they are refined to this share of epsilon. */
    private static final double END_PRECISION = 1e-4;

    private static final int END_STEPS = 60;

    private final Graph graph;
    private final Box ranges;
    private final BooleanSupplier stopped;
    private final LocalModel model;
    private final double[] point;
    private final double[] saved;
    private long workLimit = Long.MAX_VALUE;

    public LocalSearch(Graph graph, Box ranges, BooleanSupplier stopped) {
        this.graph = graph;
        this.ranges = withinBounds(graph, ranges);
        this.stopped = () -> work() > workLimit || stopped.getAsBoolean();
        model = new LocalModel(graph, this.ranges, this.stopped);
        point = new double[graph.variableCount()];
        saved = new double[point.length];
    }

    /** A box encloses bounds as they were typed, and so reaches beyond the doubles that a design may have. */
    private static Box withinBounds(Graph graph, Box ranges) {
        Box inner = ranges.copy();
        for (int index = 0; index < graph.variableCount(); index++) {
            Variable variable = graph.problem().variables().get(index);
            for (double[] ends : List.of(inner.lower(), inner.upper())) {
                ends[index] = graph.isDiscrete(index)
                        ? graph.round(index, ends[index])
                        : Math.min(Math.max(ends[index], variable.lower()), variable.upper());
            }
        }
        return inner;
    }

    Box ranges() {
        return ranges;
    }

    /** The current point. The array is reused. */
    public double[] point() {
        return point;
    }

    public double objective(int objective) {
        return model.objective(objective);
    }

    /** The least t with {@code f <= target + t * direction} at the current point. */
    public double level(double[] target, double[] direction) {
        return model.level(target, direction);
    }

    /** Whether a descent can find more than a linear relaxation does once the integers are whole. */
    public boolean canDescend() {
        return model.curved();
    }

    /** About how many operations all its searches have taken. */
    public long work() {
        return model.work();
    }

    /** Ends whatever it is doing once {@link #work()} passes this. A point that was feasible stays so. */
    public void limitWork(long limit) {
        workLimit = limit;
    }

    /** Rounds a guess and moves it onto the constraints; false if that fails. */
    public boolean startAt(double[] guess) {
        for (int variable = 0; variable < point.length; variable++) {
            double value = graph.round(variable, guess[variable]);
            point[variable] = Math.min(Math.max(value, ranges.lower()[variable]), ranges.upper()[variable]);
        }
        // Minimizers lie on the edges of boxes, and so do the edges of domains: log(x) at 0, say.
        System.arraycopy(point, 0, saved, 0, point.length);
        for (int rung = 0; rung < NUDGES.length && model.movable() && !model.moveTo(point); rung++) {
            nudge(saved, NUDGES[rung]);
        }
        return repair();
    }

    /** Starts one of the {@link #NUDGES} away from a point; false if there is no feasible point there. */
    boolean startNear(double[] start, int rung) {
        nudge(start, NUDGES[rung]);
        return model.movable() && repair();
    }

    /** Each variable moves inwards by a share of its own, so that two which are equal come apart. */
    private void nudge(double[] start, double share) {
        for (int variable = 0; variable < point.length; variable++) {
            double lower = ranges.lower()[variable];
            double upper = ranges.upper()[variable];
            double value = start[variable];
            double size = value == 0 ? upper - lower : Math.min(upper - lower, 4 * Math.abs(value));
            double step = share * size * (0.5 - 0.4 * (variable * GOLDEN_RATIO % 1));
            point[variable] =
                    graph.isDiscrete(variable) ? value : value + (upper - value < value - lower ? -step : step);
        }
    }

    /** See {@link LocalModel#tightInequalities}. This moves to the start, and finds none if it is undefined. */
    BitSet tightInequalities(double[] start, BitSet variables, double margin) {
        System.arraycopy(start, 0, point, 0, point.length);
        return model.moveTo(point) ? model.tightInequalities(variables, margin) : new BitSet();
    }

    /** Moves from a point to a share of their sizes inside some inequalities; false if there is no room. */
    boolean stepInside(double[] start, BitSet inequalities, double margin) {
        System.arraycopy(start, 0, point, 0, point.length);
        if (!model.movable() || !model.moveTo(point)) {
            return false;
        }
        model.linearizeConstraints(inequalities, margin);
        return model.stepToConstraints(point) && model.moveTo(point);
    }

    private boolean repair() {
        double previous = Double.POSITIVE_INFINITY;
        double beforePrevious = Double.POSITIVE_INFINITY;
        for (int step = 0; model.moveTo(point); step++) {
            double violation = model.violation();
            if (violation == 0 || !model.movable()) {
                return violation <= PLAUSIBLE;
            }
            double distance = model.linearizeConstraints();
            if (stopped.getAsBoolean()) {
                return false;
            }
            if (distance == 0 || step == NEWTON_STEPS || distance > NEWTON_PROGRESS * beforePrevious) {
                return model.unsettled() <= PLAUSIBLE;
            }
            model.stepToConstraints(point);
            beforePrevious = previous;
            previous = distance;
        }
        return false;
    }

    /**
     * Lowers the level of the current point, which is feasible and stays so.
     *
     * @param floor a level that is good enough, or that no point can pass
     */
    public void descend(double[] target, double[] direction, double floor, int steps) {
        double level = model.level(target, direction);
        double ambition = Double.isFinite(floor) ? level - floor : 1 / END_PRECISION;
        boolean overshot = false;
        for (int step = 0; step < steps && model.movable() && level > floor && !stopped.getAsBoolean(); step++) {
            System.arraycopy(point, 0, saved, 0, point.length);
            model.linearizeConstraints();
            double promised = model.stepDownhill(point, target, direction, ambition);
            // A small promise means little while the steps are still short: the slope may only be gentle.
            boolean finished = promised < NEGLIGIBLE_FALL && (overshot || promised < CONVERGED * ambition);
            double fall = !finished && repair() ? level - model.level(target, direction) : 0;
            if (fall > 0) {
                level -= fall;
                overshot |= fall < 0.5 * promised;
                ambition *= fall > 0.75 * promised ? 4 : fall > 0.4 * promised ? 1 : 0.5;
            } else {
                System.arraycopy(saved, 0, point, 0, point.length);
                model.moveTo(point);
                if (finished) {
                    return;
                }
                overshot = true;
                ambition *= 0.25;
            }
        }
    }

    /** Minimizes one objective to about its epsilon, while each other may rise by a share of its own. */
    public void descendAlone(int chosen, double[] epsilon, double sacrifice) {
        double[] target = new double[epsilon.length];
        double[] direction = new double[epsilon.length];
        Arrays.setAll(target, objective -> model.objective(objective) + sacrifice * epsilon[objective]);
        direction[chosen] = epsilon[chosen];
        descend(target, direction, Double.NEGATIVE_INFINITY, END_STEPS);
    }

    /** Minimizes one objective, and then each of the others without losing in an earlier one. */
    public void descendToEnd(int first, double[] epsilon) {
        if (!canDescend() && epsilon.length == 1) {
            return;
        }

        double[] target = new double[epsilon.length];
        double[] direction = new double[epsilon.length];
        Arrays.fill(target, Double.POSITIVE_INFINITY);
        Arrays.fill(direction, 1);
        for (int turn = 0; turn < epsilon.length; turn++) {
            int objective = (first + turn) % epsilon.length;
            target[objective] = model.objective(objective);
            direction[objective] = END_PRECISION * epsilon[objective];
            descend(target, direction, Double.NEGATIVE_INFINITY, END_STEPS);
            // With a direction of zero, the objective is a constraint from now on.
            target[objective] = model.objective(objective);
            direction[objective] = 0;
        }
    }
}
