package org.momip.solver.internal.wire;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.momip.core.backend.Box;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/**
 * A search's nodes, without the backend's state. They are read as {@linkplain SearchNode#DETACHED detached}. Nodes
 * share most of their cuts and bounds, so each is written where it first occurs, and later only by its number. One
 * instance serves one frontier.
 */
final class FrontierWire {
    /** A variable's range, as compared with the root's. */
    private static final byte WHOLE = 0;

    private static final byte AT_LOWER = 1;
    private static final byte AT_UPPER = 2;
    private static final byte OTHER = 3;

    private final Box root;
    private final double[] epsilon;
    private final Map<Object, Integer> cutNumbers = new IdentityHashMap<>();
    private final Map<Object, Integer> boundNumbers = new IdentityHashMap<>();
    private final List<ObjectiveCut> cuts = new ArrayList<>();
    private final List<UpperBound> bounds = new ArrayList<>();

    FrontierWire(Box root, double[] epsilon) {
        this.root = root;
        this.epsilon = epsilon;
    }

    void write(DataOutputStream out, Frontier frontier) throws IOException {
        writeNodes(out, frontier.open());
        out.writeInt(frontier.settled().size());
        for (double[] ideal : frontier.settled()) {
            Wire.writeVector(out, ideal);
        }
        writeNodes(out, frontier.stalled());
    }

    Frontier read(ByteBuffer in) {
        return new Frontier(
                Wire.readList(in, () -> readNode(in)),
                Wire.readList(in, () -> readImage(in)),
                Wire.readList(in, () -> readNode(in)));
    }

    private void writeNodes(DataOutputStream out, List<SearchNode> nodes) throws IOException {
        out.writeInt(nodes.size());
        for (SearchNode node : nodes) {
            writeBox(out, node.box());
            out.writeInt(node.bounds().length);
            for (UpperBound bound : node.bounds()) {
                writeBound(out, bound);
            }
            out.writeInt(node.cuts().length);
            for (ObjectiveCut cut : node.cuts()) {
                if (writeNumber(out, cut, cutNumbers)) {
                    Wire.writeVector(out, cut.weights());
                    out.writeDouble(cut.bound());
                }
            }
            out.writeDouble(node.priority());
            out.writeInt(node.depth());
            SearchNode.Origin origin = node.origin();
            out.writeBoolean(origin != null);
            if (origin != null) {
                out.writeInt(origin.variable());
                out.writeBoolean(origin.right());
                writeBound(out, origin.bound());
                out.writeDouble(origin.depth());
                out.writeDouble(origin.distance());
                out.writeInt(origin.idle());
                out.writeInt(origin.wasted());
            }
        }
    }

    private SearchNode readNode(ByteBuffer in) {
        return new SearchNode(
                readBox(in),
                Wire.readList(in, () -> readBound(in)).toArray(new UpperBound[0]),
                Wire.readList(in, () -> readCut(in)).toArray(new ObjectiveCut[0]),
                SearchNode.DETACHED,
                in.getDouble(),
                in.getInt(),
                in.get() == 0
                        ? null
                        : new SearchNode.Origin(
                                in.getInt(),
                                in.get() != 0,
                                readBound(in),
                                in.getDouble(),
                                in.getDouble(),
                                in.getInt(),
                                in.getInt()));
    }

    private void writeBox(DataOutputStream out, Box box) throws IOException {
        byte[] codes = new byte[root.lower().length];
        for (int variable = 0; variable < codes.length; variable++) {
            boolean lower = box.lower()[variable] == root.lower()[variable];
            boolean upper = box.upper()[variable] == root.upper()[variable];
            boolean fixed = box.lower()[variable] == box.upper()[variable];
            codes[variable] = lower && upper ? WHOLE : fixed && lower ? AT_LOWER : fixed && upper ? AT_UPPER : OTHER;
        }
        out.write(codes);
        for (int variable = 0; variable < codes.length; variable++) {
            if (codes[variable] == OTHER) {
                out.writeDouble(box.lower()[variable]);
                out.writeDouble(box.upper()[variable]);
            }
        }
        Wire.writeVector(out, box.objectiveLower());
        Wire.writeVector(out, box.objectiveUpper());
    }

    private Box readBox(ByteBuffer in) {
        byte[] codes = new byte[root.lower().length];
        in.get(codes);
        double[] lower = root.lower().clone();
        double[] upper = root.upper().clone();
        for (int variable = 0; variable < codes.length; variable++) {
            if (codes[variable] == AT_LOWER) {
                upper[variable] = lower[variable];
            } else if (codes[variable] == AT_UPPER) {
                lower[variable] = upper[variable];
            } else if (codes[variable] == OTHER) {
                lower[variable] = in.getDouble();
                upper[variable] = in.getDouble();
            }
        }
        return new Box(lower, upper, readImage(in), readImage(in));
    }

    private void writeBound(DataOutputStream out, UpperBound bound) throws IOException {
        if (writeNumber(out, bound, boundNumbers)) {
            Wire.writeVector(out, bound.target());
        }
    }

    private UpperBound readBound(ByteBuffer in) {
        int number = in.getInt();
        if (number == bounds.size()) {
            bounds.add(UpperBound.detached(readImage(in)));
        }
        return bounds.get(number);
    }

    private ObjectiveCut readCut(ByteBuffer in) {
        int number = in.getInt();
        if (number == cuts.size()) {
            cuts.add(new ObjectiveCut(readImage(in), in.getDouble(), epsilon));
        }
        return cuts.get(number);
    }

    /** True if this is its first occurrence. */
    private static boolean writeNumber(DataOutputStream out, Object shared, Map<Object, Integer> numbers)
            throws IOException {
        int next = numbers.size();
        Integer known = numbers.putIfAbsent(shared, next);
        out.writeInt(known == null ? next : known);
        return known == null;
    }

    private double[] readImage(ByteBuffer in) {
        double[] vector = Wire.readVector(in);
        if (vector.length != epsilon.length) {
            throw new IllegalArgumentException("a vector has not one value for each objective");
        }
        return vector;
    }
}
