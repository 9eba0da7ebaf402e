package org.momip.solver.internal.method.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.backend.Offer;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Propagator;
import org.momip.solver.Method;
import org.momip.solver.internal.front.ClosingMargin;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.LiveBounds;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.backend.CheckedRelaxation;
import org.momip.solver.internal.method.branching.ImageSplit;
import org.momip.solver.internal.method.branching.PseudoCosts;
import org.momip.solver.internal.method.branching.StrongBranching;
import org.momip.solver.internal.method.branching.VariableSplit;
import org.momip.solver.internal.method.branching.ViolationBranching;
import org.momip.solver.internal.method.heuristic.DivingSchedule;
import org.momip.solver.internal.method.heuristic.PointHeuristic;
import org.momip.solver.internal.search.NodeOutcome;
import org.momip.solver.internal.search.NodeStrategy;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/**
 * The method {@code auto}. A box is closed once its relaxation excludes p - 0.99 epsilon for every local upper bound p.
 * Each question to the backend ends in one of three ways: its cut excludes the bound, its minimizer leads to a point
 * that replaces the bound, or the box is split.
 */
public final class ClosingStrategy implements NodeStrategy {
    private static final double MARGIN = 0.99;
    private static final int INHERITED_CUTS = 16;
    private static final int MOST_BOUNDS = 64;

    /** After this many questions a box goes back to the pool, which lets the backend drop rows. */
    private static final int MOST_QUESTIONS = 48;

    /** How often in a row a bound is asked about again after the backend has learnt from a feasible point. */
    private static final int MOST_RETRIES = 6;

    private final SolveContext context;
    private final Front front;
    private final Relaxation relaxation;
    private final @Nullable Propagator propagator;
    private final LiveBounds live;
    private final PointHeuristic heuristic;
    private final ViolationBranching branching;
    private final DivingSchedule dives = new DivingSchedule();
    private final StrongBranching trials;

    private long questions;

    /** A node that had to be split, with the bound that its relaxation reached, and the minimizer there. */
    record Gap(SearchNode node, UpperBound bound, double[] minimizer) {}

    public ClosingStrategy(SolveContext context, Front front, PseudoCosts pseudoCosts) {
        this.context = context;
        this.front = front;
        relaxation = new CheckedRelaxation(context, true);
        propagator = relaxation.propagates() ? null : new Propagator(context.graph());
        live = new LiveBounds(front.epsilon());
        heuristic = new PointHeuristic(context, front, relaxation.wantsPoints());
        branching = new ViolationBranching(context, relaxation, pseudoCosts, front.epsilon()[0]);
        trials = new StrongBranching(context, relaxation, pseudoCosts, front.epsilon());
    }

    /** Whether a solve is done by this strategy, with bounds that are never withdrawn. */
    public static boolean isRigorous(Backend backend, Method method) {
        return method == Method.AUTO && backend.rigorous() && backend.offers().contains(Offer.RELAXED);
    }

    public static ClosingMargin margin(Graph graph, double[] epsilon) {
        ClosingMargin margin = ClosingMargin.none(epsilon.length);
        for (int objective = 0; objective < epsilon.length; objective++) {
            margin.sizes()[objective] = MARGIN * epsilon[objective];
            margin.integral()[objective] = graph.node(graph.objective(objective)).integral;
        }
        return margin;
    }

    boolean isCombinatorial() {
        return branching.isCombinatorial();
    }

    /** How many targets it has asked the relaxation about. */
    long questions() {
        return questions;
    }

    /** Processes a node for the sake of points alone: without strong branching, and with the minimizer's side first. */
    NodeOutcome explore(SearchNode node) {
        return examine(node, true, gap -> {});
    }

    @Override
    public NodeOutcome process(SearchNode node) {
        return process(node, gap -> {});
    }

    /** The consumer hears of the node if its box has to be split. */
    NodeOutcome process(SearchNode node, Consumer<Gap> gaps) {
        dives.countNode();
        return examine(node, false, gaps);
    }

    private NodeOutcome examine(SearchNode node, boolean exploring, Consumer<Gap> gaps) {
        context.control().countNode();
        Box box = node.box().copy();
        live.load(node.bounds(), box.objectiveLower(), node.cuts());
        if (live.size() > MOST_BOUNDS) {
            return splitImage(node, box, node.state());
        }
        branching.begin(node.origin());
        boolean open = live.size() > 0;
        if (open) {
            open = load(node, box);
        }
        if (open && (node.depth() == 0 || front.isEmpty())) {
            open = seekEnds(node);
        }
        if (!open) {
            branching.learn(0);
            return NodeOutcome.CLOSED;
        }
        int retries = 0;
        for (int question = 0; question < MOST_QUESTIONS && !context.control().getAsBoolean(); question++) {
            live.refresh();
            questions++;
            int asked = branching.firstToAsk(live);
            if (live.size() == 0) {
                return NodeOutcome.CLOSED;
            }
            UpperBound bound = live.get(asked < 0 ? live.deepest() : asked);
            Answer answer = bound == front.firstBound() ? relaxation.minimize(0) : relaxation.reach(bound.target());
            live.cut(answer);
            int position = live.find(bound);
            double depth = position < 0 ? 0 : live.depth(position);
            branching.learn(depth);
            boolean stuck = position >= 0;
            if (stuck) {
                stuck = !tryToReplace(bound, depth, answer);
            }
            boolean tightened = false;
            if (stuck && retries < MOST_RETRIES) {
                tightened = heuristic.offerLinearization(relaxation);
            }
            if (stuck && !tightened) {
                return splitBox(node, box, answer, bound, depth, exploring, gaps);
            }
            retries = stuck && bound.successors() == null ? retries + 1 : 0;
        }
        live.refresh();
        return splitImage(node, box, relaxation.state());
    }

