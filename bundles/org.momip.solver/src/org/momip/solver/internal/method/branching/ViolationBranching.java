package org.momip.solver.internal.method.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.graph.ValueList;
import org.momip.solver.internal.method.LiveBounds;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.presolve.Bottleneck;
import org.momip.solver.internal.search.SearchNode;

/**
 * Branches on a fractional integer, or on the variable behind the largest relaxation gap as the backend's hints give
 * it, weighted by pseudo-costs.
 */
public final class ViolationBranching {
    private static final double WHOLE = 1e-6;

    /** A hint is ignored once its range has shrunk this much further than another's, so that every search converges. */
    private static final double MOST_LOPSIDED = 1e-6;

    /** A split that leaves this share of the depth is idle. */
    private static final double IDLE = 0.97;

    /** After this many idle splits in a row, an integer has some urgency even if nothing points to it. */
    private static final int DOUBTFUL = 3;

    private static final double WITHOUT_HINT = 0.01;

    /** After this many, the hints have led nowhere, and all other variables get their turn much sooner. */
    public static final int STAGNANT = 8;

    private static final double MOST_LOPSIDED_IF_STAGNANT = 0.01;

    /** A continuous range is split this far from its middle towards the minimizer. */
    private static final double TOWARDS_MINIMIZER = 0.25;

    /**
     * And a list this far, so that each part keeps a quarter. Going all the way took six times the nodes on long lists.
     */
    private static final double TOWARDS_IN_LIST = 0.5;

    /** A fractional integer is preferred by this factor: its splits come to an end, and lead to feasible points. */
    private static final double INTEGER_FIRST = 4;

    /** And a fractional variable of the presolve's by this one. */
    private static final double SUM_FIRST = 1e3;

    /**
     * In a linear problem, equal costs are often chance, so such a sum gets less preference, and its pseudo-costs
     * decide.
     */
    private static final double LINEAR_SUM_FIRST = 2;

    /** With this many binaries, a nonlinear problem is branched on like a linear one while any is fractional. */
    private static final int MANY_BINARIES = 8;

    private final SolveContext context;
    private final boolean byFractions;
    private final double[] worths;
    private final double unit;
    private final Relaxation relaxation;
    private final PseudoCosts pseudoCosts;
    private final double[] hints;
    private final boolean[] splittable;
    private SearchNode.@Nullable Origin unjudged;

    /** For the unit, see {@link PseudoCosts#record}. */
    public ViolationBranching(SolveContext context, Relaxation relaxation, PseudoCosts pseudoCosts, double unit) {
        this.context = context;
        this.unit = unit;
        byFractions = context.graph().isLinear() || binaries(context) >= MANY_BINARIES;
        worths = new double[context.graph().variableCount()];
        this.relaxation = relaxation;
        hints = new double[context.graph().variableCount()];
        splittable = new boolean[hints.length];
        this.pseudoCosts = pseudoCosts;
    }

    private static long binaries(SolveContext context) {
        Box root = context.root();
        return IntStream.range(0, context.original().variableCount())
                .filter(variable ->
                        context.graph().node(variable).integral && root.upper()[variable] - root.lower()[variable] == 1)
                .count();
    }

    /** Starts on a node, with the split that made it if there was one. */
    public void begin(SearchNode.@Nullable Origin split) {
        unjudged = split;
    }

    /** The position of the bound that the parent failed on, whose answer shows what the split gained; else -1. */
    public int firstToAsk(LiveBounds live) {
        SearchNode.Origin split = unjudged;
        int position = split == null ? -1 : live.find(split.bound());
        if (split != null && position < 0) {
            // If a point has replaced the bound, the split has no part in that.
            unjudged = split.bound().successors() == null ? split : null;
            learn(0);
        }
        return position;
    }

    /** Learns, once for each node, that the parent's bound is now reached by this depth; zero if it is excluded. */
    public void learn(double depth) {
        SearchNode.Origin split = unjudged;
        if (split != null) {
            pseudoCosts.record(split, depth, unit);
            unjudged = null;
        }
    }

    /** The splits of continuous ranges, up to this one, that have in a row left the depth much as it was. */
    public int idleSplits(SearchNode.@Nullable Origin split, double depth) {
        if (split == null || depth < IDLE * split.depth()) {
            return 0;
        }
        return split.idle() + (context.graph().isDiscrete(split.variable()) ? 0 : 1);
    }

