package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import org.momip.core.Statistics;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.wire.PointWire;
import org.momip.solver.internal.wire.Wire;

/**
 * What a job has come to.
 *
 * @param fault why the worker could not do it; empty if it did
 * @param points those that the job has found
 * @param replaced those of the batch's bounds that these points have replaced
 * @param left its heirs are the descendants in replaced, numbered on from the history
 */
record JobReport(
        String fault,
        Statistics work,
        long backendPolls,
        List<FeasiblePoint> points,
        List<Replaced> replaced,
        byte[] pseudoCosts,
        Remainder left) {
    /** The one fault that is not the worker's: a job builds on a history that it does not have. */
    static final String OUT_OF_STEP = "out of step";

    /**
     * A bound that was current when the job was sent.
     *
     * @param nodes the positions in the batch of those that answered for it
     * @param descendants the corners of those in the worker's front
     */
    record Replaced(int bound, BitSet nodes, List<double[]> descendants) {}

    /** What is left of a batch, as in a {@link Frontier}. */
    record Remainder(List<Parcel> open, List<double[]> settled, List<Parcel> stalled) {
        static final Remainder NONE = new Remainder(List.of(), List.of(), List.of());
    }

    static JobReport failed(String fault) {
        return new JobReport(fault, new Statistics(0, 0, 0), 0, List.of(), List.of(), new byte[0], Remainder.NONE);
    }

    static JobReport of(List<FeasiblePoint> points) {
        return new JobReport("", new Statistics(0, 0, 0), 0, points, List.of(), new byte[0], Remainder.NONE);
    }

    byte[] toBytes() {
        return Wire.bytesOf(out -> {
            Wire.writeText(out, fault);
            Wire.writeStatistics(out, work);
            out.writeLong(backendPolls);
            PointWire.writeAll(out, points);
            out.writeInt(replaced.size());
            for (Replaced one : replaced) {
                out.writeInt(one.bound());
                Wire.writeBytes(out, one.nodes().toByteArray());
                Wire.writeVectors(out, one.descendants());
            }
            Wire.writeBytes(out, pseudoCosts);
            Parcel.writeAll(out, left.open());
            Wire.writeVectors(out, left.settled());
            Parcel.writeAll(out, left.stalled());
        });
    }

    static JobReport of(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        return new JobReport(
                Wire.readText(in),
                Wire.readStatistics(in),
                in.getLong(),
                PointWire.readAll(in),
                Wire.readList(
                        in, () -> new Replaced(in.getInt(), BitSet.valueOf(Wire.readBytes(in)), Wire.readVectors(in))),
                Wire.readBytes(in),
                new Remainder(Parcel.readAll(in), Wire.readVectors(in), Parcel.readAll(in)));
    }
}
