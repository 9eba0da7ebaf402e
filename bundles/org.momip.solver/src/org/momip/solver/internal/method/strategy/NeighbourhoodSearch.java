package org.momip.solver.internal.method.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.momip.core.backend.Box;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.branching.PseudoCosts;
import org.momip.solver.internal.method.heuristic.NeighbourhoodBoxes;
import org.momip.solver.internal.search.NodeOutcome;
import org.momip.solver.internal.search.NodeStrategy;
import org.momip.solver.internal.search.SearchNode;

/**
 * Large neighbourhood search: interrupts the branch and bound now and then, to search one of the {@link
 * NeighbourhoodBoxes} for points beside the gap that is open. What it leaves unfinished is dropped: the proof's own
 * nodes still cover that box.
 */
public final class NeighbourhoodSearch implements NodeStrategy {
    /** A solve that takes fewer nodes than this has no need of it, and neither has one with fewer factors. */
    private static final int FIRST_PAUSE = 10;

    private static final int FEWEST_FACTORS = 4;

    /** A search ends after this many nodes without a new point, or that many in all. */
    private static final int PATIENCE = 50;

    private static final int MOST_NODES = 4 * PATIENCE;

    /**
     * For each node of a search, the proof gets this many. That doubles with each search of a kind that finds nothing.
     */
    private static final double LEAST_PAUSE = 2;

    private static final double LONGEST_PAUSE = 64;

    /** The pause is reckoned as if a search had taken at least this many nodes. */
    private static final int LEAST_NODES = 5;

    /** A search that follows the front asks many questions in a node. So many count as a node too. */
    private static final int QUESTIONS_PER_NODE = 2;

    private final SolveContext context;
    private final Front front;
    private final ClosingStrategy closing;
    private final RootState rootState;
    private final NeighbourhoodBoxes boxes;
    private final List<Turn> turns = new ArrayList<>();
    private long nodes;

    /** When one kind of box is searched next. */
    private static final class Turn {
        private final NeighbourhoodBoxes.Kind kind;
        private double due = FIRST_PAUSE;
        private double pause = LEAST_PAUSE;

        Turn(NeighbourhoodBoxes.Kind kind) {
            this.kind = kind;
        }
    }

    public NeighbourhoodSearch(SolveContext context, Front front, PseudoCosts pseudoCosts, RootState rootState) {
        this.context = context;
        this.front = front;
        this.rootState = rootState;
        closing = new ClosingStrategy(context, front, pseudoCosts);
        boxes = new NeighbourhoodBoxes(context);
        if (closing.isCombinatorial()) {
            turns.add(new Turn(NeighbourhoodBoxes.Kind.ROUNDINGS));
            turns.add(new Turn(NeighbourhoodBoxes.Kind.AGREEMENT));
        }
        if (boxes.factorCount() >= FEWEST_FACTORS) {
            turns.add(new Turn(NeighbourhoodBoxes.Kind.FACTORS));
        }
    }

    @Override
    public NodeOutcome process(SearchNode node) {
        nodes++;
        List<ClosingStrategy.Gap> gaps = new ArrayList<>(1);
        NodeOutcome outcome = closing.process(rootState.restore(node), gaps::add);
        for (Turn turn : turns) {
            if (!gaps.isEmpty() && nodes >= turn.due) {
                take(turn, gaps.get(0));
            }
        }
        return outcome;
    }

    private void take(Turn turn, ClosingStrategy.Gap gap) {
        Box box = boxes.within(gap.node().box(), turn.kind, gap.minimizer(), pointBeside(gap.bound()));
        if (box == null) {
            turn.due = nodes + 2;
            return;
        }
        long before = front.offersTaken();
        int spent = search(gap.node().part(box, null));
        turn.pause = front.offersTaken() > before
                ? Math.max(turn.pause / 2, LEAST_PAUSE)
                : Math.min(2 * turn.pause, LONGEST_PAUSE);
        turn.due = nodes + turn.pause * Math.max(spent, LEAST_NODES);
    }

    /** The variables of the point that is nearest to a bound's target; none if there is no point. */
    private double[] pointBeside(UpperBound bound) {
        double[] nearest = {};
        double least = Double.POSITIVE_INFINITY;
        for (FeasiblePoint point : front.recentPoints()) {
            double distance = -Dominance.shortestEdge(point.objectives(), bound.target(), front.epsilon());
            nearest = distance < least ? point.variables() : nearest;
            least = Math.min(least, distance);
        }
        return nearest;
    }

    /**
     * Dives, tries the other part where a dive ends, and then goes on from the widest node. Returns the nodes taken.
     */
    private int search(SearchNode start) {
        Queue<SearchNode> open = new PriorityQueue<>();
        SearchNode next = start;
        SearchNode sibling = null;
        long first = closing.questions();
        int spent = 0;
        int idle = 0;
        while (next != null
                && idle < PATIENCE
                && spent < MOST_NODES
                && !context.control().getAsBoolean()) {
            long before = front.offersTaken();
            List<SearchNode> children = closing.explore(next).children();
            idle = front.offersTaken() > before ? 0 : idle + 1;
            spent = Math.max(spent + 1, (int) (closing.questions() - first) / QUESTIONS_PER_NODE);
            if (children.isEmpty()) {
                next = sibling == null ? open.poll() : sibling;
                sibling = null;
            } else {
                if (sibling != null) {
                    open.add(sibling);
                }
                next = children.get(0);
                sibling = children.size() > 1 ? children.get(1) : null;
            }
        }
        return spent;
    }

    @Override
    public void close() {
        closing.close();
    }
}