    /** Null if no range can be split. */
    @Nullable
    public VariableSplit choose(Box box, double[] minimizer, int idle) {
        List<VariableSplit> candidates = fractionalSplits(box, minimizer);
        int chosen = candidates.isEmpty()
                ? mostWrong(box, minimizer, idle)
                : candidates.get(0).variable();
        if (chosen < 0) {
            return null;
        }
        double towards = fractionality(context, minimizer, chosen) > 0 ? 1 : TOWARDS_MINIMIZER;
        return VariableSplit.towards(
                context,
                box,
                chosen,
                minimizer[chosen],
                context.graph().values(chosen) == null ? towards : TOWARDS_IN_LIST);
    }

    /**
     * The splits at fractional values, the most promising first. A split gains in proportion to the fraction, as far as
     * the relaxation is linear. There are none in a small nonlinear problem, where the hints weigh fractions too.
     */
    public List<VariableSplit> fractionalSplits(Box box, double[] minimizer) {
        List<VariableSplit> splits = new ArrayList<>();
        for (int variable = 0; byFractions && variable < minimizer.length; variable++) {
            if (fractionality(context, minimizer, variable) > 0 && VariableSplit.possible(context, box, variable)) {
                VariableSplit split = VariableSplit.towards(context, box, variable, minimizer[variable], 1);
                worths[variable] = pseudoCosts.worth(variable, split.distance(minimizer, false))
                        * (variable < context.original().variableCount() ? 1 : LINEAR_SUM_FIRST);
                splits.add(split);
            }
        }
        splits.sort((first, second) -> Double.compare(worths[second.variable()], worths[first.variable()]));
        return splits;
    }

    /** Whether the discrete variables make most of the search, so that dives pay. */
    public boolean isCombinatorial() {
        return byFractions;
    }

    /** -1 if no range can be split. */
    private int mostWrong(Box box, double[] minimizer, int idle) {
        Arrays.fill(hints, 0);
        relaxation.scoreBranching(hints);
        int widest = -1;
        double greatestHint = 0;
        for (int variable = 0; variable < hints.length; variable++) {
            splittable[variable] = VariableSplit.possible(context, box, variable);
            if (splittable[variable]) {
                widest = widest < 0 || share(box, variable) > share(box, widest) ? variable : widest;
                greatestHint = Math.max(greatestHint, hints[variable]);
            }
        }
        // The jumps inside a bottleneck do not matter while its own range has the highest branching score.
        int candidates = hints.length;
        for (Bottleneck bottleneck : context.bottlenecks()) {
            if (greatestHint > 0 && splittable[bottleneck.position()] && hints[bottleneck.position()] == greatestHint) {
                candidates = context.original().variableCount()
                        + context.bottlenecks().size();
            }
        }
        int chosen = widest;
        double best = 0;
        for (int variable = 0; variable < candidates; variable++) {
            double urgency = splittable[variable] ? urgency(minimizer, variable, greatestHint) : 0;
            if (idle >= DOUBTFUL && splittable[variable] && context.graph().isDiscrete(variable)) {
                urgency = Math.max(urgency, WITHOUT_HINT);
            }
            if (urgency > 0
                    && urgency * pseudoCosts.worth(variable) > best
                    && share(box, variable)
                            > (idle >= STAGNANT ? MOST_LOPSIDED_IF_STAGNANT : MOST_LOPSIDED) * share(box, widest)) {
                best = urgency * pseudoCosts.worth(variable);
                chosen = variable;
            }
        }

        return chosen;
    }

    /**
     * A variable's branching score at the minimizer, from 0 to about 1 apart from the preferences for integers and
     * sums.
     */
    private double urgency(double[] minimizer, int variable, double greatestHint) {
        double hinted = greatestHint > 0 && hints[variable] > 0 ? Math.min(hints[variable] / greatestHint, 1) : 0;
        double fractionality = fractionality(context, minimizer, variable);
        if (fractionality == 0) {
            return hinted;
        }
        return (variable < context.original().variableCount() ? INTEGER_FIRST : SUM_FIRST)
                * (hinted + 0.5 + fractionality);
    }

    /** How far a variable's value is from being whole, or listed, in steps; zero for a continuous one. */
    public static double fractionality(SolveContext context, double[] minimizer, int variable) {
        ValueList list = context.graph().values(variable);
        if (list != null) {
            double steps = list.fractionality(minimizer[variable]);
            return steps > WHOLE ? steps : 0;
        }
        double distance = Math.abs(minimizer[variable] - Math.rint(minimizer[variable]));
        return distance > WHOLE && context.graph().node(variable).integral ? distance : 0;
    }

    /** What is left of a variable's whole range. */
    private double share(Box box, int variable) {
        Box root = context.root();
        return (0.5 * box.upper()[variable] - 0.5 * box.lower()[variable])
                / (0.5 * root.upper()[variable] - 0.5 * root.lower()[variable]);
    }
}
