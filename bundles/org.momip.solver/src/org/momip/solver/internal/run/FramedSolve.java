package org.momip.solver.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Status;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.core.internal.graph.Propagator;
import org.momip.solver.SolveMonitor;
import org.momip.solver.SolveOptions;
import org.momip.solver.internal.checkpoint.CheckpointKeeper;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.presolve.UsefulRanges;
import org.momip.solver.internal.search.SolveControl;

/**
 * Solves an admitted problem, whether its variables have finite ranges or not. Backends only ever get finite ones: what
 * presolve cannot bound is searched within a frame, which grows while the {@link FarRegions} cannot be excluded.
 */
public final class FramedSolve {
    private static final int MOST_FRAMES = 3;
    private static final double GROWTH = 1e3;

    private final Problem problem;
    private final Backend backend;
    private final SolveOptions options;
    private final SolveMonitor monitor;
    private final SolveControl control;
    private final CheckpointKeeper checkpoints;

    public FramedSolve(
            Problem problem,
            Backend backend,
            SolveOptions options,
            SolveMonitor monitor,
            SolveControl control,
            CheckpointKeeper checkpoints) {
        this.problem = problem;
        this.backend = backend;
        this.options = options;
        this.monitor = monitor;
        this.control = control;
        this.checkpoints = checkpoints;
    }

    /**
     * @param epsilon the absolute one, if it is given
     * @param solving solves with the epsilon that was asked for
     */
    public Result solve(Optional<double[]> epsilon, Function<SolveRun, Result> solving) {
        Graph graph = GraphBuilder.build(UsefulRanges.isBounded(problem) ? problem : UsefulRanges.apply(problem));
        Propagator propagator = new Propagator(graph);
        if (!propagator.deriveRanges()) {
            return SolveRun.infeasible(problem, options.method(), backend, epsilon, control);
        }
        Box root = propagator.box();
        if (Stream.of(root.lower(), root.upper())
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite)) {
            SolveRun run = run(graph, root, FarRegions.NONE, List.of());
            return run.covered(solving.apply(run), problem);
        }
        double reach = FarRegions.firstReach(graph, root) * Math.pow(GROWTH, checkpoints.frame() - 1);
        List<FeasiblePoint> known = List.of();
        for (int frames = checkpoints.frame(); ; frames++, reach *= GROWTH) {
            checkpoints.setFrame(frames);
            Box frame = FarRegions.frame(root, reach);
            Graph framed =
                    GraphBuilder.build(UsefulRanges.withMissingBounds(graph.problem(), frame.lower(), frame.upper()));
            Propagator inside = new Propagator(framed);
            if (!inside.deriveRanges()) {
                // The frame is infeasible. The search will find that too, and leave the far regions' bounds.
                inside.declaredRanges();
            }
            SolveRun run = run(framed, inside.box(), FarRegions.outside(frame, graph, root, this::isOver), known);
            Result result = solving.apply(run);
            if (frames >= MOST_FRAMES || result.status() != Status.STALLED || !run.mayGainFromLargerFrame()) {
                return run.covered(result, problem);
            }
            known = run.knownPoints();
        }
    }

    private boolean isOver() {
        control.checkDeadline(0);
        return control.getAsBoolean();
    }

    private SolveRun run(Graph graph, Box root, FarRegions far, List<FeasiblePoint> known) {
        Optional<Backend> companion = SolvePreconditions.companion(problem, backend, options);
        SolveContext context = SolveContext.of(graph, root, backend, companion, control);
        return new SolveRun(
                context,
                far,
                known,
                new StartPoints(problem.startValues(), options.start()),
                options,
                monitor,
                checkpoints);
    }
}
