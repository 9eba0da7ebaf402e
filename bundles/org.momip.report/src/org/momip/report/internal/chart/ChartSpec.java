package org.momip.report.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.momip.core.Point;
import org.momip.core.Result;

/**
 * All that a chart shows. Immutable. Points are named by their position in the result.
 *
 * @param axes two for {@link Kind#SCATTER}, three for {@link Kind#SPACE}, at least one for {@link Kind#PARALLEL}
 * @param overlay a second result, whose columns are matched by name
 */
public record ChartSpec(
        Source source,
        Kind kind,
        List<Axis> axes,
        Turn turn,
        Emphasis emphasis,
        Optional<Source> overlay,
        Theme theme) {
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
     * @param selected a point, or -1
     * @param marked whether the knee and each objective's best are marked
     * @param kept if present, all other points are greyed out
     */
    public record Emphasis(int selected, boolean marked, boolean colouredByIntegers, Optional<Set<Integer>> kept) {
        public static final Emphasis DEFAULT = new Emphasis(-1, true, true, Optional.empty());
    }

    public ChartSpec {
        axes = List.copyOf(axes);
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
                Optional.empty(),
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

    /** Whether a point passes every filter and is among those kept. */
    public boolean shows(int point) {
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
        return new ChartSpec(value, kind, axes, turn, emphasis, overlay, theme);
    }

    /** Another kind, with its default axes. */
    public ChartSpec withKind(Kind value) {
        return new ChartSpec(source, value, defaultAxes(result(), value), turn, emphasis, overlay, theme);
    }

    public ChartSpec withAxes(List<Axis> value) {
        return new ChartSpec(source, kind, value, turn, emphasis, overlay, theme);
    }

    public ChartSpec withTurn(Turn value) {
        return new ChartSpec(source, kind, axes, value, emphasis, overlay, theme);
    }

    public ChartSpec withEmphasis(Emphasis value) {
        return new ChartSpec(source, kind, axes, turn, value, overlay, theme);
    }

    public ChartSpec withOverlay(Optional<Source> value) {
        return new ChartSpec(source, kind, axes, turn, emphasis, value, theme);
    }

    public ChartSpec withTheme(Theme value) {
        return new ChartSpec(source, kind, axes, turn, emphasis, overlay, value);
    }
}
