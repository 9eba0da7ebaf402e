package org.momip.solver.internal.cluster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.momip.solver.internal.search.SearchNode;
import org.momip.solver.internal.wire.Wire;

/**
 * Some nodes of about one priority, as a {@link ParcelPacker} has written them. The caller passes a parcel from one
 * worker to the next unread, since decoding and encoding every node would take all its time.
 *
 * @param priority that of the first node, and so is the depth
 * @param size how many nodes
 * @param heirs for each bound that the writer's own points had made, the numbers of those that take its place
 */
record Parcel(double priority, int depth, int size, List<int[]> heirs, byte[] nodes) implements Comparable<Parcel> {
    /** A report's parcel, in which each bound is its own heir, with other heirs for each such number. */
    Parcel withHeirs(IntFunction<int[]> replacements) {
        List<int[]> others = new ArrayList<>(heirs.size());
        for (int[] own : heirs) {
            others.add(replacements.apply(own[0]));
        }
        return new Parcel(priority, depth, size, others, nodes);
    }

    @Override
    public int compareTo(Parcel other) {
        return SearchNode.compare(priority, depth, other.priority, other.depth);
    }

    static long nodesIn(List<Parcel> parcels) {
        long nodes = 0;
        for (Parcel parcel : parcels) {
            nodes += parcel.size;
        }
        return nodes;
    }

    static void writeAll(DataOutputStream out, List<Parcel> parcels) throws IOException {
        out.writeInt(parcels.size());
        for (Parcel parcel : parcels) {
            out.writeDouble(parcel.priority);
            out.writeInt(parcel.depth);
            out.writeInt(parcel.size);
            out.writeInt(parcel.heirs.size());
            for (int[] numbers : parcel.heirs) {
                out.writeInt(numbers.length);
                for (int number : numbers) {
                    out.writeInt(number);
                }
            }
            Wire.writeBytes(out, parcel.nodes);
        }
    }

    static List<Parcel> readAll(ByteBuffer in) {
        return Wire.readList(
                in,
                () -> new Parcel(
                        in.getDouble(),
                        in.getInt(),
                        in.getInt(),
                        Wire.readList(in, () -> readNumbers(in)),
                        Wire.readBytes(in)));
    }

    private static int[] readNumbers(ByteBuffer in) {
        int[] numbers = new int[Wire.readCount(in)];
        for (int position = 0; position < numbers.length; position++) {
            numbers[position] = in.getInt();
        }
        return numbers;
    }
}
