package org.momip.solver.internal.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.backend.Box;
import org.momip.core.backend.Offer;
import org.momip.core.internal.point.PointValues;
import org.momip.solver.Method;
import org.momip.solver.internal.checkpoint.Checkpoint;
import org.momip.solver.internal.checkpoint.CheckpointKeeper;
import org.momip.solver.internal.checkpoint.Stage;
import org.momip.solver.internal.cluster.Dispatcher;
import org.momip.solver.internal.cluster.RemoteDescents;
import org.momip.solver.internal.cluster.Workforce;
import org.momip.solver.internal.front.ClosingMargin;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.LowerBounds;
import org.momip.solver.internal.local.DesignVerifier;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.strategy.ClosingStrategy;
import org.momip.solver.internal.method.strategy.ImageStrategy;
import org.momip.solver.internal.method.strategy.PaperStrategy;
import org.momip.solver.internal.polish.CornerSearch;
import org.momip.solver.internal.polish.Descents;
import org.momip.solver.internal.polish.FrontPolish;
import org.momip.solver.internal.polish.LocalDescents;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.NodeStrategy;
import org.momip.solver.internal.search.Search;
import org.momip.solver.internal.wire.SearchSpace;

/** The searches of one solve, one for each epsilon that is tried. Each starts with the points of the last. */
final class EpsilonPasses {

    /** How often a pass is run while its own points keep refuting the backend. */
    private static final int MOST_ATTEMPTS = 5;

    private final SolveContext context;
    private final int threads;
    private final Runnable watcher;
    private final CheckpointKeeper checkpoints;
    private final Optional<Workforce> workforce;
    private @Nullable SearchSpace presolved;
    private @Nullable Search latest;
    private Stage stage = Stage.FIRST_POINT;
    private List<FeasiblePoint> firstPoints = List.of();
    private StartPoints guesses = StartPoints.NONE;

    /** The optimistic bounds of the last pass that ran to its end. */
    private @Nullable List<double[]> earlierBounds;

    /** On this machine, and without checkpoints. */
    EpsilonPasses(SolveContext context, int threads, Runnable watcher) {
        this(context, threads, watcher, CheckpointKeeper.none(context.control()), Optional.empty());
    }

    EpsilonPasses(
            SolveContext context,
            int threads,
            Runnable watcher,
            CheckpointKeeper checkpoints,
            Optional<Workforce> workforce) {
        this.context = context;
        this.threads = threads;
        this.watcher = watcher;
        this.checkpoints = checkpoints;
        this.workforce = workforce;
    }

    /** The latest search. There is one from before the watcher's first call. */
    Search search() {
        return Objects.requireNonNull(latest);
    }

    private SearchSpace presolved() {
        SearchSpace known = presolved;
        if (known == null) {
            known = new SearchSpace(context);
            presolved = known;
        }
        return known;
    }

    boolean epsilonKnown() {
        return stage.epsilonKnown();
    }

    void setStage(Stage next) {
        stage = next;
    }

    /** The checkpoint that the next search goes on from. It must be run with the checkpoint's epsilon. */
    Optional<Checkpoint> resumed() {
        return checkpoints.resumed();
    }

    /** Gives the first search points to start with, and others to try. */
    void startFrom(List<FeasiblePoint> points, StartPoints tried) {
        firstPoints = points;
        guesses = tried;
    }

    /** The latest search's points, moved onto the front, with its ends and its knee solved for. */
    Optional<Front> polished() {
        SearchSpace shared = presolved();
        Descents local = new LocalDescents(context, threads, watcher);
        return new FrontPolish(
                        context,
                        new CornerSearch(shared.context(), shared.pseudoCosts(), threads, watcher),
                        workforce.isPresent()
                                ? new RemoteDescents(workforce.get(), local, context.control(), watcher)
                                : local,
                        watcher)
                .run(search().front());
    }

    /** Drops the latest search for an earlier one. */
    void returnTo(Search earlier) {
        latest = earlier;
        earlierBounds = null;
    }

    /** The enclosure now. Early in a pass, the bounds of the one before are the better. */
    EnclosureSnapshot snapshot() {
        return snapshot(true);
    }

