package org.momip.solver.internal.wire;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.momip.solver.internal.front.UpperBound;

/** How the written form of nodes refers to their bounds. One instance serves one writing or reading. */
public interface BoundNames {
    /** The number of a bound that has none. */
    int NONE = -1;

    int numberOf(UpperBound bound);

    /** Writes a bound's number, and whatever else the reader needs. */
    default void write(DataOutputStream out, UpperBound bound) throws IOException {
        out.writeInt(numberOf(bound));
    }

    /** Reads what follows a number, and gives the reader's bounds that take that bound's place. */
    List<UpperBound> read(int number, ByteBuffer in);
}
