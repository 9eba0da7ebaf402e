package org.momip.solver;

import java.util.Optional;
import java.util.OptionalDouble;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.backend.Backend;
import org.momip.solver.internal.run.FramedSolve;
import org.momip.solver.internal.run.ResultAssembly;
import org.momip.solver.internal.run.SolvePreconditions;
import org.momip.solver.internal.search.SolveControl;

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
     * @throws SolveRefusedException if the problem has no objective, or does not fit the backend or the options
     */
    public static Result solve(Problem problem, Backend backend, SolveOptions options, SolveMonitor monitor) {
        SolveControl control = new SolveControl(options.timeLimit());
        refuse(SolvePreconditions.objection(problem, backend, options));
        OptionalDouble share = options.tolerance().share();
        Optional<double[]> epsilon = share.isPresent()
                ? Optional.empty()
                : Optional.of(options.tolerance().absoluteValues(problem.objectives()));
        double ofSize = options.tolerance().shareOfSize(problem.objectives().size());
        Result front = new FramedSolve(problem, backend, options, monitor, control)
                .solve(
                        epsilon,
                        run -> epsilon.isPresent()
                                ? run.solveAbsolute(epsilon.get())
                                : run.solveRelative(share.getAsDouble(), ofSize));
        return ResultAssembly.withDefinedValues(problem, front);
    }

    private static void refuse(Optional<String> objection) {
        if (objection.isPresent()) {
            throw new SolveRefusedException(objection.get());
        }
    }
}
