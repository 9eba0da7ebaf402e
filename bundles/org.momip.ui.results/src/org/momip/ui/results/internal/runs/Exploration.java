package org.momip.ui.results.internal.runs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.momip.core.Limit;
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
 * How the user looks at one run: the chart, the filters and the chosen designs. It holds one state of the run until
 * {@link #catchUp}, so that all widgets show the same points. For the UI thread.
 */
public final class Exploration {
    private final ListedRun run;
    private final Runnable changed;
    private final Map<Kind, List<Axis>> axes = new EnumMap<>(Kind.class);
    /** By column and not by axis, so that they hold in every kind of chart. */
    private final Map<ResultColumn, Range> filters = new LinkedHashMap<>();

    private ListedRun.State state;

    private List<Integer> listed = List.of();
    private Map<Integer, String> notes = Map.of();
    private int knee = -1;
    private Kind kind;
    private Turn turn;
    /** With the results that they had at the last {@link #catchUp}. */
    private final Map<ListedRun, Result> overlays = new LinkedHashMap<>();

    /** They are found again by their points, since positions shift while a front grows. */
    private List<Design> picked = List.of();

    private List<Design> chosen = List.of();
    private int most = Integer.MAX_VALUE;
    private boolean marked = true;
    private boolean coloured = true;

    /** @param changed runs after each change by the user */
    public Exploration(ListedRun run, Runnable changed) {
        this.run = run;
        this.changed = changed;
        state = run.state();
        run.siblings().forEach(sibling -> overlays.put(sibling, sibling.state().result()));
        kind = ChartSpec.of(result(), "").kind();
        turn = Turn.facing(result());
        list();
    }

    /** Takes the run's latest state, and drops an overlay that is no longer listed. */
    public void catchUp(List<ListedRun> runs) {
        overlays.keySet().retainAll(runs);
        overlays.replaceAll((other, earlier) -> other.state().result());
        if (state != run.state()) {
            state = run.state();
            list();
        } else {
            findChosen();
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

    /** The designs that the user picked, as far as they are listed or overlaid; else the knee or the first, if any. */
    public List<Design> chosen() {
        return chosen;
    }

    public Set<ListedRun> overlays() {
        return Set.copyOf(overlays.keySet());
    }

    /** The filters, by their names. */
    public List<Limit> limits() {
        return filters.entrySet().stream()
                .map(filter -> new Limit(
                        filter.getKey().name(result()),
                        filter.getValue().lower(),
                        filter.getValue().upper()))
                .toList();
    }

    /** How many well-spread points are listed at most. */
    public int most() {
        return most;
    }

    /** The knee and each objective's best among the listed points. */
    public Map<Integer, String> notes() {
        return marked ? notes : Map.of();
    }

    /** In the light theme, which files have. */
    public ChartSpec chart() {
        List<Axis> filtered = axes.getOrDefault(kind, ChartSpec.defaultAxes(result(), kind)).stream()
                .map(axis -> axis.withFilter(filterOf(axis.column())))
                .toList();
        Optional<Set<Integer>> kept =
                listed.size() < points().size() ? Optional.of(Set.copyOf(listed)) : Optional.empty();
        List<Source> others = overlays.entrySet().stream()
                .map(other -> new Source(other.getValue(), nameInLegend(other.getKey())))
                .toList();
        ChartSpec chart = new ChartSpec(
                new Source(result(), nameInLegend(run)), kind, filtered, turn, Emphasis.DEFAULT, others, Theme.LIGHT);
        List<Integer> ringed = new ArrayList<>();
        int first = 0;
        for (Source source : chart.drawn()) {
            for (Design design : chosen) {
                if (design.result() == source.result()) {
                    ringed.add(first + design.position());
                }
            }
            first += source.result().enclosure().points().size();
        }
        return chart.withEmphasis(new Emphasis(ringed, marked, coloured, kept));
    }

    /** With its time only if another of the shown runs has the same name. */
    public String nameInLegend(ListedRun shown) {
        long alike = Stream.concat(Stream.of(run), overlays.keySet().stream())
                .filter(other -> other.name().equals(shown.name()))
                .count();
        return alike > 1 ? shown.label() : shown.name();
    }

    /** A point of a chart that has been drawn, which may show an earlier state. Empty if its run is no longer shown. */
    public Optional<Design> designAt(ChartSpec drawn, int point) {
        ChartSpec.Place place = drawn.place(point);
        Source source = drawn.drawn().get(place.run());
        return place.run() == 0
                ? Optional.of(new Design(run, source.result(), place.point()))
                : overlays.keySet().stream()
                        .filter(other -> nameInLegend(other).equals(source.name()))
                        .min(Comparator.comparing(other -> overlays.get(other) != source.result()))
                        .map(other -> new Design(other, source.result(), place.point()));
    }

    public void choose(List<Design> designs) {
        picked = List.copyOf(designs);
        findChosen();
        changed.run();
    }

    /** Adds a design to the chosen ones, or takes it out of them. */
    public void toggle(Design design) {
        List<Design> next = new ArrayList<>(chosen);
        boolean removed = next.removeIf(
                other -> other.run() == design.run() && other.point().equals(design.point()));
        if (!removed) {
            next.add(design);
        }
        choose(next);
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

    public void setOverlays(Collection<ListedRun> others) {
        overlays.clear();
        others.forEach(other -> overlays.put(other, other.state().result()));
        findChosen();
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

    /**
     * Replaces the filters. Several limits on one name hold together.
     *
     * @throws IllegalArgumentException with a message for the user; nothing has changed then
     */
    public void setLimits(List<Limit> limits) {
        Map<ResultColumn, Range> next = filtersOf(limits);
        filters.clear();
        filters.putAll(next);
        list();
        changed.run();
    }

    /** @throws IllegalArgumentException with a message for the user */
    public Map<ResultColumn, Range> filtersOf(List<Limit> limits) {
        Map<String, ResultColumn> columns = ResultColumn.byName(result());
        Map<ResultColumn, Range> ranges = new LinkedHashMap<>();
        for (Limit limit : Limit.merged(limits)) {
            ResultColumn column = columns.get(limit.name());
            if (column == null) {
                throw new IllegalArgumentException("there is no objective or variable '" + limit.name() + "'");
            }
            ranges.put(column, new Range(limit.lower(), limit.upper()));
        }
        return ranges;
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
                : new PointChoices(result(), passing)
                        .spread(most).stream().sorted().toList();
        PointChoices choices = new PointChoices(result(), listed);
        notes = choices.notes(result());
        knee = choices.knee();
        findChosen();
    }

    private void findChosen() {
        Set<Integer> allowed = picked.isEmpty() ? Set.of() : new HashSet<>(listed);
        List<Design> found = new ArrayList<>();
        for (Design design : picked) {
            Result now = design.run() == run ? result() : overlays.get(design.run());
            int position = now == null ? -1 : positionIn(now, design);
            if (now != null && position >= 0 && (design.run() != run || allowed.contains(position))) {
                found.add(new Design(design.run(), now, position));
            }
        }
        chosen = found.isEmpty() && !listed.isEmpty()
                ? List.of(new Design(run, result(), knee >= 0 ? knee : listed.get(0)))
                : List.copyOf(found);
    }

    /** By its variables, since a point gets its defined ones only when the solve ends. */
    private static int positionIn(Result now, Design design) {
        List<Point> points = now.enclosure().points();
        return now == design.result()
                ? design.position()
                : IntStream.range(0, points.size())
                        .filter(point -> points.get(point)
                                .variables()
                                .equals(design.point().variables()))
                        .findFirst()
                        .orElse(-1);
    }
}
