package org.momip.solver.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Cover;
import org.momip.core.Enclosure;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.core.backend.Backend;
import org.momip.core.internal.interval.Rounding;
import org.momip.solver.Method;
import org.momip.solver.Progress;
import org.momip.solver.SolveMonitor;
import org.momip.solver.SolveOptions;
import org.momip.solver.internal.checkpoint.CheckpointKeeper;
import org.momip.solver.internal.checkpoint.Stage;
import org.momip.solver.internal.cluster.Workforce;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.strategy.ClosingStrategy;
import org.momip.solver.internal.search.Search;
import org.momip.solver.internal.search.SolveControl;

/** One solve of an admitted problem, on the thread that asked for it. */
public final class SolveRun implements Progress {
    private static final long REPORT_NANOSECONDS = 200_000_000;

    /** A monitor that is slow, or asks for large enclosures, gets at most about a tenth of the time. */
    private static final int REPORT_PATIENCE = 10;

    /** A time limit leaves room for the work that follows the search, as far as that takes longer than this. */
    private static final long UNNOTICED_NANOSECONDS = 500_000_000;

    /** A point beyond this share of the way to the frame's edge lies at it. */
    private static final double AT_EDGE = 0.9;

    private final SolveContext context;
    private final Problem problem;
    private final SolveControl control;
    private final SolveOptions options;
    private final SolveMonitor monitor;
    private final FarRegions far;
    private final CheckpointKeeper checkpoints;
    private final Optional<Workforce> workforce;
    private EpsilonPasses passes;

    /** Those of the far regions that the final points do not exclude. */
    private FarRegions open;

    /** The backend that has refuted the chosen one, and has taken over. */
    private Optional<Backend> substitute = Optional.empty();
    /** The snapshot of the report that is being made, once the monitor has asked for it. */
    private @Nullable EnclosureSnapshot reported;

    private double reportedGap = Double.NaN;
    private long nextReport = REPORT_NANOSECONDS;

    /** @param known points to start from */
    SolveRun(
            SolveContext context,
            FarRegions far,
            List<FeasiblePoint> known,
            StartPoints guesses,
            SolveOptions options,
            SolveMonitor monitor,
            CheckpointKeeper checkpoints) {
        this.checkpoints = checkpoints;
        this.far = far;
        open = far;
        this.context = context;
        this.options = options;
        this.monitor = monitor;
        problem = context.graph().problem();
        control = context.control();
        workforce =
                options.cluster().map(cluster -> new Workforce(cluster, context, options.threads(), monitor::notice));
        passes = new EpsilonPasses(context, options.threads(), this::watch, checkpoints, workforce);
        passes.startFrom(known, guesses);
    }

    /** The result for a problem that propagation alone has proven infeasible. */
    static Result infeasible(
            Problem problem, Method method, Backend backend, Optional<double[]> epsilon, SolveControl control) {
        Result.Builder result = ResultAssembly.builder(
                problem,
                method,
                backend,
                Status.INFEASIBLE,
                ResultAssembly.nothing(problem.objectives().size()));
        epsilon.ifPresent(values -> result.epsilon(Vector.of(values)).gap(0));
        return result.statistics(control.statistics()).build();
    }

    public Result solveAbsolute(double[] epsilon) {
        return solve(method -> {
            passes.setStage(Stage.FINAL);
            passes.run(method, epsilon, front -> () -> false);
        });
    }

    /** Epsilon is a share of each objective's range over the front, or where that is nil, another of its size. */
    public Result solveRelative(double ofRange, double ofSize) {
        EpsilonEstimate estimate = new EpsilonEstimate(ofRange, ofSize, context);
        return solve(method -> new RelativePasses(passes, estimate, control).solve(method));
    }

    private Result solve(Consumer<Method> search) {
        try {
            search.accept(options.method());
            return conclude(search);
        } finally {
            workforce.ifPresent(Workforce::close);
        }
    }

