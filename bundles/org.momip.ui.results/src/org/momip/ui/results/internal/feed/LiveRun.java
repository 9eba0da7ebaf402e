package org.momip.ui.results.internal.feed;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.momip.core.Enclosure;
import org.momip.core.Limit;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.language.LoadResult;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.RunList;
import org.momip.ui.results.internal.runs.SourceModel;
import org.momip.ui.results.internal.view.FrontView;

/**
 * Feeds one solve to the results view. Call it from any one thread; no method waits for the user interface, but any may
 * write the run to the disk.
 */
public final class LiveRun {
    /**
     * A running solve is stored this often, so that a crash loses little; more rarely if storing would take over a
     * tenth of the time.
     */
    private static final long STORING_NANOSECONDS = 10_000_000_000L;

    private static final int STORING_PATIENCE = 10;

    private final ListedRun run;
    private Optional<Path> checkpoint = Optional.empty();
    private long nextStore = System.nanoTime() + STORING_NANOSECONDS;

    private LiveRun(ListedRun run) {
        this.run = run;
    }

    /** Lists a new run, and shows it in the view. End it with {@link #finish} or {@link #abandon}. */
    public static LiveRun begin(String title, IFile model, LoadResult loaded) {
        return begin(title, model, loaded, Optional.empty(), List.of(), List.of());
    }

    /** @param earlier the runs of the same sweep */
    public static LiveRun begin(
            String title,
            IFile model,
            LoadResult loaded,
            Optional<ResultSource> source,
            List<Limit> limits,
            List<LiveRun> earlier) {
        ListedRun run = ListedRun.live(title, SourceModel.of(model.getLocationURI(), loaded), source, limits);
        run.setSiblings(earlier.stream().map(other -> other.run).toList());
        RunList.shared().add(run);
        FrontView.reveal(run);
        return new LiveRun(run);
    }

    /** Replaces what the run shows. The view draws only the latest, a few times a second at most. */
    public void update(Enclosure enclosure, OptionalDouble gap, Optional<Vector> width, Statistics statistics) {
        run.progress(enclosure, gap, width, statistics);
        RunList.shared().changed(run);
        long now = System.nanoTime();
        if (now - nextStore >= 0) {
            RunList.shared().keep(run);
            nextStore = now + Math.max(STORING_NANOSECONDS, STORING_PATIENCE * (System.nanoTime() - now));
        }
    }

    /** Stores the run, and gives the file for its checkpoint. */
    public Path checkpoint() {
        RunList.shared().keep(run);
        Path file = RunList.shared().checkpoint(run);
        checkpoint = Optional.of(file);
        return file;
    }

    /** Whether the user has stopped or removed the run, or closed the workbench. */
    public boolean stopRequested() {
        return run.stopRequested();
    }

    public void finish(Result result) {
        // The solve saves once more as it stops, perhaps after its run was removed.
        if (!Set.of(Status.CANCELLED, Status.TIME_LIMIT, Status.MEMORY_LIMIT, Status.FAILED)
                        .contains(result.status())
                || !RunList.shared().all().contains(run)) {
            checkpoint.ifPresent(file -> file.toFile().delete());
        }
        run.finish(result);
        RunList.shared().keep(run);
        RunList.shared().changed(run);
    }

    /** Says where to read why the model is infeasible. It replaces what was said before. */
    public void explain(String sentences) {
        run.explain(sentences);
        RunList.shared().changed(run);
    }

    /**
     * Ends a run that has no result. It stays listed as cancelled if it has points, and is removed otherwise. Does
     * nothing after {@link #finish}, so it may stand in a {@code finally} block.
     */
    public void abandon() {
        ListedRun.State state = run.state();
        if (!state.running()) {
            return;
        }
        finish(state.result());
        if (state.result().enclosure().points().isEmpty()) {
            RunList.shared().remove(run);
        }
    }
}
