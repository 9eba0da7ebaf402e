package org.momip.cli.internal;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Runs work that cannot be cancelled, such as a parser or a read from a pipe, so that one can stop waiting for it. */
final class AbandonableTask {
    private static final long POLL_MILLISECONDS = 20;

    private AbandonableTask() {}

    /** The work's value, or nothing if {@code giveUp} turned true first. What the work throws is thrown here. */
    static <T> Optional<T> run(Supplier<T> work, BooleanSupplier giveUp) throws InterruptedException {
        FutureTask<Optional<T>> task = new FutureTask<>(() -> Optional.ofNullable(work.get()));
        Thread thread = new Thread(task, "momip-reader");
        thread.setDaemon(true);
        thread.start();
        while (!task.isDone()) {
            thread.join(POLL_MILLISECONDS);
            if (!task.isDone() && ask(giveUp)) {
                task.cancel(true);
                return Optional.empty();
            }
        }
        try {
            return task.get();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure.getCause();
        }
    }

    private static boolean ask(BooleanSupplier giveUp) {
        try {
            return giveUp.getAsBoolean();
        } catch (OutOfMemoryError filledByTheWork) {
            // The work is about to fail too. Only then is there memory for a message.
            return false;
        }
    }
}
