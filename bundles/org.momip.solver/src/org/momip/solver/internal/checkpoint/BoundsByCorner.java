package org.momip.solver.internal.checkpoint;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.wire.BoundNames;
import org.momip.solver.internal.wire.Wire;

/** Names current bounds for any front with the same points: each is numbered where it first occurs, with its corner. */
final class BoundsByCorner implements BoundNames {
    private final Front front;
    private final Map<UpperBound, Integer> written = new IdentityHashMap<>();
    private final List<UpperBound> read = new ArrayList<>();

    BoundsByCorner(Front front) {
        this.front = front;
    }

    @Override
    public int numberOf(UpperBound bound) {
        return written.getOrDefault(bound, NONE);
    }

    @Override
    public void write(DataOutputStream out, UpperBound bound) throws IOException {
        boolean first = !written.containsKey(bound);
        if (first) {
            written.put(bound, written.size());
        }
        out.writeInt(numberOf(bound));
        if (first) {
            Wire.writeVector(out, bound.corner());
        }
    }

    @Override
    public List<UpperBound> read(int number, ByteBuffer in) {
        if (number == read.size()) {
            read.add(front.boundAt(Wire.readVector(in)));
        }
        return List.of(read.get(number));
    }
}
