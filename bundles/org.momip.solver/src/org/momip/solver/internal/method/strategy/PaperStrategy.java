package org.momip.solver.internal.method.strategy;

import java.util.ArrayList;
import java.util.List;
import org.momip.core.backend.Box;
import org.momip.solver.Method;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.LiveBounds;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.branching.LongestEdgeBranching;
import org.momip.solver.internal.method.branching.VariableSplit;
import org.momip.solver.internal.search.NodeOutcome;
import org.momip.solver.internal.search.NodeStrategy;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/**
 * Algorithm 1 of Eichfelder, Stein and Warnow, MOMIBB, in any of its variants. A box counts in
 * the enclosure by its ideal point estimate alone.
 */
public final class PaperStrategy implements NodeStrategy {
    /** Just below 1, so that the gap is below 1 too for a reader who rounds differently. */
    static final double NARROW_ENOUGH = 1 - 1e-6;

    private static final ObjectiveCut[] NO_CUTS = {};

    private final SolveContext context;
    private final Front front;
    private final BoxTest test;
    private final LiveBounds live;

    public PaperStrategy(SolveContext context, Front front, Method method) {
        this.context = context;
        this.front = front;
        test = method == Method.DIRECT ? new ExactBoxTest(context, front) : new RelaxedBoxTest(context, front, method);
        live = new LiveBounds(front.epsilon());
    }

    @Override
    public NodeOutcome process(SearchNode node) {
        if (node.depth() == 0) {
            return examine(node, List.of(node.box().copy()));
        }
        // New points only ever narrow a box, so one whose width is unchanged is still the widest.
        double width = front.width(node.ideal(), 0);
        if (width < NARROW_ENOUGH) {
            return NodeOutcome.settle(node.ideal());
        }
        if (width < node.priority()) {
            return NodeOutcome.open(
                    List.of(new SearchNode(node.box(), node.bounds(), NO_CUTS, node.state(), width, node.depth())),
                    false);
        }
        VariableSplit split = LongestEdgeBranching.choose(context, node.box());
        return split == null ? NodeOutcome.stall(node) : examine(node, split.apply(node.box()));
    }

    private NodeOutcome examine(SearchNode parent, List<Box> parts) {
        List<SearchNode> children = new ArrayList<>();
        for (Box box : parts) {
            context.control().countNode();
            boolean feasible = test.load(box, parent.state());
            if (feasible) {
                feasible = estimateIdealPoint(box);
            }
            if (feasible) {
                live.load(parent.bounds(), box.objectiveLower(), NO_CUTS);
                UpperBound[] above = live.toArray();
                boolean discarded = runDiscardingTest();
                if (!discarded) {
                    double width = front.width(box.objectiveLower(), 0);
                    children.add(new SearchNode(box, above, NO_CUTS, test.state(), width, parent.depth() + 1));
                }
            }
        }
        return NodeOutcome.open(children, false);
    }

    /** False if the box is infeasible. */
    private boolean estimateIdealPoint(Box box) {
        double[] ideal = box.objectiveLower();
        for (int objective = 0; objective < ideal.length && !context.control().getAsBoolean(); objective++) {
            double least = test.least(objective);
            if (least == Double.POSITIVE_INFINITY || least > box.objectiveUpper()[objective]) {
                return false;
            }
            ideal[objective] = Math.max(ideal[objective], least);
        }
        return true;
    }

    /** The discarding test: goes on until one local upper bound is within reach, or none is left. */
    private boolean runDiscardingTest() {
        while (live.size() > 0) {
            int position = live.deepest();
            UpperBound bound = live.get(position);
            if (bound == front.firstBound() || context.control().getAsBoolean()) {
                return false;
            }
            test.test(live, position);
            if (live.find(bound) >= 0) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void close() {
        test.close();
    }
}
