package org.momip.backend.builtin.internal.polyhedral;

import java.util.ArrayList;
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
import org.momip.backend.builtin.internal.lp.RelaxedProgram;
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
    private final NeededSides sides;
    private final NodeRows rows;
    private final CurveRows curves;
    private final LongSums longSums;
    private final RelaxationGaps gaps;

    private final Implications implications;
    private final NormCuts norms;
    private final ProductCuts products;

    private final TighteningSchedule tightening;
    private final CutPool pool;

    /** The cuts from this position on have been found in this box, and not in rounds at the root. */
    private int firstLocalCut;

    private final boolean hasIntegers;

    /** The loaded box's objective ranges and tolerances, if it inherits nothing and so gets cuts of its own. */
    private @Nullable Root root;
    /** Whether the solver has offered a point to linearize at in this box or its parent, and whether in this box. */
    private boolean offered;

    private boolean offeredHere;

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
                new RelaxedProgram(graph.size(), integral),
                graph.variableCount(),
                graph.objectiveCount(),
                solvers.apply(graph.size()),
                stopped);
        tightening = new TighteningSchedule(graph, approximation, () -> solvers.apply(graph.size()), stopped);
        products = new ProductCuts(graph, lower, upper);

        rows = new NodeRows(graph, approximation.program());
        implications = new Implications(graph, rows, stopped);
        norms = new NormCuts(graph);
        curves = new CurveRows(graph, rows, implications, lower, upper);
        propagator.deriveRanges();
        longSums = new LongSums(graph, rows, lower, upper);
        sides = new NeededSides(graph, longSums);
        gaps = new RelaxationGaps(graph, lower, upper, approximation, sides, rows, curves, norms);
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
        writeRows(box, epsilon, state instanceof InheritedState ours ? ours : InheritedState.NONE);
        return true;
    }

    private void writeRows(Box box, double[] epsilon, InheritedState inherited) {
        approximation.clear(box, lower, upper, epsilon, inherited.basis());
        curves.clear();
        sides.update(lower, upper);
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            rows.keyRoot(objective, 1);
            addRoot(graph.objective(objective), 1, objective);
        }
        // The two sides of an equation follow each other, which is how the simplex knows it for one.
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                if (sign > 0 ? graph.boundedAbove(constraint) : graph.boundedBelow(constraint)) {
                    rows.keyRoot(graph.objectiveCount() + constraint, sign);
                    addRoot(graph.constraint(constraint), sign, RelaxedProgram.CONSTRAINT);
                }
            }
        }
        for (int node = graph.variableCount(); node < graph.size(); node++) {
            for (int sign = 1; sign >= -1; sign -= 2) {
                if (rows.hasColumn(node) && sides.needs(node, sign)) {
                    rows.keySide(node, sign);
                    relax(node, sign);
                }
            }
        }
        curves.inherit(inherited.touches());
        longSums.load(inherited.points());
        offered = inherited.offered();
        offeredHere = false;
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
        tightening.countBox();
        if (tightening.isDue() && gaps.hasNonconvexError()) {
            tightening.narrow(box, ceiling);
        }
    }

    @Override
    public boolean wantsPoints() {
        return !longSums.isEmpty();
    }

    @Override
    public boolean linearizeAt(double[] point) {
        offered = true;
        offeredHere = true;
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

    /** Writes the rows afresh, which drops the tangents and, from this position on, the cuts that have gone slack. */
    private void rewrite(Root own, int firstCut) {
        ActiveTangents.Touch[] touches = curves.tangents().binding(rows);
        WarmStart basis = pool.dropInactive(firstCut, approximation.basis());
        writeRows(
                own.box(),
                own.epsilon(),
                new InheritedState(touches, longSums.points(), offered, pool.cuts(), firstCut, basis));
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
        ActiveTangents.Touch[] touches = curves.tangents().binding(rows);
        WarmStart basis = pool.dropInactive(firstLocalCut, approximation.basis());
        return new InheritedState(touches, longSums.points(), offeredHere, pool.cuts(), firstLocalCut, basis);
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
        boolean added = false;
        if (hasIntegers || !gaps.areTangentsFutile()) {
            added = curves.separate(point);
        }
        added |= pool.separate(point, lower, upper);
        added |= pool.addAll(norms.separate(point, upper, sides));
        added |= pool.addAll(products.separate(point));

        // Rows at the vertices of a box in many dimensions gain little, and are only for when the solver offers no
        // points.
        if (!offered) {
            added |= longSums.separate(point, approximation);
        }
        return added;
    }

    @Override
    public int patience() {
        return gaps.needBranching() ? 1 : PATIENCE;
    }

    @Override
    public void scoreBranching(double[] scores) {
        gaps.scoreBranching(scores);
    }
}
