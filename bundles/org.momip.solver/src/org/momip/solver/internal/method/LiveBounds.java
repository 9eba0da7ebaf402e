package org.momip.solver.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.momip.core.backend.Answer;
import org.momip.core.internal.interval.Rounding;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.ObjectiveCut;

/**
 * The local upper bounds whose targets the current box may still reach, each with its depth: the paper's sigma, in
 * units of epsilon. The box is closed when none is left. One instance serves one worker.
 */
public final class LiveBounds {
    private final double[] epsilon;
    private final List<ObjectiveCut> cuts = new ArrayList<>();
    private final List<UpperBound> pending = new ArrayList<>();
    private UpperBound[] bounds = new UpperBound[64];
    private double[] depths = new double[64];
    private double[] ideal;
    private int size;

    public LiveBounds(double[] epsilon) {
        this.epsilon = epsilon;
        ideal = epsilon;
    }

    /** Starts on a box, with the current successors of the given bounds. The ideal point is not copied. */
    public void load(UpperBound[] inherited, double[] idealPoint, ObjectiveCut[] inheritedCuts) {
        ideal = idealPoint;
        size = 0;
        cuts.clear();
        cuts.addAll(Arrays.asList(inheritedCuts));
        pending.addAll(Arrays.asList(inherited));
        admitPending();
    }

    public int size() {
        return size;
    }

    public UpperBound get(int position) {
        return bounds[position];
    }

    public double depth(int position) {
        return depths[position];
    }

    /** The position of the bound that the cuts are furthest from excluding. */
    public int deepest() {
        int deepest = 0;
        for (int position = 1; position < size; position++) {
            deepest = depths[position] > depths[deepest] ? position : deepest;
        }
        return deepest;
    }

    /** The position of a bound, or -1 if it is not live. */
    public int find(UpperBound bound) {
        for (int position = 0; position < size; position++) {
            if (bounds[position] == bound) {
                return position;
            }
        }
        return -1;
    }

    /** Replaces the bounds that new points have beaten by their successors, and applies a raised ideal point. */
    public void refresh() {
        for (int position = size - 1; position >= 0; position--) {
            UpperBound bound = bounds[position];
            if (bound.successors() != null) {
                pending.add(bound);
                remove(position);
            } else if (Dominance.atMost(ideal, bound.target())) {
                depths[position] = Math.min(depths[position], Dominance.shortestEdge(ideal, bound.target(), epsilon));
            } else {
                remove(position);
            }
        }
        admitPending();
    }

    /** Drops the bounds that the answer excludes, and keeps it as a cut. */
    public void cut(Answer answer) {
        if (answer.infeasible()) {
            size = 0;
        }
        if (!hasCut(answer)) {
            return;
        }
        ObjectiveCut cut = new ObjectiveCut(answer.weights(), answer.bound(), epsilon);
        cuts.add(cut);
        for (int position = size - 1; position >= 0; position--) {
            double depth = cut.depth(bounds[position].target());
            if (depth < 0) {
                remove(position);
            } else if (depth < depths[position]) {
                depths[position] = depth;
            }
        }
    }

    /** Drops one bound if the answer excludes it, and keeps no cut. */
    public void test(int position, Answer answer) {
        if (hasCut(answer)
                && new ObjectiveCut(answer.weights(), answer.bound(), epsilon).depth(bounds[position].target()) < 0) {
            remove(position);
        }
    }

    private static boolean hasCut(Answer answer) {
        boolean weighted = false;
        for (double weight : answer.weights()) {
            weighted |= weight > 0;
        }
        return weighted && Double.isFinite(answer.bound());
    }

    /** The newest cuts. Older ones have done most of their work: the bounds that they excluded stay excluded. */
    public ObjectiveCut[] newestCuts(int most) {
        return cuts.subList(Math.max(0, cuts.size() - most), cuts.size()).toArray(new ObjectiveCut[0]);
    }

    public UpperBound[] toArray() {
        return Arrays.copyOf(bounds, size);
    }

    /** Lowers each objective's upper end to the highest live target: nothing above matters to this box. */
    public void cap(double[] objectiveUpper) {
        for (int objective = 0; objective < objectiveUpper.length; objective++) {
            double highest = Double.NEGATIVE_INFINITY;
            for (int position = 0; position < size; position++) {
                highest = Math.max(highest, bounds[position].target()[objective]);
            }
            objectiveUpper[objective] = Math.min(objectiveUpper[objective], highest);
        }
    }

    /** The highest weighted sum of a live target, rounded up. */
    public double ceiling(double[] weights) {
        double ceiling = Double.NEGATIVE_INFINITY;
        for (int position = 0; position < size; position++) {
            double sum = 0;
            for (int objective = 0; objective < weights.length; objective++) {
                sum = Rounding.addUp(
                        sum,
                        Rounding.multiplyUp(weights[objective], bounds[position].target()[objective]));
            }
            ceiling = Math.max(ceiling, sum);
        }
        return ceiling;
    }

    private void admitPending() {
        while (!pending.isEmpty()) {
            UpperBound bound = pending.remove(pending.size() - 1);
            double depth = depthOf(bound.target());
            if (depth >= 0) {
                UpperBound[] successors = bound.successors();
                if (successors == null) {
                    add(bound, depth);
                } else {
                    for (UpperBound successor : successors) {
                        pending.add(successor);
                    }
                }
            }
        }
    }

    private double depthOf(double[] target) {
        if (!Dominance.atMost(ideal, target)) {
            return -1;
        }
        double depth = Dominance.shortestEdge(ideal, target, epsilon);
        for (int position = cuts.size() - 1; position >= 0 && depth >= 0; position--) {
            double byCut = cuts.get(position).depth(target);
            depth = byCut < depth ? byCut : depth;
        }
        // A NaN, from infinities that meet, must keep the bound alive.
        return Double.isNaN(depth) ? 0 : depth;
    }

    private void add(UpperBound bound, double depth) {
        if (size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * size);
            depths = Arrays.copyOf(depths, 2 * size);
        }
        bounds[size] = bound;
        depths[size++] = depth;
    }

    public void remove(int position) {
        size--;
        bounds[position] = bounds[size];
        depths[position] = depths[size];
    }
}
