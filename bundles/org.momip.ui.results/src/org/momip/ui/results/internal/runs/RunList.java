package org.momip.ui.results.internal.runs;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The listed runs, newest first. They outlive the view and the workbench, up to a limit. Thread-safe. */
public final class RunList {
    /** Beyond either, the oldest runs that have ended go. The newest always stays. */
    public static final int MOST_RUNS = 50;

    private static final long MOST_BYTES = 200_000_000;

    /** How long the closing workbench waits for its solves to stop, before it keeps their last reported states. */
    private static final Duration STOPPING = Duration.ofSeconds(5);

    private static final Duration POLL = Duration.ofMillis(20);

    private static final RunList SHARED = startShared();

    private final RunStore store;
    private final List<ListedRun> runs = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    public RunList(RunStore store) {
        this.store = store;
    }

    private static RunList startShared() {
        RunList list = new RunList(new RunStore(Platform.getStateLocation(FrameworkUtil.getBundle(RunList.class))
                .append("runs")
                .toPath()));
        Job.createSystem("Restoring runs", (ICoreRunnable) monitor -> list.restore())
                .schedule();
        PlatformUI.getWorkbench().addWorkbenchListener(new IWorkbenchListener() {
            @Override
            public boolean preShutdown(@Nullable IWorkbench workbench, boolean forced) {
                return true;
            }

            @Override
            public void postShutdown(@Nullable IWorkbench workbench) {
                list.close(STOPPING);
            }
        });
        return list;
    }

    public static RunList shared() {
        return SHARED;
    }

    /** Lists the stored runs, after any that are listed already. */
    public void restore() {
        runs.addAll(store.load().stream()
                .sorted(Comparator.comparing(ListedRun::listed).reversed())
                .toList());
        listeners.forEach(Runnable::run);
    }

    /** Stops the running solves, and stores what they have found. */
    public void close(Duration patience) {
        listeners.clear();
        List<ListedRun> running =
                runs.stream().filter(run -> run.state().running()).toList();
        running.forEach(ListedRun::requestStop);
        long start = System.nanoTime();
        while (running.stream().anyMatch(run -> run.state().running())
                && System.nanoTime() - start < patience.toNanos()) {
            LockSupport.parkNanos(POLL.toNanos());
        }
        running.forEach(this::keep);
    }

    public List<ListedRun> all() {
        return List.copyOf(runs);
    }

    public void add(ListedRun run) {
        runs.add(0, run);
        changed(run);
    }

    /** Stores the run as it is now, unless it has been removed, and gives its file. Not for the UI thread. */
    public Path keep(ListedRun run) {
        synchronized (store) {
            Path file = store.file(run);
            store.save(run);
            // Removing does not wait for this lock, so it may have come at any time.
            if (!runs.contains(run)) {
                file.toFile().delete();
                store.delete(run);
            }
            dropOldest();
            return file;
        }
    }

    /** The file in which a run's solve saves its search. It goes with the run. */
    public Path checkpoint(ListedRun run) {
        return store.checkpoint(run);
    }

    private void dropOldest() {
        long bytes = 0;
        int count = 0;
        for (ListedRun run : runs) {
            bytes += store.bytes(run);
            count++;
            if (count > 1 && !run.state().running() && (count > MOST_RUNS || bytes > MOST_BYTES)) {
                remove(run);
            }
        }
    }

    /** The empty name brings back the automatic one. */
    public void rename(ListedRun run, String name) {
        run.rename(name);
        changed(run);
        Job.createSystem("Storing a run", (ICoreRunnable) monitor -> keep(run)).schedule();
    }

    /** Stops it too, if it is running. */
    public void remove(ListedRun run) {
        run.requestStop();
        runs.remove(run);
        store.delete(run);
        listeners.forEach(Runnable::run);
    }

    /** Tells the listeners, on this thread, unless the user has removed the run. */
    public void changed(ListedRun run) {
        if (runs.contains(run)) {
            listeners.forEach(Runnable::run);
        }
    }

    public void listen(Runnable listener) {
        listeners.add(listener);
    }

    public void forget(Runnable listener) {
        listeners.remove(listener);
    }
}
