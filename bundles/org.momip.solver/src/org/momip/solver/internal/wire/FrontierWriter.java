package org.momip.solver.internal.wire;

import java.io.DataOutputStream;
import java.io.IOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.momip.core.backend.Box;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/**
 * Writes a search's nodes, without the backend's state. They share most of their cuts, so each is written
 * where it first occurs, and later only by its number.
 */
final class FrontierWriter {
    /** A variable's range, as compared with the root's. */
    static final byte WHOLE = 0;

    static final byte AT_LOWER = 1;
    static final byte AT_UPPER = 2;
    static final byte OTHER = 3;

    private final DataOutputStream out;
    private final Box root;

    private final Map<ObjectiveCut, Integer> cutNumbers = new IdentityHashMap<>();
    private final BoundNames names;

    FrontierWriter(DataOutputStream out, Box root, BoundNames names) {
        this.out = out;
        this.root = root;
        this.names = names;
    }

    void write(Frontier frontier) throws IOException {
        writeNodes(frontier.open());
        Wire.writeVectors(out, frontier.settled());
        writeNodes(frontier.stalled());
    }

    private void writeNodes(List<SearchNode> nodes) throws IOException {
        out.writeInt(nodes.size());
        for (SearchNode node : nodes) {
            writeNode(node);
        }
    }

    private void writeNode(SearchNode node) throws IOException {
        writeBox(node.box());
        out.writeInt(node.bounds().length);
        for (UpperBound bound : node.bounds()) {
            names.write(out, bound);
        }
        out.writeInt(node.cuts().length);
        for (ObjectiveCut cut : node.cuts()) {
            if (writeNumber(cut)) {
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
            out.writeInt(names.numberOf(origin.bound()));
            out.writeDouble(origin.depth());
            out.writeDouble(origin.distance());
            out.writeInt(origin.idle());
            out.writeInt(origin.wasted());
        }
    }

    private void writeBox(Box box) throws IOException {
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

    /** True if this is its first occurrence. */
    private boolean writeNumber(ObjectiveCut cut) throws IOException {
        int next = cutNumbers.size();
        Integer known = cutNumbers.putIfAbsent(cut, next);
        out.writeInt(known == null ? next : known);
        return known == null;
    }
}
