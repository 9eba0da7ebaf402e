package org.momip.backend.builtin.internal.polyhedral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.backend.builtin.internal.cuts.AggregationCuts;
import org.momip.backend.builtin.internal.cuts.CutSelection;
import org.momip.backend.builtin.internal.cuts.CuttingPlane;
import org.momip.backend.builtin.internal.cuts.GomoryCuts;
import org.momip.backend.builtin.internal.lp.LinearSolver;
import org.momip.backend.builtin.internal.lp.OuterApproximation;
import org.momip.backend.builtin.internal.lp.Program;
import org.momip.backend.builtin.internal.lp.WarmStart;
import org.momip.core.Problem;
import org.momip.core.backend.Answer;
import org.momip.core.backend.Box;
import org.momip.core.backend.Relaxation;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.interval.Interval;

/** Propagates a box over the expression graph, and relaxes each nonlinear node on its operands' ranges. */
public final class PolyhedralRelaxation implements Relaxation, OuterApproximation.Separator {
    /** An error below this share of a column's range, or a distance from a whole number below it, is none. */
    private static final double NEGLIGIBLE = 1e-6;

    /** What an error of a column's whole range is worth, in epsilons, where the duals put no price on it. */
    private static final double UNPRICED = 0.01;

    /** The share of the blame for an error that more tangents would mend too. */
    private static final double CONVEX_BLAME = 0.05;

    /** What it is worth, in epsilons, to split off a whole value at which the model is undefined. */
    private static final double UNDEFINED = 1e6;

    private static final int PATIENCE = 3;

    private static final int MOST_CUT_ROUNDS = 40;
    private static final int IDLE_CUT_ROUNDS = 3;

    /** A round of cuts is idle if it gains less than this many epsilons, or this share of what all rounds have. */
    private static final double LEAST_CUT_GAIN = 0.2;

    private static final double LEAST_CUT_SHARE = 0.003;

    private record Root(Box box, double[] epsilon) {}

    private final Graph graph;
    private final BooleanSupplier stopped;
    private final Propagator propagator;
    private final double[] lower;
    private final double[] upper;
    private final OuterApproximation approximation;
    private final Polarity polarity;
    private final NodeRows rows;
    private final CurveRows curves;
    private final LongSums longSums;
    private final BranchingHints hints;
    private final double[] prices;

    private final Implications implications;
    private final Norms norms;
    private final ProductCuts products;

    private final TighteningSchedule tightening;
    private final CutPool pool;

    /** The cuts from this position on have been found in this box, and not in rounds at the root. */
    private int firstLocalCut;

    private final boolean hasIntegers;

    /** The loaded box's objective ranges and tolerances, if it inherits nothing and so gets cuts of its own. */
    private @Nullable Root root;
    /** Whether the solver has lent a point in this box or its parent, and whether in this box. */
    private boolean lent;

    private boolean lentHere;

    public PolyhedralRelaxation(Problem problem, IntFunction<LinearSolver> solvers, BooleanSupplier stopped) {
        this.stopped = stopped;
        graph = GraphBuilder.build(problem);
        propagator = new Propagator(graph);
        lower = propagator.lower();
        upper = propagator.upper();
        BitSet integral = new BitSet();
        for (int position = 0; position < graph.size(); position++) {
            integral.set(position, graph.node(position).integral);
        }
        approximation = new OuterApproximation(
                new Program(graph.size(), integral),
                graph.variableCount(),
                graph.objectiveCount(),
                solvers.apply(graph.size()),
                stopped);
        tightening = new TighteningSchedule(graph, approximation, () -> solvers.apply(graph.size()), stopped);
        products = new ProductCuts(graph, lower, upper);

        rows = new NodeRows(graph, approximation.program());
        implications = new Implications(graph, rows, stopped);
        norms = new Norms(graph);
        curves = new CurveRows(graph, rows, implications, lower, upper);
        propagator.deriveRanges();
        longSums = new LongSums(graph, rows, lower, upper);
        polarity = new Polarity(graph, longSums);
        hints = new BranchingHints(graph, lower, upper);
        prices = new double[graph.size()];
        pool = new CutPool(rows);
        hasIntegers = IntStream.range(0, graph.variableCount()).anyMatch(variable -> graph.node(variable).integral);
    }

    @Override
    public boolean propagates() {
        return true;
    }

    @Override
    public boolean load(Box box, double[] epsilon, @Nullable Object state) {
        if (!propagator.tighten(box)) {
            return false;
        }
        root = state == null && hasIntegers ? new Root(box.copy(), epsilon) : null;
        writeRows(box, epsilon, state instanceof Inheritance ours ? ours : Inheritance.NONE);
        return true;
    }

