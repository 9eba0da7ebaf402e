package org.momip.solver.internal.search;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.Front;

/**
 * The nodes that became too small to split while their gap was still open. A pole along a line has endlessly many of
 * them. So a node is deferred if its bound lies hardly beyond a stalled one's: searching it could not narrow the
 * enclosure. "Hardly" starts at epsilon and grows with each stall, so that there are never many. A deferred node may
 * still hold a good part of the front, so they get a limited number of turns, those that close best first. The rest are
 * given up, with their bounds kept.
 */
final class StalledNodes {
    private static final int STALLS_PER_DOUBLING = 4;

    /** Once the gap is known to stay open, a node counts as stalled after this many idle splits in a row. */
    private static final int MOST_IDLE = 16;

    /** Deferred nodes get this many turns, and one more for every two nodes before the first of them. */
    private static final long FIRST_TURNS = 2_000;

    private final Front front;
    private final AtomicLong halfTurns = new AtomicLong(2 * FIRST_TURNS);
    private volatile boolean spending;
    private final List<SearchNode> nodes = new CopyOnWriteArrayList<>();

    StalledNodes(Front front) {
        this.front = front;
    }

    void add(List<SearchNode> stalled) {
        if (!stalled.isEmpty()) {
            nodes.addAll(stalled);
        }
    }

    /**
     * Counts a node's turn; false if none is left for a deferred one. From the first deferred node on, every turn is
     * charged to them.
     */
    boolean countTurn(boolean deferred) {
        if (deferred) {
            spending = true;
        }
        return halfTurns.addAndGet(spending ? -2 : 1) >= 0;
    }

    boolean overshadow(SearchNode node) {
        for (SearchNode stalled : nodes) {
            if (shadows(stalled.ideal(), node.ideal()) && stillOpen(stalled)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Along a surface of poles, most dives end among the deferred nodes, and would take very long to reach another box
     * that is too small to split.
     */
    boolean isHopeless(SearchNode node) {
        SearchNode.Origin origin = node.origin();
        return origin != null && origin.idle() >= MOST_IDLE && nodes.stream().anyMatch(this::stillOpen);
    }

    /** The stalled nodes that no later point has made harmless. */
    List<SearchNode> open() {
        return nodes.stream().filter(this::stillOpen).toList();
    }

    private boolean stillOpen(SearchNode stalled) {
        return front.width(stalled.ideal(), 0) >= 1;
    }

    private boolean shadows(double[] stalled, double[] ideal) {
        double[] shifted = ideal.clone();
        for (int objective = 0; objective < shifted.length; objective++) {
            shifted[objective] += Math.min(
                    Math.scalb(front.epsilon()[objective], nodes.size() / STALLS_PER_DOUBLING), Double.MAX_VALUE);
        }
        return Dominance.atMost(stalled, shifted);
    }
}
