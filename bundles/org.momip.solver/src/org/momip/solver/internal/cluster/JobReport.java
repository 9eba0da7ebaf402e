package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.List;
import org.momip.core.Statistics;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.wire.SearchSpace;
import org.momip.solver.internal.wire.Wire;

/**
 * What a job has come to.
 *
 * @param fault why the worker could not do it; empty if it did
 * @param points those that the job did not have
 * @param replaced those of the job's bounds that its points have replaced
 * @param nodes what is left of the batch, in the form of {@link SearchSpace#write}
 */
record JobReport(
        String fault,
        Statistics work,
        long backendPolls,
        List<FeasiblePoint> points,
        List<Replaced> replaced,
        byte[] nodes) {
    /** A bound's corner, and those of its descendants in the worker's front. */
    record Replaced(double[] corner, List<double[]> descendants) {}

    static JobReport failed(String fault) {
        return new JobReport(fault, new Statistics(0, 0, 0), 0, List.of(), List.of(), new byte[0]);
    }

    byte[] toBytes() {
        return Wire.bytesOf(out -> {
            Wire.writeText(out, fault);
            Wire.writeStatistics(out, work);
            out.writeLong(backendPolls);
            Wire.writePoints(out, points);
            out.writeInt(replaced.size());
            for (Replaced bound : replaced) {
                Wire.writeVector(out, bound.corner());
                out.writeInt(bound.descendants().size());
                for (double[] descendant : bound.descendants()) {
                    Wire.writeVector(out, descendant);
                }
            }
            Wire.writeBytes(out, nodes);
        });
    }

    static JobReport of(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        return new JobReport(
                Wire.readText(in),
                Wire.readStatistics(in),
                in.getLong(),
                Wire.readPoints(in),
                Wire.readList(
                        in, () -> new Replaced(Wire.readVector(in), Wire.readList(in, () -> Wire.readVector(in)))),
                Wire.readBytes(in));
    }
}