    private void writeRows(Box box, double[] epsilon, Inheritance inherited) {
        approximation.clear(box, lower, upper, epsilon, inherited.basis());
        curves.clear();
        polarity.update(lower, upper);
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            rows.keyRoot(objective, 1);
            addRoot(graph.objective(objective), 1, objective);
        }
        // The two sides of an equation follow each other, which is how the simplex knows it for one.
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                if (sign > 0 ? graph.boundedAbove(constraint) : graph.boundedBelow(constraint)) {
                    rows.keyRoot(graph.objectiveCount() + constraint, sign);
                    addRoot(graph.constraint(constraint), sign, Program.CONSTRAINT);
                }
            }
        }
        for (int node = graph.variableCount(); node < graph.size(); node++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                if (rows.hasColumn(node) && polarity.needs(node, sign)) {
                    rows.keySide(node, sign);
                    relax(node, sign);
                }
            }
        }
        curves.inherit(inherited.touches());
        longSums.load(inherited.points());
        lent = inherited.lent();
        lentHere = false;
        pool.load(inherited.cuts(), inherited.basis());
        firstLocalCut = inherited.rootCuts();
    }

    private void addRoot(int node, int sign, int objective) {
        if (!longSums.handles(node)) {
            rows.term(sign, node).finish(objective, -1);
        }
    }

    @Override
    public void narrow(Box box, double ceiling) {
        approximation.narrow(box, ceiling);
        if (tightening.isDue() && hasNonconvexError()) {
            tightening.narrow(box, ceiling);
        }
    }

    private boolean hasNonconvexError() {
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            if (hasNonconvexError(position)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a node's column is wrong at the last point in a way that only a split mends. */
    private boolean hasNonconvexError(int position) {
        if (!graph.node(position).isNonlinear()) {
            return false;
        }
        double error = error(position);
        return isWrong(position, error) && !isMendable(position, error);
    }

    @Override
    public boolean wantsPoints() {
        return !longSums.isEmpty();
    }

    @Override
    public boolean linearizeAt(double[] point) {
        lent = true;
        lentHere = true;
        return longSums.linearizeAt(point);
    }

    private void relax(int position, int sign) {
        Node node = graph.node(position);
        if (node.kind == Node.Kind.LINEAR) {
            rows.spelledOut(sign, sign, position).under(sign, position);
            return;
        }
        Interval first = node.operand(0, lower, upper);
        if (node.kind == Node.Kind.CURVE) {
            curves.add(position, sign, node.curve(), first);
            return;
        }
        Interval second = node.operand(1, lower, upper);
        if (node.kind == Node.Kind.POWER && second.isPoint()) {
            curves.add(position, sign, node.withExponent(second.lower()), first);
        } else {
            BinaryRows.add(rows, position, node, sign, first, second);
        }
    }

    @Override
    public Answer minimize(int objective) {
        Answer answer = noted(approximation.minimize(objective, this));
        Root own = root;
        return own == null ? answer : withCuts(objective, answer, own);
    }

    /** Adds rounds of cuts for as long as they raise the bound, and keeps those that are active in the end. */
    private Answer withCuts(int objective, Answer uncut, Root own) {
        Answer answer = uncut;
        int first = pool.cuts().size();
        double start = approximation.level();
        for (int round = 0, idle = 0;
                round < MOST_CUT_ROUNDS && idle < IDLE_CUT_ROUNDS && !answer.infeasible() && !stopped.getAsBoolean();
                round++) {
            List<CuttingPlane> found = new ArrayList<>(implications.separate(approximation.point(), lower, upper));
            CutSelection selection = new CutSelection(approximation.program(), approximation.point());
            GomoryCuts.separate(approximation, selection);
            AggregationCuts.separate(approximation, selection);
            implications.cliques().separate(approximation.point(), selection);
            found.addAll(selection.chosen());
            if (found.isEmpty()) {
                break;
            }
            double before = approximation.level();

            rewrite(own, first);
            pool.addAll(found);
            answer = noted(approximation.minimize(objective, this));
            double level = approximation.level();

            idle = level - before > Math.max(LEAST_CUT_GAIN, LEAST_CUT_SHARE * (level - start)) ? 0 : idle + 1;
        }
        if (pool.cuts().size() > first && !answer.infeasible()) {
            rewrite(own, first);
            firstLocalCut = pool.cuts().size();
            answer = noted(approximation.minimize(objective, this));
        }
        return answer;
    }

    /** Writes the rows afresh, which sheds the tangents and, from this position on, the cuts that have gone slack. */
    private void rewrite(Root own, int firstCut) {
        Tangents.Touch[] touches = curves.tangents().binding(rows);
        WarmStart basis = pool.dropInactive(firstCut, approximation.basis());
        writeRows(
                own.box(),
                own.epsilon(),
                new Inheritance(touches, longSums.points(), lent, pool.cuts(), firstCut, basis));
    }

    @Override
    public Answer reach(double[] target) {
        return noted(approximation.reach(target, this));
    }

    private Answer noted(Answer answer) {
        curves.tangents().markBinding(approximation);
        return answer;
    }

    @Override
    public @Nullable Object state() {
        Tangents.Touch[] touches = curves.tangents().binding(rows);
        WarmStart basis = pool.dropInactive(firstLocalCut, approximation.basis());
        return new Inheritance(touches, longSums.points(), lentHere, pool.cuts(), firstLocalCut, basis);
    }

    @Override
    public void complete(double[] point) {
        for (int position = 0; position < point.length; position++) {
            if (Double.isNaN(point[position])) {
                double value = position < graph.variableCount()
                        ? 0.5 * lower[position] + 0.5 * upper[position]
                        : graph.node(position).value(point);
                value = position < graph.variableCount() && graph.node(position).integral ? Math.floor(value) : value;
                point[position] = Math.min(Math.max(Double.isNaN(value) ? 0 : value, lower[position]), upper[position]);
            }
        }
    }

    @Override
    public boolean separate(double[] point) {
        boolean added = !areTangentsFutile() && curves.separate(point);
        added |= pool.separate(point, lower, upper);
        added |= pool.addAll(norms.separate(point, upper, polarity));
        added |= pool.addAll(products.separate(point));

        // Rows at the vertices of a box in many dimensions gain little, and are only for when the solver lends no
        // points.
        return !lent && longSums.separate(point, approximation) || added;
    }

    @Override
    public int patience() {
        double[] point = approximation.point();
        for (int position = 0; position < point.length; position++) {
            Node node = graph.node(position);
            boolean needsBranching = position < graph.variableCount()
                    ? node.integral && Math.abs(point[position] - Math.rint(point[position])) > NEGLIGIBLE
                    : hasNonconvexError(position);
            if (needsBranching) {
                return 1;
            }
        }
        return PATIENCE;
    }

    /** Whether the box will be split anyway: at the duals' prices, no tangents are worth what the level lacks. */
    private boolean areTangentsFutile() {
        if (hasIntegers || !hasNonconvexError()) {
            return false;
        }
        double shortfall = approximation.assessShortfall();
        Arrays.fill(prices, 0);
        approximation.addPrices(rows.owners(), prices);
        double gain = 0;
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            double error = prices[position] != 0 && graph.node(position).isNonlinear() ? error(position) : 0;
            gain += error != 0 && isMendable(position, error) ? Math.abs(error * prices[position]) : 0;
        }
        return gain < shortfall;
    }

    @Override
    public void scoreBranching(double[] scores) {
        Arrays.fill(prices, 0);
        approximation.addPrices(rows.owners(), prices);
        for (int position = graph.variableCount(); position < graph.size(); position++) {
            double error = graph.node(position).isNonlinear() ? error(position) : 0;
            if (isUndefinedAtWholeValue(position)) {
                hints.blame(position, UNDEFINED);
            } else if (isWrong(position, error)) {
                double worth =
                        Math.abs(error) * (Math.abs(prices[position]) + UNPRICED / (upper[position] - lower[position]));
                hints.blame(position, isMendable(position, error) ? CONVEX_BLAME * worth : worth);
            }
        }
        hints.passDown(lower, upper, scores);
    }

    private boolean isUndefinedAtWholeValue(int position) {
        Node node = graph.node(position);
        return node.isNonlinear()
                && graph.node(node.operands[0]).integral
                && !Double.isFinite(node.value(approximation.point()));
    }

    /** By how much a node's function exceeds its column at the last point. */
    private double error(int position) {
        if (norms.contains(position) && polarity.needs(position, 1) && !polarity.needs(position, -1)) {
            return norms.error(position, approximation.point());
        }
        double error = graph.node(position).value(approximation.point())
                - approximation.point()[position];
        return Double.isFinite(error) ? error : 0;
    }

    private boolean isWrong(int position, double error) {
        return Math.abs(error) > NEGLIGIBLE * (upper[position] - lower[position])
                && !approximation.program().isFixed(position)
                && polarity.needs(position, error > 0 ? 1 : -1);
    }

    private boolean isMendable(int position, double error) {
        return error > 0 && norms.contains(position)
                || curves.touches(
                        position, error > 0 ? 1 : -1, approximation.point()[graph.node(position).operands[0]]);
    }
}
