package org.momip.solver.internal.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import org.momip.solver.internal.search.PackedNodes;
import org.momip.solver.internal.search.SearchNode;

/**
 * The caller's open nodes while a cluster searches. A parcel stays listed while it is lent, and until all that replaces
 * it is listed, so the optimistic bounds are valid at any moment, even if memory runs out in one of these methods.
 */
final class ParcelPool implements PackedNodes {
    private final ParcelPacker packer;
    private final Queue<Parcel> widestFirst = new PriorityQueue<>();
    private final Deque<Parcel> newestFirst = new ArrayDeque<>();
    private final Set<List<Parcel>> lent = Collections.newSetFromMap(new IdentityHashMap<>());
    private long waitingNodes;
    private long lentNodes;
    private boolean depthFirst;

    ParcelPool(ParcelPacker packer) {
        this.packer = packer;
    }

    /** Depth first, the last parcel is the next. It has the narrowest nodes, which close soonest. */
    void add(List<Parcel> parcels) {
        for (Parcel parcel : parcels) {
            if (depthFirst) {
                newestFirst.push(parcel);
            } else {
                widestFirst.add(parcel);
            }
            waitingNodes += parcel.size();
        }
    }

    /** The next parcels, until they hold so many nodes or none waits. They stay listed until {@link #takeBack}. */
    List<Parcel> lend(int nodes) {
        List<Parcel> batch = new ArrayList<>();
        lent.add(batch);
        for (long end = lentNodes + nodes; lentNodes < end && waitingNodes > 0; ) {
            Queue<Parcel> next = newestFirst.isEmpty() ? widestFirst : newestFirst;
            batch.add(next.element());
            int size = next.remove().size();
            waitingNodes -= size;
            lentNodes += size;
        }
        return batch;
    }

    /** Replaces a batch by what is left of it. The front must already have the points that closed the rest. */
    void takeBack(List<Parcel> batch, List<Parcel> left) {
        add(left);
        lentNodes -= Parcel.nodesIn(batch);
        lent.remove(batch);
    }

    /** How many nodes nobody works on. */
    long waiting() {
        return waitingNodes;
    }

    @Override
    public long size() {
        return waitingNodes + lentNodes;
    }

    @Override
    public void forEach(Consumer<SearchNode> action) {
        Consumer<Parcel> unpacking = parcel -> packer.unpack(parcel).forEach(action);
        lent.forEach(batch -> batch.forEach(unpacking));
        widestFirst.forEach(unpacking);
        newestFirst.forEach(unpacking);
    }

    boolean isDepthFirst() {
        return depthFirst;
    }

    @Override
    public void setDepthFirst(boolean value) {
        depthFirst = value;
    }
}