    /** Polishes what a rigorous search has closed, and checks what another has. A refuted search is repeated. */
    private Result conclude(Consumer<Method> search) {
        EnclosureSnapshot snapshot = finalSnapshot();
        double gap = snapshot.gap(passes.search().front());
        Status status = status(snapshot, passes.epsilonKnown() ? gap : Double.POSITIVE_INFINITY);
        if (status == Status.SOLVED && ClosingStrategy.isRigorous(context.backend(), options.method())) {
            return polished(snapshot).orElseGet(() -> result(snapshot, gap));
        }
        boolean proven = status == Status.SOLVED || status == Status.INFEASIBLE;
        if (!proven || context.backend().rigorous() || context.companion().isEmpty()) {
            return result(snapshot, gap);
        }
        EpsilonPasses rigorous =
                new EpsilonPasses(context.withBackend(context.companion().get()), options.threads(), this::watch);
        if (!CrossCheck.refutes(rigorous, snapshot, passes.search().front().epsilon(), control)) {
            return result(snapshot, gap);
        }
        passes = rigorous;
        substitute = context.companion();
        search.accept(Method.AUTO);
        EnclosureSnapshot corrected = finalSnapshot();
        return result(corrected, corrected.gap(passes.search().front()));
    }

    /** Empty if there is nothing to gain, or no time or memory for it. */
    private Optional<Result> polished(EnclosureSnapshot proven) {
        try {
            Optional<Front> better = control.getAsBoolean() ? Optional.empty() : passes.polished();
            if (better.isEmpty()) {
                return Optional.empty();
            }
            EnclosureSnapshot snapshot = proven.withPointsOf(better.get());
            double gap = snapshot.gap(better.get());
            return gap < 1 ? Optional.of(result(snapshot, gap)) : Optional.empty();
        } catch (OutOfMemoryError full) {
            return Optional.empty();
        }
    }

    /** Adds a cover to this run's result, if one was asked for. The problem is the user's own. */
    Result covered(Result result, Problem whole) {
        if (options.cover().isEmpty() || result.status() == Status.INFEASIBLE) {
            return result;
        }
        Cover cover = CoverSearch.run(
                whole, context, passes.search().front(), options.cover().getAsDouble(), options.threads(), this::watch);
        Result.Builder covered = result.toBuilder().cover(cover).statistics(control.statistics());
        if (result.status() != Status.FAILED && control.reason().equals(Optional.of(Status.FAILED))) {
            covered.message("the cover was stopped, since "
                    + ResultAssembly.describeFailure(control.failure().orElseThrow()));
        }
        return covered.build();
    }

    private EnclosureSnapshot finalSnapshot() {
        open = far.reaching(passes.search().front(), () -> {
            watch();
            return control.getAsBoolean();
        });
        // Excluded regions rest on the points' own bounds, which those of an earlier pass may lack.
        return open.widen(passes.snapshot(open == far));
    }

    /** After a stall: whether the frame itself is done, and the front does not simply run on to its edge. */
    boolean mayGainFromLargerFrame() {
        return !open.regions().isEmpty()
                && passes.search().stalledBoxes().isEmpty()
                && (knownPoints().size() <= 1 || regionsAtFront().isEmpty());
    }

    List<FeasiblePoint> knownPoints() {
        return passes.search().front().points();
    }

    /** The open regions at whose edges points lie. */
    private List<FarRegions.Region> regionsAtFront() {
        List<FeasiblePoint> points = knownPoints();
        return open.regions().stream()
                .filter(region -> points.stream()
                        .anyMatch(point -> point.variables()[region.variable()] / region.edge() > AT_EDGE))
                .toList();
    }

    private void watch() {
        Search search = passes.search();
        long finishing = search.resultNanoseconds()
                + checkpoints.savingNanoseconds()
                + monitor.timeNeededAfter(search.front().roughSize()).toNanos();
        control.checkDeadline(Math.max(0, finishing - UNNOTICED_NANOSECONDS));
        if (monitor.cancelled() || Thread.currentThread().isInterrupted()) {
            control.stop(Status.CANCELLED);
        }
        long now = control.elapsedNanoseconds();
        if (now >= nextReport && !control.getAsBoolean()) {
            monitor.progress(this);
            reported = null;
            reportedGap = Double.NaN;
            nextReport = now + Math.max(REPORT_NANOSECONDS, REPORT_PATIENCE * (control.elapsedNanoseconds() - now));
        }
    }