    private boolean load(SearchNode node, Box box) {
        live.cap(box.objectiveUpper());
        Propagator own = propagator;
        return (own == null || own.tighten(box)) && relaxation.load(box, front.epsilon(), node.state());
    }

    /** Minimizes each objective at the root, and one in turn in other boxes; false if the box is infeasible. */
    private boolean seekEnds(SearchNode node) {
        int objectives = front.epsilon().length;
        for (int turn = 0; turn < (node.depth() == 0 ? objectives : 1); turn++) {
            int objective = (node.depth() + turn) % objectives;
            heuristic.refineEnd(objective);
            Answer answer = relaxation.minimize(objective);
            if (answer.infeasible()) {
                return false;
            }
            live.cut(answer);
            heuristic.seekEnd(objective, answer.minimizer());
            heuristic.offerLinearization(relaxation);
        }
        return true;
    }

    /**
     * Searches from the minimizer. True if a new point has replaced the bound, and came so near the relaxation that the
     * box is worth keeping whole. A loose relaxation would go on yielding points that later ones dominate.
     */
    private boolean tryToReplace(UpperBound bound, double depth, Answer answer) {
        if (bound == front.firstBound()) {
            heuristic.seekEnd(0, answer.minimizer());
            return !front.isEmpty();
        }
        double shortfall = heuristic.seek(answer.minimizer(), bound.target(), depth);
        return bound.successors() != null && shortfall < 1 + 0.5 * depth;
    }

    private NodeOutcome splitBox(
            SearchNode node,
            Box box,
            Answer answer,
            UpperBound bound,
            double depth,
            boolean exploring,
            Consumer<Gap> gaps) {
        live.refresh();
        if (live.size() == 0) {
            return NodeOutcome.CLOSED;
        }
        double[] minimizer = answer.minimizer();
        Box before = box.copy();
        if (bound != front.firstBound()) {
            relaxation.narrow(box, live.ceiling(answer.weights()));
        }
        SearchNode whole = child(node, box, relaxation.state());
        int idle = branching.idleSplits(node.origin(), depth);
        gaps.accept(new Gap(whole, bound, minimizer));
        if (!exploring) {
            trials.learn(whole, branching.fractionalSplits(box, minimizer), minimizer, bound, depth);
        }
        VariableSplit split = branching.choose(box, minimizer, idle);
        if (split == null) {
            // If the box has only now become too small to split, it has not been tried at that size.
            boolean narrowed =
                    !Arrays.equals(before.lower(), box.lower()) || !Arrays.equals(before.upper(), box.upper());
            return narrowed ? NodeOutcome.open(List.of(whole), true) : NodeOutcome.stall(whole);
        }
        SearchNode.Origin origin = node.origin();
        int wasted = (origin == null ? 0 : origin.wasted())
                + (idle > 0 || whole.priority() == Double.POSITIVE_INFINITY ? 1 : 0);
        List<SearchNode> children = new ArrayList<>();
        for (Box part : split.apply(whole.box())) {
            children.add(whole.part(
                    part,
                    new SearchNode.Origin(
                            split.variable(),
                            !children.isEmpty(),
                            bound,
                            depth,
                            split.distance(minimizer, !children.isEmpty()),
                            idle,
                            wasted)));
        }
        // A dive goes upwards: a binary that is 1 decides more than one that is 0.
        boolean dive = !exploring && branching.isCombinatorial() && dives.mayGoOn();
        if (dive) {
            dives.goOn();
        }
        if (dive || minimizer[split.variable()] > 0.5 * split.leftEnd() + 0.5 * split.rightStart()) {
            children.add(children.remove(0));
        }
        // Along a jump or a pole, endlessly many boxes are about as wide. Only a dive gets to one that stalls.
        return NodeOutcome.open(children, idle >= ViolationBranching.STAGNANT || dive);
    }

    private NodeOutcome splitImage(SearchNode node, Box box, @Nullable Object state) {
        if (live.size() <= 1) {
            return live.size() == 0 ? NodeOutcome.CLOSED : NodeOutcome.open(List.of(child(node, box, state)), false);
        }
        ObjectiveCut[] cuts = live.newestCuts(Integer.MAX_VALUE);
        List<SearchNode> children = new ArrayList<>();
        for (UpperBound[] half : ImageSplit.halves(live.toArray(), front.epsilon())) {
            live.load(half, box.objectiveLower(), cuts);
            if (live.size() > 0) {
                children.add(child(node, box, state));
            }
        }
        return NodeOutcome.open(children, false);
    }

    /** A node for the live bounds, of which there are some, in a copy of the box. */
    private SearchNode child(SearchNode parent, Box box, @Nullable Object state) {
        Box capped = box.copy();
        live.cap(capped.objectiveUpper());
        ObjectiveCut[] cuts = live.newestCuts(INHERITED_CUTS);
        for (ObjectiveCut cut : cuts) {
            cut.raise(capped.objectiveLower(), capped.objectiveUpper());
        }
        // An unbounded node must be searched whatever points are found, and is dived into, so that a pole shows early.
        double priority = live.depth(live.deepest());
        for (double least : capped.objectiveLower()) {
            priority = least == Double.NEGATIVE_INFINITY ? Double.POSITIVE_INFINITY : priority;
        }
        return new SearchNode(capped, live.toArray(), cuts, state, priority, parent.depth() + 1);
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
