package org.momip.report.internal.chart;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.momip.core.Range;
import org.momip.report.internal.chart.ChartSpec.Kind;
import org.momip.report.internal.chart.ChartSpec.Turn;

/**
 * Works out how a gesture changes a chart. Drawing lags behind the mouse, so the chart that was last asked for may
 * have other windows than the layout on the screen, but it has the same kind and columns.
 */
public final class ChartNavigation {
    private static final double RADIANS_PER_UNIT = 0.01;

    /** In a window narrower than this share of its values, rounding would make the points jump. */
    private static final double NARROWEST = 1e-11;

    private final ChartLayout layout;
    private final ChartSpec spec;

    public ChartNavigation(ChartLayout layout, ChartSpec spec) {
        this.layout = layout;
        this.spec = spec;
    }

    /**
     * Scales the windows by a factor, below 1 to zoom in. The position stays in place; in 3D, where it names no one
     * place, the selected point does.
     */
    public List<Axis> zoomed(double x, double y, double factor) {
        List<Axis> axes = new ArrayList<>(spec.axes());
        for (int axis : axesAt(x)) {
            double fixed = spec.kind() == Kind.SPACE ? selectedShare(axis) : share(axis, x, y);
            axes.set(axis, windowed(axis, fixed - factor * fixed, fixed + factor * (1 - fixed)));
        }
        return axes;
    }

    /** Moves the content from one position to the other. */
    public List<Axis> panned(double x, double y, double toX, double toY) {
        List<Axis> axes = new ArrayList<>(spec.axes());
        for (int axis : axesAt(x)) {
            double shift = spec.kind() == Kind.SPACE
                    ? new Camera(spec.turn(), layout.area()).move(toX - x, toY - y)[axis]
                    : share(axis, toX, toY) - share(axis, x, y);
            axes.set(axis, windowed(axis, -shift, 1 - shift));
        }
        return axes;
    }

    /** Fills the 2D chart with the rectangle between two corners. */
    public List<Axis> framed(double x, double y, double toX, double toY) {
        return List.of(
                windowed(0, share(0, x, y), share(0, toX, toY)), windowed(1, share(1, x, y), share(1, toX, toY)));
    }

    public Turn turned(double byX, double byY) {
        double elevation = spec.turn().elevation() + RADIANS_PER_UNIT * byY;
        return new Turn(
                spec.turn().azimuth() + RADIANS_PER_UNIT * byX,
                Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation)));
    }

    /** The filter that a stroke along an upright axis gives. A stroke from inside its filter moves that. */
    public Range brushed(int axis, double y, double toY) {
        AxisScale scale = scale(axis);
        double from = share(axis, 0, y);
        double to = share(axis, 0, toY);
        Optional<Range> held = spec.axes()
                .get(axis)
                .filter()
                .filter(filter -> Double.isFinite(filter.upper() - filter.lower()))
                .filter(filter -> scale.share(filter.lower()) < from && from < scale.share(filter.upper()));
        return held.isPresent()
                ? between(
                        scale,
                        scale.share(held.get().lower()) + to - from,
                        scale.share(held.get().upper()) + to - from)
                : between(scale, from, to);
    }

    /** In parallel coordinates a gesture is for the nearest axis alone. */
    private List<Integer> axesAt(double x) {
        int count = spec.axes().size();
        return switch (spec.kind()) {
            case SCATTER -> List.of(0, 1);
            case SPACE -> List.of(0, 1, 2);
            case PARALLEL -> {
                long nearest =
                        Math.round((x - layout.area().getMinX()) / layout.area().getWidth() * (count - 1));
                yield List.of((int) Math.max(0, Math.min(count - 1, nearest)));
            }
        };
    }

    private double selectedShare(int axis) {
        int selected = spec.emphasis().selected();
        if (selected < 0 || selected >= spec.result().enclosure().points().size()) {
            return 0.5;
        }
        double share = scale(axis)
                .share(spec.axes()
                        .get(axis)
                        .column()
                        .value(spec.result().enclosure().points().get(selected)));
        return share >= 0 && share <= 1 ? share : 0.5;
    }

    private double share(int axis, double x, double y) {
        Rectangle2D area = layout.area();
        return spec.kind() == Kind.SCATTER && axis == 0
                ? (x - area.getMinX()) / area.getWidth()
                : (area.getMaxY() - y) / area.getHeight();
    }

    private AxisScale scale(int axis) {
        AxisScale drawn = layout.scales().get(axis);
        return spec.axes()
                .get(axis)
                .window()
                .filter(window -> !drawn.logarithmic() || window.lower() > 0)
                .map(window -> new AxisScale(window.lower(), window.upper(), drawn.logarithmic()))
                .orElse(drawn);
    }

    private Axis windowed(int axis, double from, double to) {
        AxisScale scale = scale(axis);
        double lower = scale.value(Math.min(from, to));
        double upper = scale.value(Math.max(from, to));
        boolean usable = upper - lower > Math.max(NARROWEST * Math.abs(upper), Double.MIN_NORMAL / NARROWEST)
                && Double.isFinite(scale.logarithmic() ? upper / lower : upper - lower);
        return usable
                ? spec.axes().get(axis).withWindow(Optional.of(new Range(lower, upper)))
                : spec.axes().get(axis);
    }

    private static Range between(AxisScale scale, double from, double to) {
        // A drag is no more exact than a thousandth of its axis, and its ends are shown as limits.
        int decimals = (int) (3 - Math.floor(Math.log10(scale.upper() - scale.lower())));
        DoubleUnaryOperator end = share -> scale.logarithmic() || !Double.isFinite(scale.value(share))
                ? scale.value(share)
                : BigDecimal.valueOf(scale.value(share))
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .doubleValue();
        return new Range(end.applyAsDouble(Math.min(from, to)), end.applyAsDouble(Math.max(from, to)));
    }
}
