package org.momip.solver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.momip.core.Limit;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.backend.Backend;
import org.momip.core.internal.graph.ProblemDigest;
import org.momip.solver.internal.checkpoint.Checkpoint;
import org.momip.solver.internal.checkpoint.CheckpointKeeper;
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
     * @throws SolveRefusedException if the problem has no objective, or does not fit the backend, the options or the
     *     checkpoint
     */
    public static Result solve(Problem problem, Backend backend, SolveOptions options, SolveMonitor monitor) {
        SolveControl control = new SolveControl(options.timeLimit());
        refuse(SolvePreconditions.objection(problem, backend, options));
        OptionalDouble share = options.tolerance().share();
        Optional<double[]> epsilon = share.isPresent()
                ? Optional.empty()
                : Optional.of(options.tolerance().absoluteValues(problem.objectives()));
        double ofSize = options.tolerance().shareOfSize(problem.objectives().size());
        CheckpointKeeper checkpoints = checkpoints(problem, options, control, monitor);
        Result front = new FramedSolve(problem, backend, options, monitor, control, checkpoints)
                .solve(
                        epsilon,
                        run -> epsilon.isPresent()
                                ? run.solveAbsolute(epsilon.get())
                                : run.solveRelative(share.getAsDouble(), ofSize));
        return ResultAssembly.withDefinedValues(problem, front);
    }

    private static CheckpointKeeper checkpoints(
            Problem problem, SolveOptions options, SolveControl control, SolveMonitor monitor) {
        Optional<Path> target = options.checkpoint().or(options::resume);
        if (target.isEmpty()) {
            return CheckpointKeeper.none(control);
        }
        Checkpoint.Subject subject = new Checkpoint.Subject(
                ProblemDigest.of(problem),
                Limit.text(problem.limits()),
                options.tolerance().canonicalText(problem.objectives()));
        try {
            return CheckpointKeeper.open(target.get(), options.resume(), subject, control, monitor::notice);
        } catch (IOException unfit) {
            SolveRefusedException refusal = new SolveRefusedException(String.valueOf(unfit.getMessage()));
            refusal.initCause(unfit);
            throw refusal;
        }
    }

    private static void refuse(Optional<String> objection) {
        if (objection.isPresent()) {
            throw new SolveRefusedException(objection.get());
        }
    }
}
