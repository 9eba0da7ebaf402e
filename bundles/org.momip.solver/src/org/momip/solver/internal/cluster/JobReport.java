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
 * @param nodes what is left of the batch, in the form of {@link SearchSpace#write}
 */
record JobReport(String fault, Statistics work, long backendPolls, List<FeasiblePoint> points, byte[] nodes) {
    static JobReport failed(String fault) {
        return new JobReport(fault, new Statistics(0, 0, 0), 0, List.of(), new byte[0]);
    }

    byte[] toBytes() {
        return Wire.bytesOf(out -> {
            Wire.writeText(out, fault);
            Wire.writeStatistics(out, work);
            out.writeLong(backendPolls);
            Wire.writePoints(out, points);
            Wire.writeBytes(out, nodes);
        });
    }

    static JobReport of(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        return new JobReport(
                Wire.readText(in), Wire.readStatistics(in), in.getLong(), Wire.readPoints(in), Wire.readBytes(in));
    }
}
