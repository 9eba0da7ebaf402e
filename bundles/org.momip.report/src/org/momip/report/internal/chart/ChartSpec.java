package org.momip.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.momip.core.Point;
import org.momip.core.Result;
import org.momip.report.internal.text.RunNames;

/**
 * All that a chart shows. Immutable. Points are numbered through the result, and on through the {@link #drawn}
 * overlays.
 *
 * @param axes two for {@link Kind#SCATTER}, three for {@link Kind#SPACE}, at least one for {@link Kind#PARALLEL}
 * @param overlays other results, whose columns are matched by name
 */
public record ChartSpec(
        Source source, Kind kind, List<Axis> axes, Turn turn, Emphasis emphasis, List<Source> overlays, Theme theme) {
    /** The kinds of chart. */
    public enum Kind {
        SCATTER,
        SPACE,
        PARALLEL
    }

    /** A result, and what the legend calls it when there are two. */
    public record Source(Result result, String name) {}

    /** The viewpoint of the 3D chart, in radians. */
    public record Turn(double azimuth, double elevation) {
        private static final double ASIDE = 0.65;
        private static final double ABOVE = 0.4;

        /** From the side where the first two objectives are good, which a front faces. */
        public static Turn facing(Result result) {
            List<Result.Goal> goals = result.objectives();
            double first = goals.isEmpty() ? 1 : goals.get(0).sense().sign();
            double second = goals.size() < 2 ? 1 : goals.get(1).sense().sign();
            return new Turn(Math.atan2(first * Math.sin(ASIDE), second * Math.cos(ASIDE)), ABOVE);
        }
    }

    /**
     * What stands out.
     *
     * @param chosen the points that are ringed
     * @param marked whether the knee and each objective's best are marked
     * @param kept if present, the result's other points are greyed out
     */
    public record Emphasis(
            List<Integer> chosen, boolean marked, boolean colouredByIntegers, Optional<Set<Integer>> kept) {
        public static final Emphasis DEFAULT = new Emphasis(List.of(), true, true, Optional.empty());

        /** The first of the chosen points, or -1. */
        public int selected() {
            return chosen.isEmpty() ? -1 : chosen.get(0);
        }
    }

    public ChartSpec {
        axes = List.copyOf(axes);
        overlays = List.copyOf(overlays);
    }

    /** One of the drawn points: its source's position in {@link #drawn}, and its own in that result. */
    public record Place(int run, int point) {}

    /** The first result, with the others laid over it. */
    public static ChartSpec of(List<Result> results) {
        List<String> names = RunNames.distinct(results);
        return of(results.get(0), names.get(0))
                .withOverlays(IntStream.range(1, results.size())
                        .mapToObj(run -> new Source(results.get(run), names.get(run)))
                        .toList());
    }

    /** The source, and the overlays that have every axis. */
    public List<Source> drawn() {
        return Stream.concat(Stream.of(source), overlays.stream().filter(other -> axes.stream()
                        .allMatch(axis ->
                                axis.column().in(other.result(), result()).isPresent())))
                .toList();
    }

    public Place place(int point) {
        List<Source> runs = drawn();
        int run = 0;
        int rest = point;
        for (; rest >= runs.get(run).result().enclosure().points().size(); run++) {
            rest -= runs.get(run).result().enclosure().points().size();
        }
        return new Place(run, rest);
    }

    /** The chart that suits the number of objectives. */
    public static ChartSpec of(Result result, String name) {
        int objectives = result.objectives().size();
        Kind kind = objectives == 2 ? Kind.SCATTER : objectives == 3 ? Kind.SPACE : Kind.PARALLEL;
        return new ChartSpec(
                new Source(result, name),
                kind,
                defaultAxes(result, kind),
                Turn.facing(result),
                Emphasis.DEFAULT,
                List.of(),
                Theme.LIGHT);
    }

    /** The objectives, and variables after them where the kind needs more. Empty if the result has no column. */
    public static List<Axis> defaultAxes(Result result, Kind kind) {
        List<ResultColumn> columns = ResultColumn.all(result);
        int objectives = result.objectives().size();
        int count =
                switch (kind) {
                    case SCATTER -> 2;
                    case SPACE -> 3;
                    case PARALLEL -> objectives > 1 ? objectives : Math.min(columns.size(), 8);
                };
        List<Axis> axes = new ArrayList<>();
        for (int index = 0; index < count && !columns.isEmpty(); index++) {
            axes.add(Axis.of(columns.get(index % columns.size())));
        }
        return axes;
    }

    public Result result() {
        return source.result();
    }

    /** Whether a point passes every filter and is among those kept. An overlay's always does. */
    public boolean shows(int point) {
        if (point >= result().enclosure().points().size()) {
            return true;
        }
        Point values = result().enclosure().points().get(point);
        for (Axis axis : axes) {
            if (!axis.admits(values)) {
                return false;
            }
        }
        return emphasis.kept().isEmpty() || emphasis.kept().get().contains(point);
    }

    /** The same view of another result with the same columns, such as a later state of a running solve. */
    public ChartSpec withSource(Source value) {
        return new ChartSpec(value, kind, axes, turn, emphasis, overlays, theme);
    }

    /** Another kind, with its default axes. */
    public ChartSpec withKind(Kind value) {
        return new ChartSpec(source, value, defaultAxes(result(), value), turn, emphasis, overlays, theme);
    }

    public ChartSpec withAxes(List<Axis> value) {
        return new ChartSpec(source, kind, value, turn, emphasis, overlays, theme);
    }

    public ChartSpec withTurn(Turn value) {
        return new ChartSpec(source, kind, axes, value, emphasis, overlays, theme);
    }

    public ChartSpec withEmphasis(Emphasis value) {
        return new ChartSpec(source, kind, axes, turn, value, overlays, theme);
    }

    public ChartSpec withOverlays(List<Source> value) {
        return new ChartSpec(source, kind, axes, turn, emphasis, value, theme);
    }

    public ChartSpec withTheme(Theme value) {
        return new ChartSpec(source, kind, axes, turn, emphasis, overlays, value);
    }
}
