package org.momip.solver.internal.method.strategy;

import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.graph.Propagator;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.LiveBounds;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.backend.CheckedRelaxation;
import org.momip.solver.internal.method.branching.VariableSplit;
import org.momip.solver.internal.method.heuristic.PointHeuristic;
import org.momip.solver.internal.search.NodeOutcome;
import org.momip.solver.internal.search.NodeStrategy;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/**
 * Discards the boxes that hold no efficient design, and halves the others down to a given size, as in De Santis,
 * Eichfelder, Niebling and Rocktäschel's MOMIX. An efficient design is at or below some local upper bound, so a box
 * goes only if its relaxation misses them all. A design that only ties with a point therefore stays.
 */
public final class CoverStrategy implements NodeStrategy {
    /** A box that is still open after this many questions is kept. */
    private static final int MOST_QUESTIONS = 64;

    private static final int INHERITED_CUTS = 16;

    private final SolveContext context;
    private final Front front;
    private final double share;
    private final Set<Box> kept;
    private final Relaxation relaxation;
    private final Propagator propagator;
    private final LiveBounds live;
    private final PointHeuristic heuristic;

    /** @param kept the boxes of all nodes and the finished ones, by identity. It is changed only under its own lock */
    public CoverStrategy(SolveContext context, Front front, double share, Set<Box> kept) {
        this.context = context;
        this.front = front;
        this.share = share;
        this.kept = kept;
        relaxation = new CheckedRelaxation(context, true);
        propagator = new Propagator(context.graph());
        live = new LiveBounds(front.epsilon());
        heuristic = new PointHeuristic(context, front, false);
    }

    @Override
    public NodeOutcome process(SearchNode node) {
        context.control().countNode();
        Box box = node.box().copy();
        boolean open = mayHoldEfficientDesign(node, box);
        List<Box> parts = open ? List.of(box) : List.of();
        VariableSplit split = open ? split(box) : null;
        if (split != null) {
            parts = split.apply(box);
        }
        synchronized (kept) {
            kept.addAll(parts);
            kept.remove(node.box());
        }
        // A box of the final size is tested once more after all others, whose points may yet discard it.
        if (!open || split == null && node.priority() == 0) {
            return NodeOutcome.CLOSED;
        }
        double priority = split == null ? 0 : 1.0 / (node.depth() + 1);
        UpperBound[] bounds = live.toArray();
        ObjectiveCut[] cuts = live.newestCuts(INHERITED_CUTS);
        return NodeOutcome.open(
                parts.stream()
                        .map(part -> new SearchNode(part, bounds, cuts, null, priority, node.depth() + 1))
                        .toList(),
                false);
    }

    /** Narrows the box as it goes. */
    private boolean mayHoldEfficientDesign(SearchNode node, Box box) {
        live.load(node.bounds(), box.objectiveLower(), node.cuts());
        boolean open = live.size() > 0;
        if (open) {
            live.cap(box.objectiveUpper());
            open = propagator.tighten(box);
        }
        if (open) {
            open = relaxation.load(box, front.epsilon(), null);
        }
        for (int question = 0;
                open && question < MOST_QUESTIONS && !context.control().getAsBoolean();
                question++) {
            live.refresh();
            if (live.size() == 0 || front.isEmpty()) {
                break;
            }
            UpperBound bound = live.get(live.deepest());
            Answer answer = relaxation.reach(bound.target());
            live.cut(answer);
            int position = live.find(bound);
            if (position >= 0) {
                heuristic.seek(answer.minimizer(), bound.target(), live.depth(position));
                break;
            }
        }
        return open && live.size() > 0;
    }

    /** Halves the range that is the greatest share of its variable's, until the discrete ones are fixed. */
    private @Nullable VariableSplit split(Box box) {
        int widest = -1;
        double widestShare = 0;
        for (int variable = 0; variable < box.lower().length; variable++) {
            double own = (box.upper()[variable] - box.lower()[variable])
                    / (context.root().upper()[variable] - context.root().lower()[variable]);
            boolean discrete = context.graph().isDiscrete(variable);
            double rank = discrete ? 1 + own : own;
            if ((discrete || own > share) && rank > widestShare && VariableSplit.possible(context, box, variable)) {
                widest = variable;
                widestShare = rank;
            }
        }
        return widest < 0 ? null : VariableSplit.halving(context, box, widest);
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
