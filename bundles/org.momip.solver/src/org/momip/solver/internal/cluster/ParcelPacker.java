package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.SearchNode;
import org.momip.solver.internal.wire.SearchSpace;
import org.momip.solver.internal.wire.Wire;

/**
 * Makes parcels of one front's nodes, and nodes of that front from parcels. A parcel deflates well, since siblings have
 * the same priority, and differ in one range.
 */
record ParcelPacker(SearchSpace space, Front front, FrontHistory history) {
    /** Nodes go into this many parcels if there are enough, so that they can be shared out and taken in order. */
    private static final int PARCELS = 16;

    private static final int MOST_NODES = 64;

    /** Cuts are most of a node's bytes, and the older ones spare few questions. */
    private static final int MOST_CUTS = 8;

    /** Each of the nodes' bounds must have a number. */
    List<Parcel> pack(List<SearchNode> nodes) {
        List<SearchNode> sorted = nodes.stream()
                .map(node -> node.withNewestCuts(MOST_CUTS))
                .sorted()
                .toList();
        int size = Math.min(1 + sorted.size() / PARCELS, MOST_NODES);
        List<Parcel> parcels = new ArrayList<>();
        for (int first = 0; first < sorted.size(); first += size) {
            List<SearchNode> content = sorted.subList(first, Math.min(first + size, sorted.size()));
            ParcelBounds names = new ParcelBounds(history);
            byte[] bytes = Wire.deflate(Wire.bytesOf(out -> space.write(out, Frontier.of(content), names)));
            parcels.add(new Parcel(
                    content.get(0).priority(), content.get(0).depth(), content.size(), names.heirs(), bytes));
        }
        return parcels;
    }

    List<SearchNode> unpack(Parcel parcel) {
        return space.read(
                        ByteBuffer.wrap(Wire.inflate(parcel.nodes())), front, new ParcelBounds(history, parcel.heirs()))
                .open();
    }

    /** In order, so that a position in the list names the same node for caller and worker. */
    List<SearchNode> unpack(List<Parcel> parcels) {
        List<SearchNode> nodes = new ArrayList<>();
        parcels.forEach(parcel -> nodes.addAll(unpack(parcel)));
        return nodes;
    }

    /** Gives the node at a position of that list, and unpacks only the parcels that are asked for. */
    IntFunction<SearchNode> lookUp(List<Parcel> parcels) {
        Map<Integer, List<SearchNode>> unpacked = new HashMap<>();
        return position -> {
            int index = 0;
            int within = position;
            for (; within >= parcels.get(index).size(); index++) {
                within -= parcels.get(index).size();
            }
            return unpacked.computeIfAbsent(index, key -> unpack(parcels.get(key)))
                    .get(within);
        };
    }
}
