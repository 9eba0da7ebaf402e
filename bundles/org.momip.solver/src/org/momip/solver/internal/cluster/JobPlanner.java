package org.momip.solver.internal.cluster;

import org.momip.core.Statistics;

/** Sizes the jobs of one search, from the times and the nodes of those so far. */
final class JobPlanner {
    /** The share of the search's time so far that a job takes. Longer jobs work for longer with outdated points. */
    private static final double SLICE_SHARE = 1.0 / 64;

    /** In nanoseconds. Below the shortest, the way there and back would count; the longest is what a lost job costs. */
    private static final double SHORTEST_SLICE = 30e6;

    private static final double LONGEST_SLICE = 2e9;

    /** While workers lack nodes, jobs are shorter by this factor, so that their open nodes are shared out sooner. */
    private static final double HURRY = 4;

    /** The weight of the newest job in the running means. */
    private static final double NEWEST = 0.05;

    /** A batch has this share of the nodes that a job searches, so that a job stays among the widest nodes. */
    private static final double BATCH_SHARE = 0.6;

    /** The share of the caller's time that sending and taking back nodes may cost. */
    private static final double LOAD = 0.7;

    /** A job may always leave so many nodes open. */
    private static final int FEWEST_NODES = 32;

    /** A batch fills at most this share of what a job may leave open, which leaves room to split its nodes. */
    private static final double FILL = 0.7;

    record Plan(int batch, SearchJob.Effort effort) {}

    private double searchedNodes;
    private double searchTime = 1;
    private double handledNodes = 1;
    private double handlingTime;

    Plan plan(long elapsed, int waiting, int workers) {
        double slice = Math.max(Math.min(SLICE_SHARE * elapsed, LONGEST_SLICE), SHORTEST_SLICE);
        double most = Math.max(FEWEST_NODES, LOAD * slice / workers * handledNodes / Math.max(1, handlingTime) / 2);
        slice /= waiting < workers ? HURRY : 1;
        double batch = Math.min(
                Math.min(BATCH_SHARE * searchedNodes / searchTime * slice, most * FILL), (double) waiting / workers);
        return new Plan(Math.max(1, (int) Math.ceil(batch)), new SearchJob.Effort((long) slice, (int) most));
    }

    void record(Statistics work, int handled, long handling) {
        searchedNodes += NEWEST * (work.nodes() - searchedNodes);
        searchTime += NEWEST * (1e9 * work.seconds() - searchTime);
        handledNodes += NEWEST * (handled - handledNodes);
        handlingTime += NEWEST * (handling - handlingTime);
    }
}
