package org.momip.solver.internal.polish;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.momip.core.Status;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.method.SolveContext;

/** Descents on this machine's threads, of which the calling one joins in when it asks for the points. */
public final class LocalDescents implements Descents {
    /** A thread costs a workspace, so each needs this many points. */
    private static final int POINTS_PER_THREAD = 16;

    private static final long POLL_MILLISECONDS = 10;

    private final SolveContext context;
    private final int threads;
    private final Runnable watcher;

    public LocalDescents(SolveContext context, int threads, Runnable watcher) {
        this.context = context;
        this.threads = threads;
        this.watcher = watcher;
    }

    @Override
    public Supplier<List<FeasiblePoint>> start(DescentTask task) {
        FrontDescent descents = new FrontDescent(task);
        int helpers = Math.min(threads - 1, task.own().size() / POINTS_PER_THREAD);
        CountDownLatch helping = new CountDownLatch(helpers);
        for (int helper = 0; helper < helpers; helper++) {
            Thread thread = new Thread(() -> help(descents, task.epsilon(), helping), "MOMIP worker");
            thread.setDaemon(true);
            thread.start();
        }
        return () -> {
            descents.work(new PointDescent(context, task.epsilon(), context.control()), this::isStopped);
            await(helping);
            return descents.points();
        };
    }

    private void help(FrontDescent descents, double[] epsilon, CountDownLatch helping) {
        try {
            descents.work(new PointDescent(context, epsilon, context.control()), context.control());
        } catch (RuntimeException | Error failure) {
            context.control().fail(failure);
        } finally {
            helping.countDown();
        }
    }

    private void await(CountDownLatch helping) {
        try {
            boolean done = false;
            while (!done && !isStopped()) {
                done = helping.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException interrupt) {
            context.control().stop(Status.CANCELLED);
            Thread.currentThread().interrupt();
        }
    }

    private boolean isStopped() {
        watcher.run();
        return context.control().getAsBoolean();
    }
}
