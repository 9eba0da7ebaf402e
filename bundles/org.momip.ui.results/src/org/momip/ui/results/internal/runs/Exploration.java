package org.momip.ui.results.internal.runs;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.momip.core.Point;
import org.momip.core.Range;
import org.momip.core.Result;
import org.momip.report.internal.chart.Axis;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.chart.ChartSpec.Emphasis;
import org.momip.report.internal.chart.ChartSpec.Kind;
import org.momip.report.internal.chart.ChartSpec.Source;
import org.momip.report.internal.chart.ChartSpec.Turn;
import org.momip.report.internal.chart.PointChoices;
import org.momip.report.internal.chart.ResultColumn;
import org.momip.report.internal.chart.Theme;

/**
 * How the user looks at one run: the chart, the filters and the chosen point. It holds one state of the run until
 * {@link #catchUp}, so that all widgets show the same points. For the UI thread.
 */
public final class Exploration {
    private final ListedRun run;
    private final Runnable changed;
    private final Map<Kind, List<Axis>> axes = new EnumMap<>(Kind.class);
    /** By column and not by axis, so that they hold in every kind of chart. */
    private final Map<ResultColumn, Range> filters = new LinkedHashMap<>();

    private ListedRun.State state;
    private PointChoices choices;
    private List<Integer> listed = List.of();
    private Kind kind;
    private Turn turn;
    private Optional<ListedRun> overlay = Optional.empty();
    /** Not an index, since those shift while the front grows. */
    private Optional<Point> picked = Optional.empty();

    private int chosen = -1;
    private int most = Integer.MAX_VALUE;
    private boolean marked = true;
    private boolean coloured = true;

    /** @param changed runs after each change by the user */
    public Exploration(ListedRun run, Runnable changed) {
        this.run = run;
        this.changed = changed;
        state = run.state();
        choices = new PointChoices(result());
        kind = ChartSpec.of(result(), "").kind();
        turn = Turn.facing(result());
        list();
    }

    /** Takes the run's latest state, and drops an overlay that is no longer listed. */
    public void catchUp(List<ListedRun> runs) {
        overlay = overlay.filter(runs::contains);
        if (state != run.state()) {
            state = run.state();
            choices = new PointChoices(result());
            list();
        }
    }

    public ListedRun run() {
        return run;
    }

    public boolean running() {
        return state.running();
    }

    public Result result() {
        return state.result();
    }

    /** The points that pass the filters and the reduction, in the result's order. */
    public List<Integer> listed() {
        return listed;
    }

    /** The point that the user picked, if it is listed; else the knee or the first. Empty if none is listed. */
    public Optional<Point> chosen() {
        return chosen < 0 ? Optional.empty() : Optional.of(points().get(chosen));
    }

    public Optional<ListedRun> overlay() {
        return overlay;
    }

    public Map<ResultColumn, Range> filters() {
        return new LinkedHashMap<>(filters);
    }

    /** How many well-spread points are listed at most. */
    public int most() {
        return most;
    }

    /** The knee and each objective's best, by point. */
    public Map<Integer, String> notes() {
        Map<Integer, String> notes = new LinkedHashMap<>();
        if (marked && choices.knee() >= 0) {
            notes.put(choices.knee(), "knee");
        }
        for (int objective = 0;
                marked
                        && points().size() > 1
                        && objective < result().objectives().size();
                objective++) {
            String note = "best " + result().objectives().get(objective).name();
            notes.merge(choices.best(objective), note, (first, second) -> first + ", " + second);
        }
        return notes;
    }

    /** In the light theme, which files have. */
    public ChartSpec chart() {
        List<Axis> filtered = axes.getOrDefault(kind, ChartSpec.defaultAxes(result(), kind)).stream()
                .map(axis -> axis.withFilter(filterOf(axis.column())))
                .toList();
        Optional<Set<Integer>> kept =
                listed.size() < points().size() ? Optional.of(Set.copyOf(listed)) : Optional.empty();
        return new ChartSpec(
                new Source(result(), run.label()),
                kind,
                filtered,
                turn,
                new Emphasis(chosen, marked, coloured, kept),
                overlay.map(other -> new Source(other.state().result(), other.label())),
                Theme.LIGHT);
    }

    public void choose(Point point) {
        picked = Optional.of(point);
        findChosen();
        changed.run();
    }

    public void setKind(Kind value) {
        kind = value;
        changed.run();
    }

    public void setAxes(List<Axis> value) {
        axes.put(kind, List.copyOf(value));
        changed.run();
    }

    public void setTurn(Turn value) {
        turn = value;
        changed.run();
    }

    public void setOverlay(Optional<ListedRun> value) {
        overlay = value;
        changed.run();
    }

    public void setEmphasis(boolean isMarked, boolean isColoured) {
        marked = isMarked;
        coloured = isColoured;
        changed.run();
    }

    public void setFilter(ResultColumn column, Optional<Range> range) {
        range.ifPresentOrElse(present -> filters.put(column, present), () -> filters.remove(column));
        list();
        changed.run();
    }

    public void reduceTo(int count) {
        most = count;
        list();
        changed.run();
    }

    public void listAll() {
        filters.clear();
        reduceTo(Integer.MAX_VALUE);
    }

    /** Undoes zooming, panning and turning. */
    public void resetView() {
        turn = Turn.facing(result());
        setAxes(chart().axes().stream()
                .map(axis -> axis.withWindow(Optional.empty()))
                .toList());
    }

    private Optional<Range> filterOf(ResultColumn column) {
        Range range = filters.get(column);
        return range == null ? Optional.empty() : Optional.of(range);
    }

    private List<Point> points() {
        return result().enclosure().points();
    }

    private void list() {
        List<Axis> tests = filters.entrySet().stream()
                .map(filter -> Axis.of(filter.getKey()).withFilter(Optional.of(filter.getValue())))
                .toList();
        List<Integer> passing = IntStream.range(0, points().size())
                .filter(point -> tests.stream().allMatch(test -> test.admits(points().get(point))))
                .boxed()
                .toList();
        listed = passing.size() <= most
                ? passing
                : choices.spread(passing, most).stream().sorted().toList();
        findChosen();
    }

    private void findChosen() {
        chosen = picked.map(points()::indexOf).orElse(-1);
        if (!listed.contains(chosen)) {
            int knee = choices.knee();
            chosen = listed.contains(knee) ? knee : listed.isEmpty() ? -1 : listed.get(0);
        }
    }
}
