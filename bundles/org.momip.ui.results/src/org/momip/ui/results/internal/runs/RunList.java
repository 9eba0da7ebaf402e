package org.momip.ui.results.internal.runs;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The listed runs, newest first. They outlive the view, so that closing it loses nothing. Thread-safe. */
public final class RunList {
    private static final RunList SHARED = new RunList();

    private final List<ListedRun> runs = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    private RunList() {}

    public static RunList shared() {
        return SHARED;
    }

    public List<ListedRun> all() {
        return List.copyOf(runs);
    }

    public void add(ListedRun run) {
        runs.add(0, run);
        changed(run);
    }

    public void remove(ListedRun run) {
        runs.remove(run);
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
