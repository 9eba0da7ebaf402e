package org.momip.solver.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The points found so far and their local upper bounds, shared by all workers. Boxes are closed on the strength of a
 * point, so it may be refused before it enters, but leaves only when another dominates it.
 */
public final class Front {
    /**
     * In the method auto, a point must lie this share of epsilon below a local upper bound. Less floods the front; more
     * leaves the relaxation too little of epsilon for its own error, and costs nodes.
     */
    public static final double LEAST_GAIN = 0.4;

    private final double[] epsilon;
    private final ClosingMargin margin;
    private final UpperBounds bounds;
    /** May still hold dominated points: they are swept out when the list has doubled, or is read. */
    private final List<FeasiblePoint> points;

    private final List<Entry> records = new ArrayList<>();
    private boolean recording;
    private int sweptSize;
    private boolean frozen;
    private volatile long offersTaken;

    /** The points and their bounds at one moment. */
    public record View(List<FeasiblePoint> points, List<UpperBound> bounds) {}

    /** A point that has entered, and the bounds that it has replaced. */
    record Entry(FeasiblePoint point, List<UpperBound> beaten) {}

    public Front(double[] epsilon, ClosingMargin margin) {
        this(epsilon, margin, new ArrayList<>());
    }

    /** With an empty list to keep the points in. */
    Front(double[] epsilon, ClosingMargin margin, List<FeasiblePoint> storage) {
        points = storage;
        this.epsilon = epsilon;
        this.margin = margin;
        bounds = new UpperBounds(margin);
    }

    public double[] epsilon() {
        return epsilon;
    }

    public ClosingMargin margin() {
        return margin;
    }

    /** The bound from which all others descend. */
    public UpperBound firstBound() {
        return bounds.first();
    }

    public boolean isEmpty() {
        return bounds.first().successors() == null;
    }

    /**
     * Adds a point that no other dominates, if it lies below some bound by the given share of epsilon in every
     * objective, or takes another's place.
     */
    public synchronized boolean offer(FeasiblePoint point, double leastGain) {
        UpperBounds.Replacement replacement = frozen ? null : replacementFor(point.objectives(), leastGain);
        if (replacement == null) {
            return false;
        }
        // Memory can run out up to here. Bounds that were replaced without their point would close boxes for nothing.
        if (recording) {
            records.add(new Entry(point, replacement.beaten()));
        }
        points.add(point);
        bounds.apply(replacement);
        offersTaken++;
        if (points.size() > 2 * sweptSize + 64) {
            sweep();
        }
        return true;
    }

    /**
     * Adds those of the points that no other dominates, in a scrambled order that is always the same. In order along
     * the front, each bound would descend from the last, and a hundred thousand would take many seconds.
     */
    public void offerAll(List<FeasiblePoint> offered) {
        List<FeasiblePoint> scrambled = new ArrayList<>(offered);
        Collections.shuffle(scrambled, new Random(0));
        scrambled.forEach(point -> offer(point, 0));
    }

    /** Confines the search to what lies below a corner, as if points dominated all else. Only for finding points. */
    public synchronized void confineTo(double[] corner) {
        for (int objective = 0; objective < corner.length; objective++) {
            if (Double.isFinite(corner[objective])) {
                double[] wall = new double[corner.length];
                Arrays.fill(wall, Double.NEGATIVE_INFINITY);
                wall[objective] = corner[objective];
                bounds.insert(wall, true);
            }
        }
    }

    /** How many points have entered so far. */
    public long offersTaken() {
        return offersTaken;
    }

    /** Whether {@link #offer} would take a point with these values now. */
    public synchronized boolean wouldTake(double[] objectives, double leastGain) {
        double width = width(objectives, 0);
        return width > leastGain || width > 0 && bounds.replacementFor(objectives, false) != null;
    }

    private UpperBounds.@Nullable Replacement replacementFor(double[] objectives, double leastGain) {
        return bounds.replacementFor(objectives, leastGain <= 0 || width(objectives, leastGain) > leastGain);
    }

    /**
     * By how many epsilons, in every objective, this vector lies below the bound that it is deepest under; or the
     * floor, if that is more. For an optimistic bound, this is its gap.
     */
    public synchronized double width(double[] vector, double floor) {
        return bounds.widest(vector, epsilon, floor);
    }

    /** Refuses all later points, so that a worker who outlives its search cannot change the result. */
    public synchronized void freeze() {
        frozen = true;
    }

    /** The corner of the bound that this vector lies deepest under; the vector itself if it is under none. */
    public synchronized double[] widestBound(double[] vector) {
        return bounds.widestCorner(vector, epsilon);
    }

    /** The points, perhaps with some that have been dominated since the last sweep. */
    public synchronized List<FeasiblePoint> recentPoints() {
        return List.copyOf(points);
    }

    /** From now on, keeps a record of each point that enters, until {@link #drainRecords}. */
    synchronized void startRecording() {
        recording = true;
    }

    synchronized List<Entry> drainRecords() {
        List<Entry> drained = List.copyOf(records);
        records.clear();
        return drained;
    }

    /** What {@link #revert} needs. Call it with the records drained. */
    synchronized List<FeasiblePoint> beginTrial() {
        bounds.holdIndex(true);
        return recentPoints();
    }

    /** Takes back the entries since {@link #beginTrial} gave these points. Nothing may rest on them any more. */
    synchronized void revert(List<Entry> entries, List<FeasiblePoint> before) {
        entries.forEach(entry -> bounds.revert(entry.beaten()));
        bounds.holdIndex(false);
        points.clear();
        points.addAll(before);
        sweptSize = Math.min(sweptSize, points.size());
    }

    /**
     * The current bound with this corner. Bounds follow from the points alone, so a front with equal points has it too.
     *
     * @throws IllegalArgumentException if there is none
     */
    public synchronized UpperBound boundAt(double[] corner) {
        UpperBound bound = corner.length == epsilon.length ? bounds.at(corner) : null;
        if (bound == null) {
            throw new IllegalArgumentException("a node's bound does not follow from the points");
        }
        return bound;
    }

    /** Whether some point is at least as good as this vector in every objective. */
    public synchronized boolean covers(double[] vector) {
        return bounds.covers(vector);
    }

    /** At least the number of points, and at most about twice that. Unlike {@link #points()}, it costs nothing. */
    public synchronized int roughSize() {
        return points.size();
    }

    public synchronized List<FeasiblePoint> points() {
        sweep();
        return List.copyOf(points);
    }

    public synchronized View view() {
        return new View(points(), bounds.current());
    }

    private void sweep() {
        if (points.size() > sweptSize) {
            points.removeIf(point -> !bounds.isNondominated(point.objectives()));
            sweptSize = points.size();
        }
    }
}
