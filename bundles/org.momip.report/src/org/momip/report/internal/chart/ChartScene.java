package org.momip.report.internal.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.momip.core.Result;
import org.momip.core.Vector;
import org.momip.report.internal.chart.ChartSpec.Source;
import org.momip.report.internal.text.NumberWords;

/** What every kind of chart needs from a {@link ChartSpec}: scales, and each point's place on each axis. */
final class ChartScene {
    final ChartSpec spec;
    final Theme theme;
    final List<AxisScale> scales = new ArrayList<>();
    /** By axis and point, from 0 to 1 for those in view. */
    final double[][] shares;
    /** The result and its overlays. */
    final List<Source> runs;

    final AssignmentGroups groups;
    final int knee;
    final List<Integer> bests = new ArrayList<>();

    /** By point: its run if there are several, and else its class of integers. */
    private final int[] groupOf;

    ChartScene(ChartSpec spec) {
        this.spec = spec;
        theme = spec.theme();
        Result result = spec.result();
        runs = spec.drawn();
        shares = new double[spec.axes().size()][];
        for (int index = 0; index < shares.length; index++) {
            Axis axis = spec.axes().get(index);
            double[] all = runs.stream()
                    .map(Source::result)
                    .flatMapToDouble(run -> Arrays.stream(values(
                            run,
                            run == result
                                    ? axis.column()
                                    : axis.column().in(run, result).orElseThrow())))
                    .toArray();
            AxisScale scale = AxisScale.of(
                    axis,
                    DoubleStream.concat(Arrays.stream(all), reach(axis, values(result, axis.column())))
                            .toArray());
            scales.add(scale);
            shares[index] = Arrays.stream(all).map(scale::share).toArray();
        }
        groups = new AssignmentGroups(result, spec.emphasis().colouredByIntegers() && runs.size() == 1);
        groupOf = IntStream.range(0, runs.size())
                .flatMap(run -> IntStream.range(
                                0, runs.get(run).result().enclosure().points().size())
                        .map(point -> run == 0 ? groups.of(point) : run))
                .toArray();
        List<Integer> shown = IntStream.range(0, result.enclosure().points().size())
                .filter(spec::shows)
                .boxed()
                .toList();
        PointChoices choices = new PointChoices(result, shown);
        boolean marked = spec.emphasis().marked() && shown.size() > 1;
        knee = marked ? choices.knee() : -1;
        for (int objective = 0; marked && objective < result.objectives().size(); objective++) {
            bests.add(choices.best(objective));
        }
    }

    int groupOf(int point) {
        return groupOf[point];
    }

    private static double[] values(Result result, ResultColumn column) {
        return result.enclosure().points().stream().mapToDouble(column::value).toArray();
    }

    /**
     * The optimistic bounds that an axis makes room for: not those so far out that the points would shrink to a dot.
     */
    private DoubleStream reach(Axis axis, double[] values) {
        if (!showsEnclosure() || values.length == 0) {
            return DoubleStream.empty();
        }
        double least = Arrays.stream(values).min().orElseThrow();
        double greatest = Arrays.stream(values).max().orElseThrow();
        double room = greatest > least ? 0.5 * (greatest - least) : Double.POSITIVE_INFINITY;
        return spec.result().enclosure().optimistic().stream()
                .mapToDouble(bound -> bound.get(axis.column().index()))
                .filter(value ->
                        value >= least - room && value <= greatest + room && (value > 0 || !axis.logarithmic()));
    }

    /** No marks without points, the one value where all points agree, and no fractions among whole numbers. */
    List<BigDecimal> ticks(int axis, int wanted) {
        AxisScale scale = scales.get(axis);
        Axis shown = spec.axes().get(axis);
        double[] values = Arrays.stream(values(spec.result(), shown.column()))
                .filter(Double::isFinite)
                .toArray();
        if (runs.size() > 1 || shown.window().isPresent() || showsEnclosure() && values.length > 0) {
            return scale.ticks(wanted);
        }
        if (Arrays.stream(values).allMatch(value -> value == values[0])) {
            return values.length == 0 ? List.of() : List.of(new BigDecimal(NumberWords.number(values[0])));
        }
        boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        return whole
                ? scale.ticks(wanted).stream()
                        .map(BigDecimal::stripTrailingZeros)
                        .filter(tick -> tick.scale() <= 0)
                        .toList()
                : scale.ticks(wanted);
    }

    /** Those of all runs. */
    int pointCount() {
        return groupOf.length;
    }

    List<Integer> chosen() {
        return spec.emphasis().chosen().stream()
                .filter(point -> point < pointCount())
                .toList();
    }

    String label(int axis) {
        return spec.axes().get(axis).column().label(spec.result());
    }

    /** Boxes mean something only where the axes are exactly the objectives. */
    boolean showsEnclosure() {
        int objectives = spec.result().objectives().size();
        return spec.kind() != ChartSpec.Kind.PARALLEL
                && spec.axes().size() == objectives
                && spec.axes().stream()
                                .map(Axis::column)
                                .filter(ResultColumn::objective)
                                .distinct()
                                .count()
                        == objectives;
    }

    /** A bound's place on an axis that is an objective. */
    double share(Vector bound, int axis) {
        return scales.get(axis).share(bound.get(spec.axes().get(axis).column().index()));
    }

    /** 1 if an axis that is an objective gets worse upwards, else -1. */
    double worse(int axis) {
        return spec.result()
                .objectives()
                .get(spec.axes().get(axis).column().index())
                .sense()
                .sign();
    }
}
