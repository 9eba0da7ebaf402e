package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.List;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.wire.BoundNames;

/**
 * Names bounds by their numbers in the history that caller and worker share.
 *
 * @param shared how many bounds the writer had in common with the reader
 * @param heirs for each of the writer's further bounds, those of the reader that take its place
 */
record BoundsByNumber(FrontHistory history, int shared, List<List<UpperBound>> heirs) implements BoundNames {
    BoundsByNumber(FrontHistory history) {
        this(history, history.size(), List.of());
    }

    @Override
    public int numberOf(UpperBound bound) {
        return bound.number();
    }

    @Override
    public List<UpperBound> read(int number, ByteBuffer in) {
        return number < shared ? List.of(history.bound(number)) : heirs.get(number - shared);
    }
}
