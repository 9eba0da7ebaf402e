package org.momip.solver.internal.method.heuristic;

/**
 * Decides when one worker dives, that is, follows splits down to a leaf. Rounding a linear relaxation's minimizer
 * seldom gives a good point until most integers are fixed, and taking the widest node first gets there only at the very
 * end.
 */
public final class DivingSchedule {
    /** No dive begins while dives have taken more than this share of the nodes. */
    private static final double SHARE = 0.2;

    private long nodes;
    private long dived;

    /** The number of the node that the current dive has asked for. */
    private long next = -1;

    public void countNode() {
        nodes++;
    }

    /** Whether to go on with a child of the current node. */
    public boolean mayGoOn() {
        return next == nodes || dived < SHARE * nodes;
    }

    /** Counts the child as a node of the dive. */
    public void goOn() {
        dived++;
        next = nodes + 1;
    }
}
