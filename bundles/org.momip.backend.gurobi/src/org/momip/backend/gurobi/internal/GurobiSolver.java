package org.momip.backend.gurobi.internal;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.core.Problem;
import org.momip.core.backend.Box;
import org.momip.core.backend.ExactAnswer;
import org.momip.core.backend.ExactSolver;

/** One thread's environment, in which each subproblem gets a new model. */
final class GurobiSolver implements ExactSolver {
    private static final long POLL_MILLISECONDS = 20;

    private final GurobiApi api;
    private final SubproblemPrograms subproblems;
    private final BooleanSupplier stopped;
    private final Object environment;
    private final ScheduledExecutorService watcher;
    private volatile @Nullable GurobiModel running;

    GurobiSolver(GurobiApi api, Problem problem, BooleanSupplier stopped) {
        this.api = api;
        this.stopped = stopped;
        subproblems = new SubproblemPrograms(problem);
        environment = api.openEnvironment();
        watcher = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread thread = new Thread(task, "MOMIP Gurobi watcher");
            thread.setDaemon(true);
            return thread;
        });
        watcher.scheduleWithFixedDelay(this::watch, POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    /** Asks again at every poll, since a request that comes before the optimization has begun may be lost. */
    private void watch() {
        GurobiModel model = running;
        if (model != null && stopped.getAsBoolean()) {
            model.terminate();
        }
    }

    @Override
    public ExactAnswer minimize(Box box, double[] weights, double gap) {
        return solve(subproblems.minimize(box, weights), box, gap);
    }

    @Override
    public ExactAnswer reach(Box box, double[] target, double[] direction, double gap) {
        return solve(subproblems.reach(box, target, direction), box, gap);
    }

    private ExactAnswer solve(GurobiProgram program, Box box, double gap) {
        if (stopped.getAsBoolean()) {
            return GurobiModel.nothing();
        }
        try (GurobiModel model = new GurobiModel(api, environment)) {
            model.load(program);
            running = model;
            return model.solve(gap, box.lower().length);
        } finally {
            running = null;
        }
    }

    @Override
    public void close() {
        if (!watcher.isShutdown()) {
            watcher.shutdownNow();
            api.disposeEnvironment.with(environment);
        }
    }
}
