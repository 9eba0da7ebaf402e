package org.momip.solver.internal.cluster;

import java.util.List;
import org.momip.core.Statistics;

/** Sizes the jobs of one search, from running means over those so far. */
final class JobPlanner {
    /** The share of the search's time so far that a job takes. Longer jobs work for longer with outdated points. */
    private static final double SLICE_SHARE = 1.0 / 64;

    /** In nanoseconds. Below the shortest, the way there and back would count; the longest is what a lost job costs. */
    private static final double SHORTEST_SLICE = 20e6;

    private static final double LONGEST_SLICE = 2e9;

    /** While workers lack nodes, jobs are shorter by this factor, so that their open nodes are shared out sooner. */
    private static final double HURRY = 4;

    /** The weight of the newest job in the running means. */
    private static final double NEWEST = 0.05;

    /** A batch has this share of the nodes that a job searches. Less keeps a job in too few subtrees. */
    private static final double BATCH_SHARE = 0.3;

    /** Once jobs close more nodes than they open, a batch also has this many times the difference, and so lasts. */
    private static final double RESERVE = 1.2;

    /**
     * The bytes of parcels that all workers may return in a nanosecond. A job that has its share open goes on depth
     * first. That costs many nodes, so the limit lies above the 0.125 of a gigabit link, for which it pays to wait.
     */
    private static final double BANDWIDTH = 0.2;

    /** A job may always leave so many nodes open. */
    private static final int FEWEST_NODES = 32;

    record Plan(int batch, SearchJob.Effort effort) {}

    private double searchedNodes;
    private double searchTime;
    private double closedNodes;
    private double packedNodes = 1;
    private double packedBytes = 1;

    /**
     * @param elapsed the search's nanoseconds so far
     * @param depthFirst whether the number of open nodes must not grow
     */
    Plan plan(long elapsed, long waiting, int workers, boolean depthFirst) {
        double perNode = Math.max(1, searchTime) / Math.max(searchedNodes, NEWEST);
        double slice = Math.min(Math.max(SLICE_SHARE * elapsed, SHORTEST_SLICE), LONGEST_SLICE);
        double most = Math.max(FEWEST_NODES, BANDWIDTH * slice / workers * packedNodes / packedBytes);
        slice = waiting < workers ? slice / HURRY : slice;
        double share = BATCH_SHARE + RESERVE * Math.max(0, closedNodes) / Math.max(searchedNodes, NEWEST);
        int batch = (int) Math.ceil(Math.min(Math.min(share * slice / perNode, most), (double) waiting / workers));
        return new Plan(batch, new SearchJob.Effort((long) slice, depthFirst ? 0 : (int) most));
    }

    /** Learns from a job that has turned a batch into what is left. */
    void record(Statistics work, List<Parcel> batch, List<Parcel> left) {
        long open = Parcel.nodesIn(left);
        long bytes = 0;
        for (Parcel parcel : left) {
            bytes += parcel.nodes().length;
        }
        searchedNodes += NEWEST * (work.nodes() - searchedNodes);
        searchTime += NEWEST * (1e9 * work.seconds() - searchTime);
        closedNodes += NEWEST * (Parcel.nodesIn(batch) - open - closedNodes);
        if (open > 0) {
            packedNodes += NEWEST * (open - packedNodes);
            packedBytes += NEWEST * (bytes - packedBytes);
        }
    }
}
