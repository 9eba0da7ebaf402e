package org.momip.solver.internal.local;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphEvaluator;

/**
 * The problem linearized at a point, with the discrete variables fixed. A step is measured in shares of each variable's
 * range, and has one more coordinate for the level t of {@code f(x) <= target + t * direction}.
 */
final class LocalModel {
    /** An objective that is held at its target may pass it by this share, which is rounding noise. */
    private static final double HELD = 1e-13;

    /**
     * A violation below this share of its constraint's size is settled. It is far below the feasibility tolerance, so
     * that no point gains from that.
     */
    private static final double SETTLED = 1e-13;

    /**
     * So is one within this distance of holding, in shares of the variables' ranges. That serves a balance of flows
     * that are all but zero, whose size is no measure.
     */
    private static final double NOISE = 1e-13;

    private static final double UNCANCELLED = 0.1;

    private static final BitSet NONE = new BitSet();

    private final Graph graph;
    private final Box ranges;
    private final BooleanSupplier stopped;
    private final GraphEvaluator evaluator;
    private final NormalizedRows rows = new NormalizedRows();
    private final Projection projection;
    private final int variables;
    private final double[] widths;
    private final int[] indices;
    private final double[] entries;
    private final double[] step;
    private final double[] stepLower;
    private final double[] stepUpper;
    private boolean movable;
    private boolean curved;
    private long work;
    private double unsettled;

    LocalModel(Graph graph, Box ranges, BooleanSupplier stopped) {
        this.graph = graph;
        this.ranges = ranges;
        this.stopped = stopped;
        evaluator = new GraphEvaluator(graph);
        variables = graph.variableCount();
        projection = new Projection(rows, variables + 1, stopped);
        widths = new double[variables];
        for (int variable = 0; variable < variables; variable++) {
            widths[variable] = graph.isDiscrete(variable) ? 0 : ranges.upper()[variable] - ranges.lower()[variable];
            movable |= widths[variable] > 0;
        }
        boolean[] varies = new boolean[graph.size()];
        for (int position = 0; position < varies.length; position++) {
            varies[position] = position < variables && widths[position] > 0;
            for (int operand : graph.node(position).operands) {
                varies[position] |= varies[operand];
            }
            curved |= varies[position] && graph.node(position).isNonlinear();
        }
        indices = new int[variables];
        entries = new double[variables];
        step = new double[variables + 1];
        stepLower = new double[variables + 1];
        stepUpper = new double[variables + 1];
        stepLower[variables] = Double.NEGATIVE_INFINITY;
        stepUpper[variables] = Double.POSITIVE_INFINITY;
    }

    /** Whether any continuous variable has room to move. */
    boolean movable() {
        return movable;
    }

    /** Whether any nonlinear function depends on a continuous variable. If none does, a linear program is exact. */
    boolean curved() {
        return curved;
    }

    long work() {
        return work + projection.work();
    }

    boolean moveTo(double[] point) {
        work += graph.size();
        return evaluator.moveTo(point);
    }

    double objective(int objective) {
        return evaluator.value(graph.objective(objective));
    }

    /** The least t with {@code f <= target + t * direction} at the current point. A direction may be zero. */
    double level(double[] target, double[] direction) {
        double level = Double.NEGATIVE_INFINITY;
        for (int objective = 0; objective < target.length; objective++) {
            double excess = objective(objective) - target[objective];
            if (direction[objective] > 0) {
                level = Math.max(level, excess / direction[objective]);
            } else if (excess > HELD * Math.abs(target[objective])) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return level;
    }

    /** The most by which the current point breaks a constraint, as a share of its size; zero if all are settled. */
    double violation() {
        double[] sizes = null;
        double worst = 0;
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            int node = graph.constraint(constraint);
            double value = evaluator.value(node);
            if (value > 0 ? graph.boundedAbove(constraint) : value < 0 && graph.boundedBelow(constraint)) {
                sizes = sizes == null ? evaluator.sizes() : sizes;
                worst = Math.max(worst, Math.abs(value) / sizes[node]);
            }
        }
        return worst > SETTLED ? worst : 0;
    }

    /**
     * Linearizes the constraints at the current point.
     *
     * @return the longest distance to one that is not settled, and that the continuous variables can change
     */
    double linearizeConstraints() {
        return linearizeConstraints(NONE, 0);
    }

