package org.momip.ui.results.internal.runs;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.momip.core.Enclosure;
import org.momip.core.Limit;
import org.momip.core.Result;
import org.momip.core.ResultSource;
import org.momip.core.Statistics;
import org.momip.core.Status;
import org.momip.core.Vector;
import org.momip.report.internal.text.RunNames;

/** A solve, running or ended, or a result file. Any thread may use it. */
public final class ListedRun {
    private final String title;
    private final Optional<Path> file;
    private final Instant listed;
    private final AtomicBoolean modelSought = new AtomicBoolean();
    private volatile State state;
    private volatile Optional<SourceModel> model;
    private volatile Optional<String> explanation = Optional.empty();
    private volatile List<ListedRun> siblings = List.of();
    private volatile boolean stopRequested;

    /** What is known at one moment. While the solve runs, the result is the one that cancelling it would give. */
    public record State(Result result, boolean running) {}

    private ListedRun(String title, Optional<Path> file, Instant listed, State state, Optional<SourceModel> model) {
        this.file = file;
        this.title = title;
        this.listed = listed;
        this.state = state;
        this.model = model;
    }

    public static ListedRun live(String title, SourceModel model, Optional<ResultSource> source, List<Limit> limits) {
        Enclosure nothing = new Enclosure(
                List.of(),
                List.of(unbounded(model, Double.NEGATIVE_INFINITY)),
                List.of(unbounded(model, Double.POSITIVE_INFINITY)));
        Result.Builder start = Result.builder(Status.CANCELLED, model.goals(), model.variables(), nothing)
                .limits(limits);
        source.ifPresent(start::source);
        return new ListedRun(
                title, Optional.empty(), Instant.now(), new State(start.build(), true), Optional.of(model));
    }

    private static Vector unbounded(SourceModel model, double minimized) {
        return Vector.of(model.goals().stream()
                .mapToDouble(goal -> goal.sense().sign() * minimized)
                .toArray());
    }

    public static ListedRun ofFile(Path file, Result result) {
        return new ListedRun(
                file.getFileName().toString(),
                Optional.of(file.toAbsolutePath()),
                Instant.now(),
                new State(result, false),
                Optional.empty());
    }

    static ListedRun restored(String title, Instant listed, Result result) {
        return new ListedRun(title, Optional.empty(), listed, new State(result, false), Optional.empty());
    }

    public String title() {
        return title;
    }

    Instant listed() {
        return listed;
    }

    /** The user's name for it, or else its title with its parameters and limits. */
    public String name() {
        return RunNames.of(state.result(), title);
    }

    /** The name, and unless the user gave that, the time, which tells the runs of one model apart. */
    public String label() {
        LocalDateTime time = LocalDateTime.ofInstant(listed, ZoneId.systemDefault());
        String pattern = time.toLocalDate().equals(LocalDate.now()) ? "HH:mm:ss" : "yyyy-MM-dd HH:mm";
        return state.result().name().isEmpty()
                ? name() + ", " + time.format(DateTimeFormatter.ofPattern(pattern))
                : name();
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

    /** True for the first caller alone, if the run has no model. */
    public boolean beginSeekingModel() {
        return !modelSought.getAndSet(true) && model.isEmpty();
    }

    /** The earlier runs of its sweep, which are laid over it at first. */
    public List<ListedRun> siblings() {
        return siblings;
    }

    public void setSiblings(List<ListedRun> earlier) {
        siblings = List.copyOf(earlier);
    }

    /** What is said about the result beyond its status. It is not stored with it. */
    public Optional<String> explanation() {
        return explanation;
    }

    public void explain(String sentences) {
        explanation = Optional.of(sentences);
    }

    public void requestStop() {
        stopRequested = true;
    }

    public boolean stopRequested() {
        return stopRequested;
    }

    synchronized void rename(String name) {
        state = new State(state.result().toBuilder().name(name).build(), state.running());
    }

    public synchronized void progress(
            Enclosure enclosure, OptionalDouble gap, Optional<Vector> width, Statistics statistics) {
        if (state.running()) {
            Result last = state.result();
            Result.Builder result = Result.builder(Status.CANCELLED, last.objectives(), last.variables(), enclosure)
                    .limits(last.limits())
                    .name(last.name())
                    .gap(gap.orElse(Double.POSITIVE_INFINITY))
                    .statistics(statistics);
            width.ifPresent(result::width);
            last.source().ifPresent(result::source);
            state = new State(result.build(), true);
        }
    }

    /** The run keeps its name and its source. */
    public synchronized void finish(Result result) {
        Result.Builder whole = result.toBuilder().name(state.result().name());
        state.result().source().ifPresent(whole::source);
        state = new State(whole.build(), false);
    }
}
