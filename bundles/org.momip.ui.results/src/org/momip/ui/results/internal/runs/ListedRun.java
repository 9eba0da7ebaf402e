package org.momip.ui.results.internal.runs;

import java.nio.file.Path;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.momip.core.Enclosure;
import org.momip.core.Result;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.Vector;

/** A solve, running or ended, or a result file. One thread writes its state, and any thread may read it. */
public final class ListedRun {
    private final String title;
    private final Optional<Path> file;
    private final LocalTime listed = LocalTime.now();
    private volatile State state;
    private volatile Optional<SourceModel> model;
    private volatile Optional<String> explanation = Optional.empty();

    /** What is known at one moment. While the solve runs, the result is the one that cancelling it would give. */
    public record State(Result result, boolean running) {}

    private ListedRun(String title, Optional<Path> file, State state, Optional<SourceModel> model) {
        this.file = file;
        this.title = title;
        this.state = state;
        this.model = model;
    }

    public static ListedRun live(String title, SourceModel model) {
        Enclosure nothing = new Enclosure(List.of(), List.of(), List.of());
        Result start = Result.builder(Status.CANCELLED, model.goals(), model.variables(), nothing)
                .build();
        return new ListedRun(title, Optional.empty(), new State(start, true), Optional.of(model));
    }

    public static ListedRun ofFile(Path file, Result result) {
        return new ListedRun(
                file.getFileName().toString(),
                Optional.of(file.toAbsolutePath()),
                new State(result, false),
                Optional.empty());
    }

    public String title() {
        return title;
    }

    /** The title and the time, which tells the runs of one model apart. */
    public String label() {
        return title + ", " + listed.format(DateTimeFormatter.ofPattern("HH:mm:ss"));
    }

    /** The result file that the run was read from. */
    public Optional<Path> file() {
        return file;
    }

    public State state() {
        return state;
    }

    public Optional<SourceModel> model() {
        return model;
    }

    public void attach(SourceModel matching) {
        model = Optional.of(matching);
    }

    /** What is said about the result beyond its status. It is not stored with it. */
    public Optional<String> explanation() {
        return explanation;
    }

    public void explain(String sentences) {
        explanation = Optional.of(sentences);
    }

    public void progress(Enclosure enclosure, OptionalDouble gap, Optional<Vector> width, Statistics statistics) {
        State last = state;
        if (last.running()) {
            Result.Builder result = Result.builder(
                            Status.CANCELLED,
                            last.result().objectives(),
                            last.result().variables(),
                            enclosure)
                    .gap(gap.orElse(Double.POSITIVE_INFINITY))
                    .statistics(statistics);
            width.ifPresent(result::width);
            state = new State(result.build(), true);
        }
    }

    public void finish(Result result) {
        state = new State(result, false);
    }
}
