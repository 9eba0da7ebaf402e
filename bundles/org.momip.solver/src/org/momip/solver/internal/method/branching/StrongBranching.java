package org.momip.solver.internal.method.branching;

import java.util.List;
import java.util.stream.IntStream;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/**
 * Reliability branching, after Achterberg, Koch and Martin, "Branching rules revisited" (2005): a fractional variable
 * whose pseudo-costs rest on too few splits is split on trial first. One instance serves one worker.
 */
public final class StrongBranching {
    /** With fewer discrete variables, the ordinary splits give reliable pseudo-costs as quickly. */
    private static final int FEWEST_DISCRETE = 16;

    private static final int MOST_CANDIDATES = 10;

    /** It gets this many trials, and one more for each so many nodes. */
    private static final long FIRST_TRIALS = 100;

    private static final long NODES_PER_TRIAL = 2;

    private final SolveContext context;
    private final Relaxation relaxation;
    private final PseudoCosts pseudoCosts;
    private final double[] epsilon;
    private final boolean worthwhile;
    private long nodes;
    private long trials;

    public StrongBranching(SolveContext context, Relaxation relaxation, PseudoCosts pseudoCosts, double[] epsilon) {
        this.context = context;
        this.relaxation = relaxation;
        this.pseudoCosts = pseudoCosts;
        this.epsilon = epsilon;
        worthwhile = IntStream.range(0, context.graph().variableCount())
                        .filter(context.graph()::isDiscrete)
                        .count()
                >= FEWEST_DISCRETE;
    }

    /**
     * Learns from trial splits. If there are any, the relaxation is left on some part of the box.
     *
     * @param candidates the splits at fractional values, the most promising first
     * @param depth by how many epsilons the minimizer reaches the bound
     */
    public void learn(
            SearchNode node, List<VariableSplit> candidates, double[] minimizer, UpperBound bound, double depth) {
        nodes++;
        int tried = 0;
        for (VariableSplit split :
                worthwhile && Double.isFinite(depth) && depth > 0 ? candidates : List.<VariableSplit>of()) {
            if (tried == MOST_CANDIDATES
                    || trials > FIRST_TRIALS + nodes / NODES_PER_TRIAL
                    || context.control().getAsBoolean()) {
                return;
            }
            if (!pseudoCosts.isReliable(split.variable())) {
                tried++;
                boolean right = false;
                for (Box part : split.apply(node.box())) {
                    trials++;
                    SearchNode.Origin origin = new SearchNode.Origin(
                            split.variable(), right, bound, depth, split.distance(minimizer, right), 0, 0);
                    pseudoCosts.record(origin, depthIn(part, node, bound, depth), epsilon[0]);
                    right = true;
                }
            }
        }
    }

    private double depthIn(Box part, SearchNode node, UpperBound bound, double depth) {
        if (!relaxation.load(part, epsilon, node.state())) {
            return 0;
        }
        Answer answer = relaxation.reach(bound.target());
        double left = answer.infeasible()
                ? 0
                : new ObjectiveCut(answer.weights(), answer.bound(), epsilon).depth(bound.target());
        return Double.isNaN(left) ? depth : left;
    }
}
