package org.momip.backend.builtin.internal.alphabb;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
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
import org.momip.core.internal.interval.Interval;

/**
 * Replaces each objective and constraint by its {@link Underestimator}, and solves the convex problems by tangent
 * planes. A function without a finite Hessian on the box is bounded by its interval range alone.
 */
public final class AlphaBbRelaxation implements Relaxation, OuterApproximation.Separator {
    /** Tangent planes in all variables at once can leave the level unchanged for some rounds before it rises. */
    private static final int PATIENCE = 4;

    private final Graph graph;
    private final OuterApproximation approximation;
    private final IntervalDerivatives onBox;
    private final IntervalDerivatives atPoint;
    private final List<Underestimator> curved = new ArrayList<>();
    private final double[] lower;
    private final double[] upper;
    private final double[] nodeLower;
    private final double[] nodeUpper;
    private boolean allSmooth;

    public AlphaBbRelaxation(Problem problem, LinearSolver solver, BooleanSupplier stopped) {
        graph = GraphBuilder.build(problem);
        int variables = graph.variableCount();
        approximation = new OuterApproximation(
                new RelaxedProgram(variables, new BitSet()), variables, graph.objectiveCount(), solver, stopped);
        onBox = new IntervalDerivatives(graph);
        atPoint = new IntervalDerivatives(graph);
        lower = new double[variables];
        upper = new double[variables];
        nodeLower = new double[graph.size()];
        nodeUpper = new double[graph.size()];
    }

    @Override
    public boolean load(Box box, double[] epsilon, @Nullable Object state) {
        System.arraycopy(box.lower(), 0, lower, 0, lower.length);
        System.arraycopy(box.upper(), 0, upper, 0, upper.length);
        boolean feasible = onBox.evaluate(lower, upper);
        if (feasible) {
            feasible = narrowByIntervals(box);
        }
        if (!feasible) {
            return false;
        }
        approximation.clear(box, lower, upper, epsilon, WarmStart.NONE);
        curved.clear();
        allSmooth = true;
        double[] middle = new double[lower.length];
        for (int variable = 0; variable < middle.length; variable++) {
            middle[variable] = new Interval(lower[variable], upper[variable]).middle();
        }
        boolean defined = atPoint.evaluate(middle, middle);
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            approximation.program().next().addConstant(box.objectiveLower()[objective]);
            approximation.program().addRow(objective);
            relax(graph.objective(objective), 1, objective, defined ? middle : null);
        }
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            Interval range = onBox.range(graph.constraint(constraint));
            if (graph.boundedAbove(constraint) && range.upper() > 0) {
                relax(graph.constraint(constraint), 1, RelaxedProgram.CONSTRAINT, defined ? middle : null);
            }
            if (graph.boundedBelow(constraint) && range.lower() < 0) {
                relax(graph.constraint(constraint), -1, RelaxedProgram.CONSTRAINT, defined ? middle : null);
            }
        }
        return true;
    }

    /** Unlike the derivatives' ranges, these hold only at designs, and so can be narrower. */
    private boolean narrowByIntervals(Box box) {
        System.arraycopy(lower, 0, nodeLower, 0, lower.length);
        System.arraycopy(upper, 0, nodeUpper, 0, upper.length);
        for (int position = lower.length; position < graph.size(); position++) {
            Interval range = graph.node(position).range(nodeLower, nodeUpper);
            if (range.isEmpty()) {
                return false;
            }
            nodeLower[position] = range.lower();
            nodeUpper[position] = range.upper();
        }
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            Interval range = rangeAtDesigns(graph.constraint(constraint));
            if (graph.boundedAbove(constraint) && range.lower() > 0
                    || graph.boundedBelow(constraint) && range.upper() < 0) {
                return false;
            }
        }
        for (int objective = 0; objective < graph.objectiveCount(); objective++) {
            Interval range = rangeAtDesigns(graph.objective(objective))
                    .intersect(new Interval(box.objectiveLower()[objective], box.objectiveUpper()[objective]));
            if (range.isEmpty()) {
                return false;
            }
            box.objectiveLower()[objective] = range.lower();
            box.objectiveUpper()[objective] = range.upper();
        }
        return true;
    }

    private Interval rangeAtDesigns(int node) {
        return new Interval(nodeLower[node], nodeUpper[node]);
    }

    /** Adds a function's first tangent, at the middle, which is null if the model is undefined there. */
    private void relax(int node, int sign, int objective, double @Nullable [] middle) {
        allSmooth &= onBox.isSmooth(node);
        if (onBox.isSmooth(node) && middle != null) {
            Underestimator function = new Underestimator(onBox, node, sign, objective, lower, upper);
            function.addTangent(approximation.program(), atPoint, middle, Double.NEGATIVE_INFINITY);
            if (!function.isLinear()) {
                curved.add(function);
            }
        }
    }

    @Override
    public Answer minimize(int objective) {
        return approximation.minimize(objective, this);
    }

    @Override
    public Answer reach(double[] target) {
        return approximation.reach(target, this);
    }

    @Override
    public void complete(double[] point) {
        for (int variable = 0; variable < point.length; variable++) {
            if (Double.isNaN(point[variable])) {
                point[variable] = new Interval(lower[variable], upper[variable]).middle();
            }
        }
    }

    @Override
    public boolean separate(double[] point) {
        if (curved.isEmpty() || !atPoint.evaluate(point, point)) {
            return false;
        }
        boolean added = false;
        for (Underestimator function : curved) {
            double allowed = function.objective() == RelaxedProgram.CONSTRAINT
                    ? 0
                    : approximation.allowance(function.objective());
            added |= function.addTangent(approximation.program(), atPoint, point, allowed);
        }
        return added;
    }

    @Override
    public int patience() {
        return PATIENCE;
    }

    @Override
    public void scoreBranching(double[] scores) {
        // Where only an interval bounds a function, any variable may be the cause.
        for (int function = 0; allSmooth && function < curved.size(); function++) {
            curved.get(function).scoreBranching(scores);
        }
    }
}
