package org.momip.solver.internal.cluster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.momip.solver.internal.polish.DescentTask;
import org.momip.solver.internal.wire.PointWire;
import org.momip.solver.internal.wire.Wire;

/** A stretch of the front to polish. Any worker can take it. */
record DescentJob(byte[] setup, DescentTask task) implements Job {
    @Override
    public void writeTo(DataOutputStream out) throws IOException {
        Wire.writeBytes(out, setup);
        PointWire.writeAll(out, task.points());
        out.writeInt(task.first());
        out.writeInt(task.end());
        Wire.writeVector(out, task.epsilon());
        out.writeBoolean(task.withSmallChanges());
        out.writeLong(task.work());
    }

    static DescentJob read(ByteBuffer in) {
        return new DescentJob(
                Wire.readBytes(in),
                new DescentTask(
                        PointWire.readAll(in),
                        in.getInt(),
                        in.getInt(),
                        Wire.readVector(in),
                        in.get() != 0,
                        in.getLong()));
    }
}
