package org.momip.solver;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;
import org.momip.core.internal.point.PointChecker;
import org.momip.solver.internal.method.Doubts;
import org.momip.solver.internal.method.Setting;
import org.momip.solver.internal.run.Admission;
import org.momip.solver.internal.run.Run;
import org.momip.solver.internal.search.Control;

/** Encloses a problem's Pareto front. Any number of solves may run at once. */
public final class Solver {
    private Solver() {}

    /** Solves without watching; see {@link #solve(Problem, Backend, SolveOptions, SolveMonitor)}. */
    public static Result solve(Problem problem, Backend backend, SolveOptions options) {
        return solve(problem, backend, options, SolveMonitor.NONE);
    }

    /**
     * Blocks until the solve ends. A limit, a cancel or a failing backend still gives a result with a valid enclosure.
     *
     * @throws SolveRefusedException if the problem has no objective or an unbounded variable, or does not fit the
     *     backend or the options
     */
    public static Result solve(Problem problem, Backend backend, SolveOptions options, SolveMonitor monitor) {
        Control control = new Control(options.timeLimit());
        refuse(Admission.objection(problem, backend, options));
        OptionalDouble share = options.tolerance().share();
        Optional<double[]> epsilon = share.isPresent()
                ? Optional.empty()
                : Optional.of(
                        options.tolerance().absoluteValues(problem.objectives().size()));
        Graph graph = GraphBuilder.build(problem);
        Propagator propagator = new Propagator(graph);
        if (!propagator.deriveRanges()) {
            return Run.infeasible(problem, options.method(), backend, epsilon, control);
        }
        Box root = propagator.box();
        refuse(Admission.objection(problem, root));
        Optional<Backend> companion = Admission.companion(problem, backend, options);
        Run run = new Run(
                new Setting(
                        graph,
                        root,
                        graph,
                        List.of(),
                        new PointChecker(problem),
                        backend,
                        companion,
                        control,
                        new Doubts()),
                options,
                monitor);
        return epsilon.isPresent()
                ? run.solveAbsolute(epsilon.get())
                : run.solveRelative(
                        share.getAsDouble(),
                        options.tolerance().shareOfSize(problem.objectives().size()));
    }

    private static void refuse(Optional<String> objection) {
        if (objection.isPresent()) {
            throw new SolveRefusedException(objection.get());
        }
    }
}