    EnclosureSnapshot snapshot(boolean withEarlierBounds) {
        EnclosureSnapshot current = EnclosureSnapshot.of(search());
        List<double[]> earlier = earlierBounds;
        if (earlier == null || !withEarlierBounds) {
            return current;
        }
        EnclosureSnapshot mixed = current.withOptimistic(earlier);
        return mixed.gap(search().front()) < current.gap(search().front()) ? mixed : current;
    }

    /** @param enough gives what ends the search on a front early */
    void run(Method asked, double[] epsilon, Function<Front, BooleanSupplier> enough) {
        Method method =
                asked == Method.AUTO && !context.backend().offers().contains(Offer.RELAXED) ? Method.IMAGE : asked;

        Search previous = latest;
        if (previous != null && previous.exhausted()) {
            earlierBounds = EnclosureSnapshot.of(previous).optimistic();
        }
        for (int attempt = 1; ; attempt++) {
            Search search = begin(method, epsilon);
            carryOut(search, method, enough.apply(search.front()));
            if (context.audit().confirm(search.front().points())) {
                return;
            }
            // What rested on the refuted bound is void. A search that never ran has only the first, safe bounds.
            earlierBounds = null;
            if (attempt == MOST_ATTEMPTS) {
                begin(method, epsilon);
                return;
            }
        }
    }

    private void carryOut(Search search, Method method, BooleanSupplier enough) {
        Runnable saving = () -> {
            watcher.run();
            if (checkpoints.isDue() && !context.control().getAsBoolean()) {
                checkpoints.save(presolved(), search, stage);
            }
        };
        try {
            if (workforce.isPresent()) {
                try (Dispatcher dispatcher = new Dispatcher(workforce.get(), presolved(), search)) {
                    search.searchElsewhere(
                            dispatcher::pack,
                            dispatcher::round,
                            () -> dispatcher.hasStalled() || enough.getAsBoolean(),
                            saving);
                }
            }
            // After a cluster's work, this ends at once unless boxes have stalled.
            search.searchHere(strategies(method, search.front()), threads, enough, saving);
            if (checkpoints.saves()
                    && (context.control().getAsBoolean()
                            || search.exhausted()
                                    && (stage == Stage.FINAL || search.front().isEmpty()))) {
                checkpoints.save(presolved(), search, stage);
            }
        } finally {
            search.conclude();
        }
    }

    /** Replaces the latest search by a new one with its points. */
    private Search begin(Method method, double[] epsilon) {
        Search previous = latest;
        List<FeasiblePoint> known = previous == null ? firstPoints : accurate(previous.front(), epsilon);
        ClosingMargin margin = method == Method.AUTO
                ? ClosingStrategy.margin(context.graph(), epsilon)
                : ClosingMargin.none(epsilon.length);
        Front front = new Front(epsilon, margin);
        // The earlier pass may have been far finer in places. Nothing rests on its points any more, so they are
        // thinned.
        for (int objective = 0; objective < epsilon.length; objective++) {
            FeasiblePoint best = FeasiblePoint.best(known, objective);
            if (best != null) {
                front.offer(best, 0);
            }
        }
        for (FeasiblePoint point : known) {
            front.offer(point, context.backend().rigorous() ? Front.LEAST_GAIN : 0);
        }
        Box root = (method == Method.AUTO ? presolved().context() : context).root();
        Optional<Frontier> saved = resumed().flatMap(checkpoint -> checkpoints.restore(presolved(), front));
        Search search = saved.isPresent()
                ? new Search(root, saved.get(), front, context.control())
                : new Search(root, front, context.control());
        latest = search;
        if (previous == null) {
            guesses.offer(context, front, watcher);
        }
        return search;
    }

    /** The points whose values are accurate enough for another epsilon. */
    private List<FeasiblePoint> accurate(Front front, double[] epsilon) {
        if (Dominance.atMost(front.epsilon(), epsilon)) {
            return front.points();
        }
        return front.points().stream()
                .filter(point -> {
                    PointValues values = context.checker().check(point.variables());
                    return values != null && DesignVerifier.isAccurate(values, epsilon);
                })
                .toList();
    }

    private Supplier<NodeStrategy> strategies(Method method, Front front) {
        return switch (method) {
            case AUTO -> presolved().strategies(front);
            case C0, C1, C2, DIRECT -> () -> new PaperStrategy(context, front, method);
            case IMAGE -> {
                LowerBounds lowerBounds = new LowerBounds(front.epsilon().length);
                yield () -> new ImageStrategy(context, front, lowerBounds);
            }
        };
    }
}
