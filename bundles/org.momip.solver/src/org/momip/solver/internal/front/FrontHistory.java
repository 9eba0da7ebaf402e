package org.momip.solver.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Numbers a front's bounds from some moment on. Two fronts that start with equal points, and are then given the same
 * points in the same order, have the same bounds under the same numbers, with the same descent. So a number names a
 * bound in both, current or past. For one thread.
 */
public final class FrontHistory {
    /** An odd multiplier that spreads every bit. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final Front front;
    private final List<UpperBound> bounds = new ArrayList<>();
    private long checksum;

    /** From here on, points may enter the front only through {@link #append}, or in a {@link Trial}. */
    public FrontHistory(Front front, long seed) {
        this.front = front;
        checksum = seed;
        front.startRecording();
        // Adding zero makes the two zeros one.
        front.view().bounds().stream()
                .sorted(Comparator.comparing(
                        bound -> Arrays.stream(bound.corner())
                                .map(value -> value + 0.0)
                                .toArray(),
                        Arrays::compare))
                .forEachOrdered(this::number);
    }

    /** False if an earlier point is as good. */
    public boolean append(FeasiblePoint point) {
        boolean taken = front.offer(point, 0);
        for (Front.Entry entry : front.drainRecords()) {
            List<UpperBound> beaten = new ArrayList<>(entry.beaten());
            beaten.sort(Comparator.comparingInt(UpperBound::number));
            for (UpperBound bound : beaten) {
                for (UpperBound successor : Objects.requireNonNull(bound.successors())) {
                    number(successor);
                }
            }
        }
        return taken;
    }

    private void number(UpperBound bound) {
        bound.setNumber(bounds.size());
        bounds.add(bound);
        for (double value : bound.corner()) {
            checksum = Long.rotateLeft((checksum ^ Double.doubleToLongBits(value + 0.0)) * MIXER, Integer.SIZE);
        }
    }

    /** Of the seed and all the numbered corners, so that two histories can be seen to agree. */
    public long checksum() {
        return checksum;
    }

    /** How many bounds have numbers. */
    public int size() {
        return bounds.size();
    }

    public UpperBound bound(int number) {
        return bounds.get(number);
    }

    public Trial beginTrial() {
        return new Trial();
    }

    /** A time in which any thread may offer points to the front, which leave it again at the end. */
    public final class Trial {
        private final List<FeasiblePoint> before = front.beginTrial();
        private final List<Front.Entry> entries = new ArrayList<>();
        private int next = bounds.size();

        private Trial() {}

        /** The points so far, newest first. */
        public List<FeasiblePoint> points() {
            entries.addAll(front.drainRecords());
            List<FeasiblePoint> points =
                    new ArrayList<>(entries.stream().map(Front.Entry::point).toList());
            Collections.reverse(points);
            return points;
        }

        /** Gives one of the trial's own bounds the next number after those of the history. */
        public void number(UpperBound bound) {
            bound.setNumber(next++);
        }

        /** No other thread may use the front any more. */
        public void end() {
            entries.addAll(front.drainRecords());
            front.revert(entries, before);
        }
    }
}
