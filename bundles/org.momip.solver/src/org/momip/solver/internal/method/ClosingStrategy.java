package org.momip.solver.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Propagator;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.Margin;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.Cut;
import org.momip.solver.internal.search.Outcome;
import org.momip.solver.internal.search.SearchNode;
import org.momip.solver.internal.search.Strategy;

/**
 * The method {@code auto}. A box is closed once its relaxation excludes p - 0.99 epsilon for every local upper bound p.
 * Each question to the backend ends in one of three ways: its cut excludes the bound, its minimizer leads to a point
 * that replaces the bound, or the box is split.
 */
public final class ClosingStrategy implements Strategy {
    private static final double MARGIN = 0.99;
    private static final int INHERITED_CUTS = 16;
    private static final int MOST_BOUNDS = 64;

    /** After this many questions a box goes back to the pool, which lets the backend shed rows. */
    private static final int MOST_QUESTIONS = 48;

    /** How often in a row a bound is asked about again after the backend has learnt from a feasible point. */
    private static final int MOST_RETRIES = 6;

    private final Setting setting;
    private final Front front;
    private final Relaxation relaxation;
    private final @Nullable Propagator propagator;
    private final LiveBounds live;
    private final PointHeuristic heuristic;
    private final ViolationBranching branching;
    private final Plunges plunges = new Plunges();
    private final StrongBranching trials;
    private @Nullable Gap lastGap;
    private boolean exploring;
    private long questions;

    /** A node that had to be split, with the bound that its relaxation reached, and the minimizer there. */
    record Gap(SearchNode node, UpperBound bound, double[] minimizer) {}

    public ClosingStrategy(Setting setting, Front front, PseudoCosts pseudoCosts) {
        this.setting = setting;
        this.front = front;
        relaxation = new CheckedRelaxation(setting, true);
        propagator = relaxation.propagates() ? null : new Propagator(setting.graph());
        live = new LiveBounds(front.epsilon());
        heuristic = new PointHeuristic(setting, front, relaxation.wantsPoints());
        branching = new ViolationBranching(setting, relaxation, pseudoCosts, front.epsilon()[0]);
        trials = new StrongBranching(setting, relaxation, pseudoCosts, front.epsilon());
    }

    public static Margin margin(Graph graph, double[] epsilon) {
        Margin margin = Margin.none(epsilon.length);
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

    /** Null unless the last node's box was split. */
    @Nullable
    Gap lastGap() {
        return lastGap;
    }

    /** Processes a node for the sake of points alone: without trial splits, and with the minimizer's side first. */
    Outcome explore(SearchNode node) {
        exploring = true;
        return examine(node);
    }

    @Override
    public Outcome process(SearchNode node) {
        exploring = false;
        plunges.countNode();
        return examine(node);
    }

    private Outcome examine(SearchNode node) {
        setting.control().countNode();
        lastGap = null;
        Box box = node.box().copy();
        live.load(node.bounds(), box.objectiveLower(), node.cuts());
        if (live.size() > MOST_BOUNDS) {
            return splitImage(node, box, node.state());
        }
        branching.begin(node.origin());
        if (live.size() == 0 || !load(node, box) || (node.depth() == 0 || front.isEmpty()) && !seekEnds(node)) {
            branching.learn(0);
            return Outcome.CLOSED;
        }
        int retries = 0;
        for (int question = 0; question < MOST_QUESTIONS && !setting.control().getAsBoolean(); question++) {
            live.refresh();
            questions++;
            int asked = branching.firstToAsk(live);
            if (live.size() == 0) {
                return Outcome.CLOSED;
            }
            UpperBound bound = live.get(asked < 0 ? live.deepest() : asked);
            Answer answer = bound == front.firstBound() ? relaxation.minimize(0) : relaxation.reach(bound.target());
            live.cut(answer);
            int position = live.find(bound);
            double depth = position < 0 ? 0 : live.depth(position);
            branching.learn(depth);
            boolean stuck = position >= 0 && !replaced(bound, depth, answer);
            if (stuck && !(retries < MOST_RETRIES && heuristic.lendPoint(relaxation))) {
                return splitBox(node, box, answer, bound, depth);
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
            heuristic.lendPoint(relaxation);
        }
        return true;
    }

    /**
     * Whether a new point has replaced the bound, and came so near the relaxation that the box is worth keeping whole.
     * A loose relaxation would go on yielding points that later ones dominate.
     */
    private boolean replaced(UpperBound bound, double depth, Answer answer) {
        if (bound == front.firstBound()) {
            heuristic.seekEnd(0, answer.minimizer());
            return !front.isEmpty();
        }
        double shortfall = heuristic.seek(answer.minimizer(), bound.target(), depth);
        return bound.successors() != null && shortfall < 1 + 0.5 * depth;
    }

    private Outcome splitBox(SearchNode node, Box box, Answer answer, UpperBound bound, double depth) {
        live.refresh();
        if (live.size() == 0) {
            return Outcome.CLOSED;
        }
        double[] minimizer = answer.minimizer();
        Box before = box.copy();
        if (bound != front.firstBound()) {
            relaxation.narrow(box, live.ceiling(answer.weights()));
        }
        SearchNode whole = child(node, box, relaxation.state());
        int idle = branching.idleSplits(node.origin(), depth);
        lastGap = new Gap(whole, bound, minimizer);
        if (!exploring) {
            trials.learn(whole, branching.fractionalSplits(box, minimizer), minimizer, bound, depth);
        }
        Split split = branching.choose(box, minimizer, idle);
        if (split == null) {
            // If the box has only now become too small to split, it has not been tried at that size.
            boolean narrowed =
                    !Arrays.equals(before.lower(), box.lower()) || !Arrays.equals(before.upper(), box.upper());
            return narrowed ? Outcome.open(List.of(whole), true) : Outcome.stall(whole);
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
        // A plunge goes upwards: a binary that is 1 decides more than one that is 0.
        boolean plunge = !exploring && branching.isCombinatorial() && plunges.goOn();
        if (plunge || minimizer[split.variable()] > 0.5 * split.leftEnd() + 0.5 * split.rightStart()) {
            children.add(children.remove(0));
        }
        // Along a jump or a pole, endlessly many boxes are about as wide. Only a dive gets to one that stalls.
        return Outcome.open(children, idle >= ViolationBranching.STAGNANT || plunge);
    }

    private Outcome splitImage(SearchNode node, Box box, @Nullable Object state) {
        if (live.size() <= 1) {
            return live.size() == 0 ? Outcome.CLOSED : Outcome.open(List.of(child(node, box, state)), false);
        }
        Cut[] cuts = live.newestCuts(Integer.MAX_VALUE);
        List<SearchNode> children = new ArrayList<>();
        for (UpperBound[] half : ImageSplit.halves(live.toArray(), front.epsilon())) {
            live.load(half, box.objectiveLower(), cuts);
            if (live.size() > 0) {
                children.add(child(node, box, state));
            }
        }
        return Outcome.open(children, false);
    }

    /** A node for the live bounds, of which there are some, in a copy of the box. */
    private SearchNode child(SearchNode parent, Box box, @Nullable Object state) {
        Box capped = box.copy();
        live.cap(capped.objectiveUpper());
        Cut[] cuts = live.newestCuts(INHERITED_CUTS);
        for (Cut cut : cuts) {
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