    /** The same, with the chosen inequalities moved inwards by a share of their sizes. */
    double linearizeConstraints(BitSet tightened, double margin) {
        rows.clear();
        double[] sizes = evaluator.sizes();
        double farthest = 0;
        unsettled = 0;
        for (int constraint = 0; constraint < graph.constraintCount() && !stopped.getAsBoolean(); constraint++) {
            int node = graph.constraint(constraint);
            int count = evaluator.gradient(node, indices, entries);
            boolean equation = graph.boundedAbove(constraint) && graph.boundedBelow(constraint);
            for (int sign = 1; sign >= -1; sign -= 2) {
                if (sign > 0 ? graph.boundedAbove(constraint) : graph.boundedBelow(constraint)) {
                    double excess = sign * evaluator.value(node);
                    double share = excess > 0 ? excess / sizes[node] : 0;
                    double length = putGradient(count, sign);
                    if (length > 0 && length < Double.POSITIVE_INFINITY) {
                        share = share > UNCANCELLED && excess <= NOISE * length ? 0 : share;
                        // Redundant equations would contradict each other in their rounding errors.
                        double wanted =
                                equation && Math.abs(excess) <= SETTLED * sizes[node] && margin > 0 ? 0 : excess;
                        rows.finish(-wanted
                                - (tightened.get(constraint) && !equation ? margin * roundingScale(node, sizes) : 0));
                        farthest = Math.max(farthest, share > SETTLED ? excess / length : 0);
                    } else {
                        rows.discard();
                    }
                    unsettled = Math.max(unsettled, share);
                }
            }
        }
        return farthest;
    }

    /** What a constraint's rounding errors are in proportion to: each term adds one. */
    private double roundingScale(int node, double[] sizes) {
        return sizes[node] * (1 + graph.node(node).operands.length);
    }

    /**
     * The inequalities that are broken, or met by less than a margin, and that depend on one of the given variables.
     */
    BitSet tightInequalities(BitSet chosen, double margin) {
        BitSet depends = (BitSet) chosen.clone();
        for (int position = variables; position < graph.size(); position++) {
            for (int operand : graph.node(position).operands) {
                if (depends.get(operand)) {
                    depends.set(position);
                    break;
                }
            }
        }
        double[] sizes = evaluator.sizes();
        BitSet tight = new BitSet();
        for (int constraint = 0; constraint < graph.constraintCount(); constraint++) {
            int node = graph.constraint(constraint);
            double excess = graph.boundedAbove(constraint) ? evaluator.value(node) : -evaluator.value(node);
            if (graph.boundedAbove(constraint) != graph.boundedBelow(constraint)
                    && depends.get(node)
                    && excess > -margin * roundingScale(node, sizes)) {
                tight.set(constraint);
            }
        }
        return tight;
    }

    /** The {@link #violation()} at the last linearization, without those that are only noise around zero. */
    double unsettled() {
        return unsettled;
    }

    /** Moves the point to the nearest that meets the linearized constraints; false if they conflict. */
    boolean stepToConstraints(double[] point) {
        return takeStep(point, 0);
    }

    /**
     * Moves the point so as to lower its level, within the linearized constraints.
     *
     * @param ambition the fall in level to aim at; the step falls short of it as far as the constraints are in the way
     * @return the fall that the linearization predicts
     */
    double stepDownhill(double[] point, double[] target, double[] direction, double ambition) {
        double level = level(target, direction);
        // The level is scaled by the smallest slope, so that its entry never dominates an objective's row.
        double scale = Double.POSITIVE_INFINITY;
        for (int objective = 0; objective < target.length; objective++) {
            if (Double.isFinite(target[objective]) && direction[objective] > 0) {
                double length = putObjective(objective, direction);
                rows.discard();
                scale = length > 0 ? Math.min(scale, length) : scale;
            }
        }
        if (!Double.isFinite(scale)) {
            return 0;
        }
        for (int objective = 0; objective < target.length; objective++) {
            if (Double.isFinite(target[objective])) {
                double length = putObjective(objective, direction);
                double room = target[objective] - objective(objective);
                if (direction[objective] > 0 && Double.isFinite(length)) {
                    rows.put(variables, -scale);
                    rows.finish(level + room / direction[objective]);
                } else if (length > 0 && Double.isFinite(length)) {
                    rows.finish(Math.max(room, 0));
                } else {
                    rows.discard();
                }
            }
        }
        return takeStep(point, -2 * ambition / scale) ? -step[variables] * scale : 0;
    }

    private double putObjective(int objective, double[] direction) {
        int count = evaluator.gradient(graph.objective(objective), indices, entries);
        return putGradient(count, direction[objective] > 0 ? 1 / direction[objective] : 1);
    }

    /** An infinite slope, as of a root at zero, is left out: that variable is then not moved for this row's sake. */
    private double putGradient(int count, double factor) {
        for (int position = 0; position < count; position++) {
            double entry = factor * entries[position] * widths[indices[position]];
            if (entry != 0 && Double.isFinite(entry)) {
                rows.put(indices[position], entry);
            }
        }
        return rows.pendingLength();
    }

    private boolean takeStep(double[] point, double levelStart) {
        for (int variable = 0; variable < variables; variable++) {
            double width = widths[variable];
            step[variable] = 0;
            stepLower[variable] = width > 0 ? (ranges.lower()[variable] - point[variable]) / width : 0;
            stepUpper[variable] = width > 0 ? (ranges.upper()[variable] - point[variable]) / width : 0;
        }
        step[variables] = levelStart;
        boolean complete = projection.project(step, stepLower, stepUpper);
        for (int variable = 0; variable < variables; variable++) {
            double moved = point[variable] + step[variable] * widths[variable];
            if (Double.isFinite(moved)) {
                point[variable] = Math.min(Math.max(moved, ranges.lower()[variable]), ranges.upper()[variable]);
            }
        }
        return complete;
    }
}
