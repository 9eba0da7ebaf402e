package org.momip.report.internal.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * Where a drawn chart put things, for the mouse. All positions are in the units that the chart was drawn in.
 *
 * @param area the part that holds the data
 * @param x by stop and point. A point has one stop, or in parallel coordinates one for each axis
 */
public record ChartLayout(ChartSpec spec, List<AxisScale> scales, Rectangle2D area, double[][] x, double[][] y) {
    /** The nearest point that is not greyed out, if one is within this distance; else -1. */
    public int pointAt(double atX, double atY, double within) {
        int nearest = -1;
        double least = within * within;
        for (int stop = 0; stop < x.length; stop++) {
            int next = Math.min(stop + 1, x.length - 1);
            for (int point = 0; point < x[stop].length; point++) {
                double distance =
                        Line2D.ptSegDistSq(x[stop][point], y[stop][point], x[next][point], y[next][point], atX, atY);
                if (distance < least && spec.shows(point)) {
                    least = distance;
                    nearest = point;
                }
            }
        }
        return nearest;
    }

    /** The value on an axis at a position. Not for the 3D chart. */
    public double valueAt(int axis, double atX, double atY) {
        boolean across = spec.kind() == ChartSpec.Kind.SCATTER && axis == 0;
        return scales.get(axis)
                .value(across ? (atX - area.getMinX()) / area.getWidth() : (area.getMaxY() - atY) / area.getHeight());
    }

    /** In parallel coordinates, the axis within this distance; else -1. */
    public int axisAt(double atX, double within) {
        for (int axis = 0; axis < scales.size() && spec.kind() == ChartSpec.Kind.PARALLEL; axis++) {
            if (Math.abs(axisPosition(area, axis, scales.size()) - atX) <= within) {
                return axis;
            }
        }
        return -1;
    }

    static double axisPosition(Rectangle2D area, int axis, int axes) {
        return axes == 1 ? area.getCenterX() : area.getMinX() + area.getWidth() * axis / (axes - 1);
    }
}
