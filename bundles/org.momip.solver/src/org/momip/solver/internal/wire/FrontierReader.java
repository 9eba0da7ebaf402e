package org.momip.solver.internal.wire;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.momip.core.backend.Box;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.SearchNode;

/** Reads what a {@link FrontierWriter} wrote, as nodes of another front. */
final class FrontierReader {
    private final ByteBuffer in;
    private final Box root;
    private final Front front;

    private final List<ObjectiveCut> cuts = new ArrayList<>();
    private final BoundNames names;

    FrontierReader(ByteBuffer in, Box root, Front front, BoundNames names) {
        this.in = in;
        this.root = root;
        this.front = front;
        this.names = names;
    }

    Frontier read() {
        return new Frontier(
                Wire.readList(in, this::readNode),
                Wire.readList(in, this::readImage),
                Wire.readList(in, this::readNode));
    }

    private SearchNode readNode() {
        Box box = readBox();
        List<UpperBound> listed = new ArrayList<>();
        for (int left = Wire.readCount(in); left > 0; left--) {
            listed.addAll(names.read(in.getInt(), in));
        }
        return new SearchNode(
                box,
                listed.toArray(new UpperBound[0]),
                Wire.readList(in, this::readCut).toArray(new ObjectiveCut[0]),
                SearchNode.STATE_LOST,
                in.getDouble(),
                in.getInt(),
                in.get() == 0
                        ? null
                        : new SearchNode.Origin(
                                in.getInt(),
                                in.get() != 0,
                                readReached(),
                                in.getDouble(),
                                in.getDouble(),
                                in.getInt(),
                                in.getInt()));
    }

    private Box readBox() {
        byte[] codes = new byte[root.lower().length];
        in.get(codes);
        double[] lower = root.lower().clone();
        double[] upper = root.upper().clone();
        for (int variable = 0; variable < codes.length; variable++) {
            if (codes[variable] == FrontierWriter.AT_LOWER) {
                upper[variable] = lower[variable];
            } else if (codes[variable] == FrontierWriter.AT_UPPER) {
                lower[variable] = upper[variable];
            } else if (codes[variable] == FrontierWriter.OTHER) {
                lower[variable] = in.getDouble();
                upper[variable] = in.getDouble();
            }
        }
        return new Box(lower, upper, readImage(), readImage());
    }

    /** The bound that a node's parent reached, which only guides branching. The first stands for any past one. */
    private UpperBound readReached() {
        int number = in.getInt();
        List<UpperBound> reached = number == BoundNames.NONE ? List.of() : names.read(number, in);
        return reached.size() == 1 ? reached.get(0) : front.firstBound();
    }

    private ObjectiveCut readCut() {
        int number = in.getInt();
        if (number == cuts.size()) {
            cuts.add(new ObjectiveCut(readImage(), in.getDouble(), front.epsilon()));
        }
        return cuts.get(number);
    }

    private double[] readImage() {
        double[] vector = Wire.readVector(in);
        if (vector.length != front.epsilon().length) {
            throw new IllegalArgumentException("a vector has not one value for each objective");
        }
        return vector;
    }
}
