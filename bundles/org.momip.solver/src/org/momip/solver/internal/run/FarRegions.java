package org.momip.solver.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Expression;
import org.momip.core.Objective;
import org.momip.core.Problem;
import org.momip.core.Relation;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.number.Real;
import org.momip.solver.internal.conflict.LinearRefutation;
import org.momip.solver.internal.conflict.TimeBudget;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;

/**
 * What lies outside the <em>frame</em>, the finite box that is searched where variables have no finite range. There is
 * one region for each missing bound: all designs with that variable beyond the frame. The frame is no part of the
 * proof. A region's own optimistic bound stays in the enclosure until it is shown to reach no target.
 */
final class FarRegions {
    static final FarRegions NONE = new FarRegions(null, List.of());

    /** The first frame reaches this many times the problem's largest number, within these limits. */
    private static final double FIRST_REACH = 100;

    private static final double MOST_FIRST_REACH = 1e9;

    /** The exact simplex gets this long for all regions of one frame together. */
    private static final Duration LINEAR_TIME = Duration.ofSeconds(10);

    /** The designs with {@code direction * variable} at least {@code direction * edge}, and their ranges. */
    record Region(int variable, int direction, double edge, Box box) {}

    private final @Nullable Graph graph;
    private final List<Region> regions;

    private FarRegions(@Nullable Graph graph, List<Region> regions) {
        this.graph = graph;
        this.regions = regions;
    }

    /** How far the first frame reaches: a power of ten. */
    static double firstReach(Graph graph, Box root) {
        double largest = 1;
        for (int position = 0; position < graph.size(); position++) {
            boolean variable = position < graph.variableCount();
            for (double number : variable
                    ? new double[] {root.lower()[position], root.upper()[position]}
                    : new double[] {graph.node(position).offset}) {
                largest = Double.isFinite(number) ? Math.max(largest, Math.abs(number)) : largest;
            }
        }
        return Math.min(Math.pow(10, Math.ceil(Math.log10(FIRST_REACH * largest))), MOST_FIRST_REACH);
    }

    /** The root's ranges, with each missing end this far from zero and from the other end. */
    static Box frame(Box root, double reach) {
        Box frame = root.copy();
        for (int variable = 0; variable < root.lower().length; variable++) {
            if (Double.isInfinite(root.lower()[variable])) {
                frame.lower()[variable] = Math.floor(Math.min(2 * root.upper()[variable], 0)) - reach;
            }
            if (Double.isInfinite(root.upper()[variable])) {
                frame.upper()[variable] = Math.ceil(Math.max(2 * root.lower()[variable], 0)) + reach;
            }
        }
        return frame;
    }

    static FarRegions outside(Box frame, Graph graph, Box root, BooleanSupplier stopped) {
        Propagator propagator = new Propagator(graph);
        List<Region> regions = new ArrayList<>();
        for (int variable = 0; variable < graph.variableCount(); variable++) {
            for (int direction = 1; direction >= -1; direction -= 2) {
                if (Double.isInfinite((direction > 0 ? root.upper() : root.lower())[variable])) {
                    double edge = (direction > 0 ? frame.upper() : frame.lower())[variable];
                    if (stopped.getAsBoolean()) {
                        // The root's bound covers this region and all that are left.
                        regions.add(new Region(variable, direction, edge, root));
                        return new FarRegions(graph, regions);
                    }
                    Box box = root.copy();
                    (direction > 0 ? box.lower() : box.upper())[variable] = edge;
                    if (propagator.tighten(box)) {
                        // Only the objectives' ranges are kept, since there may be thousands of regions.
                        regions.add(new Region(
                                variable,
                                direction,
                                edge,
                                new Box(root.lower(), root.upper(), box.objectiveLower(), box.objectiveUpper())));
                    }
                }
            }
        }
        return new FarRegions(graph, regions);
    }

    List<Region> regions() {
        return regions;
    }

    /** An enclosure of the frame, widened to the whole space. */
    EnclosureSnapshot widen(EnclosureSnapshot inside) {
        if (regions.isEmpty()) {
            return inside;
        }
        List<double[]> ideals =
                regions.stream().map(region -> region.box().objectiveLower()).toList();
        return inside.withOptimistic(Dominance.nondominatedWith(ideals, inside.optimistic(), ideals.get(0).length));
    }

    /** The regions that may reach a target of this front. The others hold nothing that its points' bounds leave out. */
    FarRegions reaching(Front front, BooleanSupplier stopped) {
        Graph whole = graph;
        if (whole == null || stopped.getAsBoolean()) {
            return this;
        }
        List<double[]> targets = front.view().bounds().stream()
                .map(UpperBound::target)
                .sorted(Arrays::compare)
                .toList();
        Propagator propagator = new Propagator(whole);
        TimeBudget linear = TimeBudget.of(LINEAR_TIME, stopped);
        List<Region> open = new ArrayList<>();
        for (Region region : regions) {
            List<double[]> above = targets.stream()
                    .filter(target -> Dominance.atMost(region.box().objectiveLower(), target))
                    .toList();
            if (stopped.getAsBoolean() || !misses(region, above, propagator, whole.problem(), linear)) {
                open.add(region);
            }
        }
        return new FarRegions(whole, open);
    }

    /** Tries all targets at once, by the highest value of each objective, and then each half of them. */
    private static boolean misses(
            Region region, List<double[]> targets, Propagator propagator, Problem problem, TimeBudget linear) {
        if (targets.isEmpty()) {
            return true;
        }
        Box box = region.box().copy();
        (region.direction() > 0 ? box.lower() : box.upper())[region.variable()] = region.edge();
        for (int objective = 0; objective < box.objectiveUpper().length; objective++) {
            int index = objective;
            double highest =
                    targets.stream().mapToDouble(target -> target[index]).max().orElseThrow();
            box.objectiveUpper()[objective] = Math.min(box.objectiveUpper()[objective], highest);
        }
        boolean feasible = propagator.tighten(box);
        if (!feasible || !linear.spent() && LinearRefutation.refutes(restricted(problem, box), linear)) {
            return true;
        }
        int half = targets.size() / 2;
        return half > 0
                && misses(region, targets.subList(0, half), propagator, problem, linear)
                && misses(region, targets.subList(half, targets.size()), propagator, problem, linear);
    }

    /** The problem with a box's ranges and its objectives' upper ends as constraints, each exactly the double. */
    private static Problem restricted(Problem problem, Box box) {
        Problem.Builder builder = problem.toBuilder();
        for (int variable = 0; variable < box.lower().length; variable++) {
            if (box.lower()[variable] > problem.variables().get(variable).lower()) {
                require(builder, problem.reference(variable).negate(), -box.lower()[variable]);
            }
            if (box.upper()[variable] < problem.variables().get(variable).upper()) {
                require(builder, problem.reference(variable), box.upper()[variable]);
            }
        }
        for (int position = 0; position < box.objectiveUpper().length; position++) {
            Objective objective = problem.objectives().get(position);
            require(builder, objective.expression().times(objective.sense().sign()), box.objectiveUpper()[position]);
        }
        return builder.build();
    }

    private static void require(Problem.Builder builder, Expression value, double most) {
        if (Double.isFinite(most)) {
            builder.constraint("far", value, Relation.AT_MOST, Expression.exactly(Real.ofBinary(most)));
        }
    }
}
