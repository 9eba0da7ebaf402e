package org.momip.backend.builtin.internal.polyhedral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.backend.builtin.internal.polyhedral.ActiveTangents.Touch;
import org.momip.backend.builtin.internal.polyhedral.CurveEnvelope.Line;
import org.momip.backend.builtin.internal.polyhedral.CurveEnvelope.Shape;
import org.momip.core.internal.curve.Curve;
import org.momip.core.internal.curve.DividedDifference;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.Node;
import org.momip.core.internal.interval.Interval;

/** The rows of the functions of one argument: a few to start with, and more tangents where a point calls for them. */
final class CurveRows {
    /** A tangent must cut a point off by this share of its column's range; the linear solver sees little less. */
    private static final double LEAST_CUT = 1e-8;

    private final Graph graph;
    private final NodeRows rows;
    private final Implications implications;
    private final double[] lower;
    private final double[] upper;
    private final ActiveTangents tangents = new ActiveTangents();
    /** By side, for the sides that have tangents. */
    private final @Nullable CurveEnvelope[] envelopes;

    private final List<Integer> sides = new ArrayList<>();

    /** The arrays hold the nodes' ranges on each box. */
    CurveRows(Graph graph, NodeRows rows, Implications implications, double[] lower, double[] upper) {
        this.implications = implications;
        this.lower = lower;
        this.upper = upper;
        this.graph = graph;
        this.rows = rows;
        envelopes = new @Nullable CurveEnvelope[2 * graph.size()];
    }

    ActiveTangents tangents() {
        return tangents;
    }

    void clear() {
        tangents.clear();
        sides.clear();
        Arrays.fill(envelopes, null);
    }

    /** Adds the first rows under {@code sign * node}, whose first operand has this range. */
    void add(int node, int sign, Curve curve, Interval range) {
        int side = side(node, sign);
        boolean whole = graph.node(graph.node(node).operands[0]).integral;
        CurveEnvelope envelope = new CurveEnvelope(curve, sign, range, whole);
        if (envelope.shape() == Shape.SECANT) {
            addLine(side, envelope.secant());
        } else if (envelope.shape() == Shape.NONE) {
            addLine(side, new Line(sign, curve.offsetFromArgument().times(sign).lower()));
            if (curve instanceof DividedDifference) {
                // Without these, a box around a point of inflection would have only the range.
                envelope.fromEnds().forEach(line -> addLine(side, line));
            }
        } else {
            envelopes[side] = envelope;
            sides.add(side);
            addLine(side, envelope.usableTangent(envelope.first()));
            if (!whole || range.upper() - range.lower() > 1) {
                addLine(side, envelope.usableTangent(envelope.last()));
            }
            if (!whole || range.upper() - range.lower() > 2) {
                addLine(side, envelope.tangent(0.5 * envelope.first() + 0.5 * envelope.last()));
            }
        }
    }

    void inherit(Touch[] touches) {
        for (int position = 0; position < touches.length; position++) {
            Touch touch = touches[position];
            rows.keyNext(rows.keyOfTangent(position), 1);
            CurveEnvelope envelope = envelopes[touch.side()];
            if (envelope != null && touch.argument() > envelope.first() && touch.argument() < envelope.last()) {
                addTangent(touch, envelope.tangent(touch.argument()));
            }
        }
        rows.keyNext(0, 0);
    }

    /** Whether tangents can close the distance between a column and its curve at this argument. */
    boolean touches(int node, int sign, double argument) {
        CurveEnvelope envelope = envelopes[side(node, sign)];
        return envelope != null && envelope.first() <= argument && argument <= envelope.last();
    }

    /** Adds the tangents that cut off a point, which has a value for every node; false if there are none. */
    boolean separate(double[] point) {
        boolean added = false;
        for (int side : sides) {
            int node = side / 2;
            double argument = point[graph.node(node).operands[0]];
            double least = sign(side) * point[node] + LEAST_CUT * (upper[node] - lower[node]);
            CurveEnvelope envelope = envelopes[side];
            Implications.Implication off = openSwitch(node);
            double offShare = off == null ? 0 : off.value() == 1 ? point[off.binary()] : 1 - point[off.binary()];
            if (envelope != null && (offShare > 0 && offShare < 1 || envelope.mayExceed(argument, least))) {
                // The point is a convex combination of the switched-off argument and a switched-on one. A perspective
                // cut touches at the latter.
                double touch = off == null || offShare >= 1
                        ? argument
                        : (argument - offShare * off.range().middle()) / (1 - offShare);
                Line line = envelope.usableTangent(touch);
                double lifted = off == null ? 0 : offShare * lift(side, line, off);
                if (line.slope() * argument + line.intercept() + lifted > least) {
                    added |= addTangent(new Touch(side, touch), line);
                }
            }
        }
        return added;
    }

    private boolean addLine(int side, Line line) {
        int node = side / 2;
        if (!Double.isFinite(line.slope()) || !Double.isFinite(line.intercept())) {
            return false;
        }
        Implications.Implication off = openSwitch(node);
        double lift = off == null ? 0 : lift(side, line, off);
        if (off != null && lift > 0) {
            rows.term(off.value() == 1 ? lift : -lift, off.binary()).constant(off.value() == 1 ? 0 : lift);
        }
        return rows.term(line.slope(), graph.node(node).operands[0])
                .constant(line.intercept())
                .under(sign(side), node);
    }

    /** What switches a curve's argument off, unless the box has decided that. */
    private Implications.@Nullable Implication openSwitch(int node) {
        Implications.Implication off =
                graph.node(node).kind == Node.Kind.CURVE ? implications.switchOf(graph.node(node).operands[0]) : null;
        return off != null && lower[off.binary()] < upper[off.binary()] ? off : null;
    }

    /**
     * How far the curve lies above a line where its argument is switched off. Adding that much there makes a tangent
     * the perspective cut of Frangioni and Gentile (2006).
     */
    private double lift(int side, Line line, Implications.Implication off) {
        Interval values = graph.node(side / 2).curve().image(off.range());
        if (values.isEmpty() || !Double.isFinite(line.slope()) || !Double.isFinite(line.intercept())) {
            return 0;
        }
        double lift = values.times(sign(side))
                .minus(off.range().times(line.slope()))
                .minus(Interval.of(line.intercept()))
                .lower();
        return lift > 0 && lift < Double.POSITIVE_INFINITY ? lift : 0;
    }

    private static int side(int node, int sign) {
        return 2 * node + (sign > 0 ? 0 : 1);
    }

    private static int sign(int side) {
        return side % 2 == 0 ? 1 : -1;
    }

    /** Adds the row and remembers where it touches; false if it was left out. */
    private boolean addTangent(Touch touch, Line line) {
        boolean added = addLine(touch.side(), line);
        if (added) {
            tangents.add(touch, rows.lastRow());
        }
        return added;
    }
}