    /** @param epsilons the snapshot's gap, in the latest search's epsilon */
    private Result result(EnclosureSnapshot snapshot, double epsilons) {
        Search search = passes.search();
        double gap = passes.epsilonKnown() ? epsilons : Double.POSITIVE_INFINITY;
        Status status = status(snapshot, gap);
        Result.Builder result = ResultAssembly.builder(problem, options.method(), context.backend(), status, snapshot)
                .gap(gap);
        if (passes.epsilonKnown()) {
            result.epsilon(Vector.of(search.front().epsilon()));
        }
        if (status != Status.INFEASIBLE) {
            width(epsilons).ifPresent(result::width);
        }
        result.message(message(status, search, snapshot));
        return result.statistics(control.statistics()).build();
    }

    /** A gap in the latest search's epsilon, which may be only an estimate, in the objectives' own units. */
    private Optional<Vector> width(double gap) {
        double[] width = Arrays.stream(passes.search().front().epsilon())
                .map(size -> Rounding.multiplyUp(gap, size))
                .toArray();
        return Arrays.stream(width).allMatch(Double::isFinite) ? Optional.of(Vector.of(width)) : Optional.empty();
    }

    private String message(Status status, Search search, EnclosureSnapshot snapshot) {
        StringJoiner message = new StringJoiner("; ");
        if (status == Status.FAILED) {
            message.add(ResultAssembly.describeFailure(control.failure().orElseThrow()));
        } else if (status == Status.STALLED
                && !open.regions().isEmpty()
                && search.stalledBoxes().isEmpty()) {
            message.add(ResultAssembly.describeFarRegions(problem, open.regions(), regionsAtFront()));
        } else if (status == Status.STALLED) {
            message.add(ResultAssembly.describeStall(problem, search.stalledBoxes()));
        } else if (search.abandonedWorkers() && !search.exhausted()) {
            message.add("the backend '" + context.backend().id() + "' did not stop in time, and was left behind");
        }
        UnboundedEnds ends = new UnboundedEnds(context.graph(), context.root());
        for (int objective = 0; objective < problem.objectives().size() && status != Status.FAILED; objective++) {
            FeasiblePoint end = ends.atPole(snapshot.points(), objective, 1);
            if (end != null) {
                message.add(ResultAssembly.describeUnboundedEnd(
                        problem,
                        objective,
                        ends.around(end, snapshot.points()),
                        ends.awayFromPoles(snapshot.points(), objective)));
            }
        }
        if (substitute.isPresent()) {
            message.add(ResultAssembly.describeSubstitute(context.backend(), substitute.get()));
        } else if (context.audit().refuted() > 0) {
            message.add(ResultAssembly.describeDoubts(
                    context.backend(), context.audit().refuted()));
        }
        return message.toString();
    }

    /** The status follows from the enclosure itself, and not from how the search believes that it ended. */
    private Status status(EnclosureSnapshot snapshot, double gap) {
        Status stopped = control.reason().orElse(Status.STALLED);
        if (stopped == Status.FAILED) {
            return stopped;
        }
        if (snapshot.optimistic().isEmpty()) {
            return Status.INFEASIBLE;
        }
        return gap < 1 ? Status.SOLVED : stopped;
    }

    @Override
    public Statistics statistics() {
        return control.statistics();
    }

    @Override
    public int points() {
        return passes.search().front().points().size();
    }

    @Override
    public OptionalDouble gap() {
        double gap = passes.epsilonKnown() ? reportedGap() : Double.POSITIVE_INFINITY;
        return Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
    }

    @Override
    public Optional<Vector> width() {
        return width(reportedGap());
    }

    private double reportedGap() {
        if (Double.isNaN(reportedGap)) {
            reportedGap = reported().gap(passes.search().front());
        }
        return reportedGap;
    }

    @Override
    public Enclosure enclosure() {
        return reported().toEnclosure(problem.objectives());
    }

    private EnclosureSnapshot reported() {
        EnclosureSnapshot snapshot = reported;
        if (snapshot == null) {
            snapshot = far.widen(passes.snapshot());
            reported = snapshot;
        }
        return snapshot;
    }
}
