package org.momip.solver.internal.method.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;
import org.momip.core.internal.interval.Rounding;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.LowerBounds;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.backend.CheckedExactSolver;
import org.momip.solver.internal.search.NodeOutcome;
import org.momip.solver.internal.search.NodeStrategy;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/**
 * The method {@code image}, after Eichfelder and Warnow's AdEnA, which leaves all branching to the backend. A node is a
 * local lower bound l, on the whole box. With the local upper bound u that is widest from it, the backend minimizes t
 * subject to {@code f(x) <= l + t (u - l)}. Its point lowers the upper bounds, and its dual bound raises the lower.
 */
public final class ImageStrategy implements NodeStrategy {
    /** A solve's gap, as a share of epsilon along the shortest edge. It leaves every step some progress. */
    private static final double GAP = 0.2;

    private final SolveContext context;
    private final Front front;
    private final LowerBounds lowerBounds;
    private final ExactSolver solver;

    public ImageStrategy(SolveContext context, Front front, LowerBounds lowerBounds) {
        this.context = context;
        this.front = front;
        this.lowerBounds = lowerBounds;
        solver = new CheckedExactSolver(context, front);
    }

    @Override
    public NodeOutcome process(SearchNode node) {
        if (node.depth() == 0) {
            return start(node);
        }
        UpperBound handle = node.bounds()[0];
        double[] lower = node.ideal();
        double width = front.width(lower, 0);
        if (handle.successors() != null || width < node.priority()) {
            return replace(node, lower);
        }
        if (width < PaperStrategy.NARROW_ENOUGH) {
            return NodeOutcome.settle(lower);
        }
        return narrow(node, front.widestBound(lower));
    }

    private NodeOutcome narrow(SearchNode node, double[] upper) {
        context.control().countNode();
        double[] lower = node.ideal();
        double[] target = new double[lower.length];
        double[] direction = new double[lower.length];
        boolean limited = false;
        for (int objective = 0; objective < lower.length; objective++) {
            // Where no point bounds an objective yet, the edge is endless, and the objective is left free.
            boolean free = upper[objective] == Double.POSITIVE_INFINITY;
            target[objective] = free ? upper[objective] : lower[objective];
            direction[objective] = free ? front.epsilon()[objective] : upper[objective] - lower[objective];
            limited |= !free;
        }
        if (!limited || !Arrays.stream(direction).allMatch(size -> size > 0 && Double.isFinite(size))) {
            return NodeOutcome.settle(lower);
        }
        double gap = GAP / Dominance.shortestEdge(lower, upper, front.epsilon());
        ExactAnswer answer = solver.reach(context.root(), target, direction, gap);
        if (answer.infeasible()) {
            return NodeOutcome.CLOSED;
        }
        if (answer.bound() > 0) {
            Arrays.setAll(
                    target,
                    index -> Rounding.addDown(target[index], Rounding.multiplyDown(answer.bound(), direction[index])));
            lowerBounds.excludeBelow(target);
        }
        boolean moved = node.bounds()[0].successors() != null || front.widestBound(lower) != upper;
        return moved || context.control().getAsBoolean() ? replace(node, lower) : NodeOutcome.settle(lower);
    }

    /** The first lower bound is the ideal point, whose solves also find the ends of the front. */
    private NodeOutcome start(SearchNode root) {
        context.control().countNode();
        double[] ideal = root.ideal().clone();
        for (int objective = 0; objective < ideal.length && !context.control().getAsBoolean(); objective++) {
            double least = ExactBoxTest.least(solver, root.box(), objective, front.epsilon());
            if (least == Double.POSITIVE_INFINITY) {
                return NodeOutcome.CLOSED;
            }
            ideal[objective] = Math.max(ideal[objective], least);
        }
        return NodeOutcome.open(List.of(node(lowerBounds.first(), ideal, 1)), false);
    }

    private NodeOutcome replace(SearchNode node, double[] floor) {
        UpperBound[] successors = node.bounds()[0].successors();
        List<SearchNode> children = new ArrayList<>();
        for (UpperBound handle : successors == null ? node.bounds() : successors) {
            SearchNode child = node(handle, floor, node.depth() + 1);
            if (Arrays.stream(child.ideal()).allMatch(value -> value < Double.POSITIVE_INFINITY)) {
                children.add(child);
            }
        }
        return NodeOutcome.open(children, false);
    }

    private SearchNode node(UpperBound handle, double[] floor, int depth) {
        Box root = context.root();
        double[] lower = LowerBounds.corner(handle, floor);
        return new SearchNode(
                new Box(root.lower(), root.upper(), lower, root.objectiveUpper()),
                new UpperBound[] {handle},
                new ObjectiveCut[0],
                null,
                front.width(lower, 0),
                depth);
    }

    @Override
    public void close() {
        solver.close();
    }
}
