package org.momip.solver.internal.method;

import java.util.List;
import java.util.Optional;
import org.momip.core.Expression;
import org.momip.core.Objective;
import org.momip.core.Problem;
import org.momip.core.Sense;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.backend.Offer;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.point.PointChecker;
import org.momip.core.internal.point.PointValues;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.local.PointSupplier;
import org.momip.solver.internal.presolve.Bottleneck;
import org.momip.solver.internal.presolve.Bottlenecks;
import org.momip.solver.internal.presolve.DifferenceVariables;
import org.momip.solver.internal.presolve.IntegerSums;
import org.momip.solver.internal.presolve.JumpVariables;
import org.momip.solver.internal.presolve.Tabulation;
import org.momip.solver.internal.search.SolveControl;

/**
 * What all passes and workers of one solve share.
 *
 * @param graph the problem that is searched, which may have variables of the presolve's after the user's own
 * @param root its derived ranges; not to be changed
 * @param original the user's problem, which points are sought in
 * @param bottlenecks those of the presolve's variables that are continuous
 * @param companion a rigorous backend that relaxes, beside one that only solves exactly
 */
public record SolveContext(
        Graph graph,
        Box root,
        Graph original,
        List<Bottleneck> bottlenecks,
        PointChecker checker,
        Backend backend,
        Optional<Backend> companion,
        SolveControl control,
        BoundAudit audit) {
    /** For a problem as it was given. */
    public static SolveContext of(
            Graph graph, Box root, Backend backend, Optional<Backend> companion, SolveControl control) {
        return new SolveContext(
                graph,
                root,
                graph,
                List.of(),
                new PointChecker(graph.problem()),
                backend,
                companion,
                control,
                new BoundAudit());
    }

    public PointSupplier pointSupplier(Front front) {
        return new PointSupplier(original, root, checker, front, control);
    }

    /**
     * With {@link DifferenceVariables}, {@link Bottlenecks}, {@link IntegerSums}, {@link Tabulation} and {@link
     * JumpVariables}, for the method auto.
     */
    public SolveContext presolved() {
        Bottlenecks found = Bottlenecks.of(graph, root);
        SolveContext substituted =
                found.all().isEmpty() ? searching(DifferenceVariables.substitute(graph, root), bottlenecks) : this;
        Problem extended = JumpVariables.extend(Tabulation.extend(
                IntegerSums.extend(found.all().isEmpty() ? substituted.graph.problem() : found.problem(), graph, root),
                root));
        return substituted.searching(extended, found.all());
    }

    /** This context with an equivalent problem, unless propagation finds that infeasible, as the search then will. */
    private SolveContext searching(Problem equivalent, List<Bottleneck> found) {
        if (equivalent == graph.problem()) {
            return this;
        }
        Graph other = GraphBuilder.build(equivalent);
        Propagator propagator = new Propagator(other);
        return propagator.deriveRanges()
                ? new SolveContext(
                        other, propagator.box(), original, found, checker, backend, companion, control, audit)
                : this;
    }

    /** This context if its backend relaxes, and else that of the companion. */
    public SolveContext relaxing() {
        return backend.offers().contains(Offer.RELAXED) ? this : withBackend(companion.orElseThrow());
    }

    public SolveContext withBackend(Backend other) {
        return new SolveContext(graph, root, original, bottlenecks, checker, other, Optional.empty(), control, audit);
    }

    public SolveContext withControl(SolveControl other) {
        return new SolveContext(graph, root, original, bottlenecks, checker, backend, companion, other, audit);
    }

    /** The same variables and constraints, with one objective to minimize. */
    public SolveContext withOnlyObjective(Expression expression) {
        Graph single = GraphBuilder.build(
                graph.problem().withObjectives(List.of(new Objective("sum", Sense.MINIMIZE, expression))));
        return new SolveContext(
                single,
                root,
                single,
                List.of(),
                new PointChecker(single.problem()),
                backend,
                companion,
                control,
                audit);
    }

    /** A point from elsewhere, with the values that it has here. Empty if it is infeasible, or worse than it claims. */
    public Optional<FeasiblePoint> confirmed(FeasiblePoint claimed) {
        boolean fits = claimed.variables().length == original.variableCount()
                && claimed.objectives().length == original.objectiveCount();
        PointValues values = fits ? checker.check(claimed.variables()) : null;
        return values != null && Dominance.atMost(values.objectives(), claimed.objectives())
                ? Optional.of(new FeasiblePoint(values.objectives(), claimed.variables()))
                : Optional.empty();
    }
}
