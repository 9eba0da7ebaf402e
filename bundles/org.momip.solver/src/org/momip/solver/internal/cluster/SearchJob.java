package org.momip.solver.internal.cluster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.wire.PointWire;
import org.momip.solver.internal.wire.Wire;

/**
 * A batch of nodes to search. Any worker can take a job that has an opening. One without builds on the job before it.
 *
 * @param before the checksum of the {@link FrontHistory} that a job without an opening builds on
 * @param points those that extend this history, or the opening's, in the form of {@link PointWire#writeAll}
 * @param after the checksum with them
 * @param pseudoCosts empty if the report is to have none either
 */
record SearchJob(
        Optional<Opening> opening,
        long before,
        byte[] points,
        long after,
        Effort effort,
        byte[] pseudoCosts,
        List<Parcel> batch)
        implements Job {
    /**
     * What stays the same for a whole search.
     *
     * @param seed that of the history's checksum; random, so that no other search is taken for this one
     * @param points those that the history starts with
     */
    record Opening(byte[] setup, double[] epsilon, byte[] fingerprint, long seed, byte[] points) {}

    /**
     * How far a job goes.
     *
     * @param slice the nanoseconds after which no further node is begun
     * @param mostNodes about how many nodes it may leave open
     */
    record Effort(long slice, int mostNodes) {}

    @Override
    public void writeTo(DataOutputStream out) throws IOException {
        out.writeBoolean(opening.isPresent());
        if (opening.isPresent()) {
            Wire.writeBytes(out, opening.get().setup());
            Wire.writeVector(out, opening.get().epsilon());
            Wire.writeBytes(out, opening.get().fingerprint());
            out.writeLong(opening.get().seed());
            Wire.writeBytes(out, opening.get().points());
        }
        out.writeLong(before);
        Wire.writeBytes(out, points);
        out.writeLong(after);
        out.writeLong(effort.slice());
        out.writeInt(effort.mostNodes());
        Wire.writeBytes(out, pseudoCosts);
        Parcel.writeAll(out, batch);
    }

    static SearchJob read(ByteBuffer in) {
        return new SearchJob(
                in.get() == 0
                        ? Optional.empty()
                        : Optional.of(new Opening(
                                Wire.readBytes(in),
                                Wire.readVector(in),
                                Wire.readBytes(in),
                                in.getLong(),
                                Wire.readBytes(in))),
                in.getLong(),
                Wire.readBytes(in),
                in.getLong(),
                new Effort(in.getLong(), in.getInt()),
                Wire.readBytes(in),
                Parcel.readAll(in));
    }
}
