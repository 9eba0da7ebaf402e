package org.momip.solver.internal.method.branching;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.momip.solver.internal.search.SearchNode;

/**
 * Remembers how much splitting each variable has helped, on average: the share of a box's depth that its two parts
 * lost, and for a fractional value, the depth lost for each unit that the value had to move. All workers and passes of
 * a solve share it, without a lock: a lost update costs a little knowledge, and no bound depends on it.
 */
public final class PseudoCosts {
    /** The weight of the newest share. What helps changes as boxes shrink, so old ones fade. */
    private static final double NEWEST = 0.1;

    /** A pseudo-cost never falls below this: a split that gains nothing may still prepare the next. */
    private static final double FLOOR = 0.02;

    /** A rate that was never seen is taken for this multiple of the mean, so that every candidate gets a try. */
    private static final double UNSEEN_RATE = 2;

    /** A shorter move says little about a rate. */
    private static final double LEAST_DISTANCE = 0.01;

    /** The mean rate is that of about the last hundred splits. */
    private static final double NEWEST_IN_MEAN = 0.01;

    /** After this many splits to each side, a variable is no longer tried out. */
    private static final int RELIABLE = 2;

    /** Sums over a cluster stop here, well before they overflow. */
    private static final int MOST_SPLITS = 1 << 30;

    /** For the left and the right part of each variable. */
    private final double[] gains;

    private final int[] counts;
    private final double[] rates;
    private final int[] rateCounts;
    private double meanRate;
    private long meanCount;

    public PseudoCosts(int variables) {
        gains = new double[2 * variables];
        counts = new int[gains.length];
        rates = new double[gains.length];
        rateCounts = new int[gains.length];
        // A high first value makes every candidate get a try.
        Arrays.fill(gains, 1);
    }

    /** The unit is what one epsilon of depth is worth, which makes the passes' rates comparable. */
    void record(SearchNode.Origin origin, double depthLeft, double unit) {
        if (origin.depth() > 0 && origin.depth() < Double.POSITIVE_INFINITY) {
            int index = 2 * origin.variable() + (origin.right() ? 1 : 0);
            double gain = Math.min(Math.max(1 - depthLeft / origin.depth(), 0), 1);
            gains[index] += Math.max(NEWEST, 1.0 / (++counts[index] + 1)) * (gain - gains[index]);
            double rate = gain * origin.depth() * unit / origin.distance();
            if (origin.distance() > LEAST_DISTANCE && Double.isFinite(rate)) {
                rates[index] += (rate - rates[index]) / ++rateCounts[index];
                meanRate += Math.max(NEWEST_IN_MEAN, 1.0 / ++meanCount) * (rate - meanRate);
            }
        }
    }

    /** The product, since a split is good only if both parts gain. */
    double worth(int variable) {
        return (FLOOR + gains[2 * variable]) * (FLOOR + gains[2 * variable + 1]);
    }

    /** The same by the rates, for a value that is this share of the way from the left part to the right. */
    double worth(int variable, double fraction) {
        return fraction * rate(2 * variable) * (1 - fraction) * rate(2 * variable + 1);
    }

    /** Whether both of a variable's rates rest on enough splits. */
    boolean isReliable(int variable) {
        return Math.min(rateCounts[2 * variable], rateCounts[2 * variable + 1]) >= RELIABLE;
    }

    private double rate(int index) {
        double mean = meanRate;
        return rateCounts[index] > 0 && mean > 0 ? FLOOR + rates[index] / mean : UNSEEN_RATE;
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(meanCount);
        out.writeDouble(meanRate);
        for (int index = 0; index < gains.length; index++) {
            out.writeDouble(gains[index]);
            out.writeInt(counts[index]);
            out.writeDouble(rates[index]);
            out.writeInt(rateCounts[index]);
        }
    }

    /** Replaces all figures by those that {@link #write} wrote. */
    public void read(ByteBuffer in) {
        meanCount = in.getLong();
        meanRate = in.getDouble();
        for (int index = 0; index < gains.length; index++) {
            gains[index] = in.getDouble();
            counts[index] = in.getInt();
            rates[index] = in.getDouble();
            rateCounts[index] = in.getInt();
        }
    }

    /** Learns from the splits that another instance has recorded between two of its states, as written. */
    public void addSplitsBetween(byte[] earlier, byte[] later) {
        PseudoCosts from = new PseudoCosts(gains.length / 2);
        PseudoCosts to = new PseudoCosts(gains.length / 2);
        from.read(ByteBuffer.wrap(earlier));
        to.read(ByteBuffer.wrap(later));
        long splits = to.meanCount - from.meanCount;
        meanRate = merged(meanRate, meanCount, from.meanRate, from.meanCount, to.meanRate, splits, NEWEST_IN_MEAN);
        meanCount += splits;
        for (int index = 0; index < gains.length; index++) {
            splits = to.counts[index] - from.counts[index];
            // The first value counts as a split.
            gains[index] = merged(
                    gains[index],
                    counts[index] + 1L,
                    from.gains[index],
                    from.counts[index] + 1L,
                    to.gains[index],
                    splits,
                    NEWEST);
            counts[index] = (int) Math.min(counts[index] + splits, MOST_SPLITS);
            splits = to.rateCounts[index] - from.rateCounts[index];
            rates[index] = merged(
                    rates[index],
                    rateCounts[index],
                    from.rates[index],
                    from.rateCounts[index],
                    to.rates[index],
                    splits,
                    0);
            rateCounts[index] = (int) Math.min(rateCounts[index] + splits, MOST_SPLITS);
        }
    }

    /** Our running mean after the splits that have moved another from one value to the next. */
    private static double merged(
            double ours, long ourCount, double from, long fromCount, double to, long splits, double newest) {
        if (splits <= 0) {
            return ours;
        }
        double faded = 1 - Math.pow(1 - newest, splits);
        double seen = from + (to - from) / Math.max(faded, (double) splits / (fromCount + splits));
        return ours + Math.max(faded, (double) splits / (ourCount + splits)) * (Math.max(seen, 0) - ours);
    }
}
