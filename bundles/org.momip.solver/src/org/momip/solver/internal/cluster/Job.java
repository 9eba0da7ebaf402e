package org.momip.solver.internal.cluster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.momip.solver.internal.wire.Wire;

/** What a caller sends to a worker. */
sealed interface Job permits SearchJob, DescentJob {
    void writeTo(DataOutputStream out) throws IOException;

    default byte[] toBytes() {
        return Wire.bytesOf(out -> {
            Wire.writeText(out, JobRunner.VERSION);
            out.writeBoolean(this instanceof SearchJob);
            writeTo(out);
        });
    }

    static Job of(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        String version = Wire.readText(in);
        if (!version.equals(JobRunner.VERSION)) {
            throw new IllegalArgumentException("it has the version " + JobRunner.VERSION + ", and not " + version);
        }
        return in.get() != 0 ? SearchJob.read(in) : DescentJob.read(in);
    }
}
